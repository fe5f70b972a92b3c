package dev.sito.internal.bsl.query;

import static dev.sito.internal.model.Value.UNDEFINED;

import dev.sito.internal.bsl.collection.BslArray;
import dev.sito.internal.bsl.collection.Structure;
import dev.sito.internal.bsl.session.Session;
import dev.sito.internal.bsl.syntax.Name;
import dev.sito.internal.bsl.value.Arguments;
import dev.sito.internal.bsl.value.BslType;
import dev.sito.internal.bsl.value.PlatformObject;
import dev.sito.internal.bsl.value.Vocabulary;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.result.TableSpace;
import dev.sito.internal.text.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A query's text, with its parameters and its temporary tables. */
public final class Query extends PlatformObject {
    private final Session session;
    private final Structure parameters = new Structure();
    private String text;
    private @Nullable TempTablesManager manager;

    public Query(Session session, String text) {
        this.session = session;
        this.text = text;
    }

    @Override
    public BslType type() {
        return BslType.named("Query");
    }

    @Override
    public @Nullable Object property(Name name) {
        return switch (Vocabulary.english(name)) {
            case "Text" -> text;
            case "Parameters" -> parameters;
            case "TempTablesManager" -> Objects.requireNonNullElse(manager, UNDEFINED);
            default -> null;
        };
    }

    @Override
    public boolean assign(Name name, Object value) {
        String property = Vocabulary.english(name);
        if (property.equals("Text") && value instanceof String changed) {
            text = changed;
        } else if (property.equals("TempTablesManager") && value instanceof TempTablesManager tables) {
            manager = tables;
        } else if (property.equals("TempTablesManager") && value.equals(UNDEFINED)) {
            manager = null;
        } else {
            return false;
        }
        return true;
    }

    @Override
    public @Nullable Object call(String method, Arguments arguments) {
        return switch (method) {
            case "SetParameter" -> {
                parameters.insert(arguments.get(0), arguments.get(1));
                yield UNDEFINED;
            }
            case "Execute" ->
                run().stream().filter(QueryResult.class::isInstance).reduce(UNDEFINED, (earlier, later) -> later);
            case "ExecuteBatch" -> BslArray.of(run());
            default -> null;
        };
    }

    /** One result for each statement, and Undefined for one that drops a table. */
    private List<Object> run() {
        String folded = Names.fold(text);
        Map<String, Value> arguments = new HashMap<>();
        parameters.toMap().forEach((name, value) -> {
            // Code often sets parameters of any type that the text does not use.
            if (folded.contains("&" + Names.fold(name))) {
                session.values().find(value).ifPresent(found -> arguments.put(name, Values.checked(found)));
            }
        });
        TableSpace tables = manager == null ? new TableSpace() : manager.tables();
        return session.query(session.call().computed("query", text), arguments, tables).stream()
                .map(result -> result.columns().isEmpty() ? UNDEFINED : new QueryResult(session, result))
                .toList();
    }
}
