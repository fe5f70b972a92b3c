package dev.sito.internal.bsl.syntax;

import dev.sito.internal.text.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The words of the language. After a dot, each of them is an ordinary name. */
enum Keyword {
    IF("If", "Если"),
    THEN("Then", "Тогда"),
    ELSIF("ElsIf", "ИначеЕсли", "ElseIf"),
    ELSE("Else", "Иначе"),
    END_IF("EndIf", "КонецЕсли"),
    FOR("For", "Для"),
    EACH("Each", "Каждого"),
    IN("In", "Из"),
    TO("To", "По"),
    WHILE("While", "Пока"),
    DO("Do", "Цикл"),
    END_DO("EndDo", "КонецЦикла"),
    PROCEDURE("Procedure", "Процедура"),
    FUNCTION("Function", "Функция"),
    END_PROCEDURE("EndProcedure", "КонецПроцедуры"),
    END_FUNCTION("EndFunction", "КонецФункции"),
    VAR("Var", "Перем"),
    GOTO("Goto", "Перейти"),
    RETURN("Return", "Возврат"),
    CONTINUE("Continue", "Продолжить"),
    BREAK("Break", "Прервать"),
    AND("And", "И"),
    OR("Or", "Или"),
    NOT("Not", "Не"),
    TRY("Try", "Попытка"),
    EXCEPT("Except", "Исключение"),
    RAISE("Raise", "ВызватьИсключение"),
    END_TRY("EndTry", "КонецПопытки"),
    NEW("New", "Новый"),
    TRUE("True", "Истина"),
    FALSE("False", "Ложь"),
    UNDEFINED("Undefined", "Неопределено"),
    NULL("Null", "Null"),
    EXECUTE("Execute", "Выполнить"),
    EXPORT("Export", "Экспорт"),
    VAL("Val", "Знач"),
    ADD_HANDLER("AddHandler", "ДобавитьОбработчик"),
    REMOVE_HANDLER("RemoveHandler", "УдалитьОбработчик"),
    ASYNC("Async", "Асинх"),
    AWAIT("Await", "Ждать");

    private static final Map<String, Keyword> BY_KEY = new HashMap<>();

    static {
        for (Keyword keyword : values()) {
            for (String spelling : keyword.spellings) {
                BY_KEY.put(Names.fold(spelling), keyword);
            }
        }
    }

    private final List<String> spellings;

    Keyword(String... spellings) {
        this.spellings = List.of(spellings);
    }

    static @Nullable Keyword find(String key) {
        return BY_KEY.get(key);
    }

    /** The others mean something only in their own places, and elsewhere are names. */
    boolean isReserved() {
        return compareTo(EXECUTE) < 0;
    }

    @Override
    public String toString() {
        return spellings.get(0) + " (" + spellings.get(1) + ")";
    }
}
