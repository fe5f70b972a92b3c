package dev.sito.internal.bind;

import static dev.sito.internal.bind.VirtualCall.OWN;
import static dev.sito.internal.bind.VirtualCall.R;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes the query that defines a table of balances or turnovers, from the columns that are used.
 *
 * <p>It passes on only changes, which add up over any keys. A balance is their running sum. So the debit part of a balance,
 * which has to be told apart for each account, becomes a change too: that part after a row, less that part before it.
 */
final class SummaryQuery {
    private static final int END = 2;

    /** Which part of a balance. A credit part is the debit one less the net balance. */
    enum Share {
        NET,
        /** By the type of each account. */
        DEBIT,
        /** By the sign, for each value of every key. */
        SPLIT_DEBIT
    }

    record Balance(Movements.Amount amount, Share share, boolean credit, boolean opening) {
        String change() {
            return amount.net().id + (share == Share.NET ? "" : share.name());
        }
    }

    private record Flow(View.Member source, View.@Nullable Member less) {}

    private final VirtualCall call;
    private final Movements movements;
    private final View.@Nullable Member account;
    private final String conditions;
    private final VirtualTable kind;
    private final Optional<String> end;
    private final boolean boundaries;
    private final Map<View.Member, View.Member> keys = new LinkedHashMap<>();
    private final Map<View.Member, View.Member> positions = new LinkedHashMap<>();
    private final Set<View.Member> requiredPositions = new HashSet<>();
    private final Map<View.Member, Flow> flows = new LinkedHashMap<>();
    private final Map<View.Member, Balance> balances = new LinkedHashMap<>();

    /** With {@code boundaries}, a balance gets a row at the start of the period, and at its {@code end} if that is given. */
    SummaryQuery(
            VirtualCall call,
            Movements movements,
            View.@Nullable Member account,
            String conditions,
            VirtualTable kind,
            Optional<String> end,
            boolean boundaries) {
        this.call = call;
        this.movements = movements;
        this.account = account;
        this.conditions = conditions;
        this.kind = kind;
        this.end = end;
        this.boundaries = boundaries;
    }

    void addKey(View.Member column, View.Member source) {
        keys.put(column, source);
    }

    /** One that is {@code required} divides the rows even if it is not used. */
    void addPosition(View.Member column, View.Member source, boolean required) {
        positions.put(column, source);
        if (required) {
            requiredPositions.add(column);
        }
    }

    void addFlow(View.Member column, View.Member source, View.@Nullable Member less) {
        flows.put(column, new Flow(source, less));
    }

    void addBalance(View.Member column, Balance balance) {
        balances.put(column, balance);
    }

    String text(List<View.Member> used) {
        // A row is left out if all the amounts that are used are zero; with none used, if all that there are.
        boolean anyAmount = used.stream().anyMatch(column -> flows.containsKey(column) || balances.containsKey(column));
        List<View.Member> amounts = Stream.concat(flows.keySet().stream(), balances.keySet().stream())
                .filter(column -> anyAmount
                        ? used.contains(column)
                        : !balances.containsKey(column) || balances.get(column).share() == Share.NET)
                .toList();
        List<String> by = used.stream()
                .filter(keys::containsKey)
                .map(column -> requireNonNull(keys.get(column)).id)
                .toList();
        List<String> when = positions(used);
        List<Balance> wanted = amounts.stream()
                .flatMap(column -> Stream.ofNullable(balances.get(column)))
                .toList();

        Set<String> changes = new LinkedHashSet<>();
        amounts.stream()
                .flatMap(column -> Stream.ofNullable(flows.get(column)))
                .forEach(flow -> Stream.concat(Stream.of(flow.source()), Stream.ofNullable(flow.less()))
                        .forEach(source -> changes.add(source.id)));
        wanted.forEach(balance -> changes.add(balance.amount().net().id));
        String from = " FROM " + call.table(block -> movements.view.in(block, false)) + " AS " + R;
        String where = " WHERE " + conditions;
        for (Share share : List.of(Share.SPLIT_DEBIT, Share.DEBIT)) {
            List<Balance> own =
                    wanted.stream().filter(balance -> balance.share() == share).toList();
            if (!own.isEmpty()) {
                List<String> finer = share == Share.DEBIT
                        ? Stream.concat(by.stream(), Stream.of(requireNonNull(account).id))
                                .distinct()
                                .toList()
                        : movements.keys.stream().map(key -> key.id).toList();
                from = " FROM (" + withDebitChanges(own, finer, when, changes, from + where) + ") AS " + R;
                where = "";
            }
        }
        String groups = groups(by, when, changes, from, where);
        Function<View.Member, String> value = column -> keys.containsKey(column) || positions.containsKey(column)
                ? of(requireNonNull(keys.getOrDefault(column, positions.get(column))).id)
                : amount(column, by, when);
        List<View.Member> computed =
                Stream.concat(used.stream(), amounts.stream()).distinct().toList();
        boolean needsMovement = kind == VirtualTable.BALANCE_AND_TURNOVERS && !when.isEmpty() && !boundaries;
        return "SELECT " + View.items(used, column -> of(column.id)) + " FROM (SELECT " + View.items(computed, value)
                + ", " + of(OWN + "moved") + " AS " + OWN + "moved FROM (" + groups + ") AS " + R + ") AS " + R
                + " WHERE ("
                + (amounts.isEmpty()
                        ? of(OWN + "moved") + " IS NOT NULL"
                        : amounts.stream()
                                .map(column -> of(column.id) + " <> 0")
                                .collect(joining(" OR ")))
                + ")" + (needsMovement ? " AND " + of(OWN + "moved") : "");
    }

    /** In the order of time. Recorders need their moment to be put in order, and the ends of the period to be told from them. */
    private List<String> positions(List<View.Member> used) {
        Set<View.Member> sources = positions.keySet().stream()
                .filter(column -> used.contains(column) || requiredPositions.contains(column))
                .map(positions::get)
                .collect(Collectors.toSet());
        boolean byRecorder = sources.contains(movements.recorder) || sources.contains(movements.line);
        return Stream.concat(
                        movements.periods.entrySet().stream()
                                .filter(unit -> sources.contains(unit.getValue())
                                        || (byRecorder && unit.getKey() == Period.SECOND))
                                .map(Map.Entry::getValue),
                        !byRecorder
                                ? Stream.empty()
                                : Stream.of(movements.stage, movements.recorder, movements.line)
                                        .filter(source -> !source.equals(movements.line) || sources.contains(source)))
                .map(source -> source.id)
                .toList();
    }

    /** Adds to {@code changes} those of the debit parts, as they are for each value of the keys {@code by}. */
    private String withDebitChanges(
            List<Balance> wanted, List<String> by, List<String> when, Set<String> changes, String source) {
        List<String> order = Stream.concat(when.stream(), Stream.of(movements.stage.id))
                .distinct()
                .toList();
        List<String> kept = Stream.concat(by.stream(), order.stream()).toList();
        String groups = "SELECT "
                + Stream.concat(
                                kept.stream().map(id -> of(id) + " AS " + id),
                                changes.stream().map(id -> "SUM(" + of(id) + ") AS " + id))
                        .collect(joining(", "))
                + source + groupBy(kept.stream().map(SummaryQuery::of).toList());
        List<String> items = Stream.concat(kept.stream(), changes.stream())
                .map(id -> of(id) + " AS " + id)
                .collect(Collectors.toCollection(ArrayList::new));
        for (Balance balance : wanted) {
            if (changes.add(balance.change())) {
                String net = of(balance.amount().net().id);
                String after = kind == VirtualTable.BALANCE ? net : running(net, by, order);
                items.add(debit(after, balance.share())
                        + (kind == VirtualTable.BALANCE
                                ? ""
                                : " - " + debit("(" + after + " - " + net + ")", balance.share()))
                        + " AS " + balance.change());
            }
        }
        return "SELECT " + String.join(", ", items) + " FROM (" + groups + ") AS " + R;
    }

    private String debit(String balance, Share share) {
        String type = share == Share.DEBIT ? of(requireNonNull(account).id) + ".Type" : null;
        return "CASE"
                + (type == null
                        ? ""
                        : " WHEN " + type + " = VALUE(AccountType.Active) THEN " + balance + " WHEN " + type
                                + " = VALUE(AccountType.Passive) THEN 0")
                + " WHEN " + balance + " > 0 THEN " + balance + " ELSE 0 END";
    }

    /** One row for each value of the keys and positions, with each change in all, and as far as it is within the period. */
    private String groups(List<String> by, List<String> when, Set<String> changes, String from, String where) {
        // Each row comes a second time, with nothing in it, to stand at the end of the period.
        boolean closes = end.isPresent() && !when.isEmpty();
        String atEnd = OWN + "e." + OWN + "end";
        BinaryOperator<String> unlessAtEnd =
                (value, there) -> closes ? "CASE WHEN " + atEnd + " THEN " + there + " ELSE " + value + " END" : value;
        Map<String, String> kept = new LinkedHashMap<>();
        by.forEach(id -> kept.put(id, of(id)));
        when.forEach(id -> kept.put(id, unlessAtEnd.apply(of(id), closes ? endOf(id) : "")));
        String within = of(movements.stage.id) + " = " + Movements.WITHIN + (closes ? " AND NOT " + atEnd : "");
        List<String> items = kept.entrySet().stream()
                .map(key -> key.getValue() + " AS " + key.getKey())
                .collect(Collectors.toCollection(ArrayList::new));
        items.add("MAX(" + within + ") AS " + OWN + "moved");
        for (String change : changes) {
            items.add("SUM(" + unlessAtEnd.apply(of(change), "0") + ") AS " + change);
            if (kind == VirtualTable.BALANCE_AND_TURNOVERS) {
                items.add("SUM(CASE WHEN " + within + " THEN " + of(change) + " ELSE 0 END) AS " + change + "within");
            }
        }
        return "SELECT " + String.join(", ", items) + from
                + (closes
                        ? " INNER JOIN (SELECT FALSE AS " + OWN + "end UNION ALL SELECT TRUE) AS " + OWN + "e ON NOT "
                                + atEnd + " OR " + end.get() + " <> " + call.lastDate()
                        : "")
                + where + groupBy(List.copyOf(kept.values()));
    }

    private String endOf(String position) {
        return movements.periods.entrySet().stream()
                .filter(unit -> unit.getValue().id.equals(position))
                .map(unit -> "BEGINOFPERIOD(" + end.orElseThrow() + ", " + unit.getKey() + ")")
                .findFirst()
                .orElse(
                        position.equals(movements.stage.id)
                                ? String.valueOf(END)
                                : position.equals(movements.line.id) ? "0" : "UNDEFINED");
    }

    private String amount(View.Member column, List<String> by, List<String> when) {
        UnaryOperator<String> within =
                change -> of(kind == VirtualTable.BALANCE_AND_TURNOVERS ? change + "within" : change);
        Flow flow = flows.get(column);
        if (flow != null) {
            return within.apply(flow.source().id) + (flow.less() == null ? "" : " - " + within.apply(flow.less().id));
        }
        Balance balance = requireNonNull(balances.get(column));
        UnaryOperator<String> level = change -> "(" + (when.isEmpty() ? of(change) : running(of(change), by, when))
                + (balance.opening() ? " - " + within.apply(change) : "") + ")";
        return level.apply(balance.change())
                + (balance.credit() ? " - " + level.apply(balance.amount().net().id) : "");
    }

    private static String running(String change, List<String> by, List<String> order) {
        return Expr.Running.NAME + "(" + change + ", " + by.size()
                + Stream.concat(by.stream(), order.stream())
                        .map(id -> ", " + of(id))
                        .collect(joining()) + ")";
    }

    private static String groupBy(List<String> keys) {
        return keys.isEmpty() ? "" : " GROUP BY " + String.join(", ", keys);
    }

    private static String of(String column) {
        return R + "." + column;
    }
}
