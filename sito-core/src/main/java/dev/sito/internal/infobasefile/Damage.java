package dev.sito.internal.infobasefile;

import dev.sito.internal.infobase.InfobaseMessage;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Limits;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Text;

/** The failures of a file that is not as its format says. */
final class Damage {
    private Damage() {}

    static Failure of(String file, Text what) {
        return Failure.badInput(InfobaseFileMessage.DAMAGED.of(file, what));
    }

    static Failure truncated(String file) {
        return Failure.badInput(InfobaseFileMessage.TRUNCATED.of(file)).advising(InfobaseFileMessage.COPY_AGAIN.of());
    }

    static Failure tooLarge(String what) {
        return Failure.badInput(Message.FILE_TOO_LARGE.of(what, Limits.FILE_BYTES >> 20));
    }

    static Failure inColumn(String column) {
        return Failure.badInput(InfobaseMessage.BAD_VALUE.of(column));
    }
}
