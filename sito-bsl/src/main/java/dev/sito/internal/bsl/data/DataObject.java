package dev.sito.internal.bsl.data;

import static dev.sito.internal.model.Value.UNDEFINED;

import dev.sito.internal.bsl.collection.Row;
import dev.sito.internal.bsl.metadata.TableMetadata;
import dev.sito.internal.bsl.session.Session;
import dev.sito.internal.bsl.syntax.Name;
import dev.sito.internal.bsl.value.Arguments;
import dev.sito.internal.bsl.value.BslType;
import dev.sito.internal.bsl.value.Conversions;
import dev.sito.internal.bsl.value.RunMessage;
import dev.sito.internal.bsl.value.ScriptException;
import dev.sito.internal.bsl.value.Unsupported;
import dev.sito.internal.model.Declaration;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An object of a catalog, a document or the like, which code can change and write. Its module is not run. */
final class DataObject extends Row {
    private static final Pattern LAST_DIGITS = Pattern.compile("(?s)(.*\\D|)(\\d*)");

    private final Session session;
    private final RecordShape shape;
    private final Table table;
    private final Map<Table, TabularSection> sections = new HashMap<>();
    private final WriteOptions options = new WriteOptions();
    private Value.Ref newReference;

    private DataObject(Session session, RecordShape shape) {
        super(BslType.of(shape.table.object(), "Object"), shape.columns, session.presenter());
        this.session = session;
        this.shape = shape;
        this.table = shape.table;
        this.newReference = new Value.Ref(table.object(), Value.EMPTY_ID);
    }

    static DataObject newItem(Session session, Table table) {
        return new DataObject(session, new RecordShape(session, table));
    }

    static DataObject newFolder(Session session, Table table) {
        DataObject folder = newItem(session, table);
        folder.keep(folder.shape.column(table.get(Standard.IS_FOLDER)), true);
        return folder;
    }

    static DataObject stored(Session session, Table table, List<Value> record) {
        DataObject object = newItem(session, table);
        object.shape.fill(object, record);
        return object;
    }

    @Override
    public @Nullable Object property(Name name) {
        Table section = table.section(name.text()).orElse(null);
        if (section != null) {
            return sections.computeIfAbsent(section, unused -> TabularSection.read(session, section, reference()));
        }
        Object field = super.property(name);
        return field == null ? options.find(name) : field;
    }

    @Override
    public boolean assign(Name name, Object value) {
        boolean isKept = table.field(name.text())
                .filter(field ->
                        field.isKeptByEngine() || field.is(Standard.IS_FOLDER) || field.is(Standard.PREDEFINED))
                .isPresent();
        return !isKept && super.assign(name, value);
    }

    /** Its module may export variables, which are not known here. */
    @Override
    protected RuntimeException missing(Name name) {
        return Unsupported.member(this, name);
    }

    @Override
    public @Nullable Object call(String method, Arguments arguments) {
        return switch (method) {
            case "IsNew" -> reference().isEmpty();
            case "Metadata" -> new TableMetadata(session.metadata(), table.object());
            case "GetNewObjectRef" -> newReference;
            default -> change(method, arguments);
        };
    }

    private @Nullable Object change(String method, Arguments arguments) {
        switch (method) {
            case "Write" -> {
                if (!arguments.atMost(1).choice(0, "DocumentWriteMode", "Write").equals("Write")) {
                    throw arguments.unsupported(0);
                }
                write();
            }
            case "Delete" -> delete();
            case "SetNewObjectRef" -> {
                if (!reference().isEmpty() || !BslType.of(arguments.get(0)).equals(BslType.ofModel(table.object()))) {
                    throw arguments.wrong(0);
                }
                newReference = arguments.as(0, Value.Ref.class);
            }
            case "SetNewCode", "SetNewNumber" -> {
                arguments.atMost(0);
                numberedField().ifPresent(this::number);
            }
            // Nobody else can change what this code writes.
            case "Lock", "Unlock" -> {}
            default -> {
                return null;
            }
        }
        return UNDEFINED;
    }

    private Value.Ref reference() {
        return (Value.Ref) value(shape.column(table.ref()));
    }

    private void write() {
        session.requireWritable(table);
        Value.Ref reference = reference();
        if (reference.isEmpty()) {
            if (session.records().object(newReference).isPresent()) {
                throw new ScriptException(RunMessage.SAME_KEY.of(table));
            }
            reference = newReference.isEmpty() ? new Value.Ref(table.object(), UUID.randomUUID()) : newReference;
            numberedField()
                    .filter(field -> table.declaration().has(Declaration.Trait.AUTONUMBERING))
                    .filter(field -> !Conversions.isFilled(value(shape.column(field))))
                    .ifPresent(this::number);
        }
        session.changes().write(table, record(reference));
        keep(shape.column(table.ref()), reference);
        sections.values().forEach(section -> section.write(reference()));
    }

    private void delete() {
        session.requireWritable(table);
        table.sections().forEach(section -> TabularSection.delete(session, section, reference()));
        session.changes().delete(table, record(reference()));
    }

    /** A folder has NULL in the attributes of items, and the reverse. */
    private List<Value> record(Value.Ref reference) {
        boolean isFolder = table.field(Standard.IS_FOLDER)
                .filter(field -> value(shape.column(field)).equals(true))
                .isPresent();
        Map<Field, Value> given = new HashMap<>(Map.of(table.ref(), reference));
        table.fields().stream()
                .filter(field -> !field.use().covers(isFolder))
                .forEach(field -> given.put(field, Value.NULL));
        return shape.record(this, given);
    }

    private Optional<Field> numberedField() {
        return table.field(Standard.NUMBER).or(() -> table.field(Standard.CODE));
    }

    /** Gives it the code or number after the greatest. */
    private void number(Field field) {
        Value greatest = session.records()
                .rows("SELECT MAX(T." + field.name() + ") FROM " + table + " AS T", Map.of())
                .get(0)
                .get(0);
        Matcher parts = LAST_DIGITS.matcher(
                greatest.equals(Value.NULL) ? "" : Values.text(greatest).stripTrailing());
        String prefix = parts.matches() ? parts.group(1) : "";
        BigInteger next = new BigInteger("0" + parts.group(2)).add(BigInteger.ONE);
        int zeros = field.domain().length() - prefix.length() - next.toString().length();
        if (field.types().has(Primitive.STRING) && zeros < 0) {
            throw Unsupported.member(this, "SetNewCode");
        }
        put(shape.column(field), prefix + "0".repeat(Math.max(0, zeros)) + next);
    }
}
