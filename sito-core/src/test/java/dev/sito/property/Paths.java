package dev.sito.property;

import dev.sito.property.Schema.Column;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Generates fields, and paths of dots from them. */
final class Paths {
    private static final List<String> AFTER_A_DOT =
            List.of("Description", "Rate", "Price", "Maker", "Org", "Parent", "Date");

    private final Choices choices;

    Paths(Choices choices) {
        this.choices = choices;
    }

    Term any(List<Occurrence> tables) {
        return path(tables, types -> true);
    }

    /** One that can have one of the types. Null if there is none. */
    Term ofType(List<Occurrence> tables, List<String> wanted) {
        return path(tables, types -> !Collections.disjoint(types, wanted));
    }

    private Term path(List<Occurrence> tables, Predicate<List<String>> wanted) {
        return choices.part("path", () -> {
            int dots = choices.pick(List.of(0, 0, 0, 1, 1, 2));
            List<Supplier<Term>> options = new ArrayList<>();
            for (Occurrence table : tables) {
                for (Column column : table.columns) {
                    collect(() -> Term.field(table, column.name()), column.types(), table.home, wanted, dots, options);
                }
            }
            return options.isEmpty() ? null : choices.pick(options).get();
        });
    }

    /** Offers a path, and those that go on from it. Nothing counts as used until one of them is taken. */
    private void collect(
            Supplier<Term> path,
            List<String> types,
            Select home,
            Predicate<List<String>> wanted,
            int dots,
            List<Supplier<Term>> options) {
        if (wanted.test(types)) {
            options.add(path);
        }
        for (String name : dots == 0 ? List.<String>of() : AFTER_A_DOT) {
            types.stream()
                    .flatMap(table -> Schema.columns(table).stream())
                    .filter(column -> column.name().equals(name))
                    .findFirst()
                    .ifPresent(column -> collect(
                            () -> dot(path.get(), home, column), column.types(), home, wanted, dots - 1, options));
        }
    }

    private Term dot(Term base, Select home, Column column) {
        choices.note(Construct.DOT);
        List<Term> targets = new ArrayList<>();
        for (String table : base.types()) {
            if (Schema.columns(table).contains(column)) {
                Occurrence target = home.hops.computeIfAbsent(
                        base.text() + " " + table, key -> new Occurrence(home, "", table, Schema.columns(table)));
                target.base = base;
                target.used.add("Ref");
                targets.add(Term.field(target, column.name()));
            }
        }
        return new Term(
                base.text() + "." + column.name(),
                column.types(),
                env -> targets.stream()
                        .map(target -> target.in(env))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null));
    }
}
