package dev.sito.internal.bsl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.sito.internal.bsl.syntax.Context;
import dev.sito.internal.bsl.syntax.Parser;
import dev.sito.internal.bsl.value.RunLimits;
import dev.sito.internal.bsl.value.RunMessage;
import dev.sito.internal.bsl.value.Vocabulary;
import dev.sito.internal.store.Database;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Source;
import dev.sito.testing.Fuzzer;
import dev.sito.testing.Trials;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Damaged code may be refused or stopped, and must never crash the interpreter, hang it or fill its memory. */
class BslFuzzTest {
    private static List<String> programs(String... cases) {
        return Stream.of(cases)
                .flatMap(text -> Stream.of(text.split("==>.*\n", -1)))
                .filter(code -> !code.isBlank())
                .toList();
    }

    private static void fuzz(int count, List<String> programs) {
        try (Scripts scripts = new Scripts(DataTest.METADATA, Database.inMemory(DataTest.METADATA), DataTest.DATA)) {
            scripts.limits = new RunLimits(20_000, 200, Duration.ofSeconds(20), 16 << 20);
            Fuzzer.ofText(programs).run(count, (name, code) -> {
                try {
                    scripts.value(code);
                } catch (Failure failure) {
                    assertThat(failure.problem().phrase()).isNotEqualTo(RunMessage.OUT_OF_MEMORY);
                    assertThat(failure.place()).isPresent();
                    throw failure;
                }
            });
        }
    }

    @Test
    void modules() {
        String directives =
                "#If Server And Not (Client Or X) Then\nA = 1;\n#Delete\nB\n#EndDelete\n#ElsIf Client Then\n#Else\n#EndIf";
        Fuzzer.ofText(List.of(ParserTest.EVERY_FORM, directives))
                .run(
                        2_000,
                        (name, text) -> assertThat(Parser.module(Source.of(name, 1, text), Context.SERVER)
                                        .bodies())
                                .isNotEmpty());
    }

    @Test
    void theLanguage() {
        fuzz(
                3_000,
                programs(
                        LanguageTest.OPERATORS,
                        LanguageTest.STATEMENTS,
                        LanguageTest.STRINGS,
                        LanguageTest.NUMBERS_AND_DATES,
                        LanguageTest.COLLECTIONS,
                        LanguageTest.TABLES));
    }

    @Test
    void theData() {
        fuzz(500, programs(DataTest.QUERIES, DataTest.MANAGERS, DataTest.WRITES, DataTest.MODES));
    }

    /** Damaged text seldom parses, so this calls each name of the library with arguments of every sort. */
    @Test
    void anyMemberTakesAnyArguments() throws IOException {
        List<String> names;
        try (InputStream words = Vocabulary.class.getResourceAsStream("vocabulary.txt")) {
            names = new String(words.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                    .map(line -> line.split(" ", 2)[0])
                    .toList();
        }
        try (Scripts scripts = new Scripts(DataTest.METADATA, Database.inMemory(DataTest.METADATA), DataTest.DATA)) {
            scripts.limits = new RunLimits(20_000, 200, Duration.ofSeconds(20), 16 << 20);
            List<String> outcomes = new ArrayList<>();
            long count = Trials.run(4_000, seed -> {
                String code = RandomCalls.next(new Random(new SplittableRandom(seed).nextLong()), names);
                assertThatCode(() -> outcomes.add(scripts.outcome(code)))
                        .as("%s", code)
                        .doesNotThrowAnyException();
            });
            assertThat((long) Collections.frequency(outcomes, "1")).isGreaterThan(count / 20);
        }
    }
}
