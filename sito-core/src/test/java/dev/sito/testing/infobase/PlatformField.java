package dev.sito.testing.infobase;

import dev.sito.testing.binary.Braces;
import java.util.ArrayList;
import java.util.List;

/** A field of the platform's schema. A row has a cell for each of its columns. */
public record PlatformField(String name, boolean nullable, List<StoredType> types) {
    /** A length with this bit is the greatest one, and this bit alone stands for no limit. */
    public static final long VARIABLE = 1L << 31;

    /** Beside the schema's own letters, a column has {@code #} for a table's number and {@code K} for a row's key. */
    public record StoredType(char letter, long length, int scale, String target) {
        public static StoredType of(char letter) {
            return new StoredType(letter, 0, 0, "");
        }

        public static StoredType of(char letter, long length) {
            return new StoredType(letter, length, 0, "");
        }

        public static StoredType reference(String target) {
            return new StoredType('R', 0, 0, target);
        }
    }

    public record Column(String name, StoredType type, boolean nullable) {}

    public static PlatformField of(String name, StoredType type) {
        return new PlatformField(name, false, List.of(type));
    }

    public List<Column> columns() {
        List<Column> columns = new ArrayList<>();
        for (StoredType type : types) {
            String stem = "_" + name + (types.size() == 1 ? "" : type.letter() == 'E' ? "_TYPE" : "_" + type.letter());
            if (type.letter() == 'R' && type.target().isEmpty()) {
                columns.add(new Column(stem + "TRef", StoredType.of('#'), nullable));
            }
            columns.add(new Column(type.letter() == 'R' ? stem + "RRef" : stem, type, nullable));
        }
        return columns;
    }

    List<Object> described() {
        List<?> described = types.stream()
                .map(type -> List.of(
                        String.valueOf(type.letter()),
                        type.length(),
                        type.scale(),
                        type.target(),
                        type.letter() != 'R' ? 0 : type.target().isEmpty() ? 4 : 3))
                .toList();
        return List.of(name, nullable ? 1 : 0, Braces.counted(described), "", 0);
    }
}
