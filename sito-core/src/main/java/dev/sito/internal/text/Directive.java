package dev.sito.internal.text;

import org.jspecify.annotations.Nullable;

/** The words that may follow {@code #}, apart from the names of templates and of their parameters. */
public enum Directive implements Spelled {
    IF("If", "Если", "Якщо"),
    THEN("Then", "Тогда", "Тоді"),
    ELSE_IF("ElseIf ElsIf", "ИначеЕсли", "ІнакшеЯкщо"),
    ELSE("Else", "Иначе", "Інакше"),
    END_IF("EndIf", "КонецЕсли", "КінецьЯкщо"),
    PARAMETER("Parameter", "Параметр", "Параметр"),
    CURRENT_TABLE("CurrentTable", "ТекущаяТаблица", "ПоточнаТаблиця"),
    CURRENT_TABLE_NAME("CurrentTableName", "ИмяТекущейТаблицы", "Ім'яПоточноїТаблиці"),
    CURRENT_RIGHT_NAME(
            "CurrentAccessRightName", "ИмяТекущегоПраваДоступа", "Ім'яПоточногоПраваДоступу Ім'яПоточногоПраваДоступа");

    private static final Directive[] ALL = values();

    private final Word word;

    Directive(String english, String russian, String ukrainian) {
        word = Word.of(english, russian, ukrainian);
    }

    @Override
    public Word word() {
        return word;
    }

    public static @Nullable Directive spelled(String text, Language language) {
        return Spelled.find(ALL, text, language).orElse(null);
    }

    public boolean branches() {
        return compareTo(END_IF) <= 0;
    }
}
