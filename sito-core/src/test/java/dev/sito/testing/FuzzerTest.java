package dev.sito.testing;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The fuzzer finds the faults that are put in its way. */
class FuzzerTest {
    @Test
    void aCrashIsFoundAndShrunk() {
        assertThatThrownBy(() -> Fuzzer.ofText(List.of("a (b, c) d")).run(500, (name, text) -> {
                    if (text.contains("((")) {
                        throw new IllegalStateException();
                    }
                }))
                .hasMessageContainingAll("IllegalStateException", "-Dsito.seed=", "of length 2:")
                .hasMessageEndingWith("((");
    }

    @Test
    void aTrustedSizeIsFound() {
        assertThatThrownBy(() -> Fuzzer.ofBytes(Map.of("a", new byte[] {0, 0, 0, 1, 7}))
                        .run(200, (name, bytes) -> {
                            if (bytes.length > 4) {
                                ByteBuffer.wrap(bytes)
                                        .position(4 + ByteBuffer.wrap(bytes).getInt());
                            }
                        }))
                .hasMessageContaining("IllegalArgumentException");
    }

    @Test
    void anErrorThatShowsJavaIsAFaultAndSoIsReadingNothing() {
        assertThatThrownBy(() -> Fuzzer.ofText(List.of("a")).run(3, (name, text) -> {
                    throw Failure.badInput(Message.BROKEN_XML.of(new IllegalStateException()));
                }))
                .hasMessageContaining("shows Java");
        if (Trials.isDefaultRun()) {
            assertThatThrownBy(() -> Fuzzer.ofText(List.of("a")).run(3, (name, text) -> {
                        throw Failure.badInput(Message.BROKEN_XML.of("always"));
                    }))
                    .hasMessageContaining("must be read to its end");
        }
    }
}
