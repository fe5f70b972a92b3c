package dev.sito.internal.explain;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.bind.BoundQuery;
import dev.sito.internal.bind.Expr;
import dev.sito.internal.bind.Occurrence;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Table;
import dev.sito.internal.text.Language;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a bound expression much as its author did, with the record's fields bare and subqueries cut short. */
final class ExprText {
    private final Occurrence.Stored record;
    private final Language language;
    private final Wordings wordings;
    private final IdentityHashMap<Expr, String> parameters;

    /** Those that the texts written so far have named. */
    final Set<Shown> named = new LinkedHashSet<>();

    /** {@code parameters} names the constants that stand for settings. */
    ExprText(Occurrence.Stored record, Language language, Wordings wordings, IdentityHashMap<Expr, String> parameters) {
        this.record = record;
        this.language = language;
        this.wordings = wordings;
        this.parameters = parameters;
    }

    String of(Expr value) {
        if (value instanceof Expr.Constant constant) {
            String name = parameters.get(constant);
            if (name != null) {
                named.add(new Shown("&" + name, wordings.of(constant.value())));
            }
            return name == null ? wordings.of(constant.value()) : "&" + name;
        }
        if (value instanceof Expr.FieldOf field) {
            return of(field.occurrence(), field.field());
        }
        if (value instanceof Expr.ColumnOf column) {
            return column.occurrence().columns().get(column.index()).name();
        }
        if (value instanceof Expr.GroupKey key) {
            return of(key.value());
        }
        if (value instanceof Expr.OneOf oneOf) {
            return of(oneOf.choices().get(0));
        }
        if (value instanceof Expr.Operation operation) {
            return operation(operation);
        }
        if (value instanceof Expr.Call call) {
            return call.function() + "(" + all(call.operands()) + (call.period() == null ? "" : ", " + call.period())
                    + ")";
        }
        if (value instanceof Expr.Cast cast) {
            return "CAST(" + of(cast.value()) + " AS " + cast.type() + ")";
        }
        if (value instanceof Expr.Refs refs) {
            return inner(refs.value()) + " REFS " + refs.type();
        }
        if (value instanceof Expr.Like like) {
            return inner(like.text()) + " LIKE " + inner(like.pattern());
        }
        if (value instanceof Expr.Case choice) {
            return "CASE " + (choice.subject() == null ? "" : of(choice.subject()) + " ")
                    + choice.branches().stream()
                            .map(when -> "WHEN " + of(when.condition()) + " THEN " + of(when.result()) + " ")
                            .collect(joining())
                    + "ELSE " + of(choice.otherwise()) + " END";
        }
        if (value instanceof Expr.InQuery in) {
            return (in.values().size() == 1 ? inner(in.values().get(0)) : "(" + all(in.values()) + ")")
                    + " IN (SELECT … " + from(in.query()) + ")";
        }
        return value instanceof Expr.Aggregate aggregate ? aggregate.function() + "(…)" : "…";
    }

    String of(Occurrence.Stored occurrence, Field field) {
        return prefix(occurrence) + field.in(language);
    }

    /** The tables that a FROM clause names. */
    static Stream<Table> tables(BoundQuery.@Nullable From from) {
        if (from instanceof BoundQuery.Join join) {
            return Stream.concat(tables(join.left()), tables(join.right()));
        }
        if (from instanceof Occurrence.Nested nested) {
            return selects(nested.query()).flatMap(select -> tables(select.from()));
        }
        return from instanceof Occurrence.Stored stored
                ? Stream.of(stored.table())
                : from instanceof Occurrence.Constants constants
                        ? constants.used().stream().map(Occurrence.Stored::table)
                        : Stream.empty();
    }

    static String name(Table table) {
        return table.object().name() + (table.isSection() ? "." + table.sectionName() : "");
    }

    private static Stream<BoundQuery.Select> selects(BoundQuery query) {
        return query instanceof BoundQuery.UnionAll union
                ? union.branches().stream().flatMap(ExprText::selects)
                : query instanceof BoundQuery.Select select ? Stream.of(select) : Stream.empty();
    }

    /** Its conditions are not shown, but the parameters in them count as named. */
    private String from(BoundQuery query) {
        selects(query).forEach(select -> {
            conditions(select.from());
            Optional.ofNullable(select.where()).ifPresent(this::of);
        });
        return "FROM "
                + selects(query)
                        .flatMap(select -> tables(select.from()))
                        .map(ExprText::name)
                        .distinct()
                        .collect(joining(", "));
    }

    private void conditions(BoundQuery.@Nullable From from) {
        if (from instanceof BoundQuery.Join join) {
            conditions(join.left());
            conditions(join.right());
            Optional.ofNullable(join.on()).ifPresent(this::of);
        }
    }

    private String prefix(Occurrence.Stored occurrence) {
        if (occurrence.equals(record)) {
            return "";
        }
        return occurrence.block().hops().stream()
                        .filter(hop -> hop.target().equals(occurrence))
                        .findFirst()
                        .map(hop -> {
                            Expr base = hop.base() instanceof Expr.Cast cast ? cast.value() : hop.base();
                            return occurrence.table().isSection() && base instanceof Expr.FieldOf owner
                                    ? prefix(owner.occurrence())
                                            + occurrence.table().sectionName()
                                    : inner(base);
                        })
                        .orElse(name(occurrence.table()))
                + ".";
    }

    private String operation(Expr.Operation operation) {
        List<Expr> operands = operation.operands();
        String first = inner(operands.get(0));
        return switch (operation.operator()) {
            case NOT -> "NOT " + first;
            case NEGATE -> "-" + first;
            case IS_NULL -> first + " IS NULL";
            case BETWEEN -> first + " BETWEEN " + inner(operands.get(1)) + " AND " + inner(operands.get(2));
            case IN -> first + " IN (" + all(operands.subList(1, operands.size())) + ")";
            default ->
                operands.stream()
                        .map(this::inner)
                        .collect(joining(" " + operation.operator().sign() + " "));
        };
    }

    private String inner(Expr value) {
        return value instanceof Expr.Operation || value instanceof Expr.Test ? "(" + of(value) + ")" : of(value);
    }

    private String all(List<Expr> values) {
        return values.stream().map(this::of).collect(joining(", "));
    }
}
