package dev.sito.internal.model;

import dev.sito.internal.text.Spelled;
import dev.sito.internal.text.Word;

/** The types that are not references, in the order in which their values sort. */
public enum Primitive implements Type, Spelled {
    UNDEFINED("Undefined", "Неопределено", "Невизначено"),
    BOOLEAN("Boolean", "Булево", "Булево"),
    NUMBER("Number", "Число", "Число"),
    DATE("Date", "Дата", "Дата"),
    STRING("String", "Строка", "Рядок"),
    UUID("UUID", "УникальныйИдентификатор", "УнікальнийІдентифікатор"),
    /** Bytes that queries carry and never look into. */
    BINARY("ValueStorage", "ХранилищеЗначения", "СховищеЗначення"),
    TYPE("Type", "Тип", "Тип"),
    /** For parameters only. */
    LIST("List", "Список", "Список"),
    /** For parameters, temporary tables, and tabular sections in a result. */
    TABLE("ValueTable", "ТаблицаЗначений", "ТаблицяЗначень");

    private final Word word;

    Primitive(String english, String russian, String ukrainian) {
        word = Word.of(english, russian, ukrainian);
    }

    @Override
    public Word word() {
        return word;
    }

    @Override
    public String toString() {
        return word.english();
    }
}
