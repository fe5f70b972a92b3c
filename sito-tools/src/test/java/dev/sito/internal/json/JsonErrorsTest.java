package dev.sito.internal.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import org.junit.jupiter.api.Test;

class JsonErrorsTest {
    @Test
    void noSettingOfTheLibraryIsNamed() {
        for (String text : List.of("9".repeat(2_000), "[".repeat(2_000), "[NaN]", "[+1]", "[1", "[1}", "// a")) {
            JsonProcessingException error =
                    catchThrowableOfType(JsonProcessingException.class, () -> new ObjectMapper().readTree(text));
            assertThat(JsonErrors.problem(error)).isNotBlank().doesNotContain("`", "Feature", "Source");
        }
    }
}
