package dev.sito.internal.server;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.data.Draft;
import dev.sito.internal.data.Entry;
import dev.sito.internal.data.ValueReader;
import dev.sito.internal.engine.Presentations;
import dev.sito.internal.engine.StoredRecords;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Targets;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.text.Failure;
import dev.sito.internal.write.Change;
import dev.sito.internal.write.WriteMessage;
import dev.sito.internal.write.Writer;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;

/** Objects: reading, writing, posting and deleting them. The server picks a new one's id, so that no taken key can be probed. */
final class ObjectRoutes {
    private static final String ONE = " /api/objects/{table}/{id}";
    private static final Set<Standard> NOT_SET_BY_HAND =
            EnumSet.of(Standard.POSTED, Standard.PREDEFINED, Standard.PREDEFINED_DATA_NAME);

    private ObjectRoutes() {}

    static List<Route> routes() {
        return List.of(
                Route.of(
                        Route.Caller.USER,
                        "GET" + ONE,
                        "Read an object with its tabular sections",
                        "",
                        "Object",
                        call -> {
                            Entry entry = load(call);
                            Presentations names = Presentations.of(
                                    call.session(),
                                    Stream.concat(
                                                    Stream.of(entry),
                                                    entry.sections().values().stream()
                                                            .flatMap(List::stream))
                                            .flatMap(own -> own.values().values().stream()));
                            return Wire.object(
                                    "ref",
                                    Wire.write(entry.ref(), names),
                                    "version",
                                    version(entry),
                                    "fields",
                                    Wire.fields(entry, names));
                        }),
                Route.of(
                        Route.Caller.USER,
                        "POST /api/objects/{table}",
                        "Add an object",
                        "NewObject",
                        "Created",
                        call -> {
                            Table table = table(call);
                            Draft draft = draft(call);
                            draft.values().put(table.ref(), new Value.Ref(table.object(), UUID.randomUUID()));
                            Object saved = save(call, draft.complete(), true, Change.Mode.WRITE);
                            call.http.status(201);
                            return saved;
                        }),
                Route.of(
                        Route.Caller.USER,
                        "PATCH" + ONE,
                        "Change some fields of an object",
                        "ObjectChange",
                        "Saved",
                        call -> change(call, Change.Mode.WRITE)),
                Route.of(
                        Route.Caller.USER,
                        "POST" + ONE + "/post",
                        "Save a document as posted, with its register records",
                        "Posting",
                        "Saved",
                        ObjectRoutes::post),
                Route.of(
                        Route.Caller.USER,
                        "POST" + ONE + "/unpost",
                        "Save a document as not posted, and remove its register records",
                        "ObjectChange",
                        "Saved",
                        call -> change(call, Change.Mode.UNPOST)),
                Route.action(Route.Caller.USER, "DELETE" + ONE + " version?", "Delete an object", "", call -> {
                    Entry stored = current(call, Optional.ofNullable(call.http.queryParam("version")));
                    write(
                            call,
                            List.of(new Change.Delete(
                                    stored.table(),
                                    stored.ref(),
                                    stored.get(stored.table().get(Standard.DATA_VERSION)))));
                }));
    }

    static Map<Value.Ref, Entry> write(Call call, List<? extends Change> changes) {
        return call.byHand(call.session(), () -> new Writer(call.session(), Map.of()).write(changes));
    }

    private static Table table(Call call) {
        Table table = call.table();
        if (!table.object().kind().hasObjects()) {
            throw Failure.badInput(WriteMessage.NOT_OBJECTS.of(table));
        }
        return table;
    }

    private static Entry load(Call call) {
        Table table = table(call);
        UserSession session = call.session();
        Value.Ref reference = new ValueReader(call.metadata()).reference(table.object(), call.http.pathParam("id"));
        session.require(Targets.of(table), call.http.header(Call.INTERACTIVE) == null ? Right.READ : Right.VIEW);
        return found(session, table, stored -> stored.load(table, reference));
    }

    /** With the right on the table, a refusal can only be about the record, and reads as if there were none. */
    static Entry found(UserSession session, Table table, Function<StoredRecords, Optional<Entry>> reading) {
        Optional<Entry> found = Optional.empty();
        try {
            found = session.records(reading);
        } catch (Failure failure) {
            if (failure.reason() != Failure.Reason.DENIED) {
                throw failure;
            }
        }
        return found.orElseThrow(() -> new Problem(Problem.Code.NOT_FOUND, ServerMessage.NO_OBJECT.of(table)));
    }

    private static Entry current(Call call, Optional<String> version) {
        Entry stored = load(call);
        if (version.filter(given -> !given.equals(version(stored))).isPresent()) {
            throw Failure.conflict(WriteMessage.OBJECT_CHANGED.of(stored.table()))
                    .advising(WriteMessage.LOAD_AGAIN.of());
        }
        return stored;
    }

    private static Object change(Call call, Change.Mode mode) {
        Table table = table(call);
        if (mode != Change.Mode.WRITE && table.object().kind() != Kind.DOCUMENT) {
            throw Failure.badInput(WriteMessage.NOT_POSTABLE.of(table));
        }
        return save(call, draft(call).over(current(call, Bodies.optional(call.body, "version"))), false, mode);
    }

    /** A server runs no posting handlers. The client's records are written under its own rights, whatever the document's flags. */
    private static Object post(Call call) {
        Table table = table(call);
        if (table.object().kind() == Kind.DOCUMENT
                && !table.declaration().links().isEmpty()
                && call.body.find("recordSets").isEmpty()) {
            throw Failure.badInput(WriteMessage.NO_POSTING_HANDLER.of(table))
                    .advising(ServerMessage.NEEDS_RECORD_SETS.of());
        }
        Value.Ref document = new ValueReader(call.metadata()).reference(table.object(), call.http.pathParam("id"));
        List<Change.Replace> sets = call.body.entriesOf("recordSets").stream()
                .map(set -> {
                    Table register = call.table(set.name());
                    Field recorder = register.field(Standard.RECORDER)
                            .filter(field -> field.types().has(table.object()))
                            .orElseThrow(() -> Failure.badInput(WriteMessage.NOT_A_REGISTER_OF.of(register, table)));
                    return RecordSetRoutes.replacing(call, register, Map.of(recorder, document), set.value());
                })
                .toList();
        return call.session().writing(writing -> {
            Object saved = change(call, Change.Mode.POST);
            write(call, sets);
            return saved;
        });
    }

    private static Draft draft(Call call) {
        Table table = table(call);
        Draft draft =
                Wire.draft(call.metadata(), table, call.body.find("fields").orElseGet(Bodies::empty));
        refuseFixed(table, draft.values().keySet());
        return draft;
    }

    static void refuseFixed(Table table, Set<Field> fields) {
        for (Field field : fields) {
            if (field.isKeptByEngine() || NOT_SET_BY_HAND.contains(field.standard())) {
                throw Failure.badInput(WriteMessage.FIELD_IS_FIXED.of(field, table));
            }
        }
    }

    /** A user may be able to write what they cannot read, so none of the object is sent back. */
    private static Object save(Call call, Entry entry, boolean isNew, Change.Mode mode) {
        Entry saved = requireNonNull(
                write(call, List.of(new Change.Save(entry, isNew, mode))).get(entry.ref()));
        return Wire.object(
                "ref",
                Wire.object(
                        "type", saved.table().toString(), "id", saved.ref().id().toString()),
                "version",
                version(saved));
    }

    private static String version(Entry entry) {
        return Values.text(entry.get(entry.table().get(Standard.DATA_VERSION)));
    }
}
