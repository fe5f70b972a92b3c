package dev.sito.internal.bsl.query;

import dev.sito.internal.bsl.collection.Column;
import dev.sito.internal.bsl.collection.Columns;
import dev.sito.internal.bsl.collection.TypeDescription;
import dev.sito.internal.bsl.collection.ValueTree;
import dev.sito.internal.bsl.session.Session;
import dev.sito.internal.bsl.syntax.Name;
import dev.sito.internal.bsl.value.Arguments;
import dev.sito.internal.bsl.value.BslType;
import dev.sito.internal.bsl.value.PlatformObject;
import dev.sito.internal.bsl.value.Vocabulary;
import dev.sito.internal.model.Domain;
import dev.sito.internal.model.Value;
import dev.sito.internal.result.Level;
import dev.sito.internal.result.Result;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows of one statement. */
final class QueryResult extends PlatformObject {
    final Result result;
    final Columns columns;
    private final Session session;

    QueryResult(Session session, Result result) {
        this.session = session;
        this.result = result;
        this.columns = new Columns(newColumns());
    }

    /** A tabular section in a result is a result itself. */
    Object value(int row, int column) {
        Value value = result.rows().get(row).get(column);
        return value instanceof Value.ValueTable section
                ? new QueryResult(session, new Result(section.names(), section.rows(), false))
                : session.values().fromModel(value);
    }

    @Override
    public BslType type() {
        return BslType.named("QueryResult");
    }

    @Override
    public @Nullable Object property(Name name) {
        return Vocabulary.english(name).equals("Columns") ? new Columns(newColumns()) : null;
    }

    @Override
    public @Nullable Object call(String method, Arguments arguments) {
        return switch (method) {
            case "IsEmpty" -> result.rows().isEmpty();
            case "Select" -> Selection.of(this, 0, result.rows().size(), arguments);
            case "Unload" ->
                switch (arguments.choice(0, "QueryResultIteration", "Linear")) {
                    case "Linear" -> session.values().table(newColumns(), result.rows());
                    case "ByGroups" -> tree(EnumSet.of(Level.Sort.GROUP, Level.Sort.OVERALL));
                    default -> tree(EnumSet.allOf(Level.Sort.class));
                };
            default -> null;
        };
    }

    private List<Column> newColumns() {
        boolean typed = result.types().size() == result.columns().size();
        return IntStream.range(0, result.columns().size())
                .mapToObj(index -> new Column(
                        List.of(result.columns().get(index)),
                        typed
                                ? TypeDescription.of(Domain.of(result.types().get(index)))
                                        .orNull()
                                : TypeDescription.ANY))
                .toList();
    }

    /** {@code parents} are the sorts of total that get the rows under them. */
    private ValueTree tree(Set<Level.Sort> parents) {
        record Open(int depth, ValueTree.Rows rows) {}
        List<Column> own = newColumns();
        ValueTree tree = new ValueTree(own, session.presenter());
        Deque<Open> open = new ArrayDeque<>(List.of(new Open(-1, tree.rows())));
        for (int index = 0; index < result.rows().size(); index++) {
            Level level = result.level(index);
            while (open.element().depth() >= level.depth()) {
                open.pop();
            }
            ValueTree.Node node = open.element().rows().addNode();
            session.values().fill(node, own, result.rows().get(index));
            if (parents.contains(level.sort())) {
                open.push(new Open(level.depth(), node.children()));
            }
        }
        return tree;
    }
}
