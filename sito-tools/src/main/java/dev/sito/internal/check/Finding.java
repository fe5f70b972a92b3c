package dev.sito.internal.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Place;
import dev.sito.internal.text.Text;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/**
 * One thing that a check has found.
 *
 * @param line 0 where it is not known
 * @param subject what it is about, on one line, in no language and with no line numbers. Baselines keep it
 * @param group the same for the findings of a rule that are shown as one
 */
public record Finding(Rule rule, String file, int line, Text message, String subject, String group) {
    private static final int DIGEST_BYTES = 16;

    public Finding {
        subject = subject.replaceAll("[\\p{Cc}\\s\\u2028\\u2029]+", " ").strip();
    }

    /** The {@code subject}'s parts are also the message's first arguments. */
    static Finding of(Rule rule, Place place, Object group, CheckMessage message, List<?> subject, Object... more) {
        return at(
                rule,
                place,
                message.of(Stream.concat(subject.stream(), Stream.of(more)).toArray()),
                subject.stream().map(Object::toString).collect(joining(" ")),
                group.toString());
    }

    static Finding at(Rule rule, Place place, Text message, String subject, String group) {
        return new Finding(
                rule, place.steps().get(0).file(), place.steps().get(0).line(), message, subject, group);
    }

    /** {@code around} is for a failure that has no place of its own. */
    static Finding of(Rule rule, Failure failure, Place around, String within) {
        Place place = failure.place().orElse(around);
        String subject = (within.isEmpty() ? place.steps().get(0).file() : within) + " " + gist(failure);
        return at(rule, place, CheckMessage.FAILURE.of(failure), subject, subject);
    }

    /** Rewording a message must not bring its finding back, so only what it names counts. */
    static String gist(Failure failure) {
        return failure.problem().arguments().stream()
                .filter(argument -> !(argument instanceof Text) && !(argument instanceof Failure))
                .map(Object::toString)
                .collect(joining(" "));
    }

    /** The finding's id, which stays while its lines move. */
    public String fingerprint() {
        return digest(rule.id() + " " + subject);
    }

    static String digest(String text) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)), 0, DIGEST_BYTES);
        } catch (NoSuchAlgorithmException exception) {
            throw new IllegalStateException(exception);
        }
    }
}
