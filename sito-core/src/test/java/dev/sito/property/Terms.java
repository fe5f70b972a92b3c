package dev.sito.property;

import static java.util.stream.Collectors.joining;

import dev.sito.property.Select.Occurrence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Generates expressions and conditions over the tables that are in scope. */
final class Terms {
    private final Random random;
    private final World world;
    private final Queries queries;

    Terms(Random random, World world, Queries queries) {
        this.random = random;
        this.world = world;
        this.queries = queries;
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    static Term field(Occurrence occurrence, String name) {
        return field(
                occurrence,
                occurrence.columns.stream()
                        .filter(column -> column.name().equals(name))
                        .findFirst()
                        .orElseThrow());
    }

    static Term field(Occurrence occurrence, World.Column column) {
        occurrence.used.add(column.name());
        return new Term(
                occurrence.alias + "." + column.name(),
                column.types(),
                env -> occurrence.current(env).values().get(column.name()));
    }

    static Term equal(Term left, Term right) {
        return Term.test(left.text() + " = " + right.text(), env -> Logic.equal(left.in(env), right.in(env)));
    }

    static Term not(Term condition) {
        return Term.test("NOT " + condition.text(), env -> Logic.not(condition.in(env)));
    }

    static Term isNull(Term value) {
        return Term.test(value.text() + " IS NULL", env -> value.in(env) == null);
    }

    static Term and(Term... terms) {
        return connect(" AND ", Logic::and, terms);
    }

    static Term or(Term... terms) {
        return connect(" OR ", Logic::or, terms);
    }

    static Term choice(Term condition, Term first, Term second) {
        return new Term(
                "CASE WHEN " + condition.text() + " THEN " + first.text() + " ELSE " + second.text() + " END",
                union(first, second),
                env -> Logic.holds(condition.in(env)) ? first.in(env) : second.in(env));
    }

    static Term literal(Object value) {
        String text = value instanceof String string ? '"' + string.replace("\"", "\"\"") + '"' : value.toString();
        return new Term(text, List.of(Logic.typeOf(value)), env -> value);
    }

    Term setting(String name) {
        return new Term("&" + name, List.of(Logic.typeOf(world.settings.get(name))), env -> world.settings.get(name));
    }

    /** The idiom for EXISTS, in either of its spellings. */
    Term exists(Select subquery) {
        String constant = random.nextBoolean() ? "TRUE" : "1";
        subquery.outputs.add(literal(true));
        subquery.top = 1;
        return Term.test(
                constant + " IN (SELECT TOP 1 " + constant + subquery.body() + ")",
                env -> !subquery.run(env).isEmpty());
    }

    /** A field, or a path of dots from one. */
    Term path(List<Occurrence> scope, Predicate<List<String>> wanted) {
        List<Supplier<Term>> options = new ArrayList<>();
        for (Occurrence occurrence : scope) {
            occurrence.columns.forEach(column -> collect(
                    () -> field(occurrence, column),
                    column.types(),
                    occurrence.home,
                    wanted,
                    random.nextInt(3),
                    options));
        }
        return options.isEmpty() ? null : pick(options).get();
    }

    Term value(List<Occurrence> scope) {
        Term path = path(scope, types -> true);
        return switch (random.nextInt(12)) {
            case 0 -> {
                Term other = path(scope, types -> true);
                yield new Term(
                        "ISNULL(" + path.text() + ", " + other.text() + ")",
                        union(path, other),
                        env -> path.in(env) == null ? other.in(env) : path.in(env));
            }
            case 1 -> choice(simple(scope), path, path(scope, types -> true));
            case 2 -> {
                String type = pick(path.types());
                yield new Term(
                        "CAST(" + path.text() + " AS " + type + ")",
                        List.of(type),
                        env -> path.in(env) != null
                                        && Logic.typeOf(path.in(env)).equals(type)
                                ? path.in(env)
                                : null);
            }
            default -> path;
        };
    }

    /** {@code owner} takes note of the subqueries, which contribute to its rows. */
    Term condition(List<Occurrence> scope, Select owner, int depth) {
        return switch (depth == 0 ? 9 : random.nextInt(10)) {
            case 0 -> and(condition(scope, owner, depth - 1), condition(scope, owner, depth - 1));
            case 1, 2 -> or(condition(scope, owner, depth - 1), condition(scope, owner, depth - 1));
            case 3 -> not(condition(scope, owner, depth - 1));
            case 4 -> exists(noted(owner, queries.correlated(scope, depth - 1)));
            case 5 -> inSubquery(value(scope), scope, owner, depth - 1);
            default -> simple(scope);
        };
    }

    /** A comparison of a value with another that can have one of its types, if the scope has such. */
    Term comparedWith(Term value, List<Occurrence> scope) {
        Term other = path(scope, types -> !Collections.disjoint(types, value.types()));
        return other == null ? isNull(value) : equal(value, other);
    }

    private Term simple(List<Occurrence> scope) {
        Term value = value(scope);
        String type = pick(value.types());
        if (random.nextInt(10) == 0) {
            return random.nextBoolean() ? not(isNull(value)) : comparedWith(value, scope);
        }
        if (value.is("Number") || (value.is("String") && random.nextBoolean())) {
            Term bound = value.is("Number")
                    ? (random.nextBoolean() ? setting("Limit") : literal(1 + random.nextInt(3)))
                    : literal(pick(List.of("б", "В", "ж")));
            return random.nextBoolean()
                    ? Term.test(value.text() + " < " + bound.text(), env -> Logic.less(value.in(env), bound.in(env)))
                    : Term.test(
                            value.text() + " >= " + bound.text(),
                            env -> Logic.not(Logic.less(value.in(env), bound.in(env))));
        }
        if (value.is("Boolean")) {
            return value;
        }
        if (type.equals(World.ORG)) {
            return Term.test(
                    value.text() + " IN (&Orgs)", env -> member(value.in(env), (List<?>) world.settings.get("Orgs")));
        }
        if (!type.contains(".")) {
            List<Term> items = IntStream.range(0, 2 + random.nextInt(4))
                    .mapToObj(index -> literal(world.value(type)))
                    .toList();
            return Term.test(
                    value.text() + items.stream().map(Term::text).collect(joining(", ", " IN (", ")")),
                    env -> member(
                            value.in(env),
                            items.stream().map(item -> item.in(env)).toList()));
        }
        return value.types().size() == 1
                ? not(comparedWith(value, scope))
                : Term.test(
                        value.text() + " REFS " + type,
                        env -> value.in(env) == null
                                ? null
                                : Logic.typeOf(value.in(env)).equals(type));
    }

    private Term inSubquery(Term value, List<Occurrence> scope, Select owner, int depth) {
        Select subquery =
                noted(owner, queries.yielding(value.types(), random.nextBoolean() ? scope : List.of(), depth));
        return Term.test(
                value.text() + " IN (" + subquery.text("") + ")",
                env -> member(
                        value.in(env),
                        subquery.run(env).stream()
                                .map(row -> row.values().get(0))
                                .toList()));
    }

    private static Select noted(Select owner, Select subquery) {
        owner.subqueries.add(subquery);
        return subquery;
    }

    private static Boolean member(Object value, List<?> items) {
        return Logic.or(items.stream().map(item -> Logic.equal(value, item)).toList());
    }

    /** Offers a path, and those that go on from it. Nothing counts as used until one of them is taken. */
    private static void collect(
            Supplier<Term> path,
            List<String> types,
            Select home,
            Predicate<List<String>> wanted,
            int dots,
            List<Supplier<Term>> options) {
        if (wanted.test(types)) {
            options.addAll(Collections.nCopies(1 + 2 * dots, path));
        }
        List<String> tables = types.stream().filter(World.COLUMNS::containsKey).toList();
        for (String name : dots == 0 ? List.<String>of() : List.of("Description", "Rate", "Price", "Maker", "Org")) {
            List<World.Column> columns = tables.stream()
                    .flatMap(table -> World.COLUMNS.get(table).stream())
                    .filter(column -> column.name().equals(name))
                    .toList();
            if (!columns.isEmpty()) {
                collect(
                        () -> dot(path.get(), name, home, columns.get(0)),
                        columns.get(0).types(),
                        home,
                        wanted,
                        dots - 1,
                        options);
            }
        }
    }

    private static Term dot(Term base, String name, Select home, World.Column column) {
        List<Term> choices = new ArrayList<>();
        for (String table : base.types()) {
            if (World.COLUMNS.getOrDefault(table, List.of()).contains(column)) {
                Occurrence target = home.hops.computeIfAbsent(
                        base.text() + " " + table, key -> new Occurrence(home, "", table, World.COLUMNS.get(table)));
                target.base = base;
                target.used.add("Ref");
                choices.add(field(target, column));
            }
        }
        return new Term(
                base.text() + "." + name,
                column.types(),
                env -> choices.stream()
                        .map(choice -> choice.in(env))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null));
    }

    private static List<String> union(Term first, Term second) {
        return Stream.concat(first.types().stream(), second.types().stream())
                .distinct()
                .toList();
    }

    private static Term connect(String word, Function<List<?>, Boolean> logic, Term... terms) {
        return Term.test(
                Arrays.stream(terms).map(Term::text).collect(joining(word)),
                env -> logic.apply(
                        Arrays.stream(terms).map(term -> term.in(env)).toList()));
    }
}
