package dev.sito.internal.diff;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sito.internal.data.DataFile;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.Login;
import dev.sito.internal.inspect.Store;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Value;
import dev.sito.internal.store.Database;
import dev.sito.internal.text.Source;
import dev.sito.internal.yaml.Yaml;
import dev.sito.testing.TestDatabase;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds each verdict against what queries really give in both versions. */
class DiffPropertyTest {
    private static final long FIRST_SEED = Long.getLong("sito.seed", 20_240_101);
    private static final int WORLDS = Integer.getInteger("sito.worlds", 2);
    private static final int ROLES = 70;
    private static final List<String> SETTINGS = List.of(
            "{A: true, B: true, Limit: 1, Mode: a, Party: {Catalog.Makers: acme}, Some: [{Catalog.People: ann}, {Catalog.Makers: bolt}]}",
            "{A: false, B: true, Limit: 2, Mode: ab, Party: {Catalog.People: bob}, Some: []}",
            "{A: true, B: false, Limit: 3, Mode: b, Party: {Catalog.People: ann}, Some: [{Catalog.Makers: acme}]}",
            "{A: false, B: false, Limit: 4, Mode: '', Party: {Catalog.Makers: bolt}, Some: [{Catalog.People: bob}]}");

    private final Map<String, Integer> seen = new TreeMap<>();

    @ParameterizedTest
    @EnumSource(TestDatabase.class)
    void noWideningIsCalledSafe(TestDatabase database) {
        for (int world = 0; world < WORLDS; world++) {
            compare(database, FIRST_SEED + 2L * world + (database == TestDatabase.H2 ? 0 : 1), world % 2 == 1);
        }
        // A tool that always said "undecided", or edits that changed nothing, would pass the rest.
        int floor = WORLDS * ROLES / 25;
        assertThat(Stream.of("same", "wider and gains", "narrower and loses").map(key -> seen.getOrDefault(key, 0)))
                .as("%s", seen)
                .allMatch(count -> count > floor);
        assertThat(seen.getOrDefault("undecided", 0)).as("%s", seen).isLessThan(WORLDS * ROLES / 2);
    }

    private void compare(TestDatabase database, long seed, boolean otherUser) {
        Random random = new Random(seed);
        Edits edits = new Edits(random);
        List<Edits.Pair> roles = IntStream.range(0, ROLES)
                .mapToObj(index -> role(index, edits, random))
                .toList();
        Metadata older =
                Store.read(Store.with(roles.stream().map(Edits.Pair::before).collect(joining("\n"))));
        Metadata newer =
                Store.read(Store.with(roles.stream().map(Edits.Pair::after).collect(joining("\n")))
                        .replace("Code = \"1\"", otherUser ? "Code = \"2\"" : "Code = \"1\""));
        List<Change> changes = AccessDiff.of(older, newer);
        try (Engine before = Store.open(older, Database.scratch(older, database.newUrl()), Store.RECORDS);
                Engine after = Store.open(newer, Database.scratch(newer, database.newUrl()), Store.RECORDS)) {
            for (int index = 0; index < ROLES; index++) {
                String role = "R" + index;
                for (String field :
                        roles.get(index).before().contains("fields") ? List.of("Ref", "Price") : List.of("Ref")) {
                    Set<Verdict> verdicts = changes.stream()
                            .filter(change -> change.role().equals(role)
                                    && (change.fields().isEmpty()
                                            || change.fields().contains(field)
                                            || change.fields().contains("Ref")))
                            .map(Change::verdict)
                            .filter(verdict -> verdict != Verdict.SAME)
                            .collect(Collectors.toSet());
                    Verdict verdict = verdicts.size() > 1
                            ? Verdict.UNDECIDED
                            : verdicts.stream().findFirst().orElse(Verdict.SAME);
                    Set<List<Object>> was = rows(before, role, field);
                    Set<List<Object>> now = rows(after, role, field);
                    boolean gains = !was.containsAll(now);
                    boolean loses = !now.containsAll(was);
                    String story = "seed " + seed + ", " + field + ", " + verdict + "\n"
                            + roles.get(index).before() + "\n"
                            + roles.get(index).after();
                    assertThat(gains && !verdict.mayWiden())
                            .as("gains: %s", story)
                            .isFalse();
                    assertThat(loses && (verdict == Verdict.SAME || verdict == Verdict.WIDER))
                            .as("loses: %s", story)
                            .isFalse();
                    seen.merge(
                            verdict
                                    + (verdict == Verdict.UNDECIDED
                                            ? ""
                                            : gains ? " and gains" : loses ? " and loses" : ""),
                            1,
                            Integer::sum);
                }
            }
        }
    }

    private static Edits.Pair role(int index, Edits edits, Random random) {
        Edits.Pair text = edits.restriction();
        return text.inside("R" + index
                + switch (random.nextInt(6)) {
                    case 0 -> ": {templates: {T: '@'}, rights: {Catalog.Goods: {Read: '#T'}}}";
                    case 2 ->
                        ": {templates: {T: '" + edits.restriction().before()
                                + "'}, rights: {Catalog.Goods: {Read: '#If &B #Then #T #Else @ #EndIf'}}}";
                    case 1 ->
                        ": {rights: {Catalog.Goods: {Read: [{fields: [Price], restriction: '@'}, {restriction: '"
                                + edits.restriction().before() + "'}]}}}";
                    default -> ": {rights: {Catalog.Goods: {Read: '@'}}}";
                });
    }

    /** Each record, with the settings under which it is seen. */
    private static Set<List<Object>> rows(Engine engine, String role, String field) {
        Set<List<Object>> rows = new HashSet<>();
        for (String settings : SETTINGS) {
            Map<String, Value> parameters = DataFile.parameters(
                    engine.metadata(),
                    Yaml.parse("settings", settings).mapping().entries());
            engine.session(new Login(null, List.of(role), parameters, false, false, true))
                    .list(
                            Source.of("query", 1, "SELECT ALLOWED Ref, " + field + " AS Other FROM Catalog.Goods"),
                            Map.of())
                    .rows()
                    .forEach(row -> rows.add(List.of(settings, row.get(0))));
        }
        return rows;
    }
}
