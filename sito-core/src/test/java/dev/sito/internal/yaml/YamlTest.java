package dev.sito.internal.yaml;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class YamlTest {
    @Test
    void anAliasCountsAsWhatItStandsFor() {
        assertThatThrownBy(() -> Yaml.parse("a", "- &a " + "x".repeat(100_000) + "\n- *a".repeat(2_000)))
                .hasMessageContaining("limit of 128 MB");
        assertThatThrownBy(() -> Yaml.parse("a", chain(30, "[*a%1$d, *a%1$d]"))).hasMessageContaining("5000000 values");
        assertThatThrownBy(() -> Yaml.parse("a", chain(70, "[*a%d]"))).hasMessageContaining("deeper than the limit");
        assertThat(Yaml.parse("a", chain(60, "[*a%d]")).list()).hasSize(61);
    }

    /** Each took minutes while its time grew with the square of its length. */
    @Test
    @Timeout(60)
    void aLongLineAndALongValueAreRead() {
        assertThat(Yaml.parse("a", "[\"я\"" + ",1".repeat(400_000) + "]").list())
                .hasSize(400_001);
        assertThat(Yaml.parse("a", "x".repeat(20_000_000)).text()).hasSize(20_000_000);
    }

    @Test
    void aCharacterOfTwoHalvesMayLieAnywhere() {
        for (String start : new String[] {"", "x"}) {
            String text = start + "\uD83D\uDE00".repeat(3_000);
            assertThat(Yaml.parse("a", text + " #Name"))
                    .matches(Node::isCutByComment)
                    .extracting(Node::text)
                    .isEqualTo(text);
        }
    }

    private static String chain(int links, String link) {
        return "- &a0 x\n"
                + IntStream.range(0, links)
                        .mapToObj(index -> "- &a" + (index + 1) + " " + link.formatted(index))
                        .collect(joining("\n"));
    }
}
