package dev.sito.internal.bind;

import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.SystemEnum;
import dev.sito.internal.model.Type;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.parse.Syntax;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Source;
import dev.sito.internal.text.Spelled;
import dev.sito.internal.text.Word;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The functions whose value the configuration alone decides: VALUE, TYPE and DATETIME. */
public final class Literals {
    private static final Word EMPTY_REF =
            Word.of("EmptyRef", "ПустаяСсылка", "ПорожнєПосилання ПустаПосилання ПустеПосилання");
    private static final Primitive[] NAMED_TYPES = {
        Primitive.BOOLEAN, Primitive.NUMBER, Primitive.DATE, Primitive.STRING, Primitive.UUID, Primitive.BINARY
    };

    private final Metadata metadata;
    private final Source source;

    public Literals(Metadata metadata, Source source) {
        this.metadata = metadata;
        this.source = source;
    }

    /** Empty where the call is of some other function. */
    public Optional<Value> evaluate(Syntax.Call call) {
        Builtin function = Spelled.find(Builtin.values(), call.function(), metadata.language())
                .orElse(null);
        if (function == Builtin.DATETIME) {
            return Optional.of(date(call));
        }
        if (function != Builtin.VALUE && function != Builtin.TYPE) {
            return Optional.empty();
        }
        Syntax argument = call.operands().size() == 1 ? call.operands().get(0) : call;
        if (function == Builtin.TYPE
                && argument instanceof Syntax.Literal literal
                && literal.value().equals(Value.UNDEFINED)) {
            return Optional.of(new Value.OfType(Primitive.UNDEFINED));
        }
        if (!(argument instanceof Syntax.Path path) || path.base() != null) {
            throw source.failure(call.at(), Message.TAKES_A_NAME.of(call.function()));
        }
        return Optional.of(function == Builtin.TYPE ? new Value.OfType(type(path.names())) : value(path.names()));
    }

    /** Whether its arguments are names or numbers, and no expressions. */
    boolean isLiteral(Syntax.Call call) {
        return Spelled.find(
                        new Builtin[] {Builtin.VALUE, Builtin.TYPE, Builtin.DATETIME},
                        call.function(),
                        metadata.language())
                .isPresent();
    }

    Period period(Syntax unit) {
        String name = unit instanceof Syntax.Path path && path.base() == null ? Syntax.Name.joined(path.names()) : "";
        return Spelled.find(Period.values(), name, metadata.language())
                .orElseThrow(() -> source.failure(unit.at(), Message.NOT_A_PERIOD.of(Arrays.asList(Period.values())))
                        .suggesting(name, Spelled.spellings(Period.values(), metadata.language())));
    }

    Type type(List<Syntax.Name> names) {
        if (names.size() > 1) {
            return referenceType(names);
        }
        Syntax.Name name = names.get(0);
        return Spelled.find(NAMED_TYPES, name.text(), metadata.language())
                .orElseThrow(() -> source.failure(name.at(), Message.UNKNOWN_TYPE.of(name.text()))
                        .suggesting(name.text(), Spelled.spellings(NAMED_TYPES, metadata.language())));
    }

    ObjectName referenceType(List<Syntax.Name> names) {
        ObjectName object = object(names);
        if (!object.kind().hasReferences()) {
            throw source.failure(names.get(0).at(), Message.HAS_NO_REFERENCES.of(object));
        }
        return object;
    }

    ObjectName object(List<Syntax.Name> names) {
        return source.locating(names.get(0).at(), () -> metadata.objects().get(Syntax.Name.joined(names)));
    }

    private Value value(List<Syntax.Name> names) {
        Language language = metadata.language();
        Syntax.Name last = names.get(names.size() - 1);
        Optional<SystemEnum> systemEnum =
                Spelled.find(SystemEnum.values(), names.get(0).text(), language);
        ObjectName type;
        if (names.size() == 2 && systemEnum.isPresent()) {
            type = systemEnum.get().type();
        } else if (names.size() == 3) {
            type = referenceType(names.subList(0, 2));
        } else if (names.size() == 4
                && Kind.ROUTE_POINT.word().matches(names.get(2).text(), language)
                && object(names.subList(0, 2)).kind() == Kind.BUSINESS_PROCESS) {
            type = new ObjectName(Kind.ROUTE_POINT, object(names.subList(0, 2)).name());
        } else {
            throw source.failure(names.get(0).at(), Message.NOT_A_VALUE.of(Syntax.Name.joined(names)));
        }
        return EMPTY_REF.matches(last.text(), language)
                ? Value.emptyOf(type)
                : source.locating(last.at(), () -> metadata.namedValue(type, last.text()));
    }

    private Value date(Syntax.Call call) {
        int[] parts = new int[6];
        int count = call.operands().size();
        try {
            for (int index = 0; index < count; index++) {
                if (count < 3
                        || count > parts.length
                        || !(call.operands().get(index) instanceof Syntax.Literal literal
                                && literal.value() instanceof Value.Num number)) {
                    throw source.failure(call.at(), Message.NOT_A_DATE.of(call.function()));
                }
                parts[index] = number.value().intValueExact();
            }
            Value date = new Value.Date(LocalDateTime.of(parts[0], parts[1], parts[2], parts[3], parts[4], parts[5]));
            return source.locating(call.at(), () -> Values.checked(date));
        } catch (DateTimeException | ArithmeticException exception) {
            throw source.failure(call.at(), Message.NOT_A_DATE.of(call.function()));
        }
    }
}
