package dev.sito.internal.sources;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sito.internal.parse.Parser;
import dev.sito.internal.text.Language;
import dev.sito.testing.Fuzzer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** However a module or a report's schema is damaged, its queries are found, and their errors have a place. */
class ModuleFuzzTest {
    private static final Map<String, String> SAMPLES = Map.of("Module.bsl", """
        Процедура Список() // "not a string
            Запрос.Текст = "ВЫБРАТЬ РАЗРЕШЕННЫЕ Т.Код, ""а"" КАК Б
            // a note
            |ИЗ Справочник.Товары КАК Т
            |ГДЕ &Условие И Т.Код В (%1)";
            Запрос.Текст = СтрЗаменить(Запрос.Текст, "&Условие", "ИСТИНА");
        КонецПроцедуры
        Function Other()
            Return "SELECT Code FROM Catalog.Goods " + Tail + "{WHERE Code}";
        EndFunction
        """, "Template.dcs", """
        <DataCompositionSchema><dataSet><query>SELECT Code FROM Catalog.Goods
        WHERE Code &lt;&gt; &amp;Code {ORDER BY Code.*}</query></dataSet></DataCompositionSchema>
        """);

    @Test
    void modulesAndSchemas(@TempDir Path folder) {
        Fuzzer.ofText(SAMPLES).run(500, (name, text) -> {
            Path file = Files.write(folder.resolve(name), text.getBytes(UTF_8));
            try {
                QueryFinder.in(folder, failure -> {
                            throw failure;
                        })
                        .forEach(query -> Parser.batch(query.text(), Language.RU));
            } finally {
                Files.delete(file);
            }
        });
    }
}
