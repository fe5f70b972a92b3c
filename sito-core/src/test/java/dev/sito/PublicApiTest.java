package dev.sito;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sito.testing.PublicApi;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PublicApiTest {
    @Test
    void itIsAsDescribed() throws IOException {
        PublicApi.assertKept("sito-core", "dev.sito");
    }

    @Test
    void aLostMemberAndANewAbstractOneAreBreaks() {
        List<String> promised = List.of("A: public interface A", "A: public abstract void run()");
        assertThat(PublicApi.breaks(promised, List.of("A: public interface A", "A: public abstract void run(int)")))
                .containsExactly("A: public abstract void run()", "A: public abstract void run(int)");
        assertThat(PublicApi.breaks(
                        promised,
                        Stream.concat(
                                        promised.stream(),
                                        Stream.of("A: public default void stop()", "B: public abstract void run()"))
                                .toList()))
                .isEmpty();
    }
}
