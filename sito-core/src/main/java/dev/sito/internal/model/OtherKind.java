package dev.sito.internal.model;

import dev.sito.internal.text.Spelled;
import dev.sito.internal.text.Word;
import java.util.Set;

/** A kind of metadata object that has rights and no table. */
public enum OtherKind implements Spelled {
    SESSION_PARAMETER("SessionParameter", "ПараметрСеанса", "ПараметрСеансу", Right.GET, Right.SET),
    COMMON_ATTRIBUTE("CommonAttribute", "ОбщийРеквизит", "ЗагальнийРеквізит", Right.VIEW, Right.EDIT),
    REPORT("Report", "Отчет", "Звіт", Right.USE, Right.VIEW),
    DATA_PROCESSOR("DataProcessor", "Обработка", "Обробка", Right.USE, Right.VIEW),
    SUBSYSTEM("Subsystem", "Подсистема", "Підсистема", Right.VIEW),
    COMMON_FORM("CommonForm", "ОбщаяФорма", "ЗагальнаФорма", Right.VIEW),
    COMMON_COMMAND("CommonCommand", "ОбщаяКоманда", "ЗагальнаКоманда", Right.VIEW),
    FILTER_CRITERION("FilterCriterion", "КритерийОтбора", "КритерійВідбору", Right.VIEW),
    WEB_SERVICE("WebService", "WebСервис", "WebСервіс"),
    HTTP_SERVICE("HTTPService", "HTTPСервис", "HTTPСервіс"),
    INTEGRATION_SERVICE("IntegrationService", "СервисИнтеграции", "СервісІнтеграції"),
    EXTERNAL_DATA_SOURCE(
            "ExternalDataSource",
            "ВнешнийИсточникДанных",
            "ЗовнішнєДжерелоДаних",
            Right.USE,
            Right.ADMINISTRATION,
            Right.STANDARD_AUTHENTICATION_CHANGE,
            Right.SESSION_STANDARD_AUTHENTICATION_CHANGE,
            Right.SESSION_OS_AUTHENTICATION_CHANGE);

    private final Word word;
    private final Set<Right> rights;

    OtherKind(String english, String russian, String ukrainian, Right... rights) {
        this.word = Word.of(english, russian, ukrainian);
        this.rights = Set.of(rights);
    }

    @Override
    public Word word() {
        return word;
    }

    public Target target(String name) {
        return new Target(word.english() + "." + name, rights, null, this == COMMON_ATTRIBUTE);
    }
}
