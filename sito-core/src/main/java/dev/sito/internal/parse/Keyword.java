package dev.sito.internal.parse;

import dev.sito.internal.text.Language;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Spelled;
import dev.sito.internal.text.Word;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** The words of the query language's grammar. Function names are not among them. */
public enum Keyword implements Spelled {
    SELECT("SELECT", "ВЫБРАТЬ", "ВИБРАТИ"),
    ALLOWED("ALLOWED", "РАЗРЕШЕННЫЕ", "ДОЗВОЛЕНІ ДОЗВОЛЕНЕ"),
    DISTINCT("DISTINCT", "РАЗЛИЧНЫЕ", "РІЗНІ"),
    TOP("TOP", "ПЕРВЫЕ", "ПЕРШІ"),
    AS("AS", "КАК", "ЯК"),
    INTO("INTO", "ПОМЕСТИТЬ", "ПОМІСТИТИ"),
    FROM("FROM", "ИЗ", "З ІЗ"),
    INNER("INNER", "ВНУТРЕННЕЕ", "ВНУТРІШНЄ ВНУТРІШНЯ"),
    LEFT("LEFT", "ЛЕВОЕ", "ЛІВЕ"),
    RIGHT("RIGHT", "ПРАВОЕ", "ПРАВЕ"),
    FULL("FULL", "ПОЛНОЕ", "ПОВНЕ"),
    OUTER("OUTER", "ВНЕШНЕЕ", "ЗОВНІШНЄ"),
    JOIN("JOIN", "СОЕДИНЕНИЕ", "З'ЄДНАННЯ"),
    ON("ON", "ПО", "ПО ПЗ ЗА"),
    WHERE("WHERE", "ГДЕ", "ДЕ"),
    GROUP("GROUP", "СГРУППИРОВАТЬ", "ЗГРУПУВАТИ"),
    BY("BY", "ПО", "ЗА ПО ПЗ"),
    HAVING("HAVING", "ИМЕЮЩИЕ", "МАЮЧІ МАЮТЬ"),
    UNION("UNION", "ОБЪЕДИНИТЬ", "ОБ'ЄДНАТИ"),
    ALL("ALL", "ВСЕ", "ВСЕ УСЕ ВСІ УСІ"),
    ORDER("ORDER", "УПОРЯДОЧИТЬ", "ВПОРЯДКУВАТИ УПОРЯДКУВАТИ"),
    ASC("ASC", "ВОЗР", "ЗРОСТАННЯ ЗРОСТ"),
    DESC("DESC", "УБЫВ", "СПАДАННЯ СПАД"),
    AUTOORDER("AUTOORDER", "АВТОУПОРЯДОЧИВАНИЕ", "АВТОВПОРЯДКУВАННЯ"),
    TOTALS("TOTALS", "ИТОГИ", "ПІДСУМКИ"),
    OVERALL("OVERALL", "ОБЩИЕ", "ЗАГАЛЬНІ ЗАГАЛЬНИМИ"),
    ONLY("ONLY", "ТОЛЬКО", "ТІЛЬКИ ЛИШЕ"),
    PERIODS("PERIODS", "ПЕРИОДАМИ", "ПЕРІОДАМИ"),
    GROUPING("GROUPING", "ГРУППИРУЮЩИМ", "ГРУПУЮЧИМИ"),
    SETS("SETS", "НАБОРАМ", "НАБОРАМИ"),
    INDEX("INDEX", "ИНДЕКСИРОВАТЬ", "ІНДЕКСУВАТИ"),
    UNIQUE("UNIQUE", "УНИКАЛЬНО", "УНІКАЛЬНО"),
    ADD("ADD", "ДОБАВИТЬ", "ДОДАТИ"),
    DROP("DROP", "УНИЧТОЖИТЬ", "ЗНИЩИТИ"),
    FOR("FOR", "ДЛЯ", "ДЛЯ"),
    UPDATE("UPDATE", "ИЗМЕНЕНИЯ", "ЗМІНИ"),
    OF("OF", "OF", "OF"),
    EMPTYTABLE("EMPTYTABLE", "ПУСТАЯТАБЛИЦА", "ПОРОЖНЯТАБЛИЦЯ"),
    AND("AND", "И", "І"),
    OR("OR", "ИЛИ", "АБО"),
    NOT("NOT", "НЕ", "НЕ"),
    IN("IN", "В", "В У"),
    HIERARCHY("HIERARCHY", "ИЕРАРХИИ ИЕРАРХИЯ", "ІЄРАРХІЇ ІЄРАРХІЯ"),
    BETWEEN("BETWEEN", "МЕЖДУ", "МІЖ"),
    LIKE("LIKE", "ПОДОБНО", "ПОДІБНО"),
    ESCAPE("ESCAPE", "СПЕЦСИМВОЛ", "СПЕЦСИМВОЛ"),
    IS("IS", "ЕСТЬ", "Є"),
    REFS("REFS", "ССЫЛКА", "ПОСИЛАННЯ"),
    CASE("CASE", "ВЫБОР", "ВИБІР"),
    WHEN("WHEN", "КОГДА", "КОЛИ"),
    THEN("THEN", "ТОГДА", "ТОДІ"),
    ELSE("ELSE", "ИНАЧЕ", "ІНАКШЕ"),
    END("END", "КОНЕЦ", "КІНЕЦЬ"),
    CAST("CAST", "ВЫРАЗИТЬ", "ВИРАЗИТИ"),
    TRUE("TRUE", "ИСТИНА", "ІСТИНА"),
    FALSE("FALSE", "ЛОЖЬ", "ХИБНІСТЬ БРЕХНЯ ХИБА"),
    NULL("NULL", "NULL", "NULL"),
    UNDEFINED("UNDEFINED", "НЕОПРЕДЕЛЕНО", "НЕВИЗНАЧЕНО");

    /** These are names only after a dot or AS. */
    static final Set<Keyword> RESERVED = Collections.unmodifiableSet(EnumSet.of(
            SELECT, AS, INTO, FROM, JOIN, ON, WHERE, HAVING, UNION, AND, OR, NOT, IN, IS, CASE, WHEN, THEN, ELSE, TRUE,
            FALSE, NULL, UNDEFINED));

    private static final Map<String, Set<Keyword>> PLATFORM_WORDS = index(Language.RU);
    private static final Map<String, Set<Keyword>> ALL_WORDS = index(Language.UK);

    private final Word word;

    Keyword(String english, String russian, String ukrainian) {
        word = Word.of(english, russian, ukrainian);
    }

    @Override
    public Word word() {
        return word;
    }

    /** One spelling may be several keywords: ПО is both ON and BY. */
    static Set<Keyword> spelled(String text, Language language) {
        return (language == Language.UK ? ALL_WORDS : PLATFORM_WORDS).getOrDefault(Names.fold(text), Set.of());
    }

    private static Map<String, Set<Keyword>> index(Language language) {
        Map<String, Set<Keyword>> index = new HashMap<>();
        for (Keyword keyword : values()) {
            for (String spelling : keyword.word.spellings(language)) {
                index.computeIfAbsent(Names.fold(spelling), unused -> EnumSet.noneOf(Keyword.class))
                        .add(keyword);
            }
        }
        return index;
    }
}
