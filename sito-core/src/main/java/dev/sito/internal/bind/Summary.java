package dev.sito.internal.bind;

import static dev.sito.internal.bind.VirtualCall.R;
import static java.util.stream.Collectors.joining;

import dev.sito.internal.model.Accounting;
import dev.sito.internal.model.Declaration;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Totals;
import dev.sito.internal.model.Types;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Word;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the arguments of a table of balances or turnovers, and names its columns. {@link SummaryQuery} defines them. */
final class Summary {
    private static final Word TURNOVER = Word.of("Turnover", "Оборот", "Оборот");
    private static final Word BALANCE = Word.of("Balance", "Остаток", "Залишок");
    private static final Word OPENING = Word.of("Opening", "Начальный", "Початковий");
    private static final Word CLOSING = Word.of("Closing", "Конечный", "Кінцевий");
    private static final Word SPLIT = Word.of("Splitted", "Развернутый", "Розгорнутий");
    private static final Word RECORD = Word.of("Record", "Запись", "Запис");
    private static final Word AUTO = Word.of("Auto", "Авто", "Авто");
    private static final Word ONLY_RECORDS = Word.of("RegisterRecords Records", "Движения", "Рухи");
    private static final Word WITH_BOUNDARIES = Word.of(
            "RegisterRecordsAndPeriodBoundaries RecordsAndPeriodBoundaries",
            "ДвиженияИГраницыПериода",
            "РухиІМежіПеріоду");

    private final VirtualCall call;
    private final VirtualTable kind;
    private final boolean accounting;
    private final List<String> names;
    private final View view;

    Summary(VirtualCall call, VirtualTable kind) {
        this.call = call;
        this.kind = kind;
        this.accounting = call.table.object().kind() == Kind.ACCOUNTING_REGISTER;
        this.names = argumentNames();
        this.view = new View(call.taking(names));
    }

    View view() {
        boolean balances = kind == VirtualTable.BALANCE || kind == VirtualTable.BALANCE_AND_TURNOVERS;
        Optional<String> begin =
                call.date(kind == VirtualTable.BALANCE ? 0 : at("BeginOfPeriod"), kind == VirtualTable.BALANCE);
        Optional<String> end = call.date(at("EndOfPeriod"), true);
        Movements movements = new Movements(
                call, kind == VirtualTable.DR_CR_TURNOVERS, spans(begin, end), begin.orElseGet(call::lastDate));
        View.Member account = addKeys(movements, balances);
        boolean boundaries = kind == VirtualTable.BALANCE_AND_TURNOVERS
                && call.choice(at("ComplementMethod"), List.of(ONLY_RECORDS, WITH_BOUNDARIES))
                        .orElse(WITH_BOUNDARIES)
                        .equals(WITH_BOUNDARIES);
        SummaryQuery query = new SummaryQuery(
                call, movements, account, conditions(), kind, boundaries ? end : Optional.empty(), boundaries);
        movements.keys.forEach(key -> query.addKey(view.add(key), key));
        addPeriods(movements, query);
        movements.amounts.forEach(amount -> addAmounts(amount, query));
        return view.defined(query::text);
    }

    private List<String> argumentNames() {
        String period = kind == VirtualTable.BALANCE
                ? "Period"
                : "BeginOfPeriod EndOfPeriod Periodicity"
                        + (kind == VirtualTable.BALANCE_AND_TURNOVERS ? " ComplementMethod" : "");
        String rest = !accounting
                ? "Condition"
                : kind == VirtualTable.DR_CR_TURNOVERS
                        ? "AccountDrCondition ExtDimensionsDr AccountCrCondition ExtDimensionsCr Condition"
                        : "AccountCondition ExtDimensions Condition"
                                + (hasOtherSide() ? " BalancedAccountCondition BalancedExtDimensions" : "");
        return List.of((period + " " + rest).split(" "));
    }

    private boolean hasOtherSide() {
        return kind == VirtualTable.TURNOVERS && call.table.declaration().has(Declaration.Trait.CORRESPONDENCE);
    }

    private int at(String argument) {
        return names.indexOf(argument);
    }

    /** A balance on a date leaves that moment out: whole months come from the totals, and the rest from the records. */
    private List<Movements.Span> spans(Optional<String> begin, Optional<String> end) {
        List<Movements.Span> spans = new ArrayList<>();
        if (kind == VirtualTable.BALANCE && begin.isEmpty()) {
            spans.add(new Movements.Span(Movements.EARLIER, Totals.Grain.ALL_TIME, ""));
        } else if (kind == VirtualTable.BALANCE || (kind == VirtualTable.BALANCE_AND_TURNOVERS && begin.isPresent())) {
            String month = "BEGINOFPERIOD(" + begin.orElseThrow() + ", MONTH)";
            spans.add(new Movements.Span(Movements.EARLIER, Totals.Grain.MONTH, bound("<", Optional.of(month))));
            spans.add(new Movements.Span(
                    Movements.EARLIER, Totals.Grain.RECORD, bound(">=", Optional.of(month)) + bound("<", begin)));
        }
        if (kind != VirtualTable.BALANCE) {
            spans.add(new Movements.Span(Movements.WITHIN, Totals.Grain.RECORD, bound(">=", begin) + bound("<=", end)));
        }
        return spans;
    }

    private static String bound(String comparison, Optional<String> date) {
        return date.map(value -> " AND " + R + ".Period " + comparison + " " + value)
                .orElse("");
    }

    /** Returns the account, where rows are about one. */
    private View.@Nullable Member addKeys(Movements movements, boolean balances) {
        View.Member account = null;
        if (kind == VirtualTable.DR_CR_TURNOVERS) {
            for (Word side : List.of(Accounting.DEBIT, Accounting.CREDIT)) {
                movements.addAccount(
                        Standard.ACCOUNT.word().then(side),
                        Accounting.EXT_DIMENSION.then(side),
                        call.known(at("ExtDimensions" + side.english())),
                        false,
                        unused -> side);
            }
        } else if (accounting) {
            account = movements.addAccount(
                    Standard.ACCOUNT.word(),
                    Accounting.EXT_DIMENSION,
                    call.known(at("ExtDimensions")),
                    balances,
                    side -> side);
        }
        if (hasOtherSide()) {
            movements.addOtherAccount(call.known(at("BalancedExtDimensions")));
        }
        movements.addDimensions(hasOtherSide());
        return account;
    }

    private String conditions() {
        return names.stream()
                .filter(name -> name.endsWith("Condition"))
                .map(name -> kind == VirtualTable.DR_CR_TURNOVERS && name.equals("Condition")
                        ? new Ledger(call).onEitherSide(at(name))
                        : call.condition(at(name)))
                .collect(joining(" AND "));
    }

    private void addPeriods(Movements movements, SummaryQuery query) {
        List<Word> choices = Stream.concat(
                        Stream.of(Standard.PERIOD.word(), Standard.RECORDER.word(), RECORD, AUTO),
                        Arrays.stream(Period.values()).map(Period::word))
                .toList();
        Word periodicity = call.choice(at("Periodicity"), choices).orElse(Standard.PERIOD.word());
        boolean auto = periodicity.equals(AUTO);
        boolean byRecorder = periodicity.equals(RECORD) || periodicity.equals(Standard.RECORDER.word());
        movements.periods.forEach((unit, source) -> {
            if (auto) {
                query.addPosition(
                        view.add(
                                Word.inEach(language -> language == Language.EN
                                        ? unit.title(language) + "Period"
                                        : Standard.PERIOD.word().in(language) + unit.title(language)),
                                Types.DATE),
                        source,
                        false);
            } else if (periodicity.equals(unit.word()) || (byRecorder && unit == Period.SECOND)) {
                query.addPosition(view.add(Standard.PERIOD.word(), Types.DATE), source, true);
            }
        });
        if (auto || byRecorder) {
            query.addPosition(
                    view.add(Standard.RECORDER.word(), movements.recorder.types), movements.recorder, byRecorder);
        }
        if (auto || periodicity.equals(RECORD)) {
            query.addPosition(view.add(Standard.LINE_NUMBER.word(), Types.NUMBER), movements.line, !auto);
        }
    }

    private void addAmounts(Movements.Amount amount, SummaryQuery query) {
        Word name = Word.named(amount.name());
        BiConsumer<Word, View.Member> flow =
                (suffix, source) -> query.addFlow(view.add(name.then(suffix), Types.NUMBER), source, null);
        if (kind == VirtualTable.DR_CR_TURNOVERS) {
            flow.accept(amount.sided() ? TURNOVER.then(Accounting.DEBIT) : TURNOVER, amount.in());
            if (amount.sided()) {
                flow.accept(TURNOVER.then(Accounting.CREDIT), amount.out());
            }
            return;
        }
        if (kind != VirtualTable.TURNOVERS) {
            addBalances(
                    name.then(kind == VirtualTable.BALANCE ? Word.NONE : OPENING),
                    amount,
                    kind != VirtualTable.BALANCE,
                    query);
        }
        if (kind != VirtualTable.BALANCE) {
            flow.accept(TURNOVER, amount.net());
            if (accounting || call.table.declaration().has(Declaration.Trait.KEEPS_BALANCE)) {
                flow.accept(
                        accounting
                                ? TURNOVER.then(Accounting.DEBIT)
                                : Word.of("Receipt", "Приход", "Прихід Надходження"),
                        amount.in());
                flow.accept(
                        accounting ? TURNOVER.then(Accounting.CREDIT) : Word.of("Expense", "Расход", "Витрата Видаток"),
                        amount.out());
            }
        }
        if (hasOtherSide() && amount.sided()) {
            Word balanced = Movements.BALANCED.then(TURNOVER);
            query.addFlow(view.add(name.then(balanced), Types.NUMBER), amount.otherIn(), amount.otherOut());
            flow.accept(balanced.then(Accounting.DEBIT), amount.otherIn());
            flow.accept(balanced.then(Accounting.CREDIT), amount.otherOut());
        }
        if (kind == VirtualTable.BALANCE_AND_TURNOVERS) {
            addBalances(name.then(CLOSING), amount, false, query);
        }
    }

    private void addBalances(Word prefix, Movements.Amount amount, boolean opening, SummaryQuery query) {
        query.addBalance(
                view.add(prefix.then(BALANCE), Types.NUMBER),
                new SummaryQuery.Balance(amount, SummaryQuery.Share.NET, false, opening));
        for (SummaryQuery.Share share : accounting
                ? List.of(SummaryQuery.Share.DEBIT, SummaryQuery.Share.SPLIT_DEBIT)
                : List.<SummaryQuery.Share>of()) {
            for (Word side : List.of(Accounting.DEBIT, Accounting.CREDIT)) {
                query.addBalance(
                        view.add(
                                prefix.then(share == SummaryQuery.Share.DEBIT ? Word.NONE : SPLIT)
                                        .then(BALANCE)
                                        .then(side),
                                Types.NUMBER),
                        new SummaryQuery.Balance(amount, share, side.equals(Accounting.CREDIT), opening));
            }
        }
    }
}
