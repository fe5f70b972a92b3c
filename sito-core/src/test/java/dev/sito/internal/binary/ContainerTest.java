package dev.sito.internal.binary;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sito.internal.text.Limits;
import dev.sito.testing.binary.Braces;
import dev.sito.testing.binary.ConfigurationWriter;
import dev.sito.testing.binary.ContainerWriter;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ContainerTest {
    /** In a narrow container, the table of contents follows the header of 16 bytes and its block's of 31. */
    private static final int CONTENTS = 47;

    private static final Map<String, byte[]> FILES =
            new TreeMap<>(Map.of("a", "x".repeat(1_500).getBytes(UTF_8), "empty", new byte[0], "ї", new byte[] {7}));

    @ParameterizedTest
    @EnumSource
    void bothWidthsGiveTheirFilesFromDiskAndFromMemory(ContainerWriter form, @TempDir Path folder) throws IOException {
        byte[] bytes = form.write(FILES);
        for (Container container :
                List.of(Container.of(bytes, "c"), Container.open(Files.write(folder.resolve("c"), bytes)))) {
            assertThat(container.names()).containsExactlyElementsOf(FILES.keySet());
            FILES.forEach((name, data) ->
                    assertThat(container.stored(name).orElseThrow()).isEqualTo(data));
            assertThat(container.stored("root")).isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource
    void aFileThatIsCutAnywhereSaysSo(ContainerWriter form) {
        byte[] bytes = form.write(FILES);
        for (int length = form == ContainerWriter.WIDE ? 0x135A : 18; length < bytes.length; length++) {
            byte[] cut = Arrays.copyOf(bytes, length);
            assertThatThrownBy(() -> Container.of(cut, "c"))
                    .as("%d bytes", length)
                    .hasMessageContaining("cut short");
        }
    }

    @Test
    void aChainThatLeadsRoundIsRefused() {
        String text = new String(ContainerWriter.NARROW.write(FILES), ISO_8859_1);
        int first = text.indexOf("\r\n000005dc 00000200 ");
        String round = "\r\n7000000f 00000200 %08x".formatted(first);
        byte[] bytes = (text.substring(0, first) + round + text.substring(first + round.length())).getBytes(ISO_8859_1);
        assertThatThrownBy(() -> Container.of(bytes, "c")).hasMessageContaining("damaged near byte " + first);
    }

    @Test
    void filesCannotShareTheirBlocks() {
        ByteBuffer bytes = ByteBuffer.wrap(ContainerWriter.NARROW.write(FILES));
        bytes.putInt(CONTENTS + 16, bytes.getInt(CONTENTS + 4));
        assertThatThrownBy(() -> Container.of(bytes.array(), "c")).hasMessageContaining("damaged");
    }

    @Test
    void twoFilesCannotHaveOneName() {
        String text = new String(ContainerWriter.NARROW.write(Map.of("q", new byte[1], "z", new byte[1])), ISO_8859_1);
        assertThatThrownBy(() -> Container.of(text.replace('z', 'q').getBytes(ISO_8859_1), "c"))
                .hasMessageContaining("damaged");
    }

    @Test
    void inflationIsBoundedAndMustReachItsEnd() {
        byte[] bomb = ConfigurationWriter.deflated(new byte[Limits.FILE_BYTES + 1]);
        assertThatThrownBy(() -> Compression.content(bomb, "f")).hasMessageContaining("128 MB");
        assertThatThrownBy(() -> Compression.content(Arrays.copyOf(bomb, 100), "f"))
                .hasMessageContaining("cannot be decompressed");
        assertThat(Compression.content(Braces.bytes("{1}"), "f")).isEqualTo(Braces.bytes("{1}"));
    }
}
