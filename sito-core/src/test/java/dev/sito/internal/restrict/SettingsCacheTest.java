package dev.sito.internal.restrict;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SettingsCacheTest {
    private final SettingsCache<String, String> cache = new SettingsCache<>(10_000, (key, result) -> result.length());
    private final List<String> reads = new ArrayList<>();
    private int computations;

    @Test
    void aResultDependsOnTheSettingsThatWereReadAndOnNoOthers() {
        assertThat(List.of(
                        get(Map.of("On", "yes", "Who", "a")),
                        get(Map.of("On", "yes", "Who", "b")),
                        get(Map.of("On", "no", "Who", "a"))))
                .containsExactly("a", "b", "all");
        reads.clear();
        assertThat(List.of(get(Map.of("On", "yes", "Who", "b", "Other", "x")), get(Map.of("On", "no"))))
                .containsExactly("b", "all");
        assertThat(computations).isEqualTo(3);
        assertThat(reads).containsExactly("On", "Who", "On");
    }

    @Test
    void aResultThatOutlivedAMissingSettingIsNotKept() {
        assertThat(List.of(get(Map.of("On", "yes")), get(Map.of("On", "yes", "Who", "a")), get(Map.of("On", "yes"))))
                .containsExactly("nobody", "a", "nobody");
    }

    @Test
    void itIsBounded() {
        IntStream.range(0, 2_000).forEach(index -> get(Map.of("On", "yes", "Who", "user" + index % 1_000)));
        assertThat(computations).isGreaterThan(1_800);
    }

    private String get(Map<String, String> settings) {
        return cache.get(
                "key",
                name -> {
                    reads.add(name);
                    return Optional.ofNullable(settings.get(name))
                            .map(Value::of)
                            .orElseThrow(() -> Failure.badInput(Message.PARAMETER_NOT_SET.of(name)));
                },
                recording -> {
                    computations++;
                    try {
                        return recording.value("On").equals(Value.of("yes"))
                                ? Values.text(recording.value("Who"))
                                : "all";
                    } catch (Failure missing) {
                        return "nobody";
                    }
                });
    }
}
