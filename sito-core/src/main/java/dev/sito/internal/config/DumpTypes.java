package dev.sito.internal.config;

import dev.sito.internal.cf.BinaryConfiguration;
import dev.sito.internal.model.Domain;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.ObjectNames;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.SystemEnum;
import dev.sito.internal.model.Type;
import dev.sito.internal.model.Types;
import dev.sito.internal.model.Values;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Spelled;
import dev.sito.internal.xml.Element;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the {@code Type} property of a dump's descriptors. */
final class DumpTypes {
    private static final int DEEPEST_DEFINITION = 8;
    private static final Pattern TABLE_REFERENCE = Pattern.compile("(?!ExternalDataSource)[A-Za-z]+Ref\\..*");
    private static final Map<String, Primitive> PRIMITIVES = Map.of(
            "string",
            Primitive.STRING,
            "decimal",
            Primitive.NUMBER,
            "boolean",
            Primitive.BOOLEAN,
            "dateTime",
            Primitive.DATE,
            "UUID",
            Primitive.UUID,
            "ValueStorage",
            Primitive.BINARY,
            "base64Binary",
            Primitive.BINARY,
            "FixedArray",
            Primitive.LIST);

    private final Layers layers;
    private final ObjectNames objects;
    private final Map<String, Domain> defined = new ConcurrentHashMap<>();

    DumpTypes(Layers layers, ObjectNames objects) {
        this.layers = layers;
        this.objects = objects;
    }

    Domain domain(Element properties) {
        return domain(properties, 0);
    }

    /** Each extension that widens the type has added a description of its own. */
    private Domain domain(Element properties, int depth) {
        Element first = properties.get("Type");
        if (depth > DEEPEST_DEFINITION) {
            throw first.place().failure(Message.TOO_DEEP.of(DEEPEST_DEFINITION));
        }
        return Domain.union(properties.all("Type").stream()
                .flatMap(description -> parts(description, depth).stream())
                .toList());
    }

    private List<Domain> parts(Element description, int depth) {
        Set<Type> own = new HashSet<>();
        List<Domain> domains = new ArrayList<>();
        for (Element element : description.children()) {
            String name = nameIn(element, description);
            if (!name.isEmpty()) {
                if (name.startsWith("DefinedType.") || name.startsWith("Characteristic.")) {
                    definition(name, depth).ifPresentOrElse(domains::add, () -> reportMissing(element, name));
                } else {
                    List<? extends Type> named = named(name);
                    own.addAll(named);
                    if (named.isEmpty() && TABLE_REFERENCE.matcher(name).matches()) {
                        reportMissing(element, name);
                    }
                }
            }
        }
        if (!own.isEmpty()) {
            Optional<Element> number = description.find("NumberQualifiers");
            domains.add(new Domain(
                    Types.of(own),
                    description
                            .find("StringQualifiers")
                            .map(string -> string.number("Length"))
                            .orElse(0),
                    number.map(digits -> digits.number("Digits")).orElse(0),
                    number.map(digits -> digits.number("FractionDigits")).orElse(0)));
        }
        return domains;
    }

    /** Empty for an element that names no type. */
    private String nameIn(Element element, Element description) {
        if (element.name().equals("Type") || element.name().equals("TypeSet")) {
            return element.value().substring(element.value().indexOf(':') + 1);
        }
        if (!element.name().equals(BinaryConfiguration.TYPE_ID)) {
            return "";
        }
        Optional<String> name = Values.uuid(element.value())
                .flatMap(id -> layers.all().stream()
                        .flatMap(layer -> Stream.ofNullable(layer.typeNames().get(id)))
                        .findFirst());
        if (name.isEmpty() && description.attribute(BinaryConfiguration.STORED).equals("true")) {
            layers.report(element.place().failure(ConfigMessage.UNKNOWN_TYPE_ID.of(element.value())));
        }
        return name.orElse("");
    }

    /** An adopted object has ids of its own, so one type may have several. */
    Map<UUID, Type> byId() {
        Map<UUID, Type> types = new HashMap<>();
        for (Layer layer : layers.all()) {
            layer.typeNames().forEach((id, name) -> named(name).forEach(type -> types.put(id, type)));
        }
        return Map.copyOf(types);
    }

    private void reportMissing(Element type, String name) {
        layers.report(type.place().failure(ConfigMessage.MISSING_IN_TYPE.of(name)));
    }

    private Optional<Domain> definition(String name, int depth) {
        Domain known = defined.get(name);
        if (known != null) {
            return Optional.of(known);
        }
        String object = name.substring(name.indexOf('.') + 1);
        String kind = name.startsWith("DefinedType.") ? "DefinedType" : "ChartOfCharacteristicTypes";
        Optional<Domain> domain = layers.of(kind + "." + object).isEmpty()
                ? Optional.empty()
                : Optional.of(domain(layers.descriptor(kind, object).get("Properties"), depth + 1));
        domain.ifPresent(found -> defined.put(name, found));
        return domain;
    }

    /** Types that no table can hold, and references to objects that the dump lacks, give nothing. */
    private List<? extends Type> named(String name) {
        Primitive primitive = PRIMITIVES.get(name);
        if (primitive != null) {
            return List.of(primitive);
        }
        if (name.equals("AnyRef") || name.equals("AnyIBRef")) {
            return objects.withReferences();
        }
        Optional<SystemEnum> systemEnum = Spelled.find(SystemEnum.values(), name, Language.EN);
        if (systemEnum.isPresent()) {
            return List.of(systemEnum.get().type());
        }
        List<String> parts = Names.split(name);
        if (parts.get(0).equals("BusinessProcessRoutePointRef")) {
            return references(Kind.BUSINESS_PROCESS, parts).stream()
                    .map(process -> new ObjectName(Kind.ROUTE_POINT, process.name()))
                    .toList();
        }
        return Arrays.stream(Kind.withTables())
                .filter(kind ->
                        kind.hasReferences() && parts.get(0).equals(kind.word().english() + "Ref"))
                .findFirst()
                .map(kind -> references(kind, parts))
                .orElse(List.of());
    }

    private List<ObjectName> references(Kind kind, List<String> parts) {
        return parts.size() == 1
                ? objects.of(kind)
                : objects.find(kind, parts.get(1)).stream().toList();
    }
}
