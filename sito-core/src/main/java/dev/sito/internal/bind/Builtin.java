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
    VALUETYPE("VALUETYPE", "ТИПЗНАЧЕНИЯ", "ТИПЗНАЧЕННЯ");

    private final Word word;

    Builtin(String english, String russian, String ukrainian) {
        word = Word.of(english, russian, ukrainian);
    }

    @Override
    public Word word() {
        return word;
    }

    boolean isAggregate() {
        return compareTo(AVG) <= 0;
    }
}
