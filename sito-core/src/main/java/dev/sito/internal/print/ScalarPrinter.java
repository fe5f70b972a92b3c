package dev.sito.internal.print;

import dev.sito.internal.layout.Layout;
import dev.sito.internal.model.Value;
import dev.sito.internal.plan.Op;
import dev.sito.internal.plan.Part;
import dev.sito.internal.plan.Relation;
import dev.sito.internal.plan.Scalar;
import dev.sito.internal.plan.Trees;
import dev.sito.internal.text.Budget;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Limits;
import dev.sito.internal.text.Message;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Prints scalars. Only truth values, type tags and lists of ids, with their masks, enter the text: every other value becomes a placeholder. */
final class ScalarPrinter {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\?(\\d+)");
    private static final int LONGEST_TEXT = 20_000_000;

    private final Dialect dialect;
    private final Layout layout;
    private final Printer relations;
    private final Map<Sql.Argument, Integer> arguments = new LinkedHashMap<>();

    ScalarPrinter(Dialect dialect, Layout layout, Printer relations) {
        this.dialect = dialect;
        this.layout = layout;
        this.relations = relations;
    }

    /** Placeholders are numbered while pieces of text are printed out of order, and lose their numbers if they must. */
    Sql finish(String text, List<Part> outputs, List<Sql.Staged> large) {
        List<Sql.Argument> numbered = List.copyOf(arguments.keySet());
        List<Sql.Argument> inOrder = new ArrayList<>();
        Map<Sql.Argument, Integer> renumbered = new HashMap<>();
        String finished = PLACEHOLDER.matcher(text).replaceAll(match -> {
            Sql.Argument argument = numbered.get(Integer.parseInt(match.group(1)));
            if (!dialect.numbersPlaceholders() || renumbered.putIfAbsent(argument, inOrder.size() + 1) == null) {
                inOrder.add(argument);
            }
            return dialect.numbersPlaceholders() ? "?" + renumbered.get(argument) : "?";
        });
        if (inOrder.size() > Limits.SQL_PARAMETERS) {
            throw Failure.badInput(Message.TOO_COMPLEX.of());
        }
        return new Sql(finished, List.copyOf(inOrder), outputs, large);
    }

    List<String> all(List<Scalar> scalars) {
        List<String> printed = new ArrayList<>(scalars.size());
        long length = 0;
        for (Scalar scalar : scalars) {
            String text = print(scalar);
            length += text.length();
            if (length > LONGEST_TEXT) {
                throw Failure.badInput(Message.TOO_COMPLEX.of());
            }
            printed.add(text);
        }
        return printed;
    }

    String print(Scalar scalar) {
        Budget.checkCurrent();
        if (scalar instanceof Scalar.Read read) {
            return relations.read(read);
        }
        if (scalar instanceof Scalar.Argument argument) {
            return argument(argument);
        }
        if (scalar instanceof Scalar.Exists exists) {
            return "(EXISTS (" + relations.relation(exists.relation()) + "))";
        }
        List<String> operands = all(Trees.operands(scalar));
        if (scalar instanceof Scalar.Call call) {
            return call(call, operands);
        }
        if (scalar instanceof Scalar.Case) {
            return choice(operands);
        }
        if (scalar instanceof Scalar.Mask mask) {
            return dialect.mask(operands.get(0), mask);
        }
        if (scalar instanceof Scalar.InQuery in) {
            boolean repeats = !(in.relation() instanceof Relation.Select select) || select.limit() != null;
            return "("
                    + row(
                            repeats
                                    ? operands.stream()
                                            .map(dialect::withoutMisleadingIndex)
                                            .toList()
                                    : operands) + " IN (" + relations.relation(in.relation()) + "))";
        }
        if (scalar instanceof Scalar.InArray in) {
            return "(" + operands.get(0) + membership(in.array()) + ")";
        }
        return scalar instanceof Scalar.Window window
                ? window(window, operands)
                : aggregate((Scalar.Aggregate) scalar, operands);
    }

    private static String window(Scalar.Window window, List<String> operands) {
        int ordered = 1 + window.partition().size();
        return window.reduction() + "(" + operands.get(0) + ") OVER ("
                + (window.partition().isEmpty()
                        ? ""
                        : "PARTITION BY " + String.join(", ", operands.subList(1, ordered)))
                + (window.order().isEmpty()
                        ? ""
                        : " ORDER BY " + String.join(", ", operands.subList(ordered, operands.size()))
                                + " ROWS UNBOUNDED PRECEDING")
                + ")";
    }

    /**
     * A known list of ids is written out. Only then can PostgreSQL both hash it and keep the statement's plan, and hex
     * digits from a {@link UUID} cannot be anything but a value.
     */
    private String membership(Scalar.Argument array) {
        if (array instanceof Scalar.Literal literal
                && literal.part() == Part.ID
                && literal.value() instanceof Value.Items items) {
            return dialect.amongIds(items.values().stream()
                    .map(item -> ((Value.Id) item).value())
                    .toList());
        }
        return dialect.amongItems(placeholder(array, true), array.part());
    }

    String array(Scalar.Argument list) {
        return "CAST(" + placeholder(list, true) + " AS " + dialect.type(list.part()) + " ARRAY)";
    }

    private String argument(Scalar.Argument argument) {
        if (argument instanceof Scalar.Literal literal) {
            if (literal.value() instanceof Value.Bool bool) {
                return bool.value() ? "TRUE" : "FALSE";
            }
            if (literal.isNull() || literal.value() instanceof Value.OfType) {
                return "CAST(" + (literal.isNull() ? "NULL" : layout.encode(literal.value())) + " AS "
                        + dialect.type(literal.part()) + ")";
            }
        }
        return dialect.argument(placeholder(argument, false), argument);
    }

    private String placeholder(Scalar.Argument argument, boolean array) {
        return "?" + arguments.computeIfAbsent(new Sql.Argument(argument, array), unused -> arguments.size());
    }

    private String call(Scalar.Call call, List<String> operands) {
        int half = operands.size() / 2;
        return switch (call.op()) {
            case AND, OR -> "(" + String.join(" " + call.op() + " ", operands) + ")";
            case SHARE_A_BIT -> "((" + String.join(" & ", operands) + ") <> 0)";
            case COALESCE -> "COALESCE(" + String.join(", ", operands) + ")";
            case LESS, LESS_OR_EQUAL ->
                "(" + row(operands.subList(0, half)) + (call.op() == Op.LESS ? " < " : " <= ")
                        + row(operands.subList(half, operands.size())) + ")";
            case ROUND -> "CAST(" + operands.get(0) + " AS NUMERIC(" + size(call, 1) + "," + size(call, 2) + "))";
            default -> fill(dialect.pattern(call.op()), operands);
        };
    }

    private static int size(Scalar.Call call, int index) {
        return ((Value.Num) ((Scalar.Literal) call.operands().get(index)).value())
                .value()
                .intValueExact();
    }

    private static String choice(List<String> operands) {
        StringBuilder sql = new StringBuilder("CASE");
        for (int index = 0; index + 1 < operands.size(); index += 2) {
            sql.append(" WHEN ").append(operands.get(index)).append(" THEN ").append(operands.get(index + 1));
        }
        return sql.append(" ELSE ")
                .append(operands.get(operands.size() - 1))
                .append(" END")
                .toString();
    }

    /** With no FILTER, since H2 can fail on a group in which that passes no row. */
    private String aggregate(Scalar.Aggregate aggregate, List<String> printed) {
        List<String> operands = relations.aggregated(aggregate, printed);
        String first = operands.isEmpty() ? "*" : operands.get(0);
        Scalar.Reduction reduction = aggregate.reduction();
        return switch (reduction) {
            case COUNT -> "CAST(COUNT(" + first + ") AS NUMERIC(20))";
            // A row of NULLs is counted as one more value.
            case COUNT_DISTINCT ->
                "CAST(COUNT(DISTINCT " + row(operands) + ")"
                        + (operands.size() > 1 ? " - CASE WHEN COUNT(" + first + ") < COUNT(*) THEN 1 ELSE 0 END" : "")
                        + " AS NUMERIC(20))";
            case SUM -> "SUM(" + first + ")";
            case SUM_DISTINCT -> "SUM(DISTINCT " + first + ")";
            case MIN, MAX -> dialect.extreme(reduction == Scalar.Reduction.MIN, first, aggregate.part());
            case FIRST, LAST -> dialect.first(first, sortKeys(aggregate, operands), reduction);
        };
    }

    /** The operands after the first. SQL would take a constant among them for a column's number. */
    private List<String> sortKeys(Scalar.Aggregate aggregate, List<String> operands) {
        return IntStream.range(1, operands.size())
                .filter(index -> !(aggregate.operands().get(index) instanceof Scalar.Argument))
                .mapToObj(index -> dialect.byCode(
                        operands.get(index), aggregate.operands().get(index).part()))
                .toList();
    }

    private static String row(List<String> values) {
        return values.size() == 1 ? values.get(0) : "(" + String.join(", ", values) + ")";
    }

    private static String fill(String pattern, List<String> operands) {
        StringBuilder sql = new StringBuilder();
        int copied = 0;
        for (int open = pattern.indexOf('{'); open >= 0; open = pattern.indexOf('{', copied)) {
            sql.append(pattern, copied, open).append(operands.get(pattern.charAt(open + 1) - '0'));
            copied = open + "{0}".length();
        }
        return sql.append(pattern, copied, pattern.length()).toString();
    }
}
