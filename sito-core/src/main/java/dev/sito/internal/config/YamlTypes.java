package dev.sito.internal.config;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.model.Domain;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.ObjectNames;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.Types;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Spelled;
import dev.sito.internal.yaml.Node;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads types and names of objects as {@code sito.yaml} writes them. */
final class YamlTypes {
    private static final int DEEPEST_DEFINITION = 8;
    private static final Pattern QUALIFIED =
            Pattern.compile("(\\p{L}+)\\s*(?:\\(\\s*(\\d{1,7})\\s*(?:,\\s*(\\d{1,2})\\s*)?\\))?");
    private static final Primitive[] DECLARABLE = {
        Primitive.STRING,
        Primitive.NUMBER,
        Primitive.BOOLEAN,
        Primitive.DATE,
        Primitive.UUID,
        Primitive.BINARY,
        Primitive.LIST
    };

    private final ObjectNames objects;
    private final Language language;
    private final Map<String, Node> definitions = new LinkedHashMap<>();
    private final Map<String, Domain> defined = new HashMap<>();

    YamlTypes(ObjectNames objects, Language language, List<Node.Entry> definedTypes, Map<ObjectName, Node> bodies) {
        this.objects = objects;
        this.language = language;
        definedTypes.forEach(entry -> definitions.put("DefinedType." + entry.name(), entry.value()));
        for (ObjectName chart : objects.of(Kind.CHART_OF_CHARACTERISTIC_TYPES).stream()
                .filter(bodies::containsKey)
                .toList()) {
            requireNonNull(bodies.get(chart))
                    .mapping()
                    .find("type")
                    .ifPresent(type -> definitions.put("Characteristic." + chart.name(), type));
        }
        definitions.values().forEach(this::domain);
    }

    Domain domain(Node node) {
        return domain(node, 0);
    }

    /** The type of a field, which a list cannot be. */
    Domain stored(Node node) {
        Domain domain = domain(node);
        if (domain.types().has(Primitive.LIST)) {
            throw node.failure(Message.LIST_FIELD.of());
        }
        return domain;
    }

    ObjectName object(Node node, Kind... kinds) {
        Optional<ObjectName> bare = kinds.length == 1 ? objects.find(kinds[0], node.text()) : Optional.empty();
        ObjectName object = bare.orElseGet(() -> node.locating(() -> objects.get(node.text())));
        if (!List.of(kinds).contains(object.kind())) {
            throw node.failure(Message.WRONG_KIND.of(
                    object,
                    Arrays.stream(kinds).map(kind -> kind.word().english()).toList()));
        }
        return object;
    }

    private Domain domain(Node node, int depth) {
        if (depth > DEEPEST_DEFINITION) {
            throw node.failure(Message.TOO_DEEP.of(DEEPEST_DEFINITION));
        }
        if (node.oneOrMany().isEmpty()) {
            throw node.failure(Message.UNKNOWN_TYPE.of("")).advising(Message.TYPE_ADVICE.of());
        }
        return Domain.union(
                node.oneOrMany().stream().map(type -> single(type, depth)).toList());
    }

    private Domain single(Node node, int depth) {
        String name = node.text().strip();
        Node definition = definitions.get(name);
        if (definition != null) {
            Domain domain = defined.containsKey(name) ? defined.get(name) : domain(definition, depth + 1);
            defined.put(name, domain);
            return domain;
        }
        if (name.startsWith("DefinedType.") || name.startsWith("Characteristic.")) {
            throw node.failure(Message.UNKNOWN_TYPE.of(name)).suggesting(name, definitions.keySet());
        }
        Kind[] referenceKinds =
                Arrays.stream(Kind.withTables()).filter(Kind::hasReferences).toArray(Kind[]::new);
        if (name.contains(".")) {
            return Domain.of(object(node, referenceKinds));
        }
        if (name.equals("AnyRef")) {
            return Domain.of(Types.of(objects.withReferences()));
        }
        for (Kind kind : referenceKinds) {
            if (name.equals(kind.word().english() + "Ref")) {
                return Domain.of(Types.of(objects.of(kind)));
            }
        }
        return primitive(node, name);
    }

    private Domain primitive(Node node, String name) {
        Matcher match = QUALIFIED.matcher(name);
        Optional<Primitive> type =
                match.matches() ? Spelled.find(DECLARABLE, match.group(1), language) : Optional.empty();
        if (type.isPresent() && match.group(2) == null) {
            return Domain.of(type.get());
        }
        if (type.isPresent()) {
            int size = Integer.parseInt(match.group(2));
            int scale = match.group(3) == null ? 0 : Integer.parseInt(match.group(3));
            if (type.get() == Primitive.STRING && match.group(3) == null) {
                return Domain.string(size);
            }
            if (type.get() == Primitive.NUMBER && Domain.isNumberSize(size, scale)) {
                return Domain.number(size, scale);
            }
        }
        throw node.failure(Message.UNKNOWN_TYPE.of(name)).advising(Message.TYPE_ADVICE.of());
    }
}
