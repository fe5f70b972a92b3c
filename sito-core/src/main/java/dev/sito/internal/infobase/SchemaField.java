package dev.sito.internal.infobase;

import dev.sito.internal.binary.Brace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A field of the stored schema, such as {@code Fld8}, with the columns that hold it.
 *
 * @param target the table that its references lead to; empty if it has none, or a column says which
 */
public record SchemaField(String name, boolean nullable, List<Column> columns, String target) {
    /** What a column holds. */
    public enum Content {
        /** Which of a field's several types the value has. */
        TYPE,
        BOOLEAN,
        NUMBER,
        DATE,
        STRING,
        BYTES,
        /** The number of the table that a reference leads to. */
        TABLE,
        REFERENCE
    }

    /** {@code width} is the length of a string that is padded with spaces, and otherwise 0. */
    public record Column(String name, Content content, int width) {}

    private static final int LONGEST_FIXED_STRING = 4096;

    /** From {@code {"Fld8",nullable,{count,{letter,length,scale,"target",kind}…},…}}. */
    static SchemaField of(Brace field) {
        String name = StoredSchema.text(field.get(0));
        List<Brace> types = field.get(2).countedToEnd(0);
        boolean composite = types.size() > 1;
        List<Column> columns = new ArrayList<>();
        String target = "";
        for (Brace type : types) {
            String letter = StoredSchema.text(type.get(0));
            String column = "_" + name + (composite ? "_" + letter : "");
            switch (letter) {
                case "E" -> columns.add(new Column("_" + name + "_TYPE", Content.TYPE, 0));
                case "L" -> columns.add(new Column(column, Content.BOOLEAN, 0));
                case "N" -> columns.add(new Column(column, Content.NUMBER, 0));
                case "T" -> columns.add(new Column(column, Content.DATE, 0));
                case "S" -> columns.add(new Column(column, Content.STRING, width(type)));
                case "B" -> columns.add(new Column(column, Content.BYTES, 0));
                case "R" -> {
                    target = StoredSchema.text(type.get(3));
                    if (target.isEmpty()) {
                        columns.add(new Column(column + "TRef", Content.TABLE, 0));
                    }
                    columns.add(new Column(column + "RRef", Content.REFERENCE, 0));
                }
                // A row's version is not in an unload, and says nothing about access.
                case "V" -> {}
                default -> throw type.unexpected(InfobaseMessage.A_FIELD_TYPE.of());
            }
        }
        return new SchemaField(name, !field.get(1).is("0"), List.copyOf(columns), target);
    }

    public Optional<Column> column(Content content) {
        return columns.stream().filter(column -> column.content() == content).findFirst();
    }

    /** The length of a variable string has its highest bit set. */
    private static int width(Brace type) {
        long length = type.get(1).number();
        return length > 0 && length <= LONGEST_FIXED_STRING ? (int) length : 0;
    }
}
