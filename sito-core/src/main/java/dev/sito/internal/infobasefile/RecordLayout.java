package dev.sito.internal.infobasefile;

import dev.sito.internal.binary.BinaryMessage;
import dev.sito.internal.binary.Brace;
import dev.sito.internal.infobase.InfobaseMessage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Where each column lies in the records of a {@code 1Cv8.1CD} table, which all have one size. */
record RecordLayout(String table, List<Column> columns, int size) {
    enum Type {
        B,
        VB,
        L,
        N,
        NC,
        NVC,
        DT,
        RV,
        NT,
        I
    }

    /** {@code offset} is that of the value. A nullable column has a byte before it, which is 0 for NULL. */
    record Column(String name, Type type, boolean nullable, int length, int scale, int offset) {}

    private static final int SMALLEST = 5;
    private static final int LARGEST = 16 << 20;
    private static final int HIDDEN_VERSION = 8;

    /** From {@code {"NAME",0,{"Fields",{"name","type",nullable,length,scale,…}…},{"Indexes",…},{"Recordlock","0"},…}}. */
    static RecordLayout of(Brace description) {
        // The row's version comes first, wherever it is declared.
        List<Brace> fields = part(description, "Fields").items().stream()
                .skip(1)
                .sorted(Comparator.comparing(field -> type(field) != Type.RV))
                .toList();
        boolean versioned = !fields.isEmpty() && type(fields.get(0)) == Type.RV;
        boolean locked = part(description, "Recordlock").get(1).text().equals("1");
        long offset = 1L + (locked && !versioned ? HIDDEN_VERSION : 0);
        List<Column> columns = new ArrayList<>();
        for (Brace field : fields) {
            boolean nullable = !field.get(2).is("0");
            int length = field.get(3).integer();
            int scale = field.get(4).integer();
            offset += nullable ? 1 : 0;
            columns.add(new Column(field.get(0).string(), type(field), nullable, length, scale, (int) offset));
            offset += bytes(type(field), length);
            if (length < 0 || scale < 0 || scale > length || offset > LARGEST) {
                throw field.unexpected(InfobaseMessage.A_FIELD_TYPE.of());
            }
        }
        return new RecordLayout(description.get(0).string(), List.copyOf(columns), (int) Math.max(SMALLEST, offset));
    }

    /** The item of a description that begins with this word. */
    static Brace part(Brace description, String word) {
        return description.items().stream()
                .filter(item -> item.size() > 0 && item.get(0).text().equals(word))
                .findFirst()
                .orElseThrow(() -> description.unexpected(BinaryMessage.A_LIST.of()));
    }

    private static Type type(Brace field) {
        String name = field.get(1).string();
        return Arrays.stream(Type.values())
                .filter(type -> type.name().equals(name))
                .findFirst()
                .orElseThrow(() -> field.unexpected(InfobaseMessage.A_FIELD_TYPE.of()));
    }

    private static long bytes(Type type, long length) {
        return switch (type) {
            case B -> length;
            case VB -> length + 2;
            case L -> 1;
            case N -> (length + 2) / 2;
            case NC -> 2 * length;
            case NVC -> 2 * length + 2;
            case DT -> 7;
            case RV -> 16;
            case NT, I -> 8;
        };
    }
}
