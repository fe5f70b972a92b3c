package dev.sito.internal.bind;

import dev.sito.internal.text.Spelled;
import dev.sito.internal.text.Word;

/** The functions of the query language. */
public enum Builtin implements Spelled {
    COUNT("COUNT", "КОЛИЧЕСТВО", "КІЛЬКІСТЬ"),
    SUM("SUM", "СУММА", "СУМА"),
    MIN("MIN", "МИНИМУМ", "МІНІМУМ"),
    MAX("MAX", "МАКСИМУМ", "МАКСИМУМ"),
    AVG("AVG", "СРЕДНЕЕ", "СЕРЕДНЄ"),
    YEAR("YEAR", "ГОД", "РІК"),
    QUARTER("QUARTER", "КВАРТАЛ", "КВАРТАЛ"),
    MONTH("MONTH", "МЕСЯЦ", "МІСЯЦЬ"),
    DAYOFYEAR("DAYOFYEAR", "ДЕНЬГОДА", "ДЕНЬРОКУ"),
    DAY("DAY", "ДЕНЬ", "ДЕНЬ"),
    WEEK("WEEK", "НЕДЕЛЯ", "ТИЖДЕНЬ"),
    WEEKDAY("WEEKDAY", "ДЕНЬНЕДЕЛИ", "ДЕНЬТИЖНЯ"),
    HOUR("HOUR", "ЧАС", "ГОДИНА"),
    MINUTE("MINUTE", "МИНУТА", "ХВИЛИНА"),
    SECOND("SECOND", "СЕКУНДА", "СЕКУНДА"),
    BEGINOFPERIOD("BEGINOFPERIOD", "НАЧАЛОПЕРИОДА", "ПОЧАТОКПЕРІОДУ"),
    ENDOFPERIOD("ENDOFPERIOD", "КОНЕЦПЕРИОДА", "КІНЕЦЬПЕРІОДУ"),
    DATEADD("DATEADD", "ДОБАВИТЬКДАТЕ", "ДОДАТИДОДАТИ"),
    DATEDIFF("DATEDIFF", "РАЗНОСТЬДАТ", "РІЗНИЦЯДАТ"),
    DATETIME("DATETIME", "ДАТАВРЕМЯ", "ДАТАЧАС"),
    SUBSTRING("SUBSTRING", "ПОДСТРОКА", "ПІДРЯДОК"),
    ISNULL("ISNULL", "ЕСТЬNULL", "ЄNULL"),
    VALUE("VALUE", "ЗНАЧЕНИЕ", "ЗНАЧЕННЯ"),
    TYPE("TYPE", "ТИП", "ТИП"),
    VALUETYPE("VALUETYPE", "ТИПЗНАЧЕНИЯ", "ТИПЗНАЧЕННЯ"),
    STRING("STRING", "СТРОКА", "РЯДОК"),
    PRESENTATION("PRESENTATION", "ПРЕДСТАВЛЕНИЕ", "ПРЕДСТАВЛЕННЯ ПОДАННЯ"),
    REFPRESENTATION("REFPRESENTATION", "ПРЕДСТАВЛЕНИЕССЫЛКИ", "ПРЕДСТАВЛЕННЯПОСИЛАННЯ"),
    STRINGLENGTH("STRINGLENGTH", "ДЛИНАСТРОКИ", "ДОВЖИНАРЯДКА"),
    TRIML("TRIML", "СОКРЛ", "СКОРЛ"),
    TRIMR("TRIMR", "СОКРП", "СКОРП"),
    TRIMALL("TRIMALL", "СОКРЛП", "СКОРЛП"),
    LEFT("LEFT", "ЛЕВ", "ЛІВ"),
    RIGHT("RIGHT", "ПРАВ", "ПРАВ"),
    STRFIND("STRFIND", "СТРНАЙТИ", "СТРЗНАЙТИ"),
    STRREPLACE("STRREPLACE", "СТРЗАМЕНИТЬ", "СТРЗАМІНИТИ"),
    UPPER("UPPER", "ВРЕГ", "ВРЕГ"),
    LOWER("LOWER", "НРЕГ", "НРЕГ"),
    ACOS("ACOS"),
    ASIN("ASIN"),
    ATAN("ATAN"),
    COS("COS"),
    SIN("SIN"),
    TAN("TAN"),
    EXP("EXP"),
    LOG("LOG"),
    LOG10("LOG10"),
    POW("POW"),
    SQRT("SQRT"),
    ROUND("ROUND", "ОКР", "ОКР"),
    INT("INT", "ЦЕЛ", "ЦІЛ"),
    UUID("UUID", "УНИКАЛЬНЫЙИДЕНТИФИКАТОР", "УНІКАЛЬНИЙІДЕНТИФІКАТОР"),
    STOREDDATASIZE("STOREDDATASIZE", "РАЗМЕРХРАНИМЫХДАННЫХ", "РОЗМІРЗБЕРЕЖЕНИХДАНИХ"),
    RECORDAUTONUMBER("RECORDAUTONUMBER", "АВТОНОМЕРЗАПИСИ", "АВТОНОМЕРЗАПИСУ"),
    GROUPEDBY("GROUPEDBY", "СГРУППИРОВАНОПО", "ЗГРУПОВАНОЗА"),
    /** No text can call it: see {@link PointsInTime}. */
    POINT_IN_TIME(".");

    private final Word word;

    Builtin(String english, String russian, String ukrainian) {
        word = Word.of(english, russian, ukrainian);
    }

    Builtin(String everywhere) {
        word = Word.named(everywhere);
    }

    @Override
    public Word word() {
        return word;
    }

    boolean isAggregate() {
        return compareTo(AVG) <= 0;
    }

    /** Which argument is a unit of time; -1 for none. */
    int periodIndex() {
        return switch (this) {
            case BEGINOFPERIOD, ENDOFPERIOD, DATEADD -> 1;
            case DATEDIFF -> 2;
            default -> -1;
        };
    }
}
