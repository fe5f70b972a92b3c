package dev.sito.internal.model;

import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Spelled;
import dev.sito.internal.text.Word;
import java.util.List;

/** The rights that a role can give. The first four take restrictions. {@link Targets} knows which object has which. */
public enum Right implements Spelled {
    READ("Read", "Чтение", "Читання"),
    INSERT("Insert", "Добавление", "Додавання", READ),
    UPDATE("Update", "Изменение", "Зміна Змінення", READ),
    DELETE("Delete", "Удаление", "Видалення Вилучення", READ),
    USE("Use", "Использование", "Використання"),
    GET("Get", "Получение", "Отримання"),
    SET("Set", "Установка", "Встановлення"),
    POSTING("Posting", "Проведение", "Проведення", UPDATE),
    UNDO_POSTING("UndoPosting", "ОтменаПроведения", "СкасуванняПроведення", UPDATE),
    START("Start", "Старт", "Старт", UPDATE),
    EXECUTE("Execute", "Выполнение", "Виконання", UPDATE),
    TOTALS_CONTROL("TotalsControl", "УправлениеИтогами", "КеруванняПідсумками"),

    VIEW("View", "Просмотр", "Перегляд", READ, USE),
    EDIT("Edit", "Редактирование", "Редагування", UPDATE, VIEW),
    INPUT_BY_STRING("InputByString", "ВводПоСтроке", "ВведенняЗаРядком", VIEW),
    INTERACTIVE_INSERT("InteractiveInsert", "ИнтерактивноеДобавление", "ІнтерактивнеДодавання", INSERT, EDIT),
    INTERACTIVE_DELETE("InteractiveDelete", "ИнтерактивноеУдаление", "ІнтерактивнеВидалення", DELETE, EDIT),
    INTERACTIVE_SET_DELETION_MARK(
            "InteractiveSetDeletionMark", "ИнтерактивнаяПометкаУдаления", "ІнтерактивнаПозначкаВидалення", EDIT),
    INTERACTIVE_CLEAR_DELETION_MARK(
            "InteractiveClearDeletionMark",
            "ИнтерактивноеСнятиеПометкиУдаления",
            "ІнтерактивнеЗняттяПозначкиВидалення",
            EDIT),
    INTERACTIVE_DELETE_MARKED(
            "InteractiveDeleteMarked",
            "ИнтерактивноеУдалениеПомеченных",
            "ІнтерактивнеВидаленняПозначених",
            DELETE,
            EDIT),
    INTERACTIVE_DELETE_PREDEFINED_DATA(
            "InteractiveDeletePredefinedData",
            "ИнтерактивноеУдалениеПредопределенныхДанных",
            "ІнтерактивнеВидаленняЗумовленихДаних",
            INTERACTIVE_DELETE),
    INTERACTIVE_SET_DELETION_MARK_PREDEFINED_DATA(
            "InteractiveSetDeletionMarkPredefinedData",
            "ИнтерактивнаяПометкаУдаленияПредопределенныхДанных",
            "ІнтерактивнаПозначкаВидаленняЗумовленихДаних",
            INTERACTIVE_SET_DELETION_MARK),
    INTERACTIVE_CLEAR_DELETION_MARK_PREDEFINED_DATA(
            "InteractiveClearDeletionMarkPredefinedData",
            "ИнтерактивноеСнятиеПометкиУдаленияПредопределенныхДанных",
            "ІнтерактивнеЗняттяПозначкиВидаленняЗумовленихДаних",
            INTERACTIVE_CLEAR_DELETION_MARK),
    INTERACTIVE_DELETE_MARKED_PREDEFINED_DATA(
            "InteractiveDeleteMarkedPredefinedData",
            "ИнтерактивноеУдалениеПомеченныхПредопределенныхДанных",
            "ІнтерактивнеВидаленняПозначенихЗумовленихДаних",
            INTERACTIVE_DELETE_MARKED),
    INTERACTIVE_POSTING("InteractivePosting", "ИнтерактивноеПроведение", "ІнтерактивнеПроведення", POSTING, EDIT),
    INTERACTIVE_POSTING_REGULAR(
            "InteractivePostingRegular",
            "ИнтерактивноеПроведениеНеОперативное",
            "ІнтерактивнеПроведенняНеоперативне",
            INTERACTIVE_POSTING),
    INTERACTIVE_UNDO_POSTING(
            "InteractiveUndoPosting",
            "ИнтерактивнаяОтменаПроведения",
            "ІнтерактивнеСкасуванняПроведення",
            UNDO_POSTING,
            EDIT),
    INTERACTIVE_CHANGE_OF_POSTED(
            "InteractiveChangeOfPosted", "ИнтерактивноеИзменениеПроведенных", "ІнтерактивнаЗмінаПроведених", EDIT),
    INTERACTIVE_ACTIVATE("InteractiveActivate", "ИнтерактивнаяАктивация", "ІнтерактивнаАктивація", EDIT),
    INTERACTIVE_START("InteractiveStart", "ИнтерактивныйСтарт", "ІнтерактивнийСтарт", START, EDIT),
    INTERACTIVE_EXECUTE("InteractiveExecute", "ИнтерактивноеВыполнение", "ІнтерактивнеВиконання", EXECUTE, EDIT),

    READ_DATA_HISTORY("ReadDataHistory", "ЧтениеИсторииДанных", "ЧитанняІсторіїДаних", READ),
    READ_DATA_HISTORY_OF_MISSING_DATA(
            "ReadDataHistoryOfMissingData",
            "ЧтениеИсторииДанныхОтсутствующихДанных",
            "ЧитанняІсторіїВідсутніхДаних",
            READ_DATA_HISTORY),
    UPDATE_DATA_HISTORY("UpdateDataHistory", "ИзменениеИсторииДанных", "ЗмінаІсторіїДаних", READ_DATA_HISTORY),
    UPDATE_DATA_HISTORY_OF_MISSING_DATA(
            "UpdateDataHistoryOfMissingData",
            "ИзменениеИсторииДанныхОтсутствующихДанных",
            "ЗмінаІсторіїВідсутніхДаних",
            UPDATE_DATA_HISTORY),
    UPDATE_DATA_HISTORY_SETTINGS(
            "UpdateDataHistorySettings", "ИзменениеНастроекИсторииДанных", "ЗмінаНалаштуваньІсторіїДаних"),
    UPDATE_DATA_HISTORY_VERSION_COMMENT(
            "UpdateDataHistoryVersionComment",
            "ИзменениеКомментарияВерсииИсторииДанных",
            "ЗмінаКоментаряВерсіїІсторіїДаних",
            READ_DATA_HISTORY),
    VIEW_DATA_HISTORY("ViewDataHistory", "ПросмотрИсторииДанных", "ПереглядІсторіїДаних", READ_DATA_HISTORY, VIEW),
    EDIT_DATA_HISTORY_VERSION_COMMENT(
            "EditDataHistoryVersionComment",
            "РедактированиеКомментарияВерсииИсторииДанных",
            "РедагуванняКоментаряВерсіїІсторіїДаних",
            UPDATE_DATA_HISTORY_VERSION_COMMENT,
            VIEW_DATA_HISTORY),
    SWITCH_TO_DATA_HISTORY_VERSION(
            "SwitchToDataHistoryVersion",
            "ПереходНаВерсиюИсторииДанных",
            "ПерехідНаВерсіюІсторіїДаних",
            VIEW_DATA_HISTORY),

    // From here on, the rights on the configuration itself.
    ADMINISTRATION("Administration", "Администрирование", "Адміністрування"),
    DATA_ADMINISTRATION("DataAdministration", "АдминистрированиеДанных", "АдмініструванняДаних"),
    CONFIGURATION_EXTENSIONS_ADMINISTRATION(
            "ConfigurationExtensionsAdministration",
            "АдминистрированиеРасширенийКонфигурации",
            "АдмініструванняРозширеньКонфігурації"),
    UPDATE_DATA_BASE_CONFIGURATION(
            "UpdateDataBaseConfiguration", "ОбновлениеКонфигурацииБазыДанных", "ОновленняКонфігураціїБазиДаних"),
    EXCLUSIVE_MODE("ExclusiveMode", "МонопольныйРежим", "МонопольнийРежим"),
    EXCLUSIVE_MODE_TERMINATION_AT_SESSION_START(
            "ExclusiveModeTerminationAtSessionStart",
            "ЗавершениеМонопольногоРежимаПриНачалеСеанса",
            "ЗавершенняМонопольногоРежимуНаПочаткуСеансу"),
    ACTIVE_USERS("ActiveUsers", "АктивныеПользователи", "АктивніКористувачі"),
    EVENT_LOG("EventLog", "ЖурналРегистрации", "ЖурналРеєстрації"),
    THIN_CLIENT("ThinClient", "ТонкийКлиент", "ТонкийКлієнт"),
    WEB_CLIENT("WebClient", "ВебКлиент", "ВебКлієнт"),
    MOBILE_CLIENT("MobileClient", "МобильныйКлиент", "МобільнийКлієнт"),
    THICK_CLIENT("ThickClient", "ТолстыйКлиент", "ТовстийКлієнт"),
    EXTERNAL_CONNECTION("ExternalConnection", "ВнешнееСоединение", "ЗовнішнєЗ'єднання"),
    AUTOMATION("Automation", "Automation", "Automation"),
    ANALYTICS_SYSTEM_CLIENT("AnalyticsSystemClient", "КлиентСистемыАналитики", "КлієнтСистемиАналітики"),
    TECHNICAL_SPECIALIST_MODE(
            "TechnicalSpecialistMode AllFunctionsMode",
            "РежимТехническогоСпециалиста РежимВсеФункции",
            "РежимТехнічногоФахівця"),
    COLLABORATION_SYSTEM_INFO_BASE_REGISTRATION(
            "CollaborationSystemInfoBaseRegistration",
            "РегистрацияИнформационнойБазыСистемыВзаимодействия",
            "РеєстраціяІнформаційноїБазиСистемиВзаємодії"),
    MAIN_WINDOW_MODE_NORMAL("MainWindowModeNormal", "РежимОсновногоОкнаОбычный", "РежимОсновногоВікнаЗвичайний"),
    MAIN_WINDOW_MODE_WORKPLACE(
            "MainWindowModeWorkplace", "РежимОсновногоОкнаРабочееМесто", "РежимОсновногоВікнаРобочеМісце"),
    MAIN_WINDOW_MODE_EMBEDDED_WORKPLACE(
            "MainWindowModeEmbeddedWorkplace",
            "РежимОсновногоОкнаВстроенноеРабочееМесто",
            "РежимОсновногоВікнаВбудованеРобочеМісце"),
    MAIN_WINDOW_MODE_FULLSCREEN_WORKPLACE(
            "MainWindowModeFullscreenWorkplace",
            "РежимОсновногоОкнаПолноэкранноеРабочееМесто",
            "РежимОсновногоВікнаПовноекраннеРобочеМісце"),
    MAIN_WINDOW_MODE_KIOSK("MainWindowModeKiosk", "РежимОсновногоОкнаКиоск", "РежимОсновногоВікнаКіоск"),
    SAVE_USER_DATA("SaveUserData", "СохранениеДанныхПользователя", "ЗбереженняДанихКористувача"),
    INTERACTIVE_OPEN_EXT_DATA_PROCESSORS(
            "InteractiveOpenExtDataProcessors",
            "ИнтерактивноеОткрытиеВнешнихОбработок",
            "ІнтерактивнеВідкриттяЗовнішніхОбробок"),
    INTERACTIVE_OPEN_EXT_REPORTS(
            "InteractiveOpenExtReports", "ИнтерактивноеОткрытиеВнешнихОтчетов", "ІнтерактивнеВідкриттяЗовнішніхЗвітів"),
    OUTPUT("Output", "Вывод", "Виведення"),
    STANDARD_AUTHENTICATION_CHANGE(
            "StandardAuthenticationChange", "ИзменениеСтандартнойАутентификации", "ЗмінаСтандартноїАвтентифікації"),
    SESSION_STANDARD_AUTHENTICATION_CHANGE(
            "SessionStandardAuthenticationChange",
            "ИзменениеСтандартнойАутентификацииСеанса",
            "ЗмінаСтандартноїАвтентифікаціїСеансу"),
    SESSION_OS_AUTHENTICATION_CHANGE(
            "SessionOSAuthenticationChange", "ИзменениеАутентификацииОССеанса", "ЗмінаАвтентифікаціїОССеансу"),
    REMOTE_DESKTOP_CLIENT(
            "RemoteDesktopClient",
            "УдаленноеУправлениеРабочимСтоломДругогоПользователя",
            "ВіддаленеКеруванняРобочимСтолом"),
    REMOTE_DESKTOP_HOST(
            "RemoteDesktopHost",
            "ПредоставлениеУдаленногоУправленияРабочимСтоломДругомуПользователю",
            "НаданняВіддаленогоКеруванняРобочимСтолом");

    private final Word word;
    private final List<Right> needs;

    Right(String english, String russian, String ukrainian, Right... needs) {
        this.word = Word.of(english, russian, ukrainian);
        this.needs = List.of(needs);
    }

    public static Right named(String name, Language language) {
        return Spelled.find(values(), name, language)
                .orElseThrow(() -> Failure.badInput(Message.UNKNOWN_RIGHT.of(name))
                        .suggesting(name, Spelled.spellings(values(), language)));
    }

    @Override
    public Word word() {
        return word;
    }

    public boolean takesRestriction() {
        return compareTo(DELETE) <= 0;
    }

    /** The rights without which this one gives nothing, among those that the target has. */
    public List<Right> needsOn(Target target) {
        return needs.stream().filter(target.rights()::contains).toList();
    }

    @Override
    public String toString() {
        return word.english();
    }
}
