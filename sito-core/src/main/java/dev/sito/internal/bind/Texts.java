package dev.sito.internal.bind;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.model.Field;
import dev.sito.internal.model.NamedValue;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Type;
import dev.sito.internal.model.Types;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Wording;
import dev.sito.internal.parse.Syntax;
import dev.sito.internal.text.Language;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works a value's presentation out in the database, for a query that goes on to use it. {@link Wording} is its twin in Java. */
final class Texts {
    private final Binder binder;
    private final Block block;
    private final Block home;
    private final int at;
    private final Language language;

    /** {@code home} is the block whose rows the value comes from. */
    Texts(Binder binder, Block block, Block home, int at) {
        this.binder = binder;
        this.block = block;
        this.home = home;
        this.at = at;
        this.language = binder.metadata.language();
    }

    Expr of(Expr.Presentation presentation) {
        Expr value = presentation.value();
        List<Expr.When> branches = new ArrayList<>();
        for (Type type : value.types().sorted()) {
            Expr own = value.types().isSingle() || type == Primitive.UNDEFINED
                    ? value
                    : new Expr.Cast(value, type, List.of());
            branches.add(new Expr.When(
                    new Expr.Constant(new Value.OfType(type)),
                    type instanceof ObjectName object
                            ? reference(value, own, object)
                            : presentation.onlyReferences() ? own : primitive(own, (Primitive) type)));
        }
        return choice(
                new Expr.Call(Builtin.VALUETYPE, List.of(value), null, Types.of(Primitive.TYPE)),
                branches,
                new Expr.Constant(Value.NULL));
    }

    private Expr primitive(Expr value, Primitive type) {
        return switch (type) {
            case STRING -> value;
            case NUMBER, DATE, UUID -> new Expr.Call(Builtin.STRING, List.of(value), null, Types.STRING);
            case BOOLEAN -> among(value, Stream.of(Value.TRUE, Value.FALSE), known -> Wording.of(known, language), "");
            case TYPE ->
                among(
                        value,
                        (value instanceof Expr.Call call && call.function() == Builtin.VALUETYPE
                                        ? call.operands().get(0).types().sorted()
                                        : binder.metadata.types())
                                .stream().map(Value.OfType::new),
                        known -> Wording.of(known, language),
                        "");
            case UNDEFINED, BINARY, LIST, TABLE -> text("");
        };
    }

    private Expr reference(Expr whole, Expr value, ObjectName type) {
        Expr found;
        if (type.kind().hasObjects()) {
            Table table = binder.metadata.table(type);
            // From the whole value, so that with ALLOWED an unreadable one of its types is no error.
            Function<Field, Expr> dot = field -> binder.paths.followTo(whole, table, field, home, block, at);
            Expr described = describe(table, dot);
            found = new Expr.Call(Builtin.ISNULL, List.of(described, text(Wording.NOT_FOUND)), null, Types.STRING);
        } else {
            Map<Value, String> names = binder.metadata.namedValues(type).stream()
                    .collect(Collectors.toMap(
                            NamedValue::reference, NamedValue::name, (first, second) -> first, LinkedHashMap::new));
            found = among(value, names.keySet().stream(), names::get, Wording.NOT_FOUND);
        }
        return choice(value, List.of(new Expr.When(new Expr.Constant(Value.emptyOf(type)), text(""))), found);
    }

    private Expr describe(Table table, Function<Field, Expr> dot) {
        Expr described = null;
        for (Wording.Piece piece : Wording.pieces(table, language)) {
            Field field = piece.field();
            Expr next = field == null ? text(piece.text()) : of(new Expr.Presentation(dot.apply(field), false));
            if (field != null && field.is(Standard.DATE)) {
                next = new Expr.Call(
                        Builtin.LEFT,
                        List.of(next, new Expr.Constant(Value.of(Wording.DAY_LENGTH))),
                        null,
                        Types.STRING);
            }
            described = described == null
                    ? next
                    : new Expr.Operation(Syntax.Operator.ADD, List.of(described, next), Types.STRING);
        }
        return table.presentedBy().isEmpty()
                ? choice(
                        null,
                        List.of(new Expr.When(
                                new Expr.Refs(dot.apply(table.ref()), table.object()), requireNonNull(described))),
                        new Expr.Constant(Value.NULL))
                : requireNonNull(described);
    }

    private static Expr among(Expr value, Stream<Value> known, Function<Value, String> name, String otherwise) {
        return choice(
                value,
                known.map(item -> new Expr.When(new Expr.Constant(item), text(name.apply(item))))
                        .toList(),
                text(otherwise));
    }

    private static Expr choice(@Nullable Expr subject, List<Expr.When> branches, Expr otherwise) {
        return new Expr.Case(
                subject,
                branches,
                otherwise,
                Types.union(branches.stream().map(when -> when.result().types()).toList())
                        .union(otherwise.types()));
    }

    private static Expr text(String text) {
        return new Expr.Constant(Value.of(text));
    }
}
