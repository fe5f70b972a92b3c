package dev.sito.internal.bsl.data;

import dev.sito.internal.bsl.collection.Structure;
import dev.sito.internal.bsl.session.Records;
import dev.sito.internal.bsl.session.Session;
import dev.sito.internal.bsl.value.Arguments;
import dev.sito.internal.bsl.value.Unsupported;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Value;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The manager of a register, a journal or a sequence. */
final class RegisterManager extends Manager {
    RegisterManager(Session session, ObjectName object) {
        super(session, object);
    }

    @Override
    public @Nullable Object callOwn(String method, Arguments arguments) {
        if (method.equals("CreateRecordSet") && object.kind().isRegister()) {
            return new RecordSet(session, table());
        }
        return switch (object.kind() == Kind.INFORMATION_REGISTER ? method : "") {
            case "CreateRecordManager" ->
                table().field(Standard.RECORDER).isPresent() ? null : new RecordManager(session, shape());
            case "Select" ->
                isPeriodic()
                        ? new RecordSelection(session, shape(), filterOfAllPeriods(arguments))
                        : new RecordSelection(session, shape(), filter(arguments.atMost(1), 0));
            case "Get" -> resources(exactRecords(arguments), table().fields());
            case "GetLast" -> resources(slice("SliceLast", arguments), sliceFields());
            case "GetFirst" -> resources(slice("SliceFirst", arguments), sliceFields());
            case "SliceLast", "SliceFirst" ->
                session.values()
                        .table(
                                sliceFields().stream()
                                        .map(field -> RecordShape.columnOf(session, field))
                                        .toList(),
                                slice(method, arguments));
            default -> null;
        };
    }

    private RecordShape shape() {
        return new RecordShape(session, table());
    }

    private boolean isPeriodic() {
        return table().field(Standard.PERIOD).isPresent();
    }

    private Map<Field, Value> filterOfAllPeriods(Arguments arguments) {
        if (arguments.has(0) || arguments.has(1)) {
            throw arguments.unsupported(arguments.has(0) ? 0 : 1);
        }
        return filter(arguments.atMost(3), 2);
    }

    private List<List<Value>> exactRecords(Arguments arguments) {
        Map<Field, Value> filter = filter(arguments, isPeriodic() ? 1 : 0);
        if (isPeriodic()) {
            Field period = table().get(Standard.PERIOD);
            filter.put(period, shape().stored(period, arguments.as(0, LocalDateTime.class)));
        }
        return session.records().matching(table(), filter);
    }

    private List<Field> sliceFields() {
        return table().fields().stream()
                .filter(field -> field.standard() == null || field.is(Standard.PERIOD) || field.is(Standard.RECORDER))
                .toList();
    }

    private List<List<Value>> slice(String name, Arguments arguments) {
        Map<String, Value> values = new HashMap<>();
        values.put(
                "Moment", new Value.Date(arguments.has(0) ? arguments.as(0, LocalDateTime.class) : Value.EMPTY_DATE));
        String condition = Records.condition(filter(arguments, 1), "", values);
        String source = object + "." + name + "(&Moment, " + condition + ")";
        return session.records()
                .rows("SELECT " + Records.selectList(sliceFields()) + " FROM " + source + " AS T", values);
    }

    /** The resources of the one record, or empty values where there is none. */
    private Structure resources(List<List<Value>> records, List<Field> fields) {
        if (records.size() > 1) {
            // The filter leaves a dimension out, and which record the platform then takes is not on record.
            throw Unsupported.member(this, "Get");
        }
        Structure resources = new Structure();
        for (Field field : fields) {
            if (field.purpose() == Field.Purpose.RESOURCE) {
                Value value = records.isEmpty()
                        ? field.domain().empty()
                        : records.get(0).get(fields.indexOf(field));
                resources.insert(field.name(), session.values().fromModel(value));
            }
        }
        return resources;
    }
}
