package dev.sito.internal.server;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectWriter;
import dev.sito.internal.text.Budget;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Writes answers as JSON. Rows may share one long string, so an answer can be far larger than what was read for it. */
final class Answers {
    /** A whole answer is held in memory until it has been sent. */
    private static final long LARGEST = Math.min(1L << 30, Runtime.getRuntime().maxMemory() / 16);

    private static final ObjectWriter LINES = Call.JSON
            .writer()
            .without(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
            .without(JsonGenerator.Feature.FLUSH_PASSED_TO_STREAM);

    private Answers() {}

    static byte[] whole(Object answer) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream() {
            @Override
            public synchronized void write(byte[] more, int offset, int length) {
                Budget.checkCurrent();
                if ((long) count + length > LARGEST) {
                    throw new Problem(Problem.Code.TOO_MANY_ROWS, ServerMessage.ANSWER_TOO_LARGE.of(LARGEST));
                }
                super.write(more, offset, length);
            }
        };
        try {
            Call.JSON.writeValue(bytes, answer);
        } catch (JsonMappingException wrapped) {
            if (wrapped.getCause() instanceof RuntimeException thrown) {
                throw thrown;
            }
            throw wrapped;
        }
        return bytes.toByteArray();
    }

    /** One line of a stream. */
    static void line(OutputStream out, Object value) throws IOException {
        LINES.writeValue(out, value);
        out.write('\n');
    }
}
