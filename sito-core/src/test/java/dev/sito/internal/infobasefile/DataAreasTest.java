package dev.sito.internal.infobasefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sito.internal.data.DataFile;
import dev.sito.internal.engine.Engine;
import dev.sito.testing.infobase.InfobaseBuilder;
import dev.sito.testing.infobase.InfobaseForm;
import dev.sito.testing.infobase.Infobases;
import dev.sito.testing.infobase.PlatformBase;
import dev.sito.testing.infobase.PlatformField;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DataAreasTest extends InfobaseFixture {
    private static final String LINES = "SELECT Quantity FROM Document.Order.Lines ORDER BY Quantity";

    @ParameterizedTest
    @CsvSource({"DT_3, INDEPENDENT", "DT_3, SHARED", "FILE_8_3_8, INDEPENDENT", "FILE_8_3_8, SHARED"})
    void areasAreNeverMixed(InfobaseForm form, InfobaseBuilder.Separation separation) {
        Path file = write(form, Infobases.withTwoAreas(separation));
        for (String query : List.of(ORDERS, LINES, "SELECT Number FROM Document.Refund")) {
            assertThatThrownBy(() -> rows(open(file), "admin", query))
                    .hasMessageContainingAll("several data areas", "0, 7", "--area 7");
        }
        for (int run = 0; run < 2; run++) {
            try (Engine first = open(file, "0").engine();
                    Engine second = open(file, "7").engine()) {
                assertThat(rows(first, "head", ORDERS)).containsExactly("001");
                assertThat(rows(first, "admin", LINES)).containsExactly("-300", "2.5");
                assertThat(rows(first, "admin", "SELECT Value FROM Constant.Ceiling"))
                        .containsExactly("250");
                assertThat(rows(second, "head", ORDERS)).containsExactly("701");
                assertThat(rows(second, "admin", LINES)).containsExactly("70");
                assertThat(rows(second, "admin", "SELECT Value FROM Constant.Ceiling"))
                        .containsExactly("7");
                assertThat(rows(second, "admin", "SELECT Number FROM Document.Refund"))
                        .isEmpty();
            }
        }
    }

    @Test
    void anAreaThatOnlyARegisterShowsIsNotMixedInEither() {
        InfobaseBuilder builder = Infobases.everything().separated(InfobaseBuilder.Separation.INDEPENDENT);
        DataFile stray = Infobases.data(builder, "InformationRegister.Log: [{Recorder: o9}]");
        Path file = write(InfobaseForm.DT_3, builder.add(stray.tables().get(0), 9, stray.entries()::stream));
        String count = "SELECT COUNT(*) FROM InformationRegister.Log";
        assertThatThrownBy(() -> rows(open(file), "admin", count))
                .hasMessageContainingAll("several data areas", "--area 0");
        assertThat(rows(open(file, "0"), "admin", count)).containsExactly("1");
    }

    @Test
    void aSingleAreaNeedsNoChoice() {
        InfobaseBuilder builder = Infobases.empty(Infobases.EVERYTHING, InfobaseBuilder.Compatibility.CURRENT)
                .separated(InfobaseBuilder.Separation.INDEPENDENT);
        builder.add(DataFile.read(builder.metadata(), Infobases.EVERYTHING.resolve("data.yaml")), 5);
        PlatformBase base = builder.build();
        base.users.replaceAll(user -> user.name().equals("head") ? user.inSomeArea() : user);
        assertThat(rows(open(InfobaseForm.DT_3.write(base, folder)), "head", ORDERS))
                .containsExactly("001");
    }

    @Test
    void anAreaIsChosenByItsSeparatorAndASlipIsRefused() {
        InfobaseBuilder builder = Infobases.withTwoAreas(InfobaseBuilder.Separation.INDEPENDENT);
        Path file = write(InfobaseForm.DT_3, builder);
        List<PlatformField> fields = builder.stored("Document.Order").fields;
        String separator = fields.get(fields.size() - 1).name();
        assertThat(rows(open(file, separator + " = 7"), "head", ORDERS)).containsExactly("701");
        assertThatThrownBy(() -> open(file, "8")).hasMessageContainingAll("no data area 8", separator + "=7");
        assertThatThrownBy(() -> open(file, "Other=7")).hasMessageContaining("no data area Other=7");
        assertThatThrownBy(() -> open(write(InfobaseForm.DT_3, Infobases.everything()), "0"))
                .hasMessageContaining("not divided");
    }

    @ParameterizedTest
    @EnumSource(names = {"DT_3", "FILE_8_3_8"})
    void aUserOfSomeAreaIsNotGivenAnothersData(InfobaseForm form) {
        PlatformBase base =
                Infobases.withTwoAreas(InfobaseBuilder.Separation.INDEPENDENT).build();
        base.users.replaceAll(user -> user.name().equals("head") ? user.inSomeArea() : user);
        assertThatThrownBy(() -> rows(open(form.write(base, folder), "7"), "head", ORDERS))
                .hasMessageContaining("head");
        assertThat(notices).singleElement().asString().contains("1 user(s) who belong to a data area are left out");
    }
}
