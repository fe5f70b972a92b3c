package dev.sito.internal.diff;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sito.internal.config.Configurations;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.inspect.Store;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.store.Database;
import dev.sito.testing.Catalogues;
import dev.sito.testing.Fixtures;
import dev.sito.testing.TestDatabase;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class AccessDiffTest {
    private static final String JOIN =
            "G FROM Catalog.Goods AS G JOIN InformationRegister.Grants AS R ON R.Maker = G.Maker";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
  WHERE Price > 5 | WHERE Price > 1 | WIDER
  WHERE Price > 5 | WHERE Price >= 5 | WIDER
  WHERE Price > 5 | Т ГДЕ НЕ (Т.Price <= 5) | SAME
  WHERE Price > 5 | WHERE Price < 5 | UNDECIDED
  WHERE Price > 5 | WHERE Price > 5 OR Secret | WIDER
  WHERE Price > 5 | `` | WIDER
  WHERE Price BETWEEN 1 AND 2 | WHERE 1 <= Price AND Price <= 2 | SAME
  WHERE Price IN (1, 2, 3, 4) | WHERE Price IN (5, 4, 3, 2, 1) | WIDER
  WHERE Secret OR NOT Secret | WHERE TRUE | WIDER
  WHERE DeletionMark OR NOT DeletionMark | WHERE TRUE | SAME
  WHERE NOT Secret | WHERE CASE WHEN Secret THEN FALSE ELSE TRUE END | WIDER
  WHERE Kind = VALUE(Enum.Kinds.Toy) | WHERE Kind <> VALUE(Enum.Kinds.Food) | WIDER
  WHERE Maker.Rank = 1 AND Secret | WHERE Maker.Rank = 1 | WIDER
  WHERE Maker.Rank = 1 AND Secret | WHERE Secret | WIDER
  JOIN WHERE R.Level > 1 | JOIN | WIDER
  JOIN AND R.Person = &Me | JOIN WHERE &Me = R.Person | SAME
  WHERE Source = &Party AND Source REFS Catalog.Makers | WHERE Source = &Party | WIDER
  WHERE Source IN (&Some) AND Source REFS Catalog.Makers | WHERE Source IN (&Some) | WIDER
  WHERE Description IN ("a], Str[value=b", "c", "d", "e") | WHERE Description IN ("a", "b", "c", "d", "e") | UNDECIDED
  WHERE Description = "a  b" | WHERE Description = "a b" | UNDECIDED
  WHERE Secret | #If &A #Then WHERE Secret #EndIf | WIDER
  `#If &A #Then WHERE Secret #EndIf` | #If &A = FALSE #Then #Else WHERE Secret #EndIf | SAME
  `#If &Limit > 1 #Then WHERE Secret #EndIf` | #If &Limit > 2 #Then WHERE Secret #EndIf | WIDER
  `#If StrContains(&Mode, "a") #Then WHERE Secret #EndIf` | #If StrContains(&Mode, "ab") #Then WHERE Secret #EndIf | WIDER
  `#If &A #Then WHERE Secret #Else Error: off #EndIf` | WHERE Secret | WIDER
  WHERE Secret | WHERE Secrit | UNDECIDED
            WHERE Maker IN (SELECT Ref FROM Catalog.Makers WHERE Rank > 2) | WHERE Maker IN (SELECT Ref FROM Catalog.Makers) | WIDER
            WHERE NOT Maker IN (SELECT Ref FROM Catalog.Makers) | WHERE NOT Maker IN (SELECT Ref FROM Catalog.Makers WHERE Rank > 2) | WIDER
            WHERE Maker IN (SELECT TOP 1 Ref FROM Catalog.Makers) | WHERE Maker IN (SELECT TOP 1 Ref FROM Catalog.Makers WHERE Rank > 2) | UNDECIDED
  """)
    void aRestrictionIsComparedByWhatItAllows(String before, String after, Verdict verdict) {
        String older = read(before.replace("JOIN", JOIN));
        String newer = read(after.replace("JOIN", JOIN));
        assertThat(diff(older, newer)).extracting(Change::verdict).containsExactly(verdict);
        assertThat(diff(newer, older))
                .extracting(Change::verdict)
                .containsExactly(verdict == Verdict.WIDER ? Verdict.NARROWER : verdict);
        assertThat(diff(newer, newer)).isEmpty();
    }

    @Test
    void aTemplateChangesEachRestrictionThatReachesIt() {
        String older = Store.with(
                "R: {templates: {T: 'WHERE #U', U: Price > 5, V: Secret}, rights: {Catalog.Goods: {Read: '#T'}}}");
        assertThat(summary(older, older.replace("Price > 5", "Price > 4")))
                .containsExactly("wider R Catalog.Goods Read");
        assertThat(summary(older, older.replace("V: Secret", "V: 'TRUE'").replace("Price > 5", "price  >  5 // dear")))
                .isEmpty();
    }

    @Test
    void fieldsAreComparedOneByOne() {
        String older = goods("Read: [{fields: [Price, Secret], restriction: WHERE Secret}]");
        assertThat(summary(older, older.replace("Price, Secret", "Price, Kind")))
                .containsExactly("wider R Catalog.Goods Read Secret", "narrower R Catalog.Goods Read Kind");
        assertThat(summary(older, older.replace("Price, Secret", "Secret").replace("Price:", "Cost:")))
                .containsExactly("wider R Catalog.Goods Read Cost");
    }

    @Test
    void aRightCountsWhileItLacksWhatItNeeds() {
        assertThat(summary(goods(""), goods("Update: true"))).containsExactly("wider R Catalog.Goods Update");
        assertThat(summary(goods("Update: true"), goods("Update: true, Read: WHERE FALSE")))
                .containsExactly("wider R Catalog.Goods Read", "wider R Catalog.Goods Update");
        assertThat(summary(goods("Update: WHERE Secret"), goods("Update: true")))
                .containsExactly("wider R Catalog.Goods Update");
    }

    @Test
    void defaultsReachNewObjectsAndUnlistedRights() {
        String full = Store.with("R: {setForNewObjects: true, rights: {Report.Sales: {Use: false}}}");
        assertThat(summary(full, full.replace("People: {}", "People: {}\n  Fresh: {}")))
                .contains("wider R Catalog.Fresh Read")
                .allMatch(line -> line.startsWith("wider R Catalog.Fresh"));
        assertThat(summary(full, full.replace("Use: false", "")))
                .containsExactly("wider R Report.Sales Use", "wider R Report.Sales View");
        assertThat(summary(full.replace("setForNewObjects: true", "setForNewObjects: false"), full))
                .contains(
                        "wider R  setForNewObjects",
                        "wider R Configuration Administration",
                        "wider R SessionParameter.Me Set");
        String plain = goods("Read: true");
        assertThat(summary(plain, plain.replace("People: {}", "People: {}\n  Fresh: {}")))
                .isEmpty();
        assertThat(summary(plain.replace("R: {", "R: {setForAttributesByDefault: false, "), plain))
                .containsExactly("wider R  setForAttributesByDefault");
        assertThat(summary(
                        plain.replace(
                                "{Catalog.Goods:", "{Catalog.Goods.Attribute.Price: {View: false}, Catalog.Goods:"),
                        plain))
                .containsExactly("wider R Catalog.Goods.Attribute.Price View");
        assertThat(summary(plain, plain.replace("R: {", "S: {")))
                .containsExactly("wider S Catalog.Goods Read", "narrower R Catalog.Goods Read");
    }

    @Test
    void anUnchangedTextFollowsWhatItNames() {
        String mine = read("WHERE Source = &Mine");
        List<Change> changes = diff(mine, mine.replace("Code = \"1\"", "Code = \"2\""));
        assertThat(changes).extracting(Change::verdict).containsExactly(Verdict.UNDECIDED);
        assertThat(changes.get(0).reason().toString()).contains("&Mine");
        String composed = Store.with(
                "R: {templates: {T: 'WHERE Source = &M#Parameter(1)'}, rights: {Catalog.Goods: {Read: '#T(\"ine\")'}}}");
        assertThat(diff(composed, composed)).isEmpty();
        assertThat(summary(composed, composed.replace("Code = \"1\"", "Code = \"2\"")))
                .containsExactly("undecided R Catalog.Goods Read");
        String ranked = read("WHERE Source.Rank = 1");
        assertThat(diff(ranked, ranked.replace("Code = \"1\"", "Code = \"2\""))).isEmpty();
        assertThat(diff(ranked, ranked.replace("People: {}", "People: {attributes: {Age: Number}}")))
                .isEmpty();
        assertThat(summary(ranked, ranked.replace("People: {}", "People: {attributes: {Rank: Number}}")))
                .containsExactly("undecided R Catalog.Goods Read");
        String first = read("WHERE Kind.Order = 0");
        assertThat(summary(first, first.replace("[Food, Tool,", "[Tool, Food,")))
                .containsExactly("undecided R Catalog.Goods Read");
        String cheap = read("WHERE Price < 5");
        assertThat(summary(cheap, cheap.replace("    hierarchy: folders\n", "")))
                .containsExactly("undecided R Catalog.Goods Read");
        assertThat(summary(cheap, cheap.replace("postInPrivilegedMode: false", "postInPrivilegedMode: true")))
                .containsExactly("wider  Document.Sale PostInPrivilegedMode");
    }

    @Test
    void accessCanWidenWhileEveryRoleStaysTheSame() {
        String journal = goods("Read: true") + "documentJournals: {Log: {documents: [Document.Sale]}}";
        String longer = journal.replace("[Document.Sale]", "[Document.Sale], columns: {Total: [Document.Sale.Total]}");
        assertThat(summary(journal, longer)).containsExactly("wider  DocumentJournal.Log Read");
        assertThat(summary(longer, journal)).isEmpty();
        assertThat(summary(
                        goods("Read: true") + "  S: {}", goods("Read: true").replace("R: {", "R: {renamedFrom: S, ")))
                .containsExactly("undecided R");
    }

    @Test
    void tooManyBranchesAreNeverCalledSafe() {
        String flags = IntStream.range(0, 20)
                .mapToObj(
                        index -> "#If StrContains(&Mode, \"<" + index + ">\") #Then AND Price <> " + index + " #EndIf")
                .collect(joining(" "));
        assertThat(summary(read("WHERE Secret " + flags), read("WHERE Secret " + flags.replace("AND Price <> 0 ", ""))))
                .containsExactly("undecided R Catalog.Goods Read");
        assertThat(summary(read("WHERE Secret " + flags), goods("Read: true")))
                .containsExactly("wider R Catalog.Goods Read");
        assertThat(summary(goods("Read: true"), read("WHERE Secret " + flags)))
                .containsExactly("narrower R Catalog.Goods Read");
    }

    @Test
    void aCallThatIsTheSameOnBothSidesIsNotGoneInto() {
        String flags = IntStream.range(0, 20)
                .mapToObj(
                        index -> "#If StrContains(&Mode, \"<" + index + ">\") #Then AND Price <> " + index + " #EndIf")
                .collect(joining(" "));
        String older = Store.with("R: {templates: {T: 'WHERE Secret " + flags
                + "', U: Secret}, rights: {Catalog.Goods: {Read: '#If &A #Then #T #Else WHERE Price > 1 #EndIf'}}}");
        assertThat(summary(older, older.replace("Price > 1", "Price > 2")))
                .containsExactly("narrower R Catalog.Goods Read");
        String nested = older.replace("WHERE Secret", "WHERE #U");
        assertThat(summary(nested, nested.replace("Price > 1", "Price > 2").replace("U: Secret", "U: 'TRUE'")))
                .containsExactly("undecided R Catalog.Goods Read");
    }

    @ParameterizedTest
    @EnumSource(TestDatabase.class)
    void withDataItListsWhatEachUserGainsAndLoses(TestDatabase database) {
        Metadata older = Store.read(
                goods("Read: [{fields: [Price], restriction: WHERE Price < 2}], Delete: WHERE Secret") + "  S: {}");
        Metadata newer = Store.read(
                goods("Read: [{fields: [Price], restriction: 'WHERE Price IN (1, 2)'}], Delete: WHERE Secret")
                        + "  S: {rights: {Catalog.Makers: {Read: WHERE Rank = &Limit}}}");
        String data = Store.RECORDS + "users: {ann: {roles: [R]}, bob: {roles: [S]}}";
        try (Engine before = Store.open(older, Database.scratch(older, database.newUrl()), data);
                Engine after = Store.open(newer, Database.scratch(newer, database.newUrl()), data)) {
            assertThat(RecordDiff.of(
                            new RecordDiff.Version(before, Map.of()),
                            new RecordDiff.Version(after, Map.of()),
                            AccessDiff.of(older, newer)))
                    .extracting(shift -> String.join(
                            " ",
                            shift.user(),
                            shift.right().toString() + shift.fields(),
                            shift.effect().toString(),
                            shift.effect() == RecordDiff.Effect.FAILED
                                    ? shift.table().name()
                                    : shift.shown().toString()))
                    .containsExactlyInAnyOrder(
                            "ann Read[Price] gained Jam",
                            "ann Read[Price] gained Axe",
                            "ann Read[Price] lost Box",
                            "ann Delete[] gained Jam",
                            "ann Delete[] gained Axe",
                            "bob Read[] failed Makers");
        }
    }

    @Test
    void theLibrarysDemoDiffersFromItselfOnlyByItsExtension() {
        Path dump = Fixtures.dump("ssl-demo");
        Metadata demo = Configurations.read(dump);
        assertThat(AccessDiff.of(demo, demo)).isEmpty();
        assertThat(AccessDiff.of(demo, Configurations.read(dump, List.of(Fixtures.dump("ssl-demo-extension")))))
                .anyMatch(change ->
                        change.verdict() == Verdict.WIDER && change.right().equals("Read"));
    }

    @Test
    void everyMessageIsTranslated() {
        Catalogues.assertTranslated(DiffMessage.values());
    }

    private static String goods(String rights) {
        return Store.with("R: {rights: {Catalog.Goods: {" + rights + "}}}");
    }

    private static String read(String restriction) {
        return goods("Read: '" + restriction + "'");
    }

    private static List<Change> diff(String older, String newer) {
        return AccessDiff.of(Store.read(older), Store.read(newer));
    }

    private static List<String> summary(String older, String newer) {
        return diff(older, newer).stream()
                .map(change -> String.join(
                                " ",
                                change.verdict().toString(),
                                change.role(),
                                change.object(),
                                change.right(),
                                String.join(",", change.fields()))
                        .strip())
                .toList();
    }
}
