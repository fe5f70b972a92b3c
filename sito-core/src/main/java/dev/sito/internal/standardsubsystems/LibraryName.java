package dev.sito.internal.standardsubsystems;

import dev.sito.internal.text.Language;

/** The library's objects, fields and words that both its Russian and its English edition have. */
enum LibraryName {
    MAIN_MODULE("СтандартныеПодсистемыСервер", "StandardSubsystemsServer"),
    VERSION_MODULE("ОбновлениеИнформационнойБазыБСП", "InfobaseUpdateSSL"),
    FULL_ACCESS("ПолныеПрава", "FullAccess"),

    USERS("Catalog.Пользователи", "Catalog.Users"),
    EXTERNAL_USERS("Catalog.ВнешниеПользователи", "Catalog.ExternalUsers"),
    USER_ID("ИдентификаторПользователяИБ", "IBUserID"),
    USE_EXTERNAL_USERS("Constant.ИспользоватьВнешнихПользователей", "Constant.UseExternalUsers"),

    RESTRICT("Constant.ОграничиватьДоступНаУровнеЗаписей", "Constant.LimitAccessAtRecordLevel"),
    RESTRICT_UNIVERSALLY(
            "Constant.ОграничиватьДоступНаУровнеЗаписейУниверсально", "Constant.LimitAccessAtRecordLevelUniversally"),
    FIRST_UPDATE_COMPLETED("Constant.ПервоеОбновлениеДоступаЗавершилось", "Constant.FirstAccessUpdateCompleted"),
    ALL("Все", "All"),
    UNDEFINED("Неопределено", "Undefined"),

    /** The versions of the templates that the library accepts. Templates of any other version refuse to work. */
    TEMPLATE_VERSIONS(
            "ДляОбъекта9 ДляРегистра9 ПоЗначениям18 ПоЗначениямРасширенный18 ПоЗначениямИНаборамРасширенный18 ПоНаборамЗначений18",
            "ForObject9 ForRegister9 ByValues18 ByValuesExtended18 ByValuesAndSetsAdvanced18 BySetsOfValues18"),

    GROUP_SETS("Catalog.НаборыГруппДоступа", "Catalog.SetsOfAccessGroups"),
    STORED_PARAMETERS(
            "InformationRegister.ПараметрыОграниченияДоступа", "InformationRegister.AccessRestrictionParameters"),
    STORED_VERSION("Версия", "Version"),
    STORED_FOR_USERS("ДляШаблоновВСеансахПользователей", "ForTemplatesInUsersSessions"),
    STORED_FOR_EXTERNAL_USERS("ДляШаблоновВСеансахВнешнихПользователей", "ForTemplatesInExternalUsersSessions"),
    STORED_TEMPLATE_VERSIONS("ВерсииШаблонов", "TemplatesVersions"),
    STORED_LISTS("ПараметрыШаблонов", "TemplatesParameters"),

    ROLE_READ_CLOSING_DATES("ЧтениеДатЗапретаИзменения", "ReadPeriodEndClosingDates"),
    ROLE_EDIT_CLOSING_DATES("ДобавлениеИзменениеДатЗапретаИзменения", "AddEditPeriodClosingDates"),
    RIGHT_EDIT_CLOSING_DATES("ИзменениеДатЗапретаИзменения", "ChangeOfPeriodEndClosingDates"),
    ROLE_READ_IMPORT_DATES("ЧтениеДатЗапретаЗагрузки", "ReadDataImportRestrictionDates"),
    ROLE_EDIT_IMPORT_DATES("ДобавлениеИзменениеДатЗапретаЗагрузки", "AddEditDataImportRestrictionDates"),
    RIGHT_EDIT_IMPORT_DATES("ИзменениеДатЗапретаЗагрузки", "ChangeDataImportRestrictionDates");

    private final String russian;
    private final String english;

    LibraryName(String russian, String english) {
        this.russian = russian;
        this.english = english;
    }

    String in(Language edition) {
        return edition == Language.EN ? english : russian;
    }
}
