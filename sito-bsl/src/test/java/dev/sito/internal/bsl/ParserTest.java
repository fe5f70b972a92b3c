package dev.sito.internal.bsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sito.internal.bsl.syntax.Context;
import dev.sito.internal.bsl.syntax.Expression;
import dev.sito.internal.bsl.syntax.Method;
import dev.sito.internal.bsl.syntax.ModuleSyntax;
import dev.sito.internal.bsl.syntax.Name;
import dev.sito.internal.bsl.syntax.Parser;
import dev.sito.internal.bsl.syntax.Statement;
import dev.sito.internal.bsl.syntax.SyntaxMessage;
import dev.sito.internal.bsl.value.RunMessage;
import dev.sito.internal.model.Values;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Source;
import dev.sito.testing.Catalogues;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParserTest {
    static final String EVERY_FORM = """
            #Region Variables
            &AtClient
            Var Shared Export, Другая;
            #EndRegion

            &НаСервере
            Функция Сумма(Знач А, Б = -1.50, В = '2024-01-31', Г = "", Д = Неопределено) Экспорт
                Перем Итог;
                Для Н = 1 По 10 Цикл
                    Если Не А = Б И Н % 2 <> 0 Или Н >= 5 Тогда Продолжить
                    ИначеЕсли Н <= 3 Тогда Прервать; Иначе Перейти ~Конец; КонецЕсли
                КонецЦикла;
                ~Конец:
                Попытка ВызватьИсключение ("а") + "б"; Исключение ВызватьИсключение; КонецПопытки;
                Запрос.Выполнить().Выбрать()[0].КонецФункции = Новый("Массив", , );
                Возврат ?(А > 1., -А * (Б + 2) / 3, Новый Структура("К", Null))
            КонецФункции

            &Around("Сумма")
            Async Procedure Other()
                For Each Item In New Array Do While True Do Execute "A = 1"; EndDo; EndDo;
                AddHandler Item.Event, Other; RemoveHandler Item.Event, Other;
                Result = Await Ask("EndProcedure // no comment", 1);
                Raise("text", 1);
            EndProcedure

            Shared = 1
            """;

    private static ModuleSyntax parse(String text, Context context) {
        ModuleSyntax module = Parser.module(Source.of("Module.bsl", 1, text), context);
        assertThat(module.bodies()).isNotEmpty();
        return module;
    }

    private static Stream<Expression> expressions(List<Statement> statements) {
        return statements.stream()
                .flatMap(statement -> Stream.concat(
                        statement.expressions().stream().flatMap(ParserTest::withOperands),
                        statement.blocks().stream().flatMap(ParserTest::expressions)));
    }

    private static Stream<Expression> withOperands(Expression expression) {
        return Stream.concat(
                Stream.of(expression), expression.operands().stream().flatMap(ParserTest::withOperands));
    }

    private static List<String> literals(String text, Context context) {
        return parse(text, context).bodies().stream()
                .flatMap(body -> expressions(body.statements()))
                .filter(Expression.Literal.class::isInstance)
                .map(literal -> Values.text(((Expression.Literal) literal).value()))
                .toList();
    }

    @Test
    void readsEveryFormInBothLanguages() {
        ModuleSyntax module = parse(EVERY_FORM, Context.SERVER);
        assertThat(module.body().declared()).map(Name::text).containsExactly("Shared", "Другая");
        assertThat(module.body().assigned()).containsExactly("shared");
        Method.Header sum = module.methods().get(0).header();
        assertThat(sum.modifiers()).containsExactly(Method.Modifier.FUNCTION, Method.Modifier.EXPORT);
        assertThat(sum.parameters()).map(Method.Parameter::byValue).containsExactly(true, false, false, false, false);
        assertThat(sum.parameters().subList(1, 5))
                .map(parameter -> Values.text(parameter.defaultValue()))
                .containsExactly("-1.5", "2024-01-31T00:00:00", "", "Undefined");
        Method other = module.methods().get(1);
        assertThat(other.header().annotations().get(0).argument()).isEqualTo("Сумма");
        assertThat(other.body().statements())
                .map(statement -> statement.getClass().getSimpleName())
                .containsExactly("ForEach", "Handler", "Handler", "Assign", "Raise");
    }

    @Test
    void joinsTheLinesOfAString() {
        String text =
                "A = \"SELECT \"\"x\"\"\r\n  // left out\r\n\r\n  |FROM // kept\r\n#Region R\r\n|T\" \r\n \"more\"; B = 2";
        assertThat(literals(text, Context.SERVER)).containsExactly("SELECT \"x\"\nFROM // kept\nT\nmore", "2");
    }

    @Test
    void takesTheBranchesOfItsContext() {
        String text = """
                #Если Сервер Или ВнешнееСоединение Тогда // comment
                A = 1;
                    #If Not (AtServer And Server) Then
                    this is never parsed " '
                    #Else
                    A = 2;
                    #EndIf
                #ИначеЕсли Клиент И Не ВебКлиент Тогда
                A = 3;
                    #If Server Then
                    A = 4;
                    #Else
                    A = 5;
                    #EndIf
                #Иначе
                A = 6;
                #КонецЕсли
                """;
        assertThat(literals(text, Context.SERVER)).containsExactly("1", "2");
        assertThat(literals(text, Context.THIN_CLIENT)).containsExactly("3", "5");
        assertThat(literals(text, Context.WEB_CLIENT)).containsExactly("6");
    }

    @Test
    void parsesABodyOnlyWhenItIsAskedFor() {
        Source source =
                Source.of("Module.bsl", 1, "Procedure A()\n B = ;\nEndProcedure\nProcedure C() D = 1. EndProcedure");
        List<Method> methods = Parser.module(source, Context.SERVER).methods();
        assertThat(methods.get(1).body().statements()).hasSize(1);
        assertThatThrownBy(methods.get(0)::body).hasMessageContaining("Module.bsl:2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            A = 1 B = 2                   | ';' is expected here
            If A Then                     | EndIf (КонецЕсли) is expected here
            Function A() EndProcedure     | EndFunction (КонецФункции) is expected here
            A = "open                     | This string has no closing quote
            A = '20240230'                | This is not a date
            A = @                         | U+0040
            Break                         | stands outside a loop
            A() = 1                       | ';' is expected here
            `#EndIf`                      | The directive #EndIf has no pair
            `#If Server Then`             | The directive #If has no pair
            `#Delete`                     | The directive #Delete has no pair
            `#Include A`                  | #Include is not a directive
            """)
    void namesTheFaultAndItsLine(String text, String message) {
        assertThatThrownBy(() -> parse("\n" + text, Context.SERVER))
                .isInstanceOf(Failure.class)
                .hasMessageContainingAll(message, "Module.bsl:2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"A = (", "A = Not ", "A = -", "A = B[", "A = B(", "A = B.C", "If A Then ", "#If ("})
    void refusesDeepNesting(String start) {
        String level = start.replaceFirst("^A = (B(?=\\.))?|^#If ", "");
        assertThatThrownBy(() -> parse(start + level.repeat(100_000), Context.SERVER))
                .hasMessageContaining("nested more than " + Parser.NESTING);
    }

    @Test
    void aLongSumIsNotDeep() {
        assertThat(literals("A = 1" + " + 1".repeat(20_000), Context.SERVER)).hasSize(20_001);
    }

    @Test
    void messagesAreTranslated() {
        Catalogues.assertTranslated(SyntaxMessage.values());
        Catalogues.assertTranslated(RunMessage.values());
    }
}
