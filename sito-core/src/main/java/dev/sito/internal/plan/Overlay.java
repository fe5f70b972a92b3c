package dev.sito.internal.plan;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.bind.BoundQuery;
import dev.sito.internal.bind.Expr;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Types;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Shows a query records that were never stored. A session module may write, and must then read what it wrote, although
 * the database may be read-only and nothing may be locked. So the changes travel among the query's arguments, one value
 * table for each changed table, and each scan of such a table becomes
 *
 * <pre>{@code
 * SELECT … FROM Stored WHERE NOT EXISTS (a change with its key) UNION ALL SELECT … FROM Changes WHERE Present
 * }</pre>
 */
public final class Overlay extends Rewriter {
    /** No parameter's name has it. */
    private static final String PREFIX = "+";

    private final Map<String, Expr> shapes;
    private final Map<Alias, Table> replaced = new HashMap<>();

    private Overlay(Map<String, Expr> shapes) {
        this.shapes = shapes;
    }

    public static String argumentName(Table table) {
        return Names.fold(PREFIX + table);
    }

    /** Each record has all the table's fields. Of a deleted one, only the key counts. */
    public static Value argument(Table table, List<List<Value>> written, List<List<Value>> deleted) {
        List<Value.ValueTable.Column> columns = Stream.concat(
                        table.fields().stream()
                                .map(field -> new Value.ValueTable.Column(field.spellings(), field.types())),
                        Stream.of(new Value.ValueTable.Column(List.of("Present"), Types.BOOLEAN)))
                .toList();
        return new Value.ValueTable(
                columns,
                Stream.concat(
                                written.stream().map(record -> marked(record, Value.TRUE)),
                                deleted.stream().map(record -> marked(record, Value.FALSE)))
                        .toList());
    }

    /** Those of a query's arguments, or of their shapes, that are changes. */
    public static <T> Map<String, T> among(Map<String, T> arguments) {
        return arguments.entrySet().stream()
                .filter(argument -> argument.getKey().startsWith(PREFIX))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    public static Relation apply(Relation relation, Map<String, Expr> shapes) {
        Overlay overlay = new Overlay(shapes);
        for (Input.Scan scan : Trees.scans(relation)) {
            if (overlay.changes(scan.table()) != null) {
                overlay.replaced.put(scan.alias(), scan.table());
            } else if (overlay.isJournalOfChanged(scan.table())) {
                throw Failure.badInput(Message.UNSUPPORTED.of(scan.table()));
            }
        }
        return overlay.relation(relation);
    }

    @Override
    public Scalar scalar(Scalar scalar) {
        if (scalar instanceof Scalar.Column column) {
            Table table = replaced.get(column.alias());
            if (table != null) {
                return new Scalar.Output(
                        column.alias(), columns(column.alias(), table).indexOf(column), column.part());
            }
        }
        return super.scalar(scalar);
    }

    @Override
    public Input input(Input input) {
        if (input instanceof Input.Scan scan && replaced.containsKey(scan.alias())) {
            return new Input.Derived(scan.alias(), changed(scan.table()));
        }
        if (input instanceof Input.Filtered filtered && replaced.containsKey(filtered.alias())) {
            // A restriction is a condition on a stored table's own columns.
            throw Failure.badInput(Message.UNSUPPORTED.of(filtered.scan().table()));
        }
        return super.input(input);
    }

    private Relation changed(Table table) {
        BoundQuery.Given changes = requireNonNull(changes(table));
        Input.Scan stored = Input.Scan.of(table);
        List<Scalar> storedColumns = columns(stored.alias(), table);
        Alias keys = new Alias();
        List<Scalar> sameKey = new ArrayList<>();
        for (Field field : table.key()) {
            Parts own = Parts.column(stored.alias(), field);
            sameKey.add(Comparisons.equal(
                    own, own.map(part -> new Scalar.Output(keys, storedColumns.indexOf(part), part.part()))));
        }
        Scalar isChanged = Scalars.exists(
                Relation.Select.of(List.of(Scalars.TRUE), Planner.lists(keys, changes), Scalars.and(sameKey)));

        Alias written = new Alias();
        Relation.Select unchanged = Relation.Select.of(storedColumns, stored, Scalars.not(isChanged));
        Scalar isPresent = new Scalar.Output(written, storedColumns.size(), Part.BOOLEAN);
        return new Relation.UnionAll(List.of(
                unchanged,
                Relation.Select.of(unchanged.outputsAs(written), Planner.lists(written, changes), isPresent)));
    }

    private BoundQuery.@Nullable Given changes(Table table) {
        return shapes.get(argumentName(table)) instanceof Expr.TableParameter parameter ? parameter.table() : null;
    }

    /** A journal is read from its documents' tables only when the SQL is printed. */
    private boolean isJournalOfChanged(Table table) {
        return table.object().kind() == Kind.DOCUMENT_JOURNAL
                && table.declaration().links().stream()
                        .anyMatch(document -> shapes.containsKey(Names.fold(PREFIX + document)));
    }

    private static List<Scalar> columns(Alias alias, Table table) {
        return table.fields().stream()
                .flatMap(field -> Parts.column(alias, field).scalars().stream())
                .toList();
    }

    private static List<Value> marked(List<Value> record, Value present) {
        return Stream.concat(record.stream(), Stream.of(present)).toList();
    }
}
