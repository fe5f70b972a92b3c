package dev.sito.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.sito.internal.matrix.MatrixMessage;
import dev.sito.testing.Catalogues;
import dev.sito.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that look at roles and run no query of the user's: check, diff, rights and refs. */
class AuditorCommandsTest {
    private static final String CONFIG = """
    name: <b>Shop</b>
    catalogs:
      Firms: {}
    documents:
      Sale:
        attributes: {Firm: Catalog.Firms, Payer: Catalog.Firms}
    roles:
      Own:
        rights:
          Catalog.Firms:
            Read: WHERE Description <> "</pre><script>"
            Update: true
          Document.Sale:
            Read: WHERE Firm.Code = "1"
            Posting: true
      Clerk:
        rights:
          Catalog.Firms: {Read: true}
    """;

    @TempDir
    Path folder;

    private String config = "";
    private String data = "";

    @BeforeEach
    void writeFiles() {
        config = Fixtures.write(folder, "мій shop/sito.yaml", CONFIG).toString();
        data = Fixtures.write(folder, "data.yaml", """
  users: {"=ann": {roles: [Own, Clerk]}, bob: {roles: [Own]}}
  Catalog.Firms: [{Ref: one, Code: "1"}, {Ref: two, Code: "2"}]
  Document.Sale: [{Ref: a, Number: A, Firm: one}, {Ref: b, Number: B, Firm: two}]
  """).toString();
    }

    @Test
    void checkFailsOnErrorsOrOnWhatItIsToldTo() throws IOException {
        Run warned = Run.of("check", "-c", config, "-d", data, "--format", "json");
        assertThat(warned.status()).isZero();
        assertThat(warned.json().at("/restrictions").toString()).isEqualTo("{\"total\":2,\"compiled\":2}");
        assertThat(warned.json().findValuesAsText("rule"))
                .containsExactly(
                        "cancelled-restriction",
                        "different-restrictions",
                        "open-update",
                        "hidden-references",
                        "missing-dependency");
        assertThat(warned.json().at("/findings/2/line").asInt()).isEqualTo(12);
        assertThat(warned.json().at("/findings/2/remedy").asText()).contains("Update");
        assertThat(Run.of("check", "-c", folder.toString()).out()).contains("sito.yaml:12: warning [open-update]");
        assertThat(Run.of("check", "-c", config, "--fail-on", "warning").status())
                .isOne();
        assertThat(Run.of(
                                "check",
                                "-c",
                                config,
                                "--fail-on",
                                "warning",
                                "--disable",
                                "different-restrictions,open-update",
                                "--disable",
                                "hidden-references,missing-dependency")
                        .status())
                .isZero();
        Run mistyped = Run.of("check", "-c", config, "--disable", "open-updates");
        assertThat(mistyped.status()).isEqualTo(2);
        assertThat(mistyped.err()).contains("open-update\"");
        Run broken = Run.of("check", "-c", changed("Firm.Code", "Firm.Cod"), "--lang", "uk");
        assertThat(broken.status()).isOne();
        assertThat(broken.out()).contains("sito.yaml:14: error [broken-restriction] Роль Own", "компілюється 1 із 2");
    }

    @Test
    void whatCannotBeWrittenIsExplainedInWords() {
        String target = data + "/out";
        for (Run run : List.of(
                Run.of("check", "-c", config, "--write-baseline", target),
                Run.of("export", "-c", config, "-d", data, "--privileged", "-o", target),
                Run.of("init", "-c", config, data))) {
            assertThat(run.status()).isEqualTo(Main.BAD_INPUT);
            assertThat(run.err()).contains("Cannot write " + data, ": the file " + data + " is in the way.");
        }
    }

    @Test
    void aBaselineLeavesOnlyNewFindings() throws IOException {
        String baseline = folder.resolve("new/baseline").toString();
        assertThat(Run.of("check", "-c", config, "--baseline", baseline).status())
                .isEqualTo(2);
        assertThat(Run.of("check", "-c", config, "--write-baseline", baseline, "--fail-on", "note")
                        .status())
                .isZero();
        Run later = Run.of(
                "check",
                "-c",
                changed("Update: true", "Update: true\n        Posting: true"),
                "--baseline",
                baseline,
                "--fail-on",
                "warning",
                "--format",
                "json");
        assertThat(later.status()).isOne();
        assertThat(later.json().findValuesAsText("rule")).containsExactly("foreign-right");
        assertThat(later.json().get("accepted").asInt()).isEqualTo(4);
    }

    @Test
    void sarifNamesRulesAndPlaces() throws IOException {
        JsonNode log = Run.of("check", "-c", config, "--format", "sarif").json();
        JsonNode result = log.at("/runs/0/results/1");
        assertThat(log.get("version").asText()).isEqualTo("2.1.0");
        assertThat(log.at("/runs/0/tool/driver/rules/" + result.get("ruleIndex") + "/id")
                        .asText())
                .isEqualTo(result.get("ruleId").asText())
                .isEqualTo("open-update");
        assertThat(result.at("/locations/0/physicalLocation/region/startLine").asInt())
                .isEqualTo(12);
        assertThat(Path.of(Path.of("")
                        .toAbsolutePath()
                        .toUri()
                        .resolve(result.at("/locations/0/physicalLocation/artifactLocation/uri")
                                .asText())))
                .isEqualTo(Path.of(config));
    }

    @Test
    void diffGuardsAMerge() throws IOException {
        String wider = changed("Firm.Code = \"1\"", "Firm.Code = \"1\" OR Firm.Code = \"2\"");
        assertThat(Run.of("diff", config, config).status()).isZero();
        assertThat(Run.of("diff", wider, config).status()).isZero();
        Run run = Run.of("diff", config, wider, "-d", data, "--format", "json");
        assertThat(run.status()).isOne();
        assertThat(run.json().findValuesAsText("verdict")).containsExactly("wider");
        assertThat(run.json().findValuesAsText("user")).containsExactly("=ann", "bob");
        assertThat(run.json().at("/records/0/presentation").asText()).contains("B");
        assertThat(Run.of("diff", wider, config, "-d", data).out())
                .contains("narrower", "User bob", "Document.Sale Read — loses 1");
        assertThat(Run.of("diff", config, wider, "-d", data, "--format", "csv").out())
                .contains("'=ann,Document.Sale,Read,,gained");
        assertThat(Run.of("diff", config, folder.resolve("none").toString()).status())
                .isEqualTo(2);
        assertThat(Run.of("diff", config, changed("Clerk:", "Other:"), "-d", data)
                        .err())
                .contains("With the configuration", "Clerk");
    }

    @Test
    void rightsAddUpAndRestrictedOnesAreMarked() throws IOException {
        assertThat(Run.of("rights", "-c", config, "--role", "Own", "--format", "json")
                        .json()
                        .toString())
                .isEqualTo(
                        "[{'who':'Own','object':'Catalog.Firms','granted':['Read','Update'],'restricted':['Read']},{'who':'Own','object':'Document.Sale','granted':['Read'],'restricted':['Read']}]"
                                .replace('\'', '"'));
        assertThat(Run.of("rights", "-c", config, "-d", data, "-u", "=ann", "--format", "csv")
                        .out()
                        .lines())
                .containsExactly(
                        "who,object,Read,Update", "'=ann,Catalog.Firms,yes,yes", "'=ann,Document.Sale,restricted,");
        assertThat(Run.of("rights", "-c", config, "Справочник.Firms").out())
                .containsPattern("Own +Catalog.Firms +◐ +●")
                .containsPattern("Clerk +Catalog.Firms +●")
                .doesNotContain("Sale");
        assertThat(Run.of("rights", "-c", config, "Catalog.Firm").status()).isEqualTo(2);
    }

    @Test
    void thePageKeepsTextAsText() {
        assertThat(Run.of("rights", "-c", config, "--format", "html").out())
                .contains("&lt;b&gt;Shop", "&lt;/pre&gt;&lt;script&gt;", "<h2>Clerk</h2>")
                .doesNotContain("<script", "<b>Shop");
    }

    @Test
    void refsTellsWhichReferencesLackTheRestriction() throws IOException {
        assertThat(Run.of("refs", "Catalog.Firms", "-c", config, "--format", "csv")
                        .out()
                        .lines())
                .containsExactly(
                        "table,field,lacks,open,other,follows",
                        "Document.Sale,Firm,false,,,Own",
                        "Document.Sale,Payer,true,,Own,");
        assertThat(Run.of("refs", "Catalog.Firms", "-c", changed("WHERE Firm.Code = \"1\"", "true"))
                        .out())
                .contains("! Document.Sale.Firm", "no restriction: Own", "is restricted in: Own.");
        assertThat(Run.of("refs", "Catalog.Firms", "-c", config, "--role", "Clerk", "--format", "json")
                        .json()
                        .findValuesAsText("lacks"))
                .containsExactly("false", "false");
        assertThat(Run.of("refs", "Catalog.Firm", "-c", config).err()).contains("Firms");
    }

    @Test
    void everyMessageIsTranslated() {
        Catalogues.assertTranslated(MatrixMessage.values());
    }

    private String changed(String text, String replacement) {
        return Fixtures.write(folder, "changed/sito.yaml", CONFIG.replace(text, replacement))
                .toString();
    }
}
