package dev.sito.internal.binary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sito.internal.text.Failure;
import dev.sito.testing.binary.Braces;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BraceTest {
    @Test
    void listsStringsAndTokensAreToldApart() {
        Brace list = parse("{2,\r\n{\"a \"\"b\"\",\r\n{ї}\",-15},QUJD\r\nREVG,{},}");
        assertThat(list.size()).isEqualTo(5);
        assertThat(list.get(1).get(0).string()).isEqualTo("a \"b\",\r\n{ї}");
        assertThat(list.get(1).get(1).integer()).isEqualTo(-15);
        assertThat(list.get(2).token()).isEqualTo("QUJDREVG");
        assertThat(list.get(2).line()).isEqualTo(3);
        assertThat(list.get(3).items()).isEmpty();
        assertThat(list.get(4).token()).isEmpty();
        assertThat(list.counted(0)).containsExactly(list.get(1), list.get(2));
        assertThat(parse(list.toString())).hasToString(list.toString());
    }

    @Test
    void anEmojiIsWrittenAsTwoEscapes() {
        assertThat(parse("{\"a\"\\d83d\"\\dcce b\",1}").get(0).string()).isEqualTo("a📎 b");
    }

    @Test
    void theTopLevelMayHoldSeveralLists() {
        assertThat(Brace.parseAll(Braces.bytes("{0},\r\n{2,x,},{0}"), "f").size())
                .isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {1,{2,"name"},34   | {1,{2,"name"}}
            {1,{2,"na          | {1,{2}}
            {1,{2,"name"       | {1,{2}}
            {1}}               | {1}
            """)
    void theStartOfATextHasNoItemThatMayBeCut(String text, String known) {
        assertThat(Brace.parseStart(Braces.bytes(text), "f")).hasToString(known);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {1,{2}        | cut short
            {1,"a}        | cut short
            {1}}          | not well formed at byte 6
            {1"a"}        | not well formed
            {"a"\\12zz"}  | not well formed
            {1},{2}       | a list is expected
            ``            | a list is expected
            """)
    void brokenTextIsRefused(String text, String message) {
        assertThatThrownBy(() -> parse(text)).isInstanceOf(Failure.class).hasMessageContainingAll("file f ", message);
    }

    @Test
    void depthAndSizeAreBounded() {
        assertThatThrownBy(() -> parse("{".repeat(100_000))).hasMessageContaining("over the limit");
        assertThatThrownBy(() -> parse("{" + "0,".repeat(6_000_001) + "}")).hasMessageContaining("over the limit");
    }

    @Test
    void aCountIsNotTrustedAndContentIsNotQuoted() {
        Brace list = parse("{2000000000,\"secret\",-1,99999999999}");
        List<Runnable> reads = List.of(
                () -> list.counted(0),
                () -> list.counted(2),
                () -> list.get(1).uuid(),
                () -> list.get(1).number(),
                () -> list.get(3).integer(),
                () -> list.get(4));
        assertThat(reads)
                .allSatisfy(read -> assertThatThrownBy(read::run)
                        .isInstanceOf(Failure.class)
                        .hasMessageContaining("on line 1")
                        .hasMessageNotContaining("secret"));
    }

    private static Brace parse(String text) {
        return Brace.parse(Braces.bytes(text), "f");
    }
}
