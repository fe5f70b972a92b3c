package dev.sito.internal.preprocess;

import dev.sito.internal.bind.Literals;
import dev.sito.internal.bind.Parameters;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.parse.Syntax;
import dev.sito.internal.parse.Syntax.Operator;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Source;
import dev.sito.internal.text.Word;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiConsumer;

/** Decides the condition of an {@code #If}. A setting is read only if the answer depends on it. */
public final class Conditions {
    private static final Word STR_CONTAINS = Word.of("StrContains", "СтрСодержит", "СтрМістить СтрУмістить");

    private final Metadata metadata;
    private final Source source;
    private final Parameters settings;
    private final BiConsumer<String, String> misses;

    /** {@code misses} hears of each setting in which a text was sought and not found. */
    public Conditions(Metadata metadata, Source source, Parameters settings, BiConsumer<String, String> misses) {
        this.misses = misses;
        this.metadata = metadata;
        this.source = source;
        this.settings = settings;
    }

    public boolean isSearch(Syntax syntax) {
        return syntax instanceof Syntax.Call call && STR_CONTAINS.matches(call.function(), metadata.language());
    }

    public boolean holds(Syntax syntax) {
        Value value = value(syntax);
        if (value instanceof Value.Bool bool) {
            return bool.value();
        }
        throw wrongType(syntax, Primitive.BOOLEAN, value);
    }

    public Value value(Syntax syntax) {
        if (syntax instanceof Syntax.Literal literal) {
            return literal.value();
        }
        if (syntax instanceof Syntax.Parameter parameter) {
            return source.locating(parameter.at(), () -> settings.value(parameter.name()));
        }
        if (syntax instanceof Syntax.Operation operation) {
            return operation(operation);
        }
        if (!(syntax instanceof Syntax.Call call)) {
            throw notAllowed(syntax);
        }
        if (!isSearch(call)) {
            return new Literals(metadata, source)
                    .evaluate(call)
                    .orElseThrow(() ->
                            notAllowed(call).suggesting(call.function(), STR_CONTAINS.spellings(metadata.language())));
        }
        if (call.operands().size() != 2) {
            throw source.failure(
                    call.at(),
                    Message.ARGUMENT_COUNT.of(
                            call.function(), 2, call.operands().size()));
        }
        String where = string(call.operands().get(0));
        String sought = string(call.operands().get(1));
        boolean found = lower(where).contains(lower(sought));
        if (!found && call.operands().get(0) instanceof Syntax.Parameter parameter) {
            misses.accept(parameter.name(), sought);
        }
        return Value.of(found);
    }

    private Value operation(Syntax.Operation operation) {
        List<Syntax> operands = operation.operands();
        return switch (operation.operator()) {
            case AND -> Value.of(operands.stream().allMatch(this::holds));
            case OR -> Value.of(operands.stream().anyMatch(this::holds));
            case NOT -> Value.of(!holds(operands.get(0)));
            case ADD -> Value.of(string(operands.get(0)) + string(operands.get(1)));
            case EQUAL, NOT_EQUAL ->
                Value.of(caseless(operands.get(0)).equals(caseless(operands.get(1)))
                        == (operation.operator() == Operator.EQUAL));
            case LESS -> Value.of(order(operation) < 0);
            case LESS_OR_EQUAL -> Value.of(order(operation) <= 0);
            case GREATER -> Value.of(order(operation) > 0);
            case GREATER_OR_EQUAL -> Value.of(order(operation) >= 0);
            default -> throw notAllowed(operation);
        };
    }

    private int order(Syntax.Operation comparison) {
        return Values.compare(
                value(comparison.operands().get(0)), value(comparison.operands().get(1)));
    }

    /** Trailing spaces count here, unlike in a query: templates tell " " from "". */
    private Value caseless(Syntax syntax) {
        Value value = value(syntax);
        return value instanceof Value.Str string ? Value.of(lower(string.value())) : value;
    }

    private String string(Syntax syntax) {
        Value value = value(syntax);
        if (value instanceof Value.Str string) {
            return string.value();
        }
        throw wrongType(syntax, Primitive.STRING, value);
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    private Failure wrongType(Syntax syntax, Primitive wanted, Value value) {
        return source.failure(syntax.at(), Message.WRONG_TYPE.of(wanted, Objects.toString(value.type(), "NULL")));
    }

    private Failure notAllowed(Syntax syntax) {
        return source.failure(syntax.at(), Message.NOT_IN_CONDITION.of());
    }
}
