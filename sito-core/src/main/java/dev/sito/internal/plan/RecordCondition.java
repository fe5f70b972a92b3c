package dev.sito.internal.plan;

/** A planned restriction: a condition on the columns of one alias. */
public record RecordCondition(Alias record, Scalar condition) {
    public Scalar on(Alias other) {
        return Trees.substitute(
                condition,
                read -> read.alias() == record && read instanceof Scalar.Column column
                        ? new Scalar.Column(other, column.field(), column.part())
                        : read);
    }
}
