package dev.sito.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;

/** Tells how a person's file is encoded, and refuses to guess where the bytes do not show it. */
public final class Encoding {
    private static final Charset WINDOWS_1251 = Charset.forName("windows-1251");
    private static final String CYRILLIC = "абвгґдеёєжзиіїйклмнопрстуўфхцчшщъыьэюя";
    private static final String SIGNS = "\u00A0«»„“”‘’–—…№°§©®™€·•±µ";
    private static final int BUFFER = 1 << 16;

    public interface Bytes {
        InputStream open() throws IOException;
    }

    private Encoding() {}

    /** UTF-8, UTF-16 with a byte-order mark, or Windows-1251. A mark is left in the text. */
    public static Charset of(Bytes bytes, String shownAs) throws IOException {
        byte[] start;
        try (InputStream stream = bytes.open()) {
            start = stream.readNBytes(2);
        }
        Charset charset = start.length == 2 && (start[0] & 0xFF) + (start[1] & 0xFF) == 0xFF + 0xFE
                ? StandardCharsets.UTF_16
                : UTF_8;
        int line = firstBrokenLine(bytes, charset);
        if (line == 0) {
            return charset;
        }
        if (charset.equals(UTF_8) && readsAsWindows1251(bytes)) {
            return WINDOWS_1251;
        }
        throw Place.of(shownAs, line).failure(Message.FILE_ENCODING.of());
    }

    /** 0 if there is none. */
    private static int firstBrokenLine(Bytes bytes, Charset charset) throws IOException {
        // NUL is no text either, so it can stand for what does not decode.
        try (Reader reader = new InputStreamReader(
                bytes.open(),
                charset.newDecoder().onMalformedInput(CodingErrorAction.REPLACE).replaceWith("\0"))) {
            char[] buffer = new char[BUFFER];
            int line = 1;
            for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
                for (int index = 0; index < count; index++) {
                    if (buffer[index] == 0) {
                        return line;
                    }
                    line += buffer[index] == '\n' ? 1 : 0;
                }
            }
            return 0;
        }
    }

    /**
     * Any bytes decode in that page, so the text is judged. Other pages and broken UTF-8 give rare signs, Cyrillic letters inside Latin words,
     * or words with their case turned over.
     */
    private static boolean readsAsWindows1251(Bytes bytes) throws IOException {
        long likely = 0;
        long unlikely = 0;
        int beforeLast = ' ';
        int last = ' ';
        try (Reader reader = new BufferedReader(new InputStreamReader(bytes.open(), WINDOWS_1251))) {
            for (int letter = reader.read(); letter >= 0; letter = reader.read()) {
                if (letter > 0x7F || last > 0x7F || letter == 0) {
                    if (letter == 0
                            || letter == 0xFFFD
                            || (letter > 0x7F && !isCyrillic(letter) && SIGNS.indexOf(letter) < 0)) {
                        return false;
                    }
                    boolean inWord = Character.isLetter(letter) && Character.isLetter(last);
                    boolean turnedOver = !Character.isLetter(beforeLast)
                            && Character.isLowerCase(last)
                            && Character.isUpperCase(letter);
                    // In this page, UTF-8 has one of these capitals before each second byte.
                    boolean ofUtf8 = (last == 'Р' || last == 'С')
                            && (letter == 'ё'
                                    || letter == 'є'
                                    || letter == 'ї'
                                    || letter == '°'
                                    || letter == 'µ'
                                    || letter == '»');
                    if (ofUtf8 || (inWord && (turnedOver || isCyrillic(letter) != isCyrillic(last)))) {
                        unlikely++;
                    } else if (inWord) {
                        likely++;
                    }
                }
                beforeLast = last;
                last = letter;
            }
        }
        return unlikely * 10 <= likely;
    }

    private static boolean isCyrillic(int letter) {
        return CYRILLIC.indexOf(Character.toLowerCase(letter)) >= 0;
    }
}
