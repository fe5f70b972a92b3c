package dev.sito.internal.infobasefile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sito.internal.data.Entry;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.infobase.InfobaseMessage;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.text.Failure;
import dev.sito.testing.Catalogues;
import dev.sito.testing.infobase.InfobaseBuilder;
import dev.sito.testing.infobase.InfobaseForm;
import dev.sito.testing.infobase.Infobases;
import dev.sito.testing.infobase.PlatformBase;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class DamagedFilesTest extends InfobaseFixture {
    private static final int PAGE = 8192;

    @ParameterizedTest
    @EnumSource(InfobaseForm.class)
    void aTruncatedFileIsCalledSo(InfobaseForm form) throws IOException {
        Path file = write(form, Infobases.everything());
        byte[] whole = Files.readAllBytes(file);
        for (int length : List.of(0, 1, 8, 9, 30, whole.length / 2, whole.length - 1)) {
            Files.write(file, Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> open(file))
                    .as("%d bytes", length)
                    .isInstanceOf(Failure.class)
                    .hasMessageContaining("is truncated");
        }
        assertThat(cachedFiles()).noneMatch(cached -> cached.toFile().length() > 0);
    }

    @Test
    void anUnknownFileOrVersionIsCalledSo() throws IOException {
        Map<String, String> files = Map.of(
                "name: Shop\n",
                "unknown format",
                "EVIBDmpF3abcdefgh",
                "unknown format",
                "1CIBDmpF1abcdefgh",
                "unknown version of its format, 1",
                "1CDBMSV8\10\1\0\0" + "\0".repeat(20),
                "unknown version of its format, 8.1.0",
                "1CDBMSV8\10\3\10\0" + "\1".repeat(20),
                "is damaged",
                "1CIBDmpF3\7 is no deflate",
                "is damaged");
        for (Map.Entry<String, String> sample : files.entrySet()) {
            Path file = Files.write(folder.resolve("base.dt"), sample.getKey().getBytes(ISO_8859_1));
            assertThatThrownBy(() -> open(file)).isInstanceOf(Failure.class).hasMessageContaining(sample.getValue());
        }
        assertThatThrownBy(() -> open(folder.resolve("slip.dt")))
                .isInstanceOf(Failure.class)
                .hasMessageContaining("slip.dt");
        PlatformBase other = Infobases.everything().build();
        other.folders.remove("Config");
        assertThatThrownBy(() -> open(InfobaseForm.FILE_8_3_8.write(other, folder)))
                .hasMessageContaining("is not an infobase");
        Catalogues.assertTranslated(InfobaseFileMessage.values());
        Catalogues.assertTranslated(InfobaseMessage.values());
    }

    @Test
    void aFolderMustHoldOneInfobase() throws IOException {
        Path unload = write(InfobaseForm.DT_3, Infobases.everything());
        Path own = unload.getParent();
        assertThat(open(own).path()).isEqualTo(unload);
        Files.copy(unload, own.resolve("older.DT"));
        Files.copy(unload, own.resolve("1Cv8tmp.1CD"));
        Files.copy(unload, own.resolve("March.1CD"));
        assertThatThrownBy(() -> open(own)).hasMessageContaining("several infobases: March.1CD, backup.dt, older.DT");
        Files.copy(write(InfobaseForm.FILE_8_3_8, Infobases.everything()), own.resolve("1cv8.1cd"));
        assertThat(open(own).path()).hasFileName("1cv8.1cd");
        assertThatThrownBy(() -> open(Infobases.EVERYTHING)).hasMessageContainingAll("holds no 1Cv8.1CD", "-c");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1Cv8.1CD", "1Cv8.1CL"})
    void aLockedFileIsCalledSo(String locked) throws IOException {
        Path file = write(InfobaseForm.FILE_8_3_8, Infobases.everything());
        try (FileChannel channel =
                FileChannel.open(file.resolveSibling(locked), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            channel.lock(0, 1, false);
            assertThatThrownBy(() -> open(file)).hasMessageContainingAll("is locked", "work on a copy");
        }
        assertThat(rows(open(file), "head", ORDERS)).containsExactly("001");
    }

    @Test
    void aFileThatChangesAfterOpeningIsNotMixedWithItsFormerSelf() throws IOException {
        Path file = write(InfobaseForm.FILE_8_3_8, Infobases.everything());
        try (Engine engine = open(file).engine()) {
            Files.write(file, new byte[PAGE], StandardOpenOption.APPEND);
            assertThatThrownBy(() -> rows(engine, "admin", ORDERS))
                    .hasMessageContaining("has been changed since it was opened");
        }
    }

    /** Whichever page is lost, the answer is the true one or none. */
    @Test
    void aWipedPageNeverOpensARecord() throws IOException {
        InfobaseBuilder builder = Infobases.filled(Infobases.EXAMPLE, InfobaseBuilder.Compatibility.CURRENT);
        builder.add(Infobases.data(builder, "InformationRegister.ЗаблокованіКонтрагенти: [{Контрагент: gamma}]"));
        Path file = write(InfobaseForm.FILE_TWO_LEVELS, builder);
        byte[] whole = Files.readAllBytes(file);
        Set<String> outcomes = new TreeSet<>();
        for (int page = 0; page < whole.length / PAGE; page++) {
            byte[] wiped = whole.clone();
            Arrays.fill(wiped, page * PAGE, (page + 1) * PAGE, (byte) 0);
            Files.write(file, wiped);
            try {
                InfobaseFile infobase = open(file);
                Metadata metadata = infobase.metadata();
                List<Entry> blocked = new ArrayList<>();
                infobase.contents()
                        .records()
                        .read(
                                metadata.table(metadata.objects().get("InformationRegister.ЗаблокованіКонтрагенти")),
                                blocked::add);
                outcomes.add(blocked.size() + " blocked");
            } catch (Failure refused) {
                outcomes.add("refused");
            }
        }
        assertThat(outcomes).containsExactly("2 blocked", "refused");
    }

    @ParameterizedTest
    @EnumSource(names = {"ZIPPED_DT", "ZIPPED_FILE"})
    void anArchiveWhoseChecksumDiffersIsDamaged(InfobaseForm form) throws IOException {
        Path file = write(form, Infobases.everything());
        byte[] bytes = Files.readAllBytes(file);
        bytes[new String(bytes, ISO_8859_1).lastIndexOf("PK\1\2") + 16]++;
        Files.write(file, bytes);
        assertThatThrownBy(() -> open(file)).hasMessageContaining("is damaged");
    }
}
