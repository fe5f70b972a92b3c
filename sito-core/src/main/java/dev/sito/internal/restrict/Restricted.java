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
import java.util.List;
import java.util.function.UnaryOperator;

/** A plan that has passed {@link Restrictor}. Nothing else can make one, and nothing else can be printed. */
public final class Restricted {
    private final Relation relation;
    private final List<BoundQuery.Column> columns;
    private final List<ObjectName> watched;

    Restricted(Relation relation, List<BoundQuery.Column> columns, List<ObjectName> watched) {
        this.relation = relation;
        this.columns = columns;
        this.watched = watched;
    }

    public Relation relation() {
        return relation;
    }

    public List<BoundQuery.Column> columns() {
        return columns;
    }

    /** If so, the relation has one more output than the columns take, which {@link #check} must see for each row. */
    public boolean isMarked() {
        return !watched.isEmpty();
    }

    /** Fails if the mark says that a forbidden record has contributed to the row. */
    public void check(Value mark) {
        if (!mark.equals(Value.of(0))) {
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
        return new Restricted(marked, List.of(), watched);
    }

    /** The same plan in another shape. {@code rewrite} must keep its result. */
    public Restricted rewritten(UnaryOperator<Relation> rewrite) {
        return new Restricted(rewrite.apply(relation), columns, watched);
    }
}
