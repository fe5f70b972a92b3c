package dev.sito.internal.binary;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Memory;
import dev.sito.internal.text.Text;
import java.util.List;
import java.util.UUID;

/**
 * An item of the platform's brace text: a list, a string in quotes, or a bare token such as a number or a UUID. For
 * example, {@code {1,"Name",{0}}} is a list of a token, a string and a list. Asking an item for what it is not fails with
 * a message that names its file and line.
 *
 * @param text empty for a list
 * @param items empty for anything but a list
 */
public record Brace(Sort sort, String text, List<Brace> items, String file, int line) {
    public enum Sort {
        LIST,
        STRING,
        TOKEN
    }

    private static final int UUID_LENGTH = 36;
    private static final int LONGEST_NUMBER = 18;

    /** The one list that {@code bytes} hold, in UTF-8 with or without a byte order mark. */
    public static Brace parse(byte[] bytes, String file) {
        Brace all = parseAll(bytes, file);
        if (all.size() != 1 || !all.get(0).isList()) {
            throw all.unexpected(BinaryMessage.A_LIST.of());
        }
        return all.get(0);
    }

    /** A list of all the items at the top level. */
    public static Brace parseAll(byte[] bytes, String file) {
        return Memory.reading(file, new BraceParser(bytes, file)::whole);
    }

    /** The first list of a text whose end may be missing, with only the strings and tokens that are complete. */
    public static Brace parseStart(byte[] bytes, String file) {
        return Memory.reading(file, new BraceParser(bytes, file)::start);
    }

    public boolean isList() {
        return sort == Sort.LIST;
    }

    public boolean isString() {
        return sort == Sort.STRING;
    }

    /** Whether it is this bare token. */
    public boolean is(String token) {
        return sort == Sort.TOKEN && text.equals(token);
    }

    public boolean isUuid() {
        if (sort != Sort.TOKEN || text.length() != UUID_LENGTH) {
            return false;
        }
        for (int index = 0; index < UUID_LENGTH; index++) {
            char character = text.charAt(index);
            boolean dash = index == 8 || index == 13 || index == 18 || index == 23;
            if (dash ? character != '-' : (character > 'f' || Character.digit(character, 16) < 0)) {
                return false;
            }
        }
        return true;
    }

    /** 0 for anything but a list. */
    public int size() {
        return items.size();
    }

    public Brace get(int index) {
        if (index < 0 || index >= items.size()) {
            throw unexpected(BinaryMessage.A_LONGER_LIST.of(index));
        }
        return items.get(index);
    }

    /** The items that follow the count at {@code index}. Others may come after them. */
    public List<Brace> counted(int index) {
        long count = get(index).number();
        if (count < 0 || count > size() - index - 1) {
            throw unexpected(BinaryMessage.A_COUNTED_LIST.of());
        }
        return items.subList(index + 1, index + 1 + (int) count);
    }

    /** The items that follow the count at {@code index}, which must be all the rest. */
    public List<Brace> countedToEnd(int index) {
        List<Brace> counted = counted(index);
        if (index + 1 + counted.size() != size()) {
            throw unexpected(BinaryMessage.A_COUNTED_LIST.of());
        }
        return counted;
    }

    public String string() {
        if (!isString()) {
            throw unexpected(BinaryMessage.A_STRING.of());
        }
        return text;
    }

    /** Without the line breaks that base64 may have. */
    public String token() {
        if (sort != Sort.TOKEN) {
            throw unexpected(BinaryMessage.A_TOKEN.of());
        }
        return text;
    }

    public long number() {
        int first = text.startsWith("-") ? 1 : 0;
        boolean digits = sort == Sort.TOKEN && text.length() > first && text.length() <= LONGEST_NUMBER;
        for (int index = first; digits && index < text.length(); index++) {
            digits = text.charAt(index) >= '0' && text.charAt(index) <= '9';
        }
        if (!digits) {
            throw unexpected(BinaryMessage.A_NUMBER.of());
        }
        return Long.parseLong(text);
    }

    public int integer() {
        long number = number();
        if (number != (int) number) {
            throw unexpected(BinaryMessage.A_NUMBER.of());
        }
        return (int) number;
    }

    public UUID uuid() {
        if (!isUuid()) {
            throw unexpected(BinaryMessage.A_UUID.of());
        }
        return UUID.fromString(text);
    }

    /** It never quotes the text, which may be a password's hash. */
    public Failure unexpected(Text expected) {
        return Failure.badInput(BinaryMessage.UNEXPECTED.of(file, expected, line));
    }

    /** As brace text, on one line. */
    @Override
    public String toString() {
        return switch (sort) {
            case LIST -> items.stream().map(Brace::toString).collect(joining(",", "{", "}"));
            case STRING -> '"' + text.replace("\"", "\"\"") + '"';
            case TOKEN -> text;
        };
    }
}
