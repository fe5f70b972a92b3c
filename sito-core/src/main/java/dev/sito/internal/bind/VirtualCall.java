package dev.sito.internal.bind;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.model.Field;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Totals;
import dev.sito.internal.model.Types;
import dev.sito.internal.model.Value;
import dev.sito.internal.parse.Parser;
import dev.sito.internal.parse.QuerySyntax;
import dev.sito.internal.parse.Syntax;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.QueryMessage;
import dev.sito.internal.text.Source;
import dev.sito.internal.text.Text;
import dev.sito.internal.text.Word;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One use of a virtual table. Each is defined by a query of Sito's own, which goes through the same steps as any other, so
 * that restrictions apply to the records that it reads. The user's arguments go into it as its parameters.
 */
final class VirtualCall {
    /** Names that begin so are the defining query's own. */
    static final String OWN = "_sito_";

    /** The alias of the records. */
    static final String R = OWN + "r";

    private static final Value LAST_DATE = new Value.Date(LocalDateTime.of(9999, 12, 31, 23, 59, 59));

    final Table table;
    final Language language;
    private final Binder caller;
    private final Syntax.Name name;
    private final List<QuerySyntax.Argument> arguments;
    private final Map<String, Function<Block, Expr>> holes = new HashMap<>();
    private final Map<String, Function<Block, Occurrence>> tables = new HashMap<>();

    VirtualCall(Binder caller, Table table, Syntax.Name name, List<QuerySyntax.Argument> arguments) {
        this.caller = caller;
        this.table = table;
        this.name = name;
        this.arguments = arguments;
        this.language = caller.metadata.language();
    }

    Metadata metadata() {
        return caller.metadata;
    }

    /** Returns the call, if it has no more arguments than these. */
    VirtualCall taking(List<String> names) {
        if (IntStream.range(names.size(), arguments.size())
                .anyMatch(index -> argument(index).isPresent())) {
            throw failure(QueryMessage.VIRTUAL_ARGUMENTS.of(name.text(), names));
        }
        return this;
    }

    Optional<Syntax> argument(int index) {
        return index >= 0 && index < arguments.size()
                ? Optional.ofNullable(arguments.get(index).value())
                : Optional.empty();
    }

    boolean isDescending(int index) {
        return arguments.get(index).descending();
    }

    /** These return text for the defining query. */
    String records(Totals.Grain grain) {
        return table(
                block -> caller.paths.occurrence(block, table, false, name.at()).summed(grain));
    }

    String table(Function<Block, Occurrence> occurrence) {
        String key = OWN + tables.size();
        tables.put(key, occurrence);
        return "&" + key;
    }

    String constant(Value value) {
        return hole(block -> new Expr.Constant(value));
    }

    String expression(Syntax syntax) {
        return hole(block -> caller.expressions.value(syntax, block));
    }

    /** An argument that reads no table, of a type like that of {@code model}. */
    String value(Syntax syntax, Field model) {
        Expr value = caller.expressions.beside(syntax, new Block(null), model.types());
        return hole(block -> value);
    }

    String condition(int index) {
        return argument(index).map(this::condition).orElse("TRUE");
    }

    String condition(Syntax syntax) {
        return hole(block -> requireNonNull(caller.where(syntax, block)));
    }

    /** Empty where the argument is left out. One that turns out to be an empty value bounds nothing either. */
    Optional<String> date(int index, boolean upper) {
        return argument(index)
                .map(syntax -> caller.expressions.beside(syntax, new Block(null), Types.DATE))
                .filter(date -> !(date instanceof Expr.Constant constant
                        && (constant.types().isEmpty() || constant.value().equals(Value.UNDEFINED))))
                .map(date -> {
                    caller.expressions.require(
                            date, Primitive.DATE, argument(index).orElseThrow());
                    String given = "ISNULL(CAST(" + hole(block -> date) + " AS DATE), "
                            + constant(Value.emptyOf(Primitive.DATE)) + ")";
                    return upper
                            ? "CASE " + given + " WHEN " + constant(Value.emptyOf(Primitive.DATE)) + " THEN "
                                    + lastDate() + " ELSE " + given + " END"
                            : given;
                });
    }

    String lastDate() {
        return constant(LAST_DATE);
    }

    /** One of some words, written with no quotes. */
    Optional<Word> choice(int index, List<Word> choices) {
        return argument(index).map(syntax -> {
            String written =
                    syntax instanceof Syntax.Path path && path.base() == null ? Syntax.Name.joined(path.names()) : "";
            return choices.stream()
                    .filter(choice -> choice.matches(written, language))
                    .findFirst()
                    .orElseThrow(() -> caller.source.failure(
                            syntax.at(),
                            QueryMessage.EXPECTED_ONE_OF.of(choices.stream()
                                    .map(choice -> choice.in(language))
                                    .toList())));
        });
    }

    /** An argument whose values decide the table's shape: VALUE, several in brackets, or a parameter. */
    List<Value> known(int index) {
        return argument(index).stream()
                .flatMap(syntax -> syntax instanceof Syntax.Operation tuple && tuple.operator() == Syntax.Operator.TUPLE
                        ? tuple.operands().stream()
                        : Stream.of(syntax))
                .map(syntax -> syntax instanceof Syntax.Parameter parameter
                        ? caller.source.locating(syntax.at(), () -> caller.parameters.value(parameter.name()))
                        : caller.expressions.value(syntax, new Block(null)) instanceof Expr.Constant constant
                                ? constant.value()
                                : null)
                .flatMap(value -> {
                    if (value == null) {
                        throw failure(QueryMessage.HIERARCHY_SEEDS.of());
                    }
                    return value instanceof Value.Items list ? list.values().stream() : Stream.of(value);
                })
                .filter(value -> !(value instanceof Value.Null || value instanceof Value.Undefined))
                .toList();
    }

    Value setting(String parameter) {
        return caller.source.locating(name.at(), () -> caller.parameters.setting(parameter));
    }

    Failure failure(Text problem) {
        return caller.source.failure(name.at(), problem);
    }

    /** Binds a defining query. */
    BoundQuery bind(String text) {
        Source source = new Source(text, offset -> caller.source.place(name.at()));
        Binder binder = new Binder(
                caller.metadata,
                source,
                new Parameters() {
                    @Override
                    public Value value(String hole) {
                        return Value.NULL;
                    }

                    @Override
                    public Expr bind(String hole, Use use) {
                        return requireNonNull(holes.get(hole)).apply(use.block());
                    }
                },
                Binder.Origin.GENERATED);
        tables.forEach(binder.sources::provide);
        return binder.query(Parser.generated(source), null);
    }

    private String hole(Function<Block, Expr> value) {
        String key = OWN + holes.size();
        holes.put(key, value);
        return "&" + key;
    }
}
