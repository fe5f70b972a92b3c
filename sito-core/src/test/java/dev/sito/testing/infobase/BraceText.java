package dev.sito.testing.infobase;

import static java.util.stream.Collectors.joining;

import dev.sito.testing.binary.Braces;
import java.util.List;

/** Writes nested lists of strings, numbers and UUIDs as the platform's brace text. */
final class BraceText {
    private BraceText() {}

    static byte[] bytes(Object item) {
        return Braces.bytes(of(item));
    }

    static String of(Object item) {
        if (item instanceof List<?> list) {
            return list.stream()
                    .map(inner -> (inner instanceof List ? "\r\n" : "") + of(inner))
                    .collect(joining(",", "{", "}"));
        }
        return item instanceof String text ? '"' + text.replace("\"", "\"\"") + '"' : item.toString();
    }
}
