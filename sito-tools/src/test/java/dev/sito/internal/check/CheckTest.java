package dev.sito.internal.check;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.sito.internal.config.Configurations;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.Login;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.inspect.RoleRestriction;
import dev.sito.internal.inspect.Store;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Value;
import dev.sito.internal.sources.RolePlaces;
import dev.sito.internal.store.Database;
import dev.sito.internal.text.Language;
import dev.sito.testing.Catalogues;
import dev.sito.testing.Fixtures;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CheckTest {
    private static final String USERS = "users: {ann: {roles: [R, S]}}";
    private static final String SECOND = "\nS: {rights: {Catalog.Goods: {Read: %s}}}";

    @TempDir
    Path folder;

    /** A rule, roles that trigger it, and roles as like them as can be that do not. */
    static Stream<Arguments> findings() {
        String cheap = goods("Read: 'WHERE Price < 5 OR IsFolder'");
        String keyed =
                "#If &A #Then #If #CurrentAccessRightName = \"Read\" #Then WHERE Maker.Rank = 1 #Else WHERE %s #EndIf #Else WHERE Secret #EndIf";
        String variants = "#If StrContains(&Mode, \"x\") #Then WHERE %s #Else WHERE Secret #EndIf";
        return Stream.of(
                arguments(Rule.BROKEN_RESTRICTION, read("WHERE Prise > 1"), read("WHERE Price > 1")),
                arguments(
                        Rule.BROKEN_RESTRICTION,
                        read(
                                "#If &A #Then WHERE Secret #ElseIf &Limit > 7 AND &Mode = \"x\" #Then WHERE Prise > 1 #EndIf"),
                        read("#If &A #Then WHERE Secret #ElseIf &Limit > 7 #Then Error: not for this user #EndIf")),
                arguments(
                        Rule.BROKEN_RESTRICTION,
                        read("#If &A #Then Error: one #Else Error: two #EndIf"),
                        read("#If &A #Then This mode is no longer supported. #Else WHERE Secret #EndIf")),
                arguments(
                        Rule.BROKEN_RESTRICTION,
                        read("#If &Mode #Then WHERE Secret #EndIf"),
                        read("#If &Limit > 7 #Then #If &Limit < 3 #Then WHERE Prise #EndIf #EndIf")),
                arguments(
                        Rule.BROKEN_RESTRICTION,
                        read("WHERE Price > &Nothing"),
                        read("WHERE &Party.Rank > Price AND Maker IN (&Some)")),
                arguments(
                        Rule.BROKEN_RESTRICTION,
                        goods("Read: [{fields: [Prise], restriction: WHERE Secret}]"),
                        goods("Read: [{fields: [Price], restriction: WHERE Secret}]")),
                arguments(
                        Rule.BROKEN_RESTRICTION,
                        calling(
                                "#If &A #Then #If \"#Parameter(1)\" = \"\" #Then Error: no field #Else WHERE #Parameter(1) #EndIf #EndIf",
                                ""),
                        calling(
                                "#If &A #Then #If \"#Parameter(1)\" = \"\" #Then Error: no field #Else WHERE #Parameter(1) #EndIf #EndIf",
                                "Secret")),
                arguments(
                        Rule.BROKEN_RESTRICTION,
                        calling(variants.formatted("#Parameter(1)"), "Secrit"),
                        calling(variants.formatted("Secrit"), "")),
                arguments(
                        Rule.UNFIT_BRANCH,
                        calling(variants.formatted("Secrit"), ""),
                        calling(variants.formatted("NOT Secret"), "")),
                arguments(
                        Rule.UNREACHED_BRANCH,
                        read("#If &Mode = \"a\" #Then #If &Mode = \"b\" #Then WHERE Secret #EndIf #EndIf"),
                        read("#If &Mode <> \"a\" #Then #If &Mode = \"b\" #Then WHERE Secret #EndIf #EndIf")),
                arguments(Rule.MISSING_TEMPLATE, read("#If &A #Then #Gone #EndIf"), calling("WHERE Secret", "")),
                arguments(
                        Rule.MISSING_OBJECT,
                        read("WHERE Source REFS Catalog.Gone"),
                        read("WHERE Source REFS Catalog.People")),
                arguments(
                        Rule.CANCELLED_RESTRICTION,
                        cheap + SECOND.formatted("true"),
                        cheap + SECOND.formatted("WHERE Secret")),
                arguments(
                        Rule.CANCELLED_RESTRICTION,
                        cheap + SECOND.formatted("WHERE TRUE"),
                        cheap
                                + SECOND.formatted("false")
                                + SECOND.formatted("true").replace("S:", "Other:")),
                arguments(
                        Rule.DIFFERENT_RESTRICTIONS,
                        cheap + SECOND.formatted("WHERE Price < 6 OR IsFolder"),
                        cheap + SECOND.formatted("G WHERE G.IsFolder OR NOT G.Price >= 5")),
                arguments(
                        Rule.DIFFERENT_RESTRICTIONS,
                        cheap + SECOND.formatted("true"),
                        cheap + "\nS: {setForNewObjects: true}"),
                arguments(
                        Rule.TEMPLATE_DRIFT,
                        "R: {templates: {T: WHERE Secret}}\nS: {templates: {T: WHERE NOT Secret}}",
                        "R: {templates: {T: WHERE Secret}}\nS: {templates: {T: \"where  Secret // why\"}}"),
                arguments(
                        Rule.OPEN_UPDATE,
                        goods("Read: WHERE Secret, Update: true"),
                        goods("Read: WHERE Secret, Update: WHERE Secret")),
                arguments(
                        Rule.OPEN_INSERT,
                        goods("Read: true, Update: WHERE Secret, Insert: true"),
                        goods("Read: true, Update: WHERE Secret, Insert: false")),
                arguments(Rule.OPEN_WRITES, everywhere(keyed.formatted("TRUE")), everywhere(keyed.formatted("Secret"))),
                arguments(
                        Rule.OPEN_WRITES,
                        everywhere(keyed.formatted("TRUE")),
                        everywhere("#If &A #Then WHERE Secret #EndIf")),
                arguments(Rule.RESTRICTED_FULL_ACCESS, cheap.replace("R: {", "R: {setForNewObjects: true, "), cheap),
                arguments(
                        Rule.ALWAYS_TRUE,
                        read("WHERE DeletionMark OR NOT DeletionMark"),
                        read("WHERE Secret OR NOT Secret")),
                arguments(
                        Rule.ALWAYS_TRUE,
                        read("#If &A #Then WHERE TRUE #EndIf"),
                        read("#If &A #Then WHERE Secret #EndIf")),
                arguments(
                        Rule.ALWAYS_FALSE,
                        read("WHERE Price > 5 AND Price < 3"),
                        read("WHERE Price > 3 AND Price < 5")),
                arguments(
                        Rule.ALWAYS_FALSE,
                        read("WHERE Maker = &Me"),
                        read("WHERE Ref IN (SELECT Ref FROM Catalog.Goods) AND &Me = &Party")),
                arguments(
                        Rule.ALWAYS_FALSE,
                        read("WHERE FALSE"),
                        goods("Read: [{restriction: WHERE FALSE}, {fields: [Code], restriction: ''}]")),
                arguments(Rule.HIDDEN_FOLDERS, read("WHERE Price > 5"), read("WHERE Price > 5 AND NOT IsFolder")),
                arguments(Rule.HIDDEN_FOLDERS, read("WHERE Maker.Rank = 1"), read("WHERE ISNULL(Maker.Rank, 1) = 1")),
                arguments(Rule.HIDDEN_REFERENCES, sale("WHERE Total > 1"), sale("WHERE Lines.Good.Secret")),
                arguments(Rule.HIDDEN_REFERENCES, sale("true"), sale("false")),
                arguments(Rule.MISSING_DEPENDENCY, goods("Update: true"), goods("Read: true, Update: true")),
                arguments(
                        Rule.FOREIGN_RIGHT,
                        goods("Read: true, Update: true, Posting: true"),
                        goods("Read: true, Update: true, Posting: false")),
                arguments(
                        Rule.DANGEROUS_RIGHT,
                        "R: {rights: {Configuration: {InteractiveOpenExtReports: true}}}",
                        "R: {rights: {Configuration: {InteractiveOpenExtReports: true, Administration: true}}}"),
                arguments(
                        Rule.DANGEROUS_RIGHT,
                        read("WHERE Price < &Limit") + "\nS: {rights: {SessionParameter.Limit: {Set: true}}}",
                        read("WHERE Price < &Limit") + "\nS: {rights: {SessionParameter.Mode: {Set: true}}}"),
                arguments(
                        Rule.MISSING_INDEX,
                        read("WHERE Description IN (SELECT Description FROM Catalog.Makers WHERE Note = &Mode)"),
                        read("WHERE Description IN (SELECT Description FROM Catalog.Makers WHERE Rank = &Limit)")));
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("findings")
    void eachRuleFindsItsFaultAndNothingElse(Rule rule, String faulty, String sound) {
        List<Finding> found = of(rule, check(faulty));
        assertThat(found).hasSize(1);
        assertThat(found.get(0).file()).endsWith("sito.yaml");
        assertThat(found.get(0).line())
                .isGreaterThan((int) Store.OBJECTS.lines().count() + 1);
        for (Language language : Language.values()) {
            assertThat(found.get(0).message().in(language) + rule.remedy().in(language))
                    .doesNotContain("{");
        }
        Check quiet = check(sound);
        assertThat(of(rule, quiet)).isEmpty();
        assertThat(quiet.hasAny(Rule.Severity.ERROR)).isFalse();
    }

    @Test
    void aBrokenBranchIsNamedAndNotCountedAsCompiled() {
        Check check = check(
                read("#If &A #Then WHERE Secret #Else WHERE Prise > 1 #EndIf") + SECOND.formatted("WHERE Secret"));
        assertThat(check.compiled()).isOne();
        assertThat(check.restrictions()).isEqualTo(2);
        assertThat(check.findings().get(0).message().toString())
                .contains(
                        "Role R, Read on Catalog.Goods", "Did you mean \"Price\"", "\n  in the branch where NOT (&A)");
    }

    @ParameterizedTest
    @CsvSource({
        "Read, Room = 1, true",
        "Read, Amount = 1, false",
        "Read, YEAR(Period) = 1, false",
        "Update, YEAR(Period) = 1, true",
        "Update, Amount = 1, false"
    })
    void aRegistersRestrictionCompilesExactlyWhereTheEngineTakesIt(String right, String condition, boolean compiles) {
        Path file = Fixtures.write(folder, "sito.yaml", """
        documents: {Sale: {registerRecords: [AccumulationRegister.Stock]}}
        accumulationRegisters: {Stock: {kind: balance, dimensions: {Room: Number}, resources: {Amount: Number}}}
        roles: {R: {rights: {AccumulationRegister.Stock: {%s: WHERE %s}}}}
        """.formatted(right, condition));
        assertThat(check(file, "{}", Map.of()).compiled()).isEqualTo(compiles ? 1 : 0);
        Metadata metadata = Configurations.read(file);
        try (Engine engine = Store.open(metadata, Database.inMemory(metadata), "{}")) {
            UserSession session = engine.session(new Login(null, List.of(), Map.of(), false, false, false));
            assertThat(catchThrowable(() -> RoleRestriction.of(metadata, metadata.readableRoles())
                                    .get(0)
                                    .sql(session))
                            == null)
                    .isEqualTo(compiles);
        }
    }

    @Test
    void aGivenParameterChoosesItsBranch() {
        Path file = Fixtures.write(
                folder, "sito.yaml", Store.with(read("#If &A #Then WHERE Secret #Else WHERE Prise > 1 #EndIf")));
        assertThat(check(file, "{}", Map.of("A", Value.TRUE)).compiled()).isOne();
        assertThat(check(file, "{}", Map.of("A", Value.FALSE)).compiled()).isZero();
    }

    @Test
    void aBaselineSurvivesMovedLinesAndHidesNoNewMemberOfAGroup() {
        String one = "R: {rights: {Catalog.Goods: {Update: true}}}";
        Path file = folder.resolve("baseline");
        Check before = check(one);
        Baseline.of(before.findings()).write(file);
        Check after = check("\n\n" + one.replace("}}}", "}, Catalog.Makers: {Update: true}}}"));
        assertThat(after.groups()).hasSize(1);
        assertThat(after.findings().get(0).line())
                .isNotEqualTo(before.findings().get(0).line());
        assertThat(after.findings().get(0).fingerprint())
                .isEqualTo(before.findings().get(0).fingerprint());
        Check fresh = after.beyond(Baseline.read(file));
        assertThat(fresh.findings()).extracting(Finding::subject).containsExactly("R Update Catalog.Makers");
        assertThat(fresh.accepted()).isOne();
    }

    @Test
    void aFileThatIsNoBaselineIsNeitherTakenNorReplaced() {
        Path file = Fixtures.write(folder, "notes", "# mine\nopen-updte R\n");
        assertThatThrownBy(() -> Baseline.NONE.write(file)).hasMessageContainingAll("notes:2", "open-update");
        assertThat(file).hasContent("# mine\nopen-updte R\n");
    }

    @Test
    void aDumpIsCheckedAsThePlatformWouldTakeIt() {
        Check faulty = check(dump("Amount", "DontIndex", "Catalog.Gone"), "{}", Map.of());
        assertThat(faulty.findings())
                .extracting(Finding::rule, Finding::line)
                .containsExactly(
                        tuple(Rule.MISSING_OBJECT, 5),
                        tuple(Rule.DANGEROUS_RIGHT, 2),
                        tuple(Rule.MISSING_INDEX, 4),
                        tuple(Rule.BEYOND_DIMENSIONS, 4));
        assertThat(faulty.findings()).extracting(Finding::file).containsOnly("Roles/R/Ext/Rights.xml");
        assertThat(check(dump("Shelf", "Index", "AccumulationRegister.Stock"), "{}", Map.of())
                        .findings())
                .extracting(Finding::rule)
                .containsExactly(Rule.DANGEROUS_RIGHT);
        Fixtures.write(folder, "Roles/R/Ext/Rights.xml", "<Rights>");
        assertThat(check(folder, "{}", Map.of()).findings())
                .extracting(Finding::rule)
                .containsExactly(Rule.BROKEN_SOURCE);
    }

    @Test
    void theLibrarysDemoHasNoErrorAndEveryBranchIsReached() {
        Path dump = Fixtures.dump("ssl-demo");
        Check check = check(dump, "{}", Map.of());
        assertThat(check.hasAny(Rule.Severity.ERROR)).isFalse();
        assertThat(check.compiled()).isEqualTo(check.restrictions()).isEqualTo(281);
        assertThat(check.groups()).hasSizeBetween(5, 20);
        assertThat(of(Rule.OPEN_WRITES, check)).isNotEmpty();
        assertThat(of(Rule.UNREACHED_BRANCH, check)).extracting(Finding::group).containsOnly("dead");
    }

    @Test
    void everyMessageIsTranslated() {
        Catalogues.assertTranslated(Remedy.values());
    }

    private Path dump(String field, String indexing, String other) {
        String number = "<Type><Type>xs:decimal</Type></Type>";
        Fixtures.write(
                folder,
                "Configuration.xml",
                "<M><Configuration><Properties/><ChildObjects><Role>R</Role><SessionParameter>P</SessionParameter><AccumulationRegister>Stock</AccumulationRegister></ChildObjects></Configuration></M>");
        Fixtures.write(
                folder,
                "SessionParameters/P.xml",
                "<M><SessionParameter><Properties>" + number + "</Properties></SessionParameter></M>");
        Fixtures.write(folder, "Roles/R.xml", "<M><Role><Properties/></Role></M>");
        Fixtures.write(
                folder,
                "AccumulationRegisters/Stock.xml",
                "<M><AccumulationRegister><Properties><RegisterType>Balance</RegisterType></Properties><ChildObjects>"
                        + Stream.of("Dimension Room", "Dimension Shelf", "Resource Amount")
                                .map(part -> part.split(" ", 2))
                                .map(part -> "<" + part[0] + "><Properties><Name>" + part[1] + "</Name>" + number
                                        + "<Indexing>" + indexing + "</Indexing></Properties></" + part[0] + ">")
                                .collect(joining())
                        + "</ChildObjects></AccumulationRegister></M>");
        Fixtures.write(folder, "Roles/R/Ext/Rights.xml", """
  <Rights><object><name>Configuration.Store</name>
  <right><name>Automation</name><value>true</value></right></object>
  <object><name>AccumulationRegister.Stock</name><right><name>Read</name><value>true</value>
  <restrictionByCondition><condition>WHERE %s = &amp;P</condition></restrictionByCondition></right></object>
  <object><name>%s</name><right><name>View</name><value>true</value></right></object></Rights>
  """.formatted(field, other));
        return folder;
    }

    private static String goods(String rights) {
        return "R: {rights: {Catalog.Goods: {" + rights + "}}}";
    }

    private static String read(String restriction) {
        return goods("Read: '" + restriction + "'");
    }

    private static String everywhere(String restriction) {
        return goods("Read: '" + restriction + "', Update: '" + restriction + "'");
    }

    private static String calling(String template, String argument) {
        return read("#T(\"" + argument + "\")").replace("R: {", "R: {templates: {T: '" + template + "'}, ");
    }

    private static String sale(String read) {
        return "R: {rights: {Catalog.Goods: {Read: WHERE Secret}, Document.Sale: {Read: " + read + "}}}";
    }

    private static List<Finding> of(Rule rule, Check check) {
        return check.findings().stream()
                .filter(finding -> finding.rule() == rule)
                .toList();
    }

    private Check check(String roles) {
        return check(
                Fixtures.write(folder, "sito.yaml", Store.with(roles)),
                roles.contains("\nS:") ? USERS : "{}",
                Map.of());
    }

    private static Check check(Path config, String data, Map<String, Value> given) {
        Metadata metadata = Configurations.read(config);
        try (Engine engine = Store.open(metadata, Database.inMemory(metadata), data)) {
            return Check.of(engine, new RolePlaces(metadata, config), given, false);
        }
    }
}
