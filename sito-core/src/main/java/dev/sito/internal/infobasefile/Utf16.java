package dev.sito.internal.infobasefile;

/** Decodes little-endian UTF-16 unit by unit. Java's own decoder would swallow the character after half of a pair. */
final class Utf16 {
    private Utf16() {}

    static String decode(byte[] bytes, int offset, int units) {
        char[] text = new char[units];
        for (int index = 0; index < units; index++) {
            text[index] = (char)
                    (Byte.toUnsignedInt(bytes[offset + 2 * index]) | (bytes[offset + 2 * index + 1] << Byte.SIZE));
        }
        return new String(text);
    }
}
