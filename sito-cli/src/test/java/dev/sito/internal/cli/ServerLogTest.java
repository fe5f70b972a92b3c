package dev.sito.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Instant;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ServerLogTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "No driver for jdbc:postgresql://db/sito?user=a&password=hunter2&ssl=true",
                "jdbc:h2:tcp://db/sito;USER=a;PASSWORD=hunter2",
                "postgres://a:hunter2@db/sito",
                "Authorization: bearer hunter2",
                "{\"user\": \"a\", \"password\": \"one \\\" hunter2\"}",
                "{\"token\":\"hunter2\"}"
            })
    void secretsAreHiddenInMessagesAndInTheirCauses(String text) {
        assertThat(logged(Level.WARNING, text, new IllegalStateException("outer", new RuntimeException(text))))
                .singleElement()
                .asString()
                .contains("***")
                .doesNotContain("hunter2");
    }

    @Test
    void nobodysTextCanBeginALine() {
        String forged = "a\r\n2030-01-01T00:00:00Z ERROR b\u2028\u001b[2J";
        String escaped = "a\\u000d\\u000a2030-01-01T00:00:00Z ERROR b\\u2028\\u001b[2J";
        List<String> lines = logged(Level.SEVERE, forged, new OutOfMemoryError(forged));
        assertThat(lines.get(0))
                .isEqualTo(
                        "1970-01-01T00:00:00Z ERROR dev.sito " + escaped + ": java.lang.OutOfMemoryError: " + escaped);
        assertThat(lines.subList(1, lines.size())).isNotEmpty().allMatch(line -> line.startsWith("\tat "));
    }

    private static List<String> logged(Level level, String message, Throwable thrown) {
        LogRecord entry = new LogRecord(level, message);
        entry.setLoggerName("dev.sito");
        entry.setInstant(Instant.EPOCH);
        entry.setThrown(thrown);
        StringWriter text = new StringWriter();
        new ServerLog(new PrintWriter(text)).publish(entry);
        return text.toString().lines().toList();
    }
}
