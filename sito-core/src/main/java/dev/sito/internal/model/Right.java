package dev.sito.internal.model;

import dev.sito.internal.text.Spelled;
import dev.sito.internal.text.Word;

/** The rights that a role can give. The first four take restrictions. */
public enum Right implements Spelled {
    READ("Read", "Чтение", "Читання"),
    INSERT("Insert", "Добавление", "Додавання"),
    UPDATE("Update", "Изменение", "Зміна Змінення"),
    DELETE("Delete", "Удаление", "Видалення Вилучення"),
    POSTING("Posting", "Проведение", "Проведення"),
    UNDO_POSTING("UndoPosting", "ОтменаПроведения", "СкасуванняПроведення"),
    VIEW("View", "Просмотр", "Перегляд"),
    EDIT("Edit", "Редактирование", "Редагування"),
    INPUT_BY_STRING("InputByString", "ВводПоСтроке", "ВведенняЗаРядком"),
    INTERACTIVE_INSERT("InteractiveInsert", "ИнтерактивноеДобавление", "ІнтерактивнеДодавання"),
    INTERACTIVE_DELETE("InteractiveDelete", "ИнтерактивноеУдаление", "ІнтерактивнеВидалення"),
    INTERACTIVE_SET_DELETION_MARK(
            "InteractiveSetDeletionMark", "ИнтерактивнаяПометкаУдаления", "ІнтерактивнаПозначкаВидалення"),
    INTERACTIVE_CLEAR_DELETION_MARK(
            "InteractiveClearDeletionMark",
            "ИнтерактивноеСнятиеПометкиУдаления",
            "ІнтерактивнеЗняттяПозначкиВидалення"),
    INTERACTIVE_DELETE_MARKED(
            "InteractiveDeleteMarked", "ИнтерактивноеУдалениеПомеченных", "ІнтерактивнеВидаленняПозначених"),
    INTERACTIVE_POSTING("InteractivePosting", "ИнтерактивноеПроведение", "ІнтерактивнеПроведення"),
    INTERACTIVE_UNDO_POSTING(
            "InteractiveUndoPosting", "ИнтерактивнаяОтменаПроведения", "ІнтерактивнеСкасуванняПроведення"),
    USE("Use", "Использование", "Використання"),
    GET("Get", "Получение", "Отримання"),
    SET("Set", "Установка", "Встановлення"),
    ADMINISTRATION("Administration", "Администрирование", "Адміністрування");

    private final Word word;

    Right(String english, String russian, String ukrainian) {
        word = Word.of(english, russian, ukrainian);
    }

    @Override
    public Word word() {
        return word;
    }

    public boolean takesRestriction() {
        return compareTo(DELETE) <= 0;
    }

    @Override
    public String toString() {
        return word.english();
    }
}
