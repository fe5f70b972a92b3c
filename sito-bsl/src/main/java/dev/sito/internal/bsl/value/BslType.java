package dev.sito.internal.bsl.value;

import dev.sito.internal.model.Kind;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.Type;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Names;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A type as a value, such as Array or CatalogRef.Users. */
public final class BslType extends ValueObject {
    public static final BslType NULL = named("Null");
    public static final BslType STRING = named("String");
    public static final BslType NUMBER = named("Number");
    public static final BslType DATE = named("Date");
    public static final BslType BOOLEAN = named("Boolean");

    /** No name of the vocabulary begins with it. */
    private static final String UNKNOWN = "?";

    /** The word for the whole type, or for what stands after the kind: Ref, Object, Manager and so on. */
    private final String word;

    private final @Nullable ObjectName object;

    private BslType(String word, @Nullable ObjectName object) {
        this.word = word;
        this.object = object;
    }

    public static BslType named(String english) {
        return new BslType(english, null);
    }

    /** A name that is not known here. Code often compares a value's type with types that no value here can have. */
    public static BslType unknown(String name) {
        return new BslType(UNKNOWN + Names.fold(name), null);
    }

    /** One of the types that a metadata object brings. */
    public static BslType of(ObjectName object, String word) {
        return new BslType(word, object);
    }

    public static BslType ofModel(Type type) {
        if (type instanceof ObjectName object) {
            return of(object, "Ref");
        }
        return named(type == Primitive.LIST ? "FixedArray" : type.toString());
    }

    /** What TypeOf gives. */
    public static BslType of(Object value) {
        if (value instanceof PlatformObject object) {
            return object.type();
        }
        if (value instanceof Value model) {
            Type type = model.type();
            return type == null ? NULL : ofModel(type);
        }
        if (value instanceof String) {
            return STRING;
        }
        if (value instanceof BigDecimal) {
            return NUMBER;
        }
        if (value instanceof LocalDateTime) {
            return DATE;
        }
        return value instanceof Boolean ? BOOLEAN : named("UUID");
    }

    /** The same type in the model, if a table can hold it. */
    public Optional<Type> inModel() {
        if (object != null) {
            return word.equals("Ref") ? Optional.of(object) : Optional.empty();
        }
        return Arrays.<Type>stream(Primitive.values())
                .filter(primitive -> ofModel(primitive).equals(this))
                .findFirst();
    }

    /** Stops the code where an unknown name may be another name of the other type. */
    void requireComparable(BslType other) {
        boolean isWellKnown = other.object == null
                ? Vocabulary.isType(other.word) && !other.word.equals("MetadataObject")
                : other.word.equals("Ref") && other.object.kind() != Kind.ROUTE_POINT;
        if (word.startsWith(UNKNOWN) && !isWellKnown) {
            throw Unsupported.of("Type(\"" + word.substring(UNKNOWN.length()) + "\")");
        }
    }

    public String word() {
        return word;
    }

    public Optional<ObjectName> object() {
        return Optional.ofNullable(object);
    }

    public String in(Language language) {
        Language script = language == Language.EN ? Language.EN : Language.RU;
        if (object == null) {
            return Vocabulary.spelled(word, script);
        }
        return object.kind() == Kind.SYSTEM_ENUM
                ? object.name()
                : object.kind().word().in(script) + Vocabulary.spelled(word, script) + "." + object.name();
    }

    @Override
    public BslType type() {
        return named("Type");
    }

    @Override
    public String text(Presenter presenter) {
        if (word.startsWith(UNKNOWN)) {
            throw Unsupported.of("String(" + this + ")");
        }
        return word.equals("Undefined") && presenter.language() != Language.EN
                ? "Не определено"
                : in(presenter.language());
    }

    @Override
    protected Object content() {
        return object == null ? word : List.of(word, object);
    }

    @Override
    public String toString() {
        return in(Language.EN);
    }
}
