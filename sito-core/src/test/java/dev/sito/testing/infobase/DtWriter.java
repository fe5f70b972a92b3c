package dev.sito.testing.infobase;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.sito.internal.model.Value;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** Writes an infobase as an unload, a {@code .dt} file. */
public final class DtWriter {
    private static final int CLOSE = 0x20;
    private static final int OPEN = 0x40;
    private static final int COMMA = 0x80;
    private static final int CHUNK = 250;

    private final OutputStream output;
    private final byte[] buffer = new byte[1 << 16];
    private int used;

    /** The marks that wait for the next tag. */
    private int marks;

    private boolean first = true;

    private DtWriter(OutputStream output) {
        this.output = output;
    }

    public static Path write(PlatformBase base, char version, Path file) {
        try (OutputStream output = Files.newOutputStream(file)) {
            packed(version, output, content -> new DtWriter(content).writeBase(base));
            return file;
        } catch (IOException exception) {
            throw new UncheckedIOException(exception);
        }
    }

    /** The stream before it is compressed. */
    public static byte[] content(PlatformBase base) {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        new DtWriter(content).writeBase(base);
        return content.toByteArray();
    }

    /** The file with this {@link #content}. */
    public static byte[] packed(byte[] content) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        packed('3', file, output -> {
            DtWriter writer = new DtWriter(output);
            writer.raw(content);
            writer.flush();
        });
        return file.toByteArray();
    }

    private static void packed(char version, OutputStream file, Consumer<OutputStream> content) throws IOException {
        file.write(("1CIBDmpF" + version).getBytes(ISO_8859_1));
        Deflater deflater = new Deflater(Deflater.BEST_SPEED, true);
        DeflaterOutputStream compressing = new DeflaterOutputStream(file, deflater, 1 << 16);
        content.accept(compressing);
        compressing.finish();
        deflater.end();
    }

    private void writeBase(PlatformBase base) {
        item(List.of("CompatibilityMode", 80_324));
        item(List.of("CustomFlag", "UseMVCC", 1));
        base.folders.forEach((folder, files) -> list(
                List.of("Folder", folder),
                () -> rows(() -> files.forEach((name, bytes) ->
                        row(List.of(name, Value.EMPTY_DATE, Value.EMPTY_DATE, 0, bytes.length, bytes))))));
        users("Users", base.users.stream().filter(user -> !user.separated()).toList());
        if (base.users.stream().anyMatch(PlatformBase.User::separated)) {
            users(
                    "UsersSpr",
                    base.users.stream().filter(PlatformBase.User::separated).toList());
        }
        list(
                List.of("DataBase"),
                () -> list(List.of(base.schema(0)), () -> {
                    tables(base, 0);
                    if (base.schemaIds().size() > 1) {
                        list(List.of(), () -> extensions(base));
                    }
                }));
        put(marks);
        flush();
    }

    private void users(String part, List<PlatformBase.User> users) {
        list(
                List.of(part),
                () -> rows(() -> users.forEach(user -> row(Arrays.asList(
                        user.id(), user.name(), user.name(), null, Value.EMPTY_DATE, 0, true, user.data())))));
    }

    private void extensions(PlatformBase base) {
        byte[] nothing = BraceText.bytes(List.of(0, List.of(0)));
        rows(() -> base.schemaIds()
                .forEach(id -> row(List.of(id, 100, BraceText.bytes(base.schema(id)), nothing, nothing))));
        base.schemaIds().stream().skip(1).forEach(id -> list(List.of(id), () -> tables(base, id)));
    }

    private void tables(PlatformBase base, int schema) {
        base.tablesOf(schema).stream()
                .flatMap(table -> table.withSubtables().stream())
                .forEach(table -> rows(() -> table.forEachRow(this::row)));
    }

    private void rows(Runnable rows) {
        list(List.of(0), rows);
    }

    private void row(List<Object> cells) {
        list(List.of(), () -> {
            for (Object cell : cells) {
                number(cell == null ? 0 : 1);
                if (cell != null) {
                    item(cell);
                }
            }
        });
    }

    private void list(List<?> head, Runnable rest) {
        separate();
        mark(OPEN);
        first = true;
        head.forEach(this::item);
        rest.run();
        mark(CLOSE);
        first = false;
    }

    private void item(Object item) {
        if (item instanceof List<?> list) {
            list(list, () -> {});
        } else if (item instanceof BigDecimal number) {
            decimal(number);
        } else if (item instanceof Number number) {
            number(number.longValue());
        } else if (item instanceof Boolean truth) {
            number(truth ? 1 : 0);
        } else if (item instanceof LocalDateTime date) {
            number(10_000 * ChronoUnit.SECONDS.between(Value.EMPTY_DATE, date));
        } else if (item instanceof UUID id) {
            uuid(id);
        } else if (item instanceof String text) {
            string(text);
        } else {
            chunks((byte[]) item);
        }
    }

    private void decimal(BigDecimal number) {
        if (number.scale() <= 0 && number.precision() - number.scale() < 19) {
            number(number.longValueExact());
        } else {
            tag(22);
            first = true;
            sized(26, number.toPlainString().getBytes(ISO_8859_1), 1);
        }
    }

    private void number(long number) {
        if (number >= 0 && number <= 9) {
            tag(1 + (int) number);
            return;
        }
        long magnitude = Math.abs(number);
        int power = magnitude < 1 << 8 ? 0 : magnitude < 1 << 16 ? 1 : magnitude < 1L << 32 ? 2 : 3;
        tag(11 + 2 * power + (number < 0 ? 1 : 0));
        littleEndian(magnitude, 1 << power);
    }

    private void uuid(UUID id) {
        if (id.equals(Value.EMPTY_ID)) {
            number(0);
            return;
        }
        tag(21);
        littleEndian(id.getMostSignificantBits() >>> 32, 4);
        littleEndian(id.getMostSignificantBits() >>> 16, 2);
        littleEndian(id.getMostSignificantBits(), 2);
        littleEndian(Long.reverseBytes(id.getLeastSignificantBits()), 8);
    }

    private void string(String text) {
        boolean latin = text.chars().allMatch(letter -> letter < 0x100);
        if (latin && (text.isEmpty() || (text.length() == 1 && text.charAt(0) != 0))) {
            number(text.isEmpty() ? 0 : text.charAt(0));
        } else if (latin) {
            sized(26, text.getBytes(ISO_8859_1), 1);
        } else {
            sized(23, FileDatabaseWriter.utf16(text), 2);
        }
    }

    private void chunks(byte[] bytes) {
        list(List.of(0), () -> {
            for (int start = 0; start < bytes.length; start += CHUNK) {
                if (start == bytes.length - 1) {
                    number(Byte.toUnsignedInt(bytes[start]));
                } else {
                    sized(26, Arrays.copyOfRange(bytes, start, Math.min(bytes.length, start + CHUNK)), 1);
                }
            }
        });
    }

    private void sized(int code, byte[] bytes, int unit) {
        int count = bytes.length / unit;
        int form = count < 1 << 8 ? 0 : count < 1 << 16 ? 1 : 2;
        tag(code + form);
        littleEndian(count, form == 2 ? 8 : form + 1);
        raw(bytes);
    }

    private void tag(int code) {
        separate();
        put(marks | code);
        marks = 0;
        first = false;
    }

    private void separate() {
        if (!first) {
            mark(COMMA);
        }
    }

    /** A tag's marks are read in the order: close, comma, open. One that cannot follow those that wait needs a new tag. */
    private void mark(int mark) {
        int blocking = mark == CLOSE ? CLOSE | COMMA | OPEN : mark == COMMA ? COMMA | OPEN : OPEN;
        if ((marks & blocking) != 0) {
            put(marks);
            marks = 0;
        }
        marks |= mark;
    }

    private void littleEndian(long value, int bytes) {
        for (int index = 0; index < bytes; index++) {
            put((int) (value >>> (8 * index)));
        }
    }

    private void raw(byte[] bytes) {
        for (byte next : bytes) {
            put(next);
        }
    }

    private void put(int next) {
        if (used == buffer.length) {
            flush();
        }
        buffer[used++] = (byte) next;
    }

    private void flush() {
        try {
            output.write(buffer, 0, used);
            used = 0;
        } catch (IOException exception) {
            throw new UncheckedIOException(exception);
        }
    }
}
