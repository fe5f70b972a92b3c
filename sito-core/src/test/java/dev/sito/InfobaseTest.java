package dev.sito;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import dev.sito.testing.Fixtures;
import dev.sito.testing.infobase.InfobaseBuilder;
import dev.sito.testing.infobase.InfobaseForm;
import dev.sito.testing.infobase.Infobases;
import dev.sito.testing.infobase.PlatformBase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InfobaseTest {
    private static final String ORDERS = "SELECT ALLOWED Number FROM Document.Order ORDER BY Number";

    @TempDir
    Path folder;

    @BeforeEach
    void useOwnCache() {
        Infobases.useCache(folder.resolve("cache"));
    }

    @Test
    void anInfobaseIsAskedAsItsOwnUsersAndWritesAreLaidOverIt() {
        Infobase infobase = Infobase.read(InfobaseForm.FILE_8_3_8
                .write(Infobases.everything().build(), folder)
                .getParent());
        assertThat(infobase.users()).contains("admin", "head");
        Reference head = infobase.configuration().reference("Catalog.Firms", "Head");
        try (Sito sito = Sito.open(infobase);
                Session session = sito.session("head")) {
            assertThat(session.query("SELECT ALLOWED Firm FROM Document.Order").list())
                    .extracting(row -> row.get("Firm"))
                    .containsExactly(head);
            sito.load(Fixtures.write(folder, "more.yaml", "Document.Order: [{Number: '006', Firm: Head}]"));
            assertThat(numbers(session)).containsExactly("001", "006");
            assertThatThrownBy(() -> sito.connect("Usr=head;Pwd=" + PlatformBase.PASSWORD_HASH.replace("=", "")))
                    .isInstanceOf(AccessDeniedException.class);
        }
        try (Sito sito = Sito.open(infobase);
                Session session = sito.session("head")) {
            assertThat(numbers(session)).containsExactly("001");
        }
        assertThatThrownBy(() -> Sito.builder(infobase).dataSource(new HikariDataSource()))
                .isInstanceOf(IllegalStateException.class);
    }

    @Test
    void oneOfSeveralAreasMustBeChosen() {
        Infobase infobase = Infobase.read(InfobaseForm.DT_3.write(
                Infobases.withTwoAreas(InfobaseBuilder.Separation.INDEPENDENT).build(), folder));
        try (Sito whole = Sito.open(infobase);
                Sito area = Sito.open(infobase.inArea("7"))) {
            assertThatThrownBy(() -> numbers(whole.session("head")))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining("several data areas");
            assertThat(numbers(area.session("head"))).containsExactly("701");
        }
        assertThatThrownBy(() -> Infobase.read(Infobases.EVERYTHING.resolve("sito.yaml")))
                .isInstanceOf(InvalidInputException.class);
    }

    /** With {@code -Dsito.example.record=true}, it writes the example again. */
    @Test
    void theBundledInfobaseIsWhatItsSourcesGive() throws IOException {
        Path bundled = Infobases.EXAMPLE.resolve("backup.dt");
        Path fresh = InfobaseForm.DT_3.write(
                Infobases.filled(Infobases.EXAMPLE, InfobaseBuilder.Compatibility.CURRENT)
                        .build(),
                folder);
        if (Boolean.getBoolean("sito.example.record")) {
            Files.copy(fresh, bundled, StandardCopyOption.REPLACE_EXISTING);
        }
        assertThat(orders(bundled)).hasSize(9).isEqualTo(orders(fresh));
    }

    private static List<String> orders(Path file) {
        Infobase infobase = Infobase.read(file);
        try (Sito sito = Sito.open(infobase)) {
            return infobase.users().stream()
                    .flatMap(
                            user -> sito
                                    .session(user)
                                    .query("SELECT ALLOWED * FROM Document.Замовлення ORDER BY Number")
                                    .list()
                                    .stream())
                    .map(Row::toString)
                    .toList();
        }
    }

    private static List<Object> numbers(Session session) {
        return session.query(ORDERS).list().stream()
                .<Object>map(row -> row.get("Number"))
                .toList();
    }
}
