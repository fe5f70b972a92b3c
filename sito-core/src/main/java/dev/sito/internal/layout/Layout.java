package dev.sito.internal.layout;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.sito.internal.model.Field;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Totals;
import dev.sito.internal.model.Type;
import dev.sito.internal.model.Value;
import dev.sito.internal.plan.Input;
import dev.sito.internal.plan.Part;
import dev.sito.internal.plan.Parts;
import dev.sito.internal.plan.Relation;
import dev.sito.internal.plan.Scalars;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Sito's own storage layout. The names and encodings here are a stored format: see the manual's page on storage. */
public final class Layout {
    /** PostgreSQL cuts longer names without a word. */
    private static final int NAME_BYTES = 63;

    private static final int HASH_DIGITS = 10;

    /** One SQL column. */
    public record Column(Field field, Part part) {}

    private final Metadata metadata;
    private final Predicate<String> isReserved;
    private final Map<Type, Long> tags = new ConcurrentHashMap<>();
    private final Map<Long, Type> types = new ConcurrentHashMap<>();

    /** {@code isReserved} tells the names that the database keeps for columns of its own. */
    public Layout(Metadata metadata, Predicate<String> isReserved) {
        this.metadata = metadata;
        this.isReserved = isReserved;
    }

    public static List<Column> columns(List<Field> fields) {
        return fields.stream()
                .flatMap(field -> Part.of(field.types()).stream().map(part -> new Column(field, part)))
                .toList();
    }

    public static String tableName(Table table) {
        return tableName(table.toString());
    }

    public static String tableName(String fullName) {
        return fit(Names.fold(fullName));
    }

    /** Of a register's totals. */
    public static String tableName(ObjectName register, Totals.Grain grain) {
        return tableName(register + (grain == Totals.Grain.MONTH ? "#months" : "#totals"));
    }

    /** Stands for the values that a row of totals is kept by, which may be too many or too long for a primary key. */
    public static UUID totalsKey(List<Value> values) {
        ByteBuffer hash = ByteBuffer.wrap(sha256(StoredValues.text(new Value.Items(values))));
        return new UUID(hash.getLong(), hash.getLong());
    }

    public String columnName(Column column) {
        String name = Names.fold(column.field().name());
        if (column.field().types().isMany()) {
            return fit(name + "." + Names.fold(column.part().name()));
        }
        return isReserved.test(name) ? name + "~" : fit(name);
    }

    public String indexName(String table, List<Column> columns) {
        return fit(Names.fold(table) + columns.stream().map(this::columnName).collect(joining(",", "(", ")")));
    }

    public static String quote(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    public static String quoted(Table table) {
        return quote(tableName(table));
    }

    public String quoted(Column column) {
        return quote(columnName(column));
    }

    /** The quoted names, in brackets. */
    public String list(List<Column> columns) {
        return columns.stream().map(this::quoted).collect(joining(", ", "(", ")"));
    }

    /** The tables that hold a table's records. A journal is stored nowhere, so it cannot fall out of step. */
    public List<Table> stored(Table table) {
        return table.object().kind() == Kind.DOCUMENT_JOURNAL
                ? metadata.tables(table.declaration().linked(Kind.DOCUMENT))
                : List.of(table);
    }

    /** The rows of a journal, with its columns in the order of {@link #columns}. */
    public Relation journal(Table journal) {
        List<Relation> branches = new ArrayList<>();
        for (Table document : stored(journal)) {
            Input.Scan scan = Input.Scan.of(document);
            branches.add(Relation.Select.of(
                    journal.fields().stream()
                            .flatMap(
                                    field -> journalValue(journal, field, scan).widen(field.types()).scalars().stream())
                            .toList(),
                    scan,
                    Scalars.TRUE));
        }
        return branches.isEmpty()
                ? Relation.Select.of(
                        columns(journal.fields()).stream()
                                .map(column -> Scalars.nothing(column.part()))
                                .toList(),
                        null,
                        Scalars.FALSE)
                : new Relation.UnionAll(branches);
    }

    /** A primitive's tag is its number from 1; a reference type's comes from its name, so it needs no register. */
    public long tag(Type type) {
        return tags.computeIfAbsent(type, unused -> {
            long tag = type instanceof Primitive primitive
                    ? primitiveTag(primitive)
                    : ByteBuffer.wrap(sha256(Names.fold(type.toString()))).getLong() >>> 1;
            types.put(tag, type);
            return tag;
        });
    }

    /** What the driver gets for a part of a value, as {@link Part#from} gives it. */
    public @Nullable Object encode(Value part) {
        if (part instanceof Value.Id id) {
            return id.value();
        }
        if (part instanceof Value.Str string) {
            return string.value();
        }
        if (part instanceof Value.Num number) {
            return number.value();
        }
        if (part instanceof Value.Bool bool) {
            return bool.value();
        }
        if (part instanceof Value.Date date) {
            return date.value();
        }
        if (part instanceof Value.OfType type) {
            return tag(type.value());
        }
        if (part instanceof Value.Binary binary) {
            return binary.bytes();
        }
        if (part instanceof Value.Null) {
            return null;
        }
        throw new IllegalArgumentException("not a part of a value: " + part.type());
    }

    public Value decode(ResultSet row, int index, Part part) throws SQLException {
        Value value = switch (part) {
            case BOOLEAN -> Value.of(row.getBoolean(index));
            case NUMBER -> wrap(row.getBigDecimal(index), Value.Num::new);
            case DATE -> wrap(date(row, index), Value.Date::new);
            case STRING -> wrap(row.getString(index), Value.Str::new);
            case ID -> wrap(row.getObject(index, UUID.class), Value.Id::new);
            case BINARY -> wrap(row.getBytes(index), Value.Binary::of);
            case TAG, TYPE -> wrap(row.getObject(index, Long.class), tag -> new Value.OfType(typeOf(tag)));
        };
        return row.wasNull() ? Value.NULL : value;
    }

    /** PostgreSQL's driver fails on 29 February before the year 1, which it checks against the year's number BC. */
    private static @Nullable LocalDateTime date(ResultSet row, int index) throws SQLException {
        try {
            return row.getObject(index, LocalDateTime.class);
        } catch (DateTimeException leapDay) {
            return LocalDateTime.parse(
                    row.getString(index), DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss G", Locale.ENGLISH));
        }
    }

    private static <T> Value wrap(@Nullable T content, Function<T, Value> constructor) {
        return content == null ? Value.NULL : constructor.apply(content);
    }

    private Type typeOf(long tag) {
        if (!types.containsKey(tag)) {
            metadata.types().forEach(this::tag);
        }
        Type type = types.get(tag);
        if (type == null) {
            throw Failure.badInput(Message.UNKNOWN_STORED_TYPE.of());
        }
        return type;
    }

    private static long primitiveTag(Primitive type) {
        return switch (type) {
            case UNDEFINED -> 1;
            case BOOLEAN -> 2;
            case NUMBER -> 3;
            case DATE -> 4;
            case STRING -> 5;
            case UUID -> 6;
            case BINARY -> 7;
            case TYPE -> 8;
            case LIST -> 9;
            case TABLE -> 10;
        };
    }

    private static Parts journalValue(Table journal, Field field, Input.Scan document) {
        if (field.is(Standard.TYPE)) {
            return Parts.constant(new Value.OfType(document.table().object()));
        }
        String name = journal.declaration().columns().stream()
                .filter(column -> column.name().equals(field.name()))
                .findFirst()
                .map(column -> column.attributes().getOrDefault(document.table().object(), ""))
                .orElse(field.name());
        return document.table()
                .field(name)
                .map(own -> Parts.column(document.alias(), own))
                .orElse(Parts.constant(Value.NULL));
    }

    private static String fit(String name) {
        if (name.length() * 3 <= NAME_BYTES || name.getBytes(UTF_8).length <= NAME_BYTES) {
            return name;
        }
        CharBuffer rest = CharBuffer.wrap(name);
        UTF_8.newEncoder().encode(rest, ByteBuffer.allocate(NAME_BYTES - HASH_DIGITS - 1), true);
        return name.substring(0, rest.position()) + "~"
                + HexFormat.of().formatHex(sha256(name)).substring(0, HASH_DIGITS);
    }

    private static byte[] sha256(String text) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
        } catch (NoSuchAlgorithmException exception) {
            throw new IllegalStateException("every Java runtime has SHA-256", exception);
        }
    }
}
