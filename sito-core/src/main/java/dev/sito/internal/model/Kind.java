package dev.sito.internal.model;

import dev.sito.internal.text.Spelled;
import dev.sito.internal.text.Word;
import java.util.EnumSet;
import java.util.Set;

/** A kind of metadata object that has a table, or a type. */
public enum Kind implements Spelled {
    CATALOG("Catalog", "Справочник", "Довідник"),
    DOCUMENT("Document", "Документ", "Документ"),
    ENUM("Enum", "Перечисление", "Перелік Перерахування Перелічення"),
    CHART_OF_CHARACTERISTIC_TYPES("ChartOfCharacteristicTypes", "ПланВидовХарактеристик", "ПланВидівХарактеристик"),
    CHART_OF_ACCOUNTS("ChartOfAccounts", "ПланСчетов", "ПланРахунків"),
    CHART_OF_CALCULATION_TYPES("ChartOfCalculationTypes", "ПланВидовРасчета", "ПланВидівРозрахунку"),
    BUSINESS_PROCESS("BusinessProcess", "БизнесПроцесс", "БізнесПроцес"),
    TASK("Task", "Задача", "Задача Завдання"),
    EXCHANGE_PLAN("ExchangePlan", "ПланОбмена", "ПланОбміну"),
    DOCUMENT_JOURNAL("DocumentJournal", "ЖурналДокументов", "ЖурналДокументів"),
    CONSTANT("Constant", "Константа", "Константа"),
    INFORMATION_REGISTER("InformationRegister", "РегистрСведений", "РегістрВідомостей РеєстрВідомостей"),
    ACCUMULATION_REGISTER("AccumulationRegister", "РегистрНакопления", "РегістрНакопичення РеєстрНакопичення"),
    ACCOUNTING_REGISTER("AccountingRegister", "РегистрБухгалтерии", "РегістрБухгалтерії РеєстрБухгалтерії"),
    CALCULATION_REGISTER("CalculationRegister", "РегистрРасчета", "РегістрРозрахунку РеєстрРозрахунку"),
    SEQUENCE("Sequence", "Последовательность", "Послідовність"),
    /** The route points of the business process with the same name. They have a type and no table. */
    ROUTE_POINT("RoutePoint", "ТочкаМаршрута", "ТочкаМаршруту"),
    /** See {@link SystemEnum}. */
    SYSTEM_ENUM("SystemEnum", "СистемноеПеречисление", "СистемнийПерелік");

    private static final Set<Kind> WITH_REFERENCES = EnumSet.range(CATALOG, EXCHANGE_PLAN);

    private final Word word;

    Kind(String english, String russian, String ukrainian) {
        word = Word.of(english, russian, ukrainian);
    }

    public static Kind[] withTables() {
        return EnumSet.range(CATALOG, SEQUENCE).toArray(Kind[]::new);
    }

    @Override
    public Word word() {
        return word;
    }

    /** Whether each record of the table is an object, with a Ref of the table's own type. */
    public boolean hasReferences() {
        return WITH_REFERENCES.contains(this);
    }

    /** Whether those objects can be written, which an enumeration's values cannot. */
    public boolean hasObjects() {
        return hasReferences() && this != ENUM;
    }

    public boolean hasPredefinedItems() {
        return this == CATALOG
                || this == CHART_OF_CHARACTERISTIC_TYPES
                || this == CHART_OF_ACCOUNTS
                || this == CHART_OF_CALCULATION_TYPES;
    }

    public boolean isRegister() {
        return this == INFORMATION_REGISTER
                || this == ACCUMULATION_REGISTER
                || this == ACCOUNTING_REGISTER
                || this == CALCULATION_REGISTER;
    }

    /** The folder of a Designer dump; with a small first letter, the key in {@code sito.yaml}. */
    public String plural() {
        String english = word.english();
        if (english.startsWith("ChartOf")) {
            return english.replace("ChartOf", "ChartsOf");
        }
        return english + (this == BUSINESS_PROCESS ? "es" : "s");
    }
}
