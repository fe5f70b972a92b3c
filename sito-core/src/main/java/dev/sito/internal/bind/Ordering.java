package dev.sito.internal.bind;

import dev.sito.internal.model.Standard;
import dev.sito.internal.parse.QuerySyntax;
import dev.sito.internal.parse.Statement;
import dev.sito.internal.parse.Syntax;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.QueryMessage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Binds the clauses that come after a query's columns: ORDER BY, and for a whole statement AUTOORDER, TOTALS and INDEX BY. */
final class Ordering {

    private final Binder binder;
    private final List<QuerySyntax.Order> written;
    private final Statement.@Nullable Query statement;
    private final List<List<Integer>> uniqueKeys = new ArrayList<>();
    private BoundStatement.@Nullable TreeOrder treeOrder;
    private BoundStatement.@Nullable Totals totals;
    private boolean needsPresentationTexts;

    Ordering(Binder binder, List<QuerySyntax.Order> written) {
        this.binder = binder;
        this.written = written;
        this.statement = null;
    }

    Ordering(Binder binder, Statement.Query statement) {
        this.binder = binder;
        this.written = statement.query().orderBy();
        this.statement = statement;
    }

    List<QuerySyntax.Order> written() {
        return written;
    }

    boolean isEmpty() {
        return written.isEmpty()
                && (statement == null
                        || (!statement.autoOrder()
                                && statement.totals() == null
                                && indexes().isEmpty()));
    }

    /** It may add unseen columns to the list. */
    List<BoundQuery.Order> bind(SelectList list) {
        boolean automatic = statement != null && statement.autoOrder();
        List<BoundQuery.Order> keys = new ArrayList<>();
        for (QuerySyntax.Order key : written) {
            for (Expr value : resolve(key, list)) {
                if (key.hierarchy() && treeOrder == null) {
                    treeOrder = treeOrder(value, key, keys, list);
                }
                keys.add(new BoundQuery.Order(value, key.descending()));
            }
        }
        Statement.Totals wanted = statement == null ? null : statement.totals();
        if (wanted != null) {
            totals = new TotalsBinder(binder, list, syntax -> column(syntax, list)).bind(wanted, keys);
        }
        for (Statement.Index index : indexes()) {
            List<Integer> columns =
                    index.keys().stream().map(key -> column(key, list)).toList();
            if (index.unique()) {
                uniqueKeys.add(columns);
            }
        }
        return automatic ? new AutoOrder(binder, list).keys(keys, totals) : keys;
    }

    /** Rows that are put in the order of a hierarchy afterwards must be cut afterwards too. */
    @Nullable
    Long takeTop(@Nullable Long top) {
        if (treeOrder == null) {
            return top;
        }
        treeOrder = new BoundStatement.TreeOrder(treeOrder.outer(), treeOrder.node(), top);
        return null;
    }

    BoundStatement.@Nullable TreeOrder treeOrder() {
        return treeOrder;
    }

    BoundStatement.@Nullable Totals totals() {
        return totals;
    }

    List<List<Integer>> uniqueKeys() {
        return uniqueKeys;
    }

    /** Whether a clause has named a presentation that was being left until the rows are read. */
    boolean needsPresentationTexts() {
        return needsPresentationTexts;
    }

    private List<Statement.Index> indexes() {
        return statement == null || statement.into() == null
                ? List.of()
                : statement.into().indexes();
    }

    private int column(Syntax key, SelectList list) {
        return selected(key, "", list).orElseGet(() -> list.columnOf(list.resolve(key, "")));
    }

    private Optional<Integer> selected(Syntax key, String signature, SelectList list) {
        Optional<Integer> column = list.column(key, signature);
        BoundQuery.Form form =
                column.map(index -> list.columns().get(index).form()).orElse(BoundQuery.Form.VALUE);
        if (form == BoundQuery.Form.SECTION) {
            throw binder.source.failure(key.at(), QueryMessage.SECTION_ONLY_IN_RESULT.of());
        }
        needsPresentationTexts |= form == BoundQuery.Form.PRESENTATION || form == BoundQuery.Form.REF_PRESENTATION;
        return column;
    }

    private List<Expr> resolve(QuerySyntax.Order key, SelectList list) {
        if (key.value() instanceof Syntax.Literal) {
            throw binder.source.failure(key.value().at(), Message.ORDER_BY_CONSTANT.of());
        }
        selected(key.value(), key.signature(), list);
        Expr value = list.resolve(key.value(), key.signature());
        // An index can serve the order of its parts.
        return PointsInTime.is(value) ? ((Expr.Call) value).operands() : List.of(value);
    }

    /** The hierarchy is that of the key itself, or else of the object that it is a field of. */
    private BoundStatement.@Nullable TreeOrder treeOrder(
            Expr key, QuerySyntax.Order syntax, List<BoundQuery.Order> before, SelectList list) {
        if (statement == null) {
            throw binder.source.failure(
                    syntax.value().at(),
                    (binder.origin == Binder.Origin.RESTRICTION ? Message.NOT_IN_RESTRICTION : Message.UNSUPPORTED)
                            .of(QueryMessage.HIERARCHY_IN_SUBQUERY.of()));
        }
        Expr node = key;
        if (key.types().references().isEmpty()
                && Exprs.ofRows(key, list.block) instanceof Expr.FieldOf field
                && field.occurrence().table().field(Standard.PARENT).isPresent()) {
            node = field.occurrence().use(field.occurrence().table().ref());
            node = list.block.speaksOfGroups() ? list.block.groupKey(node, list.block) : node;
        }
        return node.types().references().isEmpty()
                ? null
                : new BoundStatement.TreeOrder(
                        before.stream()
                                .map(order -> list.columnOf(order.value()))
                                .toList(),
                        list.columnOf(node),
                        null);
    }
}
