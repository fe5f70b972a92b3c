package dev.sito.internal.bind;

import dev.sito.internal.model.Declaration;
import dev.sito.internal.model.Periodicity;
import dev.sito.internal.model.Table;
import dev.sito.internal.text.Spelled;
import dev.sito.internal.text.Word;
import java.util.Arrays;
import java.util.EnumSet;

/** The tables that are computed from a register's records, or from tasks. */
enum VirtualTable implements Spelled {
    SLICE_FIRST("SliceFirst", "СрезПервых", "ЗрізПерших"),
    SLICE_LAST("SliceLast", "СрезПоследних", "ЗрізОстанніх"),
    BALANCE("Balance", "Остатки", "Залишки"),
    TURNOVERS("Turnovers", "Обороты", "Обороти"),
    BALANCE_AND_TURNOVERS("BalanceAndTurnovers", "ОстаткиИОбороты", "ЗалишкиІОбороти ЗалишкиТаОбороти"),
    DR_CR_TURNOVERS("DrCrTurnovers", "ОборотыДтКт", "ОборотиДтКт"),
    RECORDS_WITH_EXT_DIMENSIONS("RecordsWithExtDimensions", "ДвиженияССубконто", "РухиЗСубконто РухиІзСубконто"),
    EXT_DIMENSIONS("ExtDimensions", "Субконто", "Субконто"),
    TASKS_BY_PERFORMER("TasksByPerformer", "ЗадачиПоИсполнителю", "ЗадачіЗаВиконавцем");

    private final Word word;

    VirtualTable(String english, String russian, String ukrainian) {
        word = Word.of(english, russian, ukrainian);
    }

    static VirtualTable[] of(Table table) {
        Declaration declaration = table.declaration();
        return Arrays.stream(values())
                .filter(virtual -> switch (table.object().kind()) {
                    case INFORMATION_REGISTER ->
                        declaration.periodicity() != Periodicity.NONE
                                && (virtual == SLICE_FIRST || virtual == SLICE_LAST);
                    case ACCUMULATION_REGISTER ->
                        virtual == TURNOVERS
                                || (declaration.has(Declaration.Trait.KEEPS_BALANCE)
                                        && (virtual == BALANCE || virtual == BALANCE_AND_TURNOVERS));
                    case ACCOUNTING_REGISTER ->
                        EnumSet.range(BALANCE, EXT_DIMENSIONS).contains(virtual)
                                && (virtual != DR_CR_TURNOVERS || declaration.has(Declaration.Trait.CORRESPONDENCE));
                    case TASK ->
                        virtual == TASKS_BY_PERFORMER && declaration.details().addressing() != null;
                    default -> false;
                })
                .toArray(VirtualTable[]::new);
    }

    @Override
    public Word word() {
        return word;
    }

    Occurrence.Nested bind(VirtualCall call, Block block) {
        View view = switch (this) {
            case SLICE_FIRST, SLICE_LAST -> RecordViews.slice(call, this == SLICE_LAST);
            case TASKS_BY_PERFORMER -> RecordViews.tasks(call);
            case RECORDS_WITH_EXT_DIMENSIONS -> RecordViews.withExtDimensions(call);
            case EXT_DIMENSIONS -> RecordViews.extDimensions(call);
            case BALANCE, TURNOVERS, BALANCE_AND_TURNOVERS, DR_CR_TURNOVERS -> new Summary(call, this).view();
        };
        return view.in(block, true);
    }
}
