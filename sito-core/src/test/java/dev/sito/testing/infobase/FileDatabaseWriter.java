package dev.sito.testing.infobase;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sito.internal.model.Value;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Writes an infobase as a {@code 1Cv8.1CD} file with no indexes. Every table gets some free records. */
@SuppressWarnings("ByteBufferBackingArray") // Every buffer here has an array of its own.
public final class FileDatabaseWriter {
    public enum Version {
        V8_2_14,
        V8_3_8,
        /** With two levels of page numbers for every object, where the platform has them only for large ones. */
        V8_3_8_TWO_LEVELS
    }

    private record Column(String name, String type, boolean nullable, int length, int scale) {
        static Column of(String name, String type, int length) {
            return new Column(name, type, false, length, 0);
        }

        int size() {
            int value = switch (type) {
                case "B" -> length;
                case "L" -> 1;
                case "N" -> length / 2 + 1;
                case "NC" -> 2 * length;
                case "NVC" -> 2 + 2 * length;
                case "DT" -> 7;
                case "RV" -> 16;
                default -> 8;
            };
            return value + (nullable ? 1 : 0);
        }
    }

    private static final int FREE_EVERY = 1_000;
    private static final int PART_BYTES = 700;

    private final PageWriter pages;
    private final List<String> descriptions = new ArrayList<>();

    private FileDatabaseWriter(PageWriter pages) {
        this.pages = pages;
    }

    public static Path write(PlatformBase base, Version version, Path file) {
        try (PageWriter pages = new PageWriter(file, version)) {
            FileDatabaseWriter writer = new FileDatabaseWriter(pages);
            base.folders.forEach(writer::files);
            writer.schemas(base);
            writer.users(base.users);
            for (PlatformTable table : base.tables.stream()
                    .flatMap(own -> own.withSubtables().stream())
                    .toList()) {
                writer.table(
                        table.storedName(),
                        table.columns().stream().map(FileDatabaseWriter::column).toList(),
                        table::forEachRow);
            }
            writer.root();
            return file;
        } catch (IOException exception) {
            throw new UncheckedIOException(exception);
        }
    }

    /** Unit by unit: an encoder would replace half of a surrogate pair. */
    static byte[] utf16(String text) {
        ByteBuffer bytes = PageWriter.buffer(2 * text.length());
        bytes.asCharBuffer().put(text);
        return bytes.array();
    }

    private static Column column(PlatformField.Column column) {
        PlatformField.StoredType type = column.type();
        int length = (int) (type.length() % PlatformField.VARIABLE);
        String stored = switch (type.letter()) {
            case 'L', 'N' -> String.valueOf(type.letter());
            case 'T' -> "DT";
            case 'V' -> "RV";
            case 'S' -> length == 0 ? "NT" : type.length() > PlatformField.VARIABLE ? "NVC" : "NC";
            case 'B' -> length == 0 ? "I" : "B";
            default -> "B";
        };
        int size = Map.of('E', 1, '#', 4, 'K', 4, 'R', 16).getOrDefault(type.letter(), length);
        return new Column(column.name(), stored, column.nullable(), size, type.scale());
    }

    /** In the newer version a file is cut into parts, which are stored from the last to the first. */
    private void files(String folder, Map<String, byte[]> files) {
        List<Column> columns =
                new ArrayList<>(List.of(Column.of("FileName", "NVC", 128), Column.of("BinaryData", "I", 0)));
        if (pages.isOld()) {
            table(folder, columns, row -> files.forEach((name, bytes) -> row.accept(List.of(name, bytes))));
            return;
        }
        columns.add(Column.of("PartNo", "N", 10));
        table(
                folder,
                columns,
                row -> files.forEach((name, bytes) -> {
                    for (int part = bytes.length / PART_BYTES; part >= 0; part--) {
                        byte[] piece = Arrays.copyOfRange(
                                bytes, part * PART_BYTES, Math.min(bytes.length, (part + 1) * PART_BYTES));
                        row.accept(List.of(name, piece, BigDecimal.valueOf(part)));
                    }
                }));
    }

    private void schemas(PlatformBase base) {
        if (pages.isOld() && base.schemaIds().size() == 1) {
            table(
                    "DBSchema",
                    List.of(Column.of("SerializedData", "I", 0)),
                    row -> row.accept(List.of(BraceText.bytes(base.schema(0)))));
            return;
        }
        table(
                "SchemaStorage",
                List.of(Column.of("SchemaID", "N", 10), Column.of("CurrentSchema", "I", 0)),
                row -> base.schemaIds()
                        .forEach(id -> row.accept(List.of(BigDecimal.valueOf(id), BraceText.bytes(base.schema(id))))));
    }

    private void users(List<PlatformBase.User> users) {
        table(
                "V8Users",
                List.of(
                        Column.of("ID", "B", 16),
                        Column.of("Name", "NVC", 64),
                        Column.of("Data", "I", 0),
                        new Column("UsSprH", "N", true, 10, 0)),
                row -> users.forEach(user -> row.accept(List.of(
                        user.id(), user.name(), user.data(), user.separated() ? BigDecimal.TEN : BigDecimal.ZERO))));
    }

    private void table(String name, List<Column> columns, Consumer<Consumer<List<Object>>> rows) {
        boolean versioned = columns.stream().anyMatch(column -> column.type().equals("RV"));
        // The platform keeps a hidden version of 8 bytes in some tables that declare none.
        boolean locked = !versioned && name.contains("Rg");
        List<Column> stored =
                columns.stream().filter(column -> !column.type().equals("RV")).toList();
        int start = 1 + (versioned ? 16 : locked ? 8 : 0);
        int size = Math.max(5, start + stored.stream().mapToInt(Column::size).sum());
        PageWriter.Content records = pages.new Content();
        PageWriter.Content blobs = pages.new Content();
        byte[] free = new byte[size];
        free[0] = 1;
        records.add(free);
        long[] count = {0};
        rows.accept(cells -> {
            ByteBuffer record = PageWriter.buffer(size).position(start);
            for (int index = 0; index < stored.size(); index++) {
                int end = record.position() + stored.get(index).size();
                put(record, stored.get(index), cells.get(index), blobs);
                record.position(end);
            }
            if (count[0]++ % FREE_EVERY == 1) {
                records.add(record.put(0, (byte) 1).array());
            }
            records.add(record.put(0, (byte) 0).array());
        });
        Stream<List<Object>> fields = columns.stream()
                .map(column -> List.of(
                        column.name().toUpperCase(Locale.ROOT),
                        column.type(),
                        column.nullable() ? 1 : 0,
                        column.length(),
                        column.scale(),
                        "CS"));
        descriptions.add(BraceText.of(List.of(
                name.toUpperCase(Locale.ROOT),
                0,
                Stream.concat(Stream.of("Fields"), fields).toList(),
                List.of("Indexes"),
                List.of("Recordlock", locked ? "1" : "0"),
                List.of("Files", records.finish(), blobs.finish(), 0))));
    }

    private static void put(ByteBuffer record, Column column, Object cell, PageWriter.Content blobs) {
        if (column.nullable()) {
            record.put((byte) (cell == null ? 0 : 1));
        }
        if (cell instanceof Boolean truth) {
            record.put((byte) (truth ? 1 : 0));
        } else if (cell instanceof UUID id) {
            record.put(PlatformBase.stored(id));
        } else if (cell instanceof Integer tag) {
            record.put(ByteBuffer.allocate(4).putInt(tag).array(), 4 - column.length(), column.length());
        } else if (cell instanceof BigDecimal number) {
            String digits = number.abs()
                    .movePointRight(column.scale())
                    .toBigIntegerExact()
                    .toString();
            String all = (number.signum() < 0 ? "0" : "1") + "0".repeat(column.length() - digits.length()) + digits;
            record.put(HexFormat.of().parseHex(all.length() % 2 == 0 ? all : all + "0"));
        } else if (cell instanceof LocalDateTime date && !date.equals(Value.EMPTY_DATE)) {
            for (int pair : new int[] {
                date.getYear() / 100,
                date.getYear() % 100,
                date.getMonthValue(),
                date.getDayOfMonth(),
                date.getHour(),
                date.getMinute(),
                date.getSecond()
            }) {
                record.put((byte) (pair / 10 * 16 + pair % 10));
            }
        } else if (cell instanceof String || cell instanceof byte[]) {
            byte[] bytes = cell instanceof String text ? utf16(text) : (byte[]) cell;
            switch (column.type()) {
                case "NT", "I" -> record.putInt(blobs.addChain(bytes)).putInt(bytes.length);
                case "NVC" -> record.putShort((short) (bytes.length / 2)).put(bytes);
                default -> record.put(bytes);
            }
        }
    }

    private void root() {
        ByteBuffer list = PageWriter.buffer(36 + 4 * descriptions.size()).put("uk_UA".getBytes(ISO_8859_1));
        list.position(32).putInt(descriptions.size());
        PageWriter.Content root = pages.new Content();
        if (pages.isOld()) {
            for (String description : descriptions) {
                PageWriter.Content own = pages.new Content();
                own.add(utf16(description));
                list.putInt(own.finish());
            }
            root.add(list.array());
        } else {
            int block = 1 + PageWriter.Content.blocksFor(list.capacity());
            for (String description : descriptions) {
                list.putInt(block);
                block += PageWriter.Content.blocksFor(description.getBytes(UTF_8).length);
            }
            root.addChain(list.array());
            descriptions.forEach(description -> root.addChain(description.getBytes(UTF_8)));
        }
        root.finishAsRoot();
    }
}
