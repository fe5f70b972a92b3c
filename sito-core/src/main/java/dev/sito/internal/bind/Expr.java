package dev.sito.internal.bind;

import dev.sito.internal.model.Field;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.Type;
import dev.sito.internal.model.Types;
import dev.sito.internal.model.Value;
import dev.sito.internal.parse.Syntax;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression whose names are resolved. It carries no positions, so equal expressions are equal. */
public sealed interface Expr {
    Types types();

    /** An expression that is true, false or NULL. */
    sealed interface Test extends Expr {
        @Override
        default Types types() {
            return Types.BOOLEAN;
        }
    }

    record Constant(Value value) implements Expr {
        @Override
        public Types types() {
            Type type = value.type();
            return type == null ? Types.NONE : Types.of(type);
        }
    }

    /** A query's parameter, whose value arrives when the query runs. */
    record Parameter(String name, Type type) implements Expr {
        @Override
        public Types types() {
            return Types.of(type);
        }
    }

    /** The same for a list. */
    record ListParameter(String name, Types itemTypes, boolean holdsNull) implements Expr {
        @Override
        public Types types() {
            return Types.of(Primitive.LIST);
        }
    }

    record TableParameter(BoundQuery.Given table) implements Expr {
        @Override
        public Types types() {
            return Types.of(Primitive.TABLE);
        }
    }

    /** A value in words. It stands only as a whole column, where it can wait until the rows are read: see {@link Texts}. */
    record Presentation(Expr value, boolean onlyReferences) implements Expr {
        @Override
        public Types types() {
            return Types.STRING;
        }
    }

    /** The sum of a value over the rows so far, among those that agree in the {@code partition}. */
    record Running(Expr value, List<Expr> partition, List<Expr> order) implements Expr {
        /** What the queries that define virtual tables call it. */
        static final String NAME = "RUNNING";

        @Override
        public Types types() {
            return Types.NUMBER;
        }
    }

    record FieldOf(Occurrence.Stored occurrence, Field field) implements Expr {
        @Override
        public Types types() {
            return field.types();
        }
    }

    record ColumnOf(Occurrence.Nested occurrence, int index) implements Expr {
        @Override
        public Types types() {
            return occurrence.columns().get(index).types();
        }
    }

    /** A field behind a reference of several types. At most one of the choices is not NULL. */
    record OneOf(List<Expr> choices, Types types) implements Expr {}

    record Operation(Syntax.Operator operator, List<Expr> operands, Types types) implements Expr {}

    record Call(
            Builtin function, List<Expr> operands, @Nullable Period period, Types types) implements Expr {}

    record When(Expr condition, Expr result) {}

    record Case(@Nullable Expr subject, List<When> branches, Expr otherwise, Types types) implements Expr {}

    /** The value if it has the type, otherwise NULL. {@code sizes} then cut a string or round a number. */
    record Cast(Expr value, Type type, List<Integer> sizes) implements Expr {
        @Override
        public Types types() {
            return Types.of(type);
        }
    }

    record Refs(Expr value, ObjectName type) implements Test {}

    record Like(Expr text, Expr pattern, String escape) implements Test {}

    record InQuery(List<Expr> values, BoundQuery query) implements Test {}

    /** {@code argument} is null in {@code COUNT(*)}. */
    record Aggregate(
            Builtin function, boolean distinct, @Nullable Expr argument, Block block, Types types) implements Expr {}

    /** A value that is the same for all the rows of a group of {@code block}. */
    record GroupKey(Expr value, Block block) implements Expr {
        @Override
        public Types types() {
            return value.types();
        }
    }
}
