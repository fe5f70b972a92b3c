package dev.sito.internal.infobasefile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sito.internal.data.Entry;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.testing.infobase.InfobaseBuilder;
import dev.sito.testing.infobase.InfobaseForm;
import dev.sito.testing.infobase.Infobases;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LargeRowsTest extends InfobaseFixture {
    private static final int FILES = 600;
    private static final int FILE_BYTES = 400_000;

    /** Loads a catalog of attached files, and prints their number. */
    public static void main(String[] arguments) {
        InfobaseOptions options = new InfobaseOptions("", List.of(), new Cache(Path.of(arguments[1])), notice -> {});
        System.out.println(
                rows(InfobaseFile.open(Path.of(arguments[0]), options), null, "SELECT COUNT(*) FROM Catalog.Firms"));
    }

    @Test
    void aTableOfFilesMayBeLargerThanTheHeap() throws IOException, InterruptedException {
        InfobaseBuilder builder = Infobases.empty(Infobases.EVERYTHING, InfobaseBuilder.Compatibility.CURRENT);
        Table firms = builder.metadata().table(builder.metadata().objects().get("Catalog.Firms"));
        Value logo = Value.Binary.of(new byte[FILE_BYTES]);
        builder.add(
                firms,
                0,
                () -> IntStream.range(0, FILES)
                        .mapToObj(number -> Entry.complete(
                                firms,
                                Map.of(
                                        firms.ref(),
                                        Value.Ref.labelled(firms.object(), "firm " + number),
                                        firms.requiredField("Logo"),
                                        logo),
                                Map.of())));
        Process process = start(LargeRowsTest.class, write(InfobaseForm.DT_3, builder));
        try {
            assertThat(process.inputReader(UTF_8).readLine()).isEqualTo("[" + FILES + "]");
        } finally {
            process.destroyForcibly().waitFor();
        }
    }
}
