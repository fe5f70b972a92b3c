package dev.sito.internal.branches;

import dev.sito.internal.bind.Expr;
import dev.sito.internal.bind.Parameters;
import dev.sito.internal.logic.Answers;
import dev.sito.internal.logic.Formula;
import dev.sito.internal.model.Domain;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.Setting;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Type;
import dev.sito.internal.model.Types;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Source;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/** The settings of a session that is not there. Safe for threads. */
public final class Unknowns {
    /** What a list can hold changes how it is planned. */
    private enum Listing {
        PLAIN,
        EMPTY,
        WITH_UNDEFINED,
        WITH_NULL,
        WITH_BOTH
    }

    private static final Comparator<Type> LIKELIEST_FIRST = Comparator.comparing(
                    (Type type) -> type != Primitive.BOOLEAN)
            .thenComparing(type -> type != Primitive.LIST)
            .thenComparing(type -> type instanceof Primitive)
            .thenComparing(type -> type == Primitive.UNDEFINED)
            .thenComparing(Type.ORDER);

    private final Metadata metadata;
    private final Map<String, Value> given;
    private final Predicate<String> apart;
    private final boolean exact;
    private final Map<String, Formula> formulas = new ConcurrentHashMap<>();

    private Unknowns(Metadata metadata, Map<String, Value> given, Predicate<String> apart, boolean exact) {
        this.exact = exact;
        this.metadata = metadata;
        this.given = given;
        this.apart = apart;
    }

    /** To see what compiles: a list holds the one type that suits its place. Conditions see the {@code given} values, by declared names. */
    public static Unknowns likely(Metadata metadata, Map<String, Value> given) {
        return new Unknowns(metadata, given, name -> false, false);
    }

    /** For proofs: a list may hold anything. {@code apart} tells whether a setting may differ from its namesake in another version. */
    public static Unknowns any(Metadata metadata, Predicate<String> apart) {
        return new Unknowns(metadata, Map.of(), apart, true);
    }

    public Metadata metadata() {
        return metadata;
    }

    /** The condition of an {@code #If}, as a formula about settings. */
    Formula formula(Source condition) {
        return formulas.computeIfAbsent(condition.text(), text -> new ConditionReader(this, condition).read());
    }

    Optional<Value> given(String name) {
        return Optional.ofNullable(given.get(metadata.setting(name).name()));
    }

    String subject(String name) {
        return "&" + Names.fold(name) + (apart.test(name) ? "/changed" : "");
    }

    List<Type> types(String name) {
        return domain(metadata, name).types().all().stream()
                .sorted(LIKELIEST_FIRST)
                .toList();
    }

    /** What a session parameter or a functional option can hold. */
    public static Domain domain(Metadata metadata, String name) {
        Setting setting = metadata.setting(name);
        if (!(setting instanceof Setting.FunctionalOption option)) {
            return ((Setting.SessionParameter) setting).domain();
        }
        if (option.constant() == null) {
            throw Failure.badInput(Message.OPTION_HAS_PARAMETERS.of(option.name()));
        }
        return metadata.table(option.constant()).get(Standard.VALUE).domain();
    }

    /** Each setting stays a name in the plan. Where it can have several types, {@code answers} pick one. */
    Parameters parameters(Answers answers) {
        return new Parameters() {
            @Override
            public Value value(String name) {
                return Value.NULL;
            }

            @Override
            public Expr bind(String name, Use use) {
                Type type = pick("type of " + subject(name), types(name), answers);
                if (type == Primitive.LIST && !exact) {
                    return new Expr.ListParameter(
                            subject(name),
                            Types.of(Objects.requireNonNullElse(use.expected(), Primitive.STRING)),
                            false);
                }
                if (type == Primitive.LIST) {
                    return list(name, pick("items of " + subject(name), List.of(Listing.values()), answers));
                }
                return type == Primitive.UNDEFINED || type == Primitive.TABLE
                        ? new Expr.Constant(Value.emptyOf(type))
                        : new Expr.Parameter(subject(name), type);
            }
        };
    }

    private Expr list(String name, Listing listing) {
        Set<Type> items = new HashSet<>(metadata.types());
        items.removeAll(Set.of(Primitive.LIST, Primitive.TABLE));
        if (listing != Listing.WITH_UNDEFINED && listing != Listing.WITH_BOTH) {
            items.remove(Primitive.UNDEFINED);
        }
        return listing == Listing.EMPTY
                ? new Expr.Constant(Value.emptyOf(Primitive.LIST))
                : new Expr.ListParameter(
                        subject(name), Types.of(items), listing == Listing.WITH_NULL || listing == Listing.WITH_BOTH);
    }

    private static <T> T pick(String subject, List<T> choices, Answers answers) {
        return choices.stream()
                .skip(1)
                .filter(choice ->
                        answers.ask(new Formula.Fact(subject, Formula.Test.EQUALS, Value.of(choice.toString()))))
                .findFirst()
                .orElse(choices.get(0));
    }
}
