package dev.sito.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.sito.internal.config.Configurations;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.store.Database;
import dev.sito.testing.Fixtures;
import dev.sito.testing.TestDatabase;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(TestDatabase.class)
class QueryCheckTest {
    @Parameter
    TestDatabase database;

    @TempDir
    Path folder;

    @BeforeEach
    void writeDump() {
        Fixtures.write(
                folder,
                "Configuration.xml",
                "<M><Configuration><Properties/><ChildObjects><Catalog>Goods</Catalog></ChildObjects></Configuration></M>");
        Fixtures.write(
                folder,
                "Catalogs/Goods.xml",
                "<M><Catalog><Properties><DescriptionLength>9</DescriptionLength></Properties></Catalog></M>");
    }

    @Test
    void everyTextOfAModuleIsCompiledOrListed() {
        Fixtures.write(folder, "CommonModules/Shop/Ext/Module.bsl", """
    Procedure Whole()
      // "SELECT in a comment
      Caption = "Select a file from the disk";
      A = "SELECT Ref FROM Catalog.Goods
      // between the lines
      |WHERE Description LIKE &Pattern AND Description <> ""#x"" AND Ref IN (&List) AND &Flag";
      B = "SELECT T.Good, T.Count INTO Given FROM &Table AS T; SELECT CAST(Good AS Catalog.Goods).Description FROM Given WHERE (Good, 1, 2) IN (&Keys)";
      C = "SELECT Ref
      |FROM Catalog.Goods WHERE Descripton = 1";
      D = "SELECT X FROM Elsewhere";
    EndProcedure
    Procedure Assembled()
      E = "SELECT Ref FROM Catalog.Goods WHERE " + Condition;
      F = "SELECT Ref FROM #Table";
      G = StrReplace(H, "Descripton", Name);
      H = "SELECT Descripton FROM Catalog.Goods";
      I = "UNION ALL SELECT Ref FROM Catalog.Goods";
    EndProcedure
    """);
        QueryCheck check = check();
        assertThat(check.findings())
                .extracting(Finding::rule, Finding::line)
                .containsExactly(
                        tuple(Rule.BROKEN_QUERY, 9),
                        tuple(Rule.OUTSIDE_TABLE, 10),
                        tuple(Rule.ASSEMBLED_QUERY, 13),
                        tuple(Rule.ASSEMBLED_QUERY, 14),
                        tuple(Rule.ASSEMBLED_QUERY, 16),
                        tuple(Rule.ASSEMBLED_QUERY, 17));
        assertThat(check).isEqualTo(new QueryCheck(3, 2, 4, 1, check.findings()));
        assertThat(check.findings().get(0).file()).isEqualTo("CommonModules/Shop/Ext/Module.bsl");
    }

    @Test
    void reportsAndDynamicListsAreFoundAndABrokenFileIsNamed() {
        Fixtures.write(
                folder,
                "Reports/R/Templates/Main/Ext/Template.xml",
                "<DataCompositionSchema><dataSet>\n<query>SELECT Ref {SELECT Ref.*}\nFROM Catalog.Goods WHERE Price &gt; 0</query></dataSet></DataCompositionSchema>");
        Fixtures.write(
                folder,
                "Catalogs/Goods/Forms/List/Ext/Form.xml",
                "<Form><QueryText>SELECT Ref FROM Catalog.Goods WHERE Ref = &amp;Ref</QueryText><QueryText/></Form>");
        Fixtures.write(folder, "Catalogs/Goods/Forms/Torn/Ext/Form.xml", "<Form><QueryText>");
        QueryCheck check = check();
        assertThat(check.findings())
                .extracting(Finding::rule, Finding::line)
                .containsExactly(tuple(Rule.BROKEN_SOURCE, 0), tuple(Rule.BROKEN_QUERY, 3));
        assertThat(check.compiled()).isOne();
    }

    @Test
    void aReportOnARestrictedTableNeedsAllowed() {
        String schema =
                "<DataCompositionSchema><query>SELECT %s Ref FROM Catalog.Goods</query></DataCompositionSchema>";
        Fixtures.write(folder, "Reports/Bare/Templates/Main/Ext/Template.xml", schema.formatted(""));
        Fixtures.write(folder, "Reports/Safe/Templates/Main/Ext/Template.xml", schema.formatted("ALLOWED"));
        Fixtures.write(folder, "CommonModules/Shop/Ext/Module.bsl", "A = \"SELECT Ref FROM Catalog.Goods\";");
        QueryCheck check = check(new ObjectName(Kind.CATALOG, "Goods"));
        assertThat(check.findings())
                .extracting(Finding::rule, Finding::file)
                .containsExactly(tuple(Rule.REPORT_WITHOUT_ALLOWED, "Reports/Bare/Templates/Main/Ext/Template.xml"));
        assertThat(check.compiled()).isEqualTo(check.whole()).isEqualTo(3);
        assertThat(check().findings()).isEmpty();
    }

    private QueryCheck check(ObjectName... restricted) {
        Metadata metadata = Configurations.read(folder);
        try (Engine engine = new Engine(metadata, Database.scratch(metadata, database.newUrl()))) {
            return QueryCheck.of(engine, Set.of(restricted));
        }
    }
}
