package dev.sito.internal.standardsubsystems;

import dev.sito.internal.text.Language;

/** The library's session parameters that its restrictions read. */
enum LibraryParameter {
    AUTHORIZED_USER(Group.USER, "АвторизованныйПользователь", "AuthorizedUser"),
    CURRENT_USER(Group.USER, "ТекущийПользователь", "CurrentUser"),
    CURRENT_EXTERNAL_USER(Group.USER, "ТекущийВнешнийПользователь", "CurrentExternalUser"),

    IS_UNIVERSAL(
            Group.COMMON, "ОграничениеДоступаНаУровнеЗаписейУниверсально", "RecordLevelAccessRestrictionIsUniversal"),
    IN_USE(Group.COMMON, "ОграничениеДоступаНаУровнеЗаписейИспользуется", "RecordLevelAccessRestrictionInUse"),
    TEMPLATE_VERSIONS(Group.COMMON, "ВерсииШаблоновОграниченияДоступа", "AccessRestrictionTemplatesVersions"),
    PLAN_HINTS(Group.COMMON, "ОбщиеПараметрыШаблоновОграниченияДоступа", "CommonAccessRestrictionTemplateParameters"),
    RIGHTS_TO_DATES(Group.COMMON, "ПраваДоступаКДатамЗапрета", "AccessRightsToRestrictionDates"),

    UNRESTRICTED_LISTS(Group.LISTS, "СпискиСОтключеннымОграничениемЧтения", "ListsWithReadRestrictionDisabled"),
    LISTS_BY_GROUP_KEYS(
            Group.LISTS,
            "СпискиСОграничениемЧерезКлючиДоступаГруппДоступа",
            "ListsWithAccessGroupsAccessKeysRestriction"),
    LISTS_BY_USER_KEYS(
            Group.LISTS, "СпискиСОграничениемЧерезКлючиДоступаПользователей", "ListsWithUsersAccessKeysRestriction"),
    LISTS_BY_FIELDS(Group.LISTS, "СпискиСОграничениемПоПолям", "ListsWithRestrictionByFields"),

    ALLOWED_USER(Group.SETS, "РазрешенныйПользователь", "AllowedUser"),
    ALLOWED_ACCESS_GROUPS(Group.SETS, "РазрешенныйНаборГруппДоступа", "AllowedAccessGroupsSet"),
    ALLOWED_USER_GROUPS(Group.SETS, "РазрешенныйНаборГруппПользователей", "AllowedUserGroupsSet"),
    ALLOWED_BLANK_SET(Group.SETS, "РазрешенныйПустойНаборГруппДоступа", "AllowedBlankAccessGroupsSet"),

    ALL_KINDS(Group.STANDARD, "ВсеВидыДоступаКромеСпециальных", "AllAccessKindsExceptSpecialOnes"),
    DISABLED_KINDS(Group.STANDARD, "ВидыДоступаСОтключеннымИспользованием", "DisabledAccessKinds"),
    KINDS_WITHOUT_GROUPS(
            Group.STANDARD, "ВидыДоступаБезГруппДляЗначенияДоступа", "AccessKindsWithoutGroupsForAccessValues"),
    KINDS_WITH_ONE_GROUP(
            Group.STANDARD, "ВидыДоступаСОднойГруппойДляЗначенияДоступа", "AccessKindsWithSingleGroupForAccessValue"),
    TYPES_WITH_GROUPS(Group.STANDARD, "ТипыЗначенийДоступаСГруппами", "AccessValuesTypesWithGroups"),
    OWN_RIGHTS_TABLES(Group.STANDARD, "ТаблицыСОтдельнымиНастройкамиПрав", "TablesWithIndividualRightsSettings"),
    OWN_RIGHTS_TABLE_IDS(
            Group.STANDARD,
            "ИдентификаторыТаблицСОтдельнымиНастройкамиПрав",
            "IDsOfTablesWithIndividualRightsSettings"),
    RIGHTS_OWNER_TYPES(Group.STANDARD, "ТипыВладельцевНастроекПрав", "RightsSettingsOwnersTypes"),
    EXTENSION_TABLES(Group.STANDARD, "ТаблицыРасширенийСОграничениемДоступа", "TableOfExtensionsWithAccessRestriction");

    enum Group {
        USER,
        COMMON,
        /** The universal mode's lists of tables. */
        LISTS,
        /** The universal mode's sets of groups. */
        SETS,
        STANDARD
    }

    final Group group;
    private final String russian;
    private final String english;

    LibraryParameter(Group group, String russian, String english) {
        this.group = group;
        this.russian = russian;
        this.english = english;
    }

    String in(Language edition) {
        return edition == Language.EN ? english : russian;
    }
}
