package dev.sito.internal.infobasefile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.sito.internal.infobase.InfobaseContents;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Table;
import dev.sito.testing.Fuzzer;
import dev.sito.testing.infobase.DtWriter;
import dev.sito.testing.infobase.InfobaseBuilder;
import dev.sito.testing.infobase.InfobaseForm;
import dev.sito.testing.infobase.Infobases;
import dev.sito.testing.infobase.PlatformBase;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Damages what is inside the compression, and the parts of pages that are in use, so that the edits reach the readers. */
class InfobaseFuzzTest extends InfobaseFixture {
    private static final int PAGE = 4096;

    private final PlatformBase base =
            Infobases.withTwoAreas(InfobaseBuilder.Separation.SHARED).build();

    @Test
    void unloads() {
        // The configuration's own files have their own fuzz test, and would take most of the edits.
        byte[] whole = DtWriter.content(base);
        int start = new String(whole, ISO_8859_1).indexOf("ConfigSave");
        Fuzzer.ofBytes(Map.of("backup.dt", Arrays.copyOfRange(whole, start, whole.length)))
                .run(100, (name, damaged) -> {
                    byte[] content = ByteBuffer.allocate(start + damaged.length)
                            .put(whole, 0, start)
                            .put(damaged)
                            .array();
                    readAll(DtWriter.packed(content));
                });
    }

    @ParameterizedTest
    @EnumSource(names = {"FILE_8_2_14", "FILE_TWO_LEVELS"})
    void databases(InfobaseForm form) throws IOException {
        byte[] whole = Files.readAllBytes(form.write(base, folder));
        Map<String, byte[]> pages = new HashMap<>();
        for (int start = 0; start < whole.length; start += PAGE) {
            int end = start + PAGE;
            while (end > start && whole[end - 1] == 0) {
                end--;
            }
            if (end > start) {
                pages.put(
                        String.valueOf(start),
                        Arrays.copyOfRange(whole, start, Math.min(start + PAGE, end + Long.BYTES)));
            }
        }
        Fuzzer.ofBytes(pages).run(40, (start, damaged) -> {
            byte[] file = whole.clone();
            System.arraycopy(damaged, 0, file, Integer.parseInt(start), Math.min(PAGE, damaged.length));
            readAll(file);
        });
    }

    private void readAll(byte[] content) throws IOException {
        try {
            InfobaseContents contents =
                    open(Files.write(folder.resolve("damaged"), content), "7").contents();
            contents.users();
            for (Table table : contents.metadata().readableTables()) {
                if (table.object().kind() != Kind.ENUM && table.object().kind() != Kind.DOCUMENT_JOURNAL) {
                    table.withSections().forEach(own -> contents.records().read(own, entry -> {}));
                    contents.metadata().items(table.object());
                }
            }
        } finally {
            cache().clear();
        }
    }
}
