package dev.sito.property;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** An expression twice over: as text for the engine, and as a function for the row-by-row evaluator. */
record Term(String text, List<String> types, Function<Env, Object> value) {
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("'DATETIME('y, M, d, H, m, s')'");

    Object in(Env env) {
        return value.apply(env);
    }

    boolean is(String type) {
        return types.equals(List.of(type));
    }

    /** A function of this term, which gives NULL for NULL and for a value of another type. {@code %s} stands for the term. */
    <T> Term map(String pattern, Class<T> operand, String type, Function<T, Object> function) {
        return new Term(pattern.replace("%s", text), List.of(type), env -> {
            Object given = in(env);
            return operand.isInstance(given) ? function.apply(operand.cast(given)) : null;
        });
    }

    /** The same for two terms of one type. */
    <T> Term combine(String pattern, Term other, Class<T> operands, String type, BiFunction<T, T, Object> function) {
        return new Term(String.format(pattern, text, other.text), List.of(type), env -> {
            Object first = in(env);
            Object second = other.in(env);
            return operands.isInstance(first) && operands.isInstance(second)
                    ? function.apply(operands.cast(first), operands.cast(second))
                    : null;
        });
    }

    Term cast(String type) {
        return map(
                "CAST(%s AS " + type + ")",
                Object.class,
                type,
                any -> Logic.typeOf(any).equals(type) ? any : null);
    }

    static Term test(String text, Function<Env, Object> value) {
        return new Term("(" + text + ")", List.of(Schema.BOOLEAN), value);
    }

    static Term field(Occurrence occurrence, String name) {
        occurrence.used.add(name);
        return new Term(
                (occurrence.alias.isEmpty() ? "" : occurrence.alias + ".") + name,
                occurrence.columns.stream()
                        .filter(column -> column.name().equals(name))
                        .findFirst()
                        .orElseThrow()
                        .types(),
                env -> occurrence.current(env).values().get(name));
    }

    static Term literal(long number) {
        return literal(Logic.number(number));
    }

    static Term literal(Object value) {
        return new Term(written(value), List.of(Logic.typeOf(value)), env -> value);
    }

    static Term setting(String name, String type) {
        return new Term("&" + name, List.of(type), env -> env.world.settings.get(name));
    }

    static Term equal(Term left, Term right) {
        return test(left.text() + " = " + right.text(), env -> Logic.equal(left.in(env), right.in(env)));
    }

    static Term less(Term left, Term right) {
        return test(left.text() + " < " + right.text(), env -> Logic.less(left.in(env), right.in(env)));
    }

    static Term not(Term condition) {
        return test("NOT " + condition.text(), env -> Logic.not(condition.in(env)));
    }

    static Term isNull(Term value) {
        return test(value.text() + " IS NULL", env -> value.in(env) == null);
    }

    static Term and(Term... terms) {
        List<Term> all = List.of(terms);
        return test(joined(" AND ", all), env -> Logic.not(Logic.any(all, term -> Logic.not(term.in(env)))));
    }

    static Term or(Term... terms) {
        List<Term> all = List.of(terms);
        return test(joined(" OR ", all), env -> Logic.any(all, term -> term.in(env)));
    }

    static Term choice(Term condition, Term first, Term second) {
        return new Term(
                "CASE WHEN " + condition.text() + " THEN " + first.text() + " ELSE " + second.text() + " END",
                typesOf(first, second),
                env -> Logic.holds(condition.in(env)) ? first.in(env) : second.in(env));
    }

    static Term coalesce(Term first, Term second) {
        return new Term(
                "ISNULL(" + first.text() + ", " + second.text() + ")",
                typesOf(first, second),
                env -> Stream.of(first, second)
                        .map(term -> term.in(env))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null));
    }

    static Term among(Term value, Select subquery) {
        return test(value.text() + " IN (" + subquery.text() + ")", env -> {
            Object given = value.in(env);
            return Logic.any(
                    subquery.yielded(env),
                    row -> Logic.equal(given, row.values().get(0)));
        });
    }

    static List<String> typesOf(Term first, Term second) {
        return Stream.concat(first.types().stream(), second.types().stream())
                .distinct()
                .toList();
    }

    private static String written(Object value) {
        if (value instanceof String string) {
            return '"' + string.replace("\"", "\"\"") + '"';
        }
        if (value instanceof BigDecimal number) {
            return number.signum() < 0 ? "(" + number.toPlainString() + ")" : number.toPlainString();
        }
        if (value instanceof World.Ref ref) {
            return "VALUE(" + ref.table() + ".EmptyRef)";
        }
        return value instanceof LocalDateTime date ? DATE.format(date) : value.toString();
    }

    private static String joined(String word, List<Term> terms) {
        return terms.stream().map(Term::text).collect(joining(word));
    }
}
