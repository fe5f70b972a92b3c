package dev.sito.internal.data;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.sito.internal.model.Domain;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.SystemEnum;
import dev.sito.internal.model.Type;
import dev.sito.internal.model.Types;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Limits;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Spelled;
import dev.sito.internal.yaml.Node;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads values as data files, case files and the command line write them. */
public final class ValueReader {
    /** With no zero before other digits: {@code 007} is a code. */
    private static final Pattern PLAIN_NUMBER = Pattern.compile("[-+]?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d{1,3})?");

    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");
    private static final Pattern DATE =
            Pattern.compile("(\\d{4})-(\\d\\d)-(\\d\\d)(?:[T ](\\d\\d?):(\\d\\d)(?::(\\d\\d)(?:\\.0+)?)?)?");
    private static final Primitive[] STATED_TYPES = {
        Primitive.STRING,
        Primitive.NUMBER,
        Primitive.DATE,
        Primitive.BOOLEAN,
        Primitive.UUID,
        Primitive.BINARY,
        Primitive.UNDEFINED
    };

    private final Metadata metadata;

    public ValueReader(Metadata metadata) {
        this.metadata = metadata;
    }

    /** A value for a field or a session parameter, which {@code name} names in errors. */
    public Value read(Node node, Domain domain, String name) {
        return node.locating(() -> {
            if (node.isNull()) {
                return domain.empty();
            }
            if (!(node instanceof Node.Scalar scalar)) {
                return accepted(
                        read(node), domain, node instanceof Node.Mapping mapping ? describe(mapping) : "[…]", name);
            }
            Value written = read(scalar, domain.types());
            return domain.types().isMany() && domain.types().has(requireNonNull(written.type()))
                    ? accepted(written, domain, scalar.value(), name)
                    : fromText(scalar.value(), domain, name);
        });
    }

    /** A value whose type only its own form tells. */
    public Value read(Node node) {
        return node.locating(() -> {
            if (node.isNull()) {
                return Value.NULL;
            }
            if (node instanceof Node.Scalar scalar) {
                return read(scalar, Types.of(List.of(Primitive.BOOLEAN, Primitive.NUMBER, Primitive.DATE)));
            }
            if (node instanceof Node.Sequence list && list.nodes().stream().anyMatch(this::isRow)) {
                return table(list.nodes());
            }
            return node instanceof Node.Mapping mapping
                    ? stated(mapping)
                    : Values.checked(
                            new Value.Items(node.list().stream().map(this::read).toList()));
        });
    }

    /** A reference from its key: nothing for the empty one, a UUID, a name that the configuration gives, or a label. */
    public Value.Ref reference(ObjectName type, String key) {
        if (key.isEmpty()) {
            return new Value.Ref(type, Value.EMPTY_ID);
        }
        Optional<UUID> id = Values.uuid(key);
        if (id.isPresent()) {
            return new Value.Ref(type, id.get());
        }
        if (type.kind() == Kind.ENUM || !type.kind().hasReferences()) {
            return metadata.namedValue(type, key);
        }
        return metadata.findNamedValue(type, key).orElseGet(() -> metadata.labelled(type, key));
    }

    /** A type by its name: {@code String}, {@code Catalog.X}, {@code AccountType}, {@code RoutePoint.X}. */
    public Type type(String name) {
        Language language = metadata.language();
        List<String> parts = Names.split(name);
        Optional<Type> type = Spelled.find(STATED_TYPES, name, language)
                .<Type>map(primitive -> primitive)
                .or(() -> Spelled.find(SystemEnum.values(), name, language).map(SystemEnum::type));
        if (parts.size() == 2 && Kind.ROUTE_POINT.word().matches(parts.get(0), language)) {
            type = metadata.objects()
                    .find(Kind.BUSINESS_PROCESS, parts.get(1))
                    .map(process -> new ObjectName(Kind.ROUTE_POINT, process.name()));
        }
        return type.orElseGet(() -> {
            ObjectName object = metadata.objects().get(name);
            if (!object.kind().hasReferences()) {
                throw Failure.badInput(Message.HAS_NO_REFERENCES.of(object));
            }
            return object;
        });
    }

    public Value as(Type type, String text) {
        return parse(text, type)
                .orElseThrow(() -> hint(Failure.badInput(Message.WRONG_VALUE.of(text, type, type)), type));
    }

    /** Reads text as a type that its file states. */
    public Value as(Type type, String text, Field field) {
        return accepted(
                parse(text, type)
                        .orElseThrow(() ->
                                hint(Failure.badInput(Message.WRONG_VALUE.of(text, field, field.domain())), type)),
                field.domain(),
                text,
                field.name());
    }

    /** Reads text as the one type of the domain that it can be. */
    Value fromText(String text, Domain domain, String name) {
        List<Type> types = domain.types().sorted().stream()
                .filter(type -> type != Primitive.UNDEFINED)
                .toList();
        List<Value> readings = new ArrayList<>();
        for (Type type : types) {
            if (type instanceof Primitive || domain.types().references().size() == 1) {
                parse(text, type).ifPresent(readings::add);
            }
        }
        if (readings.size() > 1 && readings.get(readings.size() - 1) instanceof Value.Ref) {
            readings.remove(readings.size() - 1);
        }
        if (readings.size() == 1) {
            return accepted(readings.get(0), domain, text, name);
        }
        Failure failure = Failure.badInput(Message.WRONG_VALUE.of(text, name, domain));
        throw types.size() == 1
                ? hint(failure, types.get(0))
                : failure.advising(
                        Message.STATE_THE_TYPE.of(types.isEmpty() ? "String" : types.get(types.size() - 1), text));
    }

    public static Optional<Value> date(String text) {
        Matcher match = DATE.matcher(text);
        if (!match.matches()) {
            return Optional.empty();
        }
        int[] parts = IntStream.rangeClosed(1, 6)
                .map(group -> match.group(group) == null ? 0 : Integer.parseInt(match.group(group)))
                .toArray();
        try {
            return Optional.of(Values.checked(
                    new Value.Date(LocalDateTime.of(parts[0], parts[1], parts[2], parts[3], parts[4], parts[5]))));
        } catch (DateTimeException exception) {
            throw Failure.badInput(Message.DATE_OUT_OF_RANGE.of(text), exception);
        }
    }

    /** What an unquoted scalar looks like, among the wanted types; otherwise a string. */
    private static Value read(Node.Scalar scalar, Types wanted) {
        Optional<Value> value = Optional.empty();
        if (scalar.isPlain() && wanted.has(Primitive.BOOLEAN)) {
            value = scalar.asBoolean().map(Value::of);
        }
        if (scalar.isPlain()
                && wanted.has(Primitive.NUMBER)
                && PLAIN_NUMBER.matcher(scalar.value()).matches()) {
            value = Optional.of(Values.number(scalar.value()));
        }
        if (scalar.isPlain() && wanted.has(Primitive.DATE)) {
            value = value.or(() -> date(scalar.value()));
        }
        return value.orElseGet(() -> Values.checked(Value.of(scalar.value())));
    }

    /** A mapping with one key that names a type is a value of that type. */
    private boolean isRow(Node node) {
        return node instanceof Node.Mapping mapping
                && (mapping.entries().size() != 1
                        || (!mapping.entries().get(0).name().contains(".")
                                && Spelled.find(
                                                STATED_TYPES,
                                                mapping.entries().get(0).name(),
                                                metadata.language())
                                        .isEmpty()
                                && Spelled.find(
                                                SystemEnum.values(),
                                                mapping.entries().get(0).name(),
                                                metadata.language())
                                        .isEmpty()));
    }

    /** A row that leaves a column out has NULL in it. */
    private Value table(List<Node> rows) {
        List<String> names = rows.stream()
                .flatMap(row -> row.mapping().entries().stream())
                .map(Node.Entry::name)
                .distinct()
                .toList();
        if ((long) names.size() * rows.size() > Limits.YAML_NODES) {
            throw Failure.badInput(Message.TOO_MANY_TABLE_CELLS.of(rows.size(), names.size(), Limits.YAML_NODES));
        }
        return Values.checked(Value.ValueTable.of(
                names, rows.stream().map(row -> cells(row, names)).toList()));
    }

    private List<Value> cells(Node row, List<String> names) {
        Map<String, Value> given = new HashMap<>();
        row.mapping().entries().forEach(entry -> given.put(entry.name(), read(entry.value())));
        return names.stream().map(name -> given.getOrDefault(name, Value.NULL)).toList();
    }

    private Value stated(Node.Mapping mapping) {
        if (mapping.entries().size() != 1 || !(mapping.entries().get(0).value() instanceof Node.Scalar content)) {
            throw mapping.failure(Message.EXPECTED_REFERENCE.of());
        }
        Node.Entry entry = mapping.entries().get(0);
        Type type = entry.key().locating(() -> type(entry.name()));
        return content.locating(() -> content.isNull()
                ? Value.emptyOf(type)
                : parse(content.value(), type)
                        .orElseThrow(() -> hint(
                                Failure.badInput(Message.WRONG_VALUE.of(content.value(), entry.name(), type)), type)));
    }

    private Optional<Value> parse(String text, Type type) {
        if (type instanceof ObjectName object) {
            return Optional.of(reference(object, text));
        }
        String trimmed = text.strip();
        return switch ((Primitive) type) {
            case STRING -> Optional.of(Values.checked(Value.of(text)));
            case NUMBER -> NUMBER.matcher(trimmed).matches() ? Optional.of(Values.number(trimmed)) : Optional.empty();
            case DATE -> date(trimmed);
            case BOOLEAN ->
                trimmed.matches("(?i)true|false")
                        ? Optional.of(Value.of(Boolean.parseBoolean(trimmed)))
                        : Optional.empty();
            case UUID -> Values.uuid(trimmed).map(Value.Id::new);
            case BINARY -> bytes(trimmed);
            case UNDEFINED -> trimmed.isEmpty() ? Optional.of(Value.UNDEFINED) : Optional.empty();
            case TYPE, LIST, TABLE -> Optional.empty();
        };
    }

    private static Optional<Value> bytes(String base64) {
        try {
            return Optional.of(Value.Binary.of(Base64.getDecoder().decode(base64)));
        } catch (IllegalArgumentException exception) {
            return Optional.empty();
        }
    }

    private static Value accepted(Value value, Domain domain, String written, String name) {
        if (!domain.accepts(value)) {
            throw Failure.badInput(Message.WRONG_VALUE.of(written, name, domain));
        }
        return value;
    }

    private static Failure hint(Failure failure, Type type) {
        String example = type instanceof Primitive primitive
                ? switch (primitive) {
                    case NUMBER -> "1234.5";
                    case DATE -> "2024-12-31, 2024-12-31T23:59:59";
                    case BOOLEAN -> "true, false";
                    case LIST -> "[a, b]";
                    case BINARY -> "Base64";
                    default -> "";
                }
                : "";
        return example.isEmpty() ? failure : failure.advising(Message.WRITE_IT_AS.of(example));
    }

    private static String describe(Node.Mapping mapping) {
        return mapping.entries().stream().map(Node.Entry::name).collect(joining(", ", "{", ": …}"));
    }
}
