package dev.sito.internal.inspect;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.sito.internal.check.Check;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.Login;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Value;
import dev.sito.internal.sources.RolePlaces;
import dev.sito.internal.store.Database;
import dev.sito.internal.text.Source;
import dev.sito.testing.Fuzzer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** However a restriction or its template is damaged, it can be checked, and a query under it gives rows or a clear error. */
class RestrictionFuzzTest {
    /** Each has a restriction on its first line, and the template T(Name) on the rest. */
    private static final List<String> SAMPLES = List.of(
            "#T(\"Price\")\nWHERE #Name < &Limit AND #CurrentTable.#Parameter(1) > 0 // #T",
            "G FROM #CurrentTable AS G #T(\"G.Maker\") WHERE R.Level IN (1, 2)\nINNER JOIN InformationRegister.Grants AS R\nON R.Maker = #Name AND R.Person = &Me",
            "#T(\"\"\"Tea\"\"\")\n#If &A AND NOT &B #Then\nWHERE Description = #Name\n#ElsIf StrContains(&Mode, \"x\" + #CurrentTableName) OR &Mode <> \"\" #Then\nWHERE \"##\" = \"#CurrentAccessRightName\"\n#Else WHERE FALSE #EndIf",
            "#If (&B OR #CurrentAccessRightName = \"Read\") #Then WHERE #T(\"Maker\") #Else WHERE TRUE #EndIf\n#Name IN (SELECT TOP 1 M.Ref FROM Catalog.Makers M WHERE M.Note LIKE \"a%\")",
            "Goods WHERE CASE WHEN Source REFS Catalog.Makers THEN CAST(Source AS Catalog.Makers).Rank ELSE #T(\"2\") END BETWEEN 1 AND 2 OR Kind = VALUE(Enum.Kinds.Toy)\n-#Name * 1.5");

    private static final Map<String, Value> PARAMETERS =
            Map.of("A", Value.TRUE, "B", Value.of(false), "Mode", Value.of("x"), "Limit", Value.of(3));

    @Test
    void restrictionsAndTemplates(@TempDir Path folder) {
        Fuzzer.ofText(SAMPLES).run(100, (name, text) -> {
            String[] parts = (text + "\n").split("\n", 2);
            String yaml = Store.with("R: {templates: {T(Name): %s}, rights: {Catalog.Goods: {Read: %s}}}"
                    .formatted(new TextNode(parts[1]), new TextNode(parts[0])));
            Metadata metadata = Store.read(yaml);
            try (Engine engine = new Engine(metadata, Database.inMemory(metadata))) {
                Check.of(
                        engine,
                        new RolePlaces(metadata, Files.write(folder.resolve("sito.yaml"), yaml.getBytes(UTF_8))),
                        PARAMETERS,
                        false);
                engine.session(new Login(null, List.of("R"), PARAMETERS, false, false, true))
                        .list(Source.of("query", 1, "SELECT ALLOWED Ref FROM Catalog.Goods"), Map.of());
            }
        });
    }
}
