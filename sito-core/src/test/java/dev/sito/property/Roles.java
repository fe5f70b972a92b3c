package dev.sito.property;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Some roles together, as a session has them. */
record Roles(List<Role> all) {
    private static final int HEAVIEST = 70;

    static Roles generate(Choices choices, World world, int count, List<String> written) {
        return new Roles(IntStream.range(0, count)
                .mapToObj(number -> choices.part("role", () -> new Role(choices, world, number).writing(written)))
                .toList());
    }

    /** Up to so many of them. */
    Roles some(Choices choices, int count) {
        return new Roles(
                Stream.generate(() -> choices.pick(all)).limit(count).distinct().toList());
    }

    List<String> names() {
        return all.stream().map(role -> role.name).toList();
    }

    String yaml() {
        return all.stream().map(Role::yaml).collect(joining("", "roles:\n", ""));
    }

    /** Whether a batch stays small enough, with a restriction on each of its tables. */
    boolean canAfford(Batch batch) {
        String text = batch.text("");
        int heaviest = Schema.RESTRICTED.stream()
                .filter(text::contains)
                .mapToInt(table -> all.stream()
                        .flatMap(role -> role.rules("Read", table).stream())
                        .mapToInt(rule -> Construct.weight(rule.constructs()))
                        .sum())
                .max()
                .orElse(0);
        return (1 + Construct.weight(batch.constructs())) * (4 + heaviest) <= HEAVIEST;
    }

    /** Of a whole record, which uses every field. */
    boolean allows(World world, String right, String table, Map<String, Object> record) {
        return all.stream()
                .anyMatch(role -> role.rules(right, table).stream()
                        .allMatch(rule -> rule.allowed(world).contains(record)));
    }

    /** A section's row follows its owner. */
    Env.Guard guard(World world) {
        return (table, fields) -> {
            if (!table.equals(Schema.LINES)) {
                return hidden(world, table, fields.stream().toList());
            }
            Predicate<Map<String, Object>> ownerIsHidden = hidden(
                    world,
                    Schema.SALE,
                    fields.stream()
                            .map(name -> name.equals("Ref") ? name : "Lines." + name)
                            .toList());
            return line -> world.rows(Schema.SALE).stream()
                    .filter(sale -> sale.get("Ref").equals(line.get("Ref")))
                    .anyMatch(ownerIsHidden);
        };
    }

    /** AND over the fields used within a role, OR across roles. */
    private Predicate<Map<String, Object>> hidden(World world, String table, List<String> fields) {
        List<List<Set<Map<String, Object>>>> byRole = all.stream()
                .map(role -> (fields.isEmpty() ? List.of("Ref") : fields)
                        .stream()
                                .flatMap(field -> role.bearingOn(table, field))
                                .map(rule -> rule.allowed(world))
                                .toList())
                .toList();
        return record -> byRole.stream().noneMatch(sets -> sets.stream().allMatch(set -> set.contains(record)));
    }
}
