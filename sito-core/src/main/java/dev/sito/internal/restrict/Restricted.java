package dev.sito.internal.restrict;

import dev.sito.internal.bind.BoundQuery;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Value;
import dev.sito.internal.plan.Alias;
import dev.sito.internal.plan.Input;
import dev.sito.internal.plan.Relation;
import dev.sito.internal.plan.Scalar;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** A plan that has passed {@link Restrictor}. Nothing else can make one, and nothing else can be printed. */
public final class Restricted {
    private final List<BoundQuery.Column> columns;
    private final List<ObjectName> watched;
    private final Map<Alias, Scalar> conditions;
    private final Function<Map<Alias, Scalar>, Relation> builder;
    private final Relation relation;

    /** {@code builder} applies conditions, one for each restricted scan, to the unrestricted plan. */
    Restricted(
            List<BoundQuery.Column> columns,
            List<ObjectName> watched,
            Map<Alias, Scalar> conditions,
            Function<Map<Alias, Scalar>, Relation> builder) {
        this.columns = columns;
        this.watched = watched;
        this.conditions = Collections.unmodifiableMap(conditions);
        this.builder = builder;
        this.relation = builder.apply(conditions);
    }

    static Restricted unchecked(Relation relation, List<BoundQuery.Column> columns) {
        return new Restricted(columns, List.of(), Map.of(), none -> relation);
    }

    public Relation relation() {
        return relation;
    }

    public List<BoundQuery.Column> columns() {
        return columns;
    }

    /** For each restricted scan, what is true of the records that may be read. */
    public Map<Alias, Scalar> conditions() {
        return conditions;
    }

    /** If so, the relation has one more output than the columns take, which {@link #check} must see for each row. */
    public boolean isMarked() {
        return !watched.isEmpty();
    }

    /** Fails if the mark says that a forbidden record has contributed to the row. */
    public void check(Value mark) {
        if (!(mark instanceof Value.Num number) || number.value().signum() != 0) {
            int index = mark instanceof Value.Num number ? number.value().intValue() - 1 : 0;
            throw Failure.denied(Message.FORBIDDEN_RECORD.of(Right.READ, watched.get(index)))
                    .advising(Message.USE_ALLOWED.of());
        }
    }

    /** A plan that yields one marked row if this one has any. It lets a stream fail before it gives its first row. */
    public Restricted probe() {
        Alias alias = new Alias();
        List<Scalar> outputs = relation.outputsAs(alias);
        Scalar mark = outputs.get(outputs.size() - 1);
        Relation marked = Relation.Select.of(List.of(mark), new Input.Derived(alias, relation), Marks.isSet(mark))
                .ordered(List.of(), 1L);
        return new Restricted(List.of(), watched, Map.of(), none -> marked);
    }

    /** The same plan with other conditions, each true of exactly the records that the one it replaces is. */
    public Restricted withEquivalent(Map<Alias, Scalar> replacements) {
        if (!replacements.keySet().equals(conditions.keySet())) {
            throw new IllegalArgumentException("every restricted scan needs its condition");
        }
        return new Restricted(columns, watched, replacements, builder);
    }

    /** The same plan in another shape. {@code rewrite} must keep its result. */
    public Restricted rewritten(UnaryOperator<Relation> rewrite) {
        return new Restricted(columns, watched, Map.of(), none -> rewrite.apply(relation));
    }

    /** A part of this plan's conditions, to be run ahead. It has no columns, so its rows cannot become a result. */
    public Restricted accessData(Relation part) {
        return unchecked(part, List.of());
    }
}
