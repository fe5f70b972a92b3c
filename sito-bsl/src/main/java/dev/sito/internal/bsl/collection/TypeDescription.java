package dev.sito.internal.bsl.collection;

import static dev.sito.internal.model.Value.UNDEFINED;
import static java.util.stream.Collectors.joining;

import dev.sito.internal.bsl.syntax.Name;
import dev.sito.internal.bsl.value.Arguments;
import dev.sito.internal.bsl.value.BslType;
import dev.sito.internal.bsl.value.Conversions;
import dev.sito.internal.bsl.value.Meter;
import dev.sito.internal.bsl.value.Presenter;
import dev.sito.internal.bsl.value.ScriptException;
import dev.sito.internal.bsl.value.Unsupported;
import dev.sito.internal.bsl.value.ValueObject;
import dev.sito.internal.bsl.value.Vocabulary;
import dev.sito.internal.model.Domain;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.Types;
import dev.sito.internal.model.Value;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The types that a value may have. With none, it may have any. */
public final class TypeDescription extends ValueObject {
    public static final TypeDescription ANY = of(List.of());

    private static final BslType UNDEFINED_TYPE = BslType.of(UNDEFINED);
    private static final List<BslType> CONVERTIBLE =
            List.of(BslType.STRING, BslType.NUMBER, BslType.DATE, BslType.BOOLEAN);

    private final Set<BslType> types;
    private final Qualifiers numbers;
    private final Qualifiers strings;
    private final Qualifiers dates;

    private TypeDescription(Collection<BslType> types, Qualifiers numbers, Qualifiers strings, Qualifiers dates) {
        this.types = new LinkedHashSet<>(types);
        this.types.remove(BslType.of(UNDEFINED));
        this.numbers = numbers;
        this.strings = strings;
        this.dates = dates;
    }

    public static TypeDescription of(Collection<BslType> types) {
        return new TypeDescription(types, Qualifiers.ANY_NUMBER, Qualifiers.ANY_STRING, Qualifiers.ANY_DATE);
    }

    public static TypeDescription of(Domain domain) {
        return new TypeDescription(
                domain.types().sorted().stream().map(BslType::ofModel).toList(),
                new Qualifiers("NumberQualifiers", domain.precision(), domain.scale(), "Any"),
                new Qualifiers("StringQualifiers", domain.length(), 0, "Variable"),
                Qualifiers.ANY_DATE);
    }

    /** New takes types and then qualifiers, or another description with the types to add and to take away. */
    public static TypeDescription create(Arguments arguments, Function<String, BslType> named) {
        TypeDescription base = arguments.get(0) instanceof TypeDescription given ? given : null;
        Set<BslType> types = new LinkedHashSet<>(base == null ? listed(arguments, 0, named) : base.types);
        if (base != null) {
            types.addAll(listed(arguments, 1, named));
            listed(arguments, 2, named).forEach(types::remove);
        }
        Meter.items(1L + types.size());
        TypeDescription usual = base == null ? ANY : base;
        return new TypeDescription(
                types,
                qualifiers(arguments, usual.numbers),
                qualifiers(arguments, usual.strings),
                qualifiers(arguments, usual.dates));
    }

    private static List<BslType> listed(Arguments arguments, int index, Function<String, BslType> named) {
        if (!arguments.has(index) || arguments.get(index) instanceof String) {
            return arguments.names(index).stream().map(named).toList();
        }
        List<Object> items = arguments.as(index, BslArray.class).items();
        if (!items.stream().allMatch(BslType.class::isInstance)) {
            throw arguments.unsupported(index);
        }
        return items.stream().map(BslType.class::cast).toList();
    }

    /** Code puts qualifiers in any of the later places, so they are known by their own types. */
    private static Qualifiers qualifiers(Arguments arguments, Qualifiers otherwise) {
        return arguments.values().stream()
                .filter(value -> BslType.of(value).equals(otherwise.type()))
                .map(Qualifiers.class::cast)
                .findFirst()
                .orElse(otherwise);
    }

    /** Those that a table of the model can hold. */
    public Types inModel() {
        return Types.of(types.stream()
                .flatMap(type -> type.inModel().stream())
                .filter(type -> type != Primitive.LIST && type != Primitive.TABLE)
                .toList());
    }

    /** The same, and NULL, as the column of a query's result has. */
    public TypeDescription orNull() {
        return types.isEmpty()
                ? this
                : new TypeDescription(
                        Stream.concat(types.stream(), Stream.of(BslType.NULL)).toList(), numbers, strings, dates);
    }

    /** The value that takes the place of {@code value} in a field of these types. */
    public Object adjust(Object value, Presenter presenter) {
        if (types.isEmpty()) {
            return value;
        }
        if (types.contains(BslType.of(value))) {
            return fit(value);
        }
        BslType only = onlyType();
        if (value.equals(UNDEFINED) || value.equals(Value.NULL)) {
            return empty(presenter);
        }
        if (only.equals(UNDEFINED_TYPE)
                && CONVERTIBLE.contains(BslType.of(value))
                && CONVERTIBLE.stream().anyMatch(types::contains)) {
            // Which of several types the platform converts it to is not on record.
            throw Unsupported.of("AdjustValue(" + BslType.of(value) + ") → " + types);
        }
        try {
            return switch (only.word()) {
                case "String" -> fit(presenter.text(value));
                case "Number" -> fit(Conversions.toNumber(value));
                case "Date" -> fit(Conversions.toDate(value));
                case "Boolean" -> Conversions.toBoolean(value);
                default -> empty(presenter);
            };
        } catch (ScriptException notConvertible) {
            return empty(presenter);
        }
    }

    /** What a field of these types holds at first. */
    public Object empty(Presenter presenter) {
        BslType only = onlyType();
        return switch (only.word()) {
            case "String", "Number", "Date", "Boolean", "UUID", "Ref" ->
                fit(Conversions.ofScalar(Value.emptyOf(only.inModel().orElseThrow())));
            case "Array" -> BslArray.of(List.of());
            case "ValueTable" -> new ValueTable(List.of(), presenter);
            case "ValueList" -> new ValueList(presenter);
            case "Structure" -> new Structure();
            case "Map" -> new BslMap(only);
            case "ValueStorage" -> ValueStorage.of(UNDEFINED);
            case "TypeDescription" -> ANY;
            default -> UNDEFINED;
        };
    }

    /** Undefined if there are several, NULL aside. */
    private BslType onlyType() {
        int count = types.size() - (types.contains(BslType.NULL) ? 1 : 0);
        return count != 1
                ? UNDEFINED_TYPE
                : types.stream()
                        .filter(type -> !type.equals(BslType.NULL))
                        .findFirst()
                        .orElseThrow();
    }

    private Object fit(Object value) {
        if (value instanceof BigDecimal number) {
            return numbers.fit(number);
        }
        if (value instanceof String text) {
            return strings.fit(text);
        }
        return value instanceof LocalDateTime date ? dates.fit(date) : value;
    }

    @Override
    public BslType type() {
        return BslType.named("TypeDescription");
    }

    @Override
    public @Nullable Object property(Name name) {
        return switch (Vocabulary.english(name)) {
            case "NumberQualifiers" -> numbers;
            case "StringQualifiers" -> strings;
            case "DateQualifiers" -> dates;
            default -> null;
        };
    }

    @Override
    public @Nullable Object call(String method, Arguments arguments) {
        return switch (method) {
            case "Types" -> BslArray.of(types);
            case "ContainsType" -> {
                BslType type = arguments.as(0, BslType.class);
                yield types.contains(type) || (type.equals(UNDEFINED_TYPE) && types.size() > 1);
            }
            case "AdjustValue" -> adjust(arguments.get(0), arguments.presenter());
            default -> null;
        };
    }

    @Override
    public boolean isFilled() {
        return !types.isEmpty();
    }

    @Override
    public String text(Presenter presenter) {
        return types.stream().map(type -> type.text(presenter)).collect(joining(", "));
    }

    @Override
    protected Object content() {
        return List.of(types, numbers, strings, dates);
    }
}
