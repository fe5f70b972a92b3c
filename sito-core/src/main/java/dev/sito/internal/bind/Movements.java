package dev.sito.internal.bind;

import static dev.sito.internal.bind.VirtualCall.OWN;
import static dev.sito.internal.bind.VirtualCall.R;
import static java.util.Objects.requireNonNull;

import dev.sito.internal.model.Accounting;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Totals;
import dev.sito.internal.model.Types;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.QueryMessage;
import dev.sito.internal.text.Word;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A register's active records as a summary needs them: what each brings in and takes out, by key. An entry with two
 * accounts counts once for each, unless both sides are wanted together. The user's conditions are tested on these rows.
 */
final class Movements {
    /** The values of {@link #stage}. */
    static final int EARLIER = 0;

    static final int WITHIN = 1;

    static final Word BALANCED = Word.of("Balanced", "Кор", "Кор");

    /** One resource, with its columns. The last two are what stands on the other side of an entry. */
    record Amount(
            String name,
            boolean sided,
            View.Member in,
            View.Member out,
            View.Member net,
            View.Member otherIn,
            View.Member otherOut) {}

    /** Some of the records, and the totals that can stand in for them. */
    record Span(int stage, Totals.Grain grain, String condition) {}

    /** One SELECT of the union. {@code side} is that of the entry which its rows are about. */
    private record Branch(Word side, Span span, Map<String, String> joins) {}

    final View view;
    final List<View.Member> keys = new ArrayList<>();
    final List<Amount> amounts = new ArrayList<>();
    final Map<Period, View.Member> periods = new EnumMap<>(Period.class);
    final View.Member stage;
    final View.Member recorder;
    final View.Member line;

    private final VirtualCall call;
    private final Table table;
    private final @Nullable Ledger ledger;
    private final boolean bothSides;
    private final Map<View.Member, Function<Branch, String>> values = new HashMap<>();
    private final Set<View.Member> outsideTotals = new HashSet<>();
    private final List<Consumer<Branch>> filters = new ArrayList<>();

    /** Records from before the period count as of its {@code begin}. */
    Movements(VirtualCall call, boolean bothSides, List<Span> spans, String begin) {
        this.call = call;
        this.table = call.table;
        this.view = new View(call);
        this.ledger = table.object().kind() == Kind.ACCOUNTING_REGISTER ? new Ledger(call) : null;
        this.bothSides = bothSides;
        stage = own(Types.NUMBER, branch -> String.valueOf(branch.span().stage()));
        recorder = own(
                table.get(Standard.RECORDER).types().union(Types.of(Primitive.UNDEFINED)),
                branch -> within(branch, R + ".Recorder", "UNDEFINED"));
        line = own(Types.NUMBER, branch -> within(branch, R + ".LineNumber", "0"));
        for (Period unit : Period.values()) {
            periods.put(
                    unit,
                    own(
                            Types.DATE,
                            branch -> "BEGINOFPERIOD(" + within(branch, R + ".Period", begin) + ", " + unit + ")"));
        }
        table.fields().stream()
                .filter(Field::isSummed)
                .collect(Collectors.groupingBy(Field::listedAs, LinkedHashMap::new, Collectors.counting()))
                .forEach((name, count) -> addAmount(name, count > 1));
        Map<Totals.Grain, String> sources =
                Arrays.stream(Totals.Grain.values()).collect(Collectors.toMap(grain -> grain, call::records));
        view.defined(used -> definition(used, spans, sources));
    }

    /**
     * Adds an account with its extra dimensions.
     *
     * @param kinds those that are wanted, in their order; with none, all by their places
     * @param side gives the side of the entry that they are read from
     */
    View.Member addAccount(
            Word account, Word extDimension, List<Value> kinds, boolean forBalances, UnaryOperator<Word> side) {
        Ledger entries = requireNonNull(ledger);
        View.Member member = key(account, entries.accountTypes(), branch -> entries.account(side.apply(branch.side())));
        if (kinds.size() > entries.extDimensions()) {
            throw call.failure(QueryMessage.TOO_MANY_EXT_DIMENSIONS.of(table, entries.extDimensions()));
        }
        for (int index = 0; index < (kinds.isEmpty() ? entries.extDimensions() : kinds.size()); index++) {
            int place = index + 1;
            String alias = OWN + "k" + keys.size();
            if (!kinds.isEmpty()) {
                String kind = call.constant(kinds.get(index));
                filters.add(branch -> branch.joins()
                        .put(
                                alias,
                                " INNER" + entries.join(alias, side.apply(branch.side())) + " AND " + alias
                                        + ".ExtDimensionType = " + kind));
            }
            key(extDimension.then(place), entries.valueTypes(), branch -> {
                Word own = side.apply(branch.side());
                String value = kinds.isEmpty() ? entries.value(own, place) : entries.valueAt(alias, own);
                if (forBalances) {
                    branch.joins().putIfAbsent(alias, entries.joinByPlace(alias, own, place));
                }
                return forBalances
                        ? "CASE WHEN " + alias + ".TurnoversOnly THEN UNDEFINED ELSE " + value + " END"
                        : value;
            });
        }
        return member;
    }

    void addOtherAccount(List<Value> kinds) {
        addAccount(
                BALANCED.then(Standard.ACCOUNT.word()),
                BALANCED.then(Accounting.EXT_DIMENSION),
                kinds,
                false,
                Movements::other);
    }

    /** With {@code ofOtherSide}, also each dimension that the other side of an entry has apart. */
    void addDimensions(boolean ofOtherSide) {
        for (Field field : table.fields()) {
            boolean sided = !field.name().equals(field.listedAs()) && !bothSides;
            if (!field.isDimension()
                    || field.purpose() == Field.Purpose.EXT_DIMENSION
                    || (sided && field.name().endsWith(Accounting.CREDIT.english()))) {
                continue;
            }
            View.Member member = sided
                    ? key(
                            Word.named(field.listedAs()),
                            field.types(),
                            branch -> R + "." + field.listedAs() + branch.side().english())
                    : key(view.add(field), branch -> RecordViews.of(field));
            if (table.declaration().details().outsideTotals().contains(field.listedAs())) {
                outsideTotals.add(member);
            }
            if (sided && ofOtherSide) {
                key(
                        Word.named(field.listedAs()).then(BALANCED),
                        field.types(),
                        branch -> R + "." + field.listedAs()
                                + other(branch.side()).english());
            }
        }
    }

    private void addAmount(String name, boolean sided) {
        Function<Word, String> on = side -> R + "." + name + (sided ? side.english() : "");
        BiFunction<Branch, Boolean, String> flow = (branch, inwards) -> {
            if (bothSides) {
                return on.apply(inwards ? Accounting.DEBIT : Accounting.CREDIT);
            }
            if (table.field(Standard.RECORD_TYPE).isEmpty()) {
                return branch.side().equals(Accounting.CREDIT) != inwards ? on.apply(branch.side()) : "0";
            }
            return "CASE WHEN " + R + ".RecordType " + (inwards ? "<>" : "=") + " VALUE("
                    + (ledger == null ? "AccumulationRecordType.Expense" : "AccountingRecordType.Credit") + ") THEN "
                    + on.apply(Word.NONE) + " ELSE 0 END";
        };
        amounts.add(new Amount(
                name,
                sided,
                own(Types.NUMBER, branch -> flow.apply(branch, true)),
                own(Types.NUMBER, branch -> flow.apply(branch, false)),
                own(Types.NUMBER, branch -> flow.apply(branch, true) + " - " + flow.apply(branch, false)),
                own(Types.NUMBER, branch -> branch.side().equals(Accounting.DEBIT) ? on.apply(Accounting.CREDIT) : "0"),
                own(
                        Types.NUMBER,
                        branch -> branch.side().equals(Accounting.CREDIT) ? on.apply(Accounting.DEBIT) : "0")));
    }

    private String definition(List<View.Member> used, List<Span> spans, Map<Totals.Grain, String> sources) {
        boolean fitsTotals = Collections.disjoint(used, outsideTotals);
        List<String> selects = new ArrayList<>();
        for (Word side : ledger == null || bothSides ? List.of(Word.NONE) : ledger.sides()) {
            for (Span span : spans) {
                Branch branch = new Branch(side, span, new LinkedHashMap<>());
                filters.forEach(filter -> filter.accept(branch));
                String items = View.items(
                        used, member -> requireNonNull(values.get(member)).apply(branch));
                selects.add("SELECT " + items + " FROM " + sources.get(fitsTotals ? span.grain() : Totals.Grain.RECORD)
                        + " AS " + R + String.join("", branch.joins().values()) + " WHERE " + R + ".Active"
                        + span.condition());
            }
        }
        return String.join(" UNION ALL ", selects);
    }

    private View.Member key(Word name, Types types, Function<Branch, String> value) {
        return key(view.add(name, types), value);
    }

    private View.Member key(View.Member member, Function<Branch, String> value) {
        keys.add(member);
        values.put(member, value);
        return member;
    }

    private View.Member own(Types types, Function<Branch, String> value) {
        View.Member member = view.add(types);
        values.put(member, value);
        return member;
    }

    private static String within(Branch branch, String value, String earlier) {
        return branch.span().stage() == WITHIN ? value : earlier;
    }

    private static Word other(Word side) {
        return side.equals(Accounting.DEBIT) ? Accounting.CREDIT : Accounting.DEBIT;
    }
}
