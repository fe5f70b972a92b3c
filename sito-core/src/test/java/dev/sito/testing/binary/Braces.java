package dev.sito.testing.binary;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** Writes brace text. */
public final class Braces {
    public static final UUID ZERO = new UUID(0, 0);

    private Braces() {}

    /** A collection gives its items in turn, and a Boolean is 1 or 0. A string stands as it is: see {@link #quoted}. */
    public static String list(Object... items) {
        return Stream.of(items)
                .flatMap(item -> item instanceof Collection<?> several ? several.stream() : Stream.of(item))
                .map(item -> item instanceof Boolean flag ? (flag ? "1" : "0") : item.toString())
                .map(item -> item.startsWith("{") ? "\r\n" + item : item)
                .collect(joining(",", "{", "}"));
    }

    /** The items after their count. */
    public static List<Object> counted(Collection<?> items) {
        return Stream.<Object>concat(Stream.of(items.size()), items.stream()).toList();
    }

    public static String quoted(String text) {
        return '"' + text.replace("\"", "\"\"").replace("\n", "\r\n") + '"';
    }

    /** As a file holds it. */
    public static byte[] bytes(String text) {
        return ("\uFEFF" + text).getBytes(UTF_8);
    }
}
