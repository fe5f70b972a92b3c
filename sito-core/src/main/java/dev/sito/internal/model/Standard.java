package dev.sito.internal.model;

import dev.sito.internal.text.Spelled;
import dev.sito.internal.text.Word;

/** The fields and tabular sections that the platform gives to tables. */
public enum Standard implements Spelled {
    REF("Ref", "Ссылка", "Посилання"),
    DATA_VERSION("DataVersion", "ВерсияДанных", "ВерсіяДаних"),
    DELETION_MARK("DeletionMark", "ПометкаУдаления", "ПозначкаВидалення ПоміткаВидалення"),
    CODE("Code", "Код", "Код"),
    DESCRIPTION("Description", "Наименование", "Найменування"),
    PARENT("Parent", "Родитель", "Батько"),
    OWNER("Owner", "Владелец", "Власник"),
    IS_FOLDER("IsFolder", "ЭтоГруппа", "ЦеГрупа"),
    PREDEFINED("Predefined", "Предопределенный", "Зумовлений Напередвизначений"),
    PREDEFINED_DATA_NAME(
            "PredefinedDataName", "ИмяПредопределенныхДанных", "Ім'яЗумовленихДаних Ім'яНапередвизначенихДаних"),
    NUMBER("Number", "Номер", "Номер"),
    DATE("Date", "Дата", "Дата"),
    POSTED("Posted", "Проведен", "Проведений Проведено"),
    TYPE("Type", "Тип", "Тип"),
    ORDER("Order", "Порядок", "Порядок"),
    VALUE("Value", "Значение", "Значення"),
    LINE_NUMBER("LineNumber", "НомерСтроки", "НомерРядка"),
    PERIOD("Period", "Период", "Період"),
    RECORDER("Recorder", "Регистратор", "Реєстратор"),
    ACTIVE("Active", "Активность", "Активність"),
    RECORD_TYPE("RecordType", "ВидДвижения", "ВидРуху"),
    ACCOUNT("Account", "Счет", "Рахунок"),
    ACCOUNT_DR("AccountDr", "СчетДт", "РахунокДт"),
    ACCOUNT_CR("AccountCr", "СчетКт", "РахунокКт"),
    ACCOUNT_TYPE("Type", "Вид", "Вид"),
    OFF_BALANCE("OffBalance", "Забалансовый", "Позабалансовий"),
    EXT_DIMENSION_TYPES("ExtDimensionTypes", "ВидыСубконто", "ВидиСубконто"),
    EXT_DIMENSION_TYPE("ExtDimensionType", "ВидСубконто", "ВидСубконто"),
    TURNOVERS_ONLY("TurnoversOnly", "ТолькоОбороты", "ТількиОбороти"),
    VALUE_TYPE("ValueType", "ТипЗначения", "ТипЗначення"),
    CALCULATION_TYPE("CalculationType", "ВидРасчета", "ВидРозрахунку"),
    ACTION_PERIOD_IS_BASIC("ActionPeriodIsBasic", "ПериодДействияБазовый", "ПеріодДіїБазовий"),
    BASE_CALCULATION_TYPES("BaseCalculationTypes", "БазовыеВидыРасчета", "БазовіВидиРозрахунку"),
    LEADING_CALCULATION_TYPES("LeadingCalculationTypes", "ВедущиеВидыРасчета", "ПровідніВидиРозрахунку"),
    DISPLACING_CALCULATION_TYPES("DisplacingCalculationTypes", "ВытесняющиеВидыРасчета", "ВитісняючіВидиРозрахунку"),
    REGISTRATION_PERIOD("RegistrationPeriod", "ПериодРегистрации", "ПеріодРеєстрації"),
    REVERSING_ENTRY("ReversingEntry", "Сторно", "Сторно"),
    ACTION_PERIOD("ActionPeriod", "ПериодДействия", "ПеріодДії"),
    BEG_OF_ACTION_PERIOD("BegOfActionPeriod", "ПериодДействияНачало", "ПеріодДіїПочаток"),
    END_OF_ACTION_PERIOD("EndOfActionPeriod", "ПериодДействияКонец", "ПеріодДіїКінець"),
    BEG_OF_BASE_PERIOD("BegOfBasePeriod", "БазовыйПериодНачало", "БазовийПеріодПочаток"),
    END_OF_BASE_PERIOD("EndOfBasePeriod", "БазовыйПериодКонец", "БазовийПеріодКінець"),
    STARTED("Started", "Стартован", "Стартований"),
    COMPLETED("Completed", "Завершен", "Завершений"),
    HEAD_TASK("HeadTask", "ВедущаяЗадача", "ПровіднаЗадача"),
    EXECUTED("Executed", "Выполнена", "Виконана"),
    BUSINESS_PROCESS("BusinessProcess", "БизнесПроцесс", "БізнесПроцес"),
    ROUTE_POINT("RoutePoint", "ТочкаМаршрута", "ТочкаМаршруту"),
    THIS_NODE("ThisNode", "ЭтотУзел", "ЦейВузол"),
    SENT_NO("SentNo", "НомерОтправленного", "НомерВідправленого"),
    RECEIVED_NO("ReceivedNo", "НомерПринятого", "НомерПрийнятого"),
    EXCHANGE_DATE("ExchangeDate", "ДатаОбмена", "ДатаОбміну");

    private final Word word;

    Standard(String english, String russian, String ukrainian) {
        word = Word.of(english, russian, ukrainian);
    }

    @Override
    public Word word() {
        return word;
    }
}
