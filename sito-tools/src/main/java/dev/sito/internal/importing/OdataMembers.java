package dev.sito.internal.importing;

import dev.sito.internal.model.Field;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Table;
import dev.sito.internal.xml.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns the members of an OData entity into the elements of an XML unload. {@code X_Key}, {@code X_Type} and {@code X_Base64Data}
 * become one element X, unless the table has a field with that very name.
 */
final class OdataMembers {
    private static final Pattern SUFFIXED = Pattern.compile("(.+?)(_Key|_Type|_Base64Data|____Presentation)");
    private static final Pattern NUMBER = Pattern.compile("Edm\\.(Int\\d+|S?Byte|Double|Decimal|Single)");
    private static final String PUBLISHED = "StandardODATA.";
    private static final String UNPUBLISHED = "UnavailableEntities.";
    private static final Map<String, String> PRIMITIVES = Map.of(
            "Edm.String",
            "string",
            "Edm.Boolean",
            "boolean",
            "Edm.DateTime",
            "dateTime",
            "Edm.Guid",
            "UUID",
            "Edm.Binary",
            "ValueStorage");

    private record Name(String field, String suffix) {}

    private final Metadata metadata;
    private final Map<Map.Entry<Field, String>, String> unpublishedTypes = new HashMap<>();

    OdataMembers(Metadata metadata) {
        this.metadata = metadata;
    }

    List<Element> elements(Table table, List<Element> members) {
        Map<String, String> texts = new HashMap<>();
        members.forEach(member -> texts.put(member.name(), member.text()));
        List<Element> elements = new ArrayList<>();
        for (Element member : members) {
            Name name = name(table, member.name());
            switch (name.suffix()) {
                case "_Key", "_Base64Data" -> elements.add(member.called(name.field()));
                case "_Type" -> {
                    if (!has(table, name.field())
                            && !texts.containsKey(name.field())
                            && !texts.containsKey(name.field() + "_Base64Data")) {
                        elements.add(member);
                    }
                }
                case "" -> {
                    // $expand gives null for an empty reference, beside its key.
                    if (!member.text().isEmpty()
                            || suffixed(table, member, "_Key", texts).isEmpty()) {
                        elements.add(typed(
                                table,
                                member,
                                suffixed(table, member, "_Type", texts).orElse("")));
                    }
                }
                default -> {
                    // A presentation is worked out, and is not kept.
                }
            }
        }
        return elements;
    }

    private static Name name(Table table, String member) {
        Matcher suffixed = SUFFIXED.matcher(member);
        return !has(table, member) && suffixed.matches()
                ? new Name(suffixed.group(1), suffixed.group(2))
                : new Name(member, "");
    }

    private static Optional<String> suffixed(Table table, Element member, String suffix, Map<String, String> texts) {
        String name = member.name() + suffix;
        return Optional.ofNullable(texts.get(name)).filter(text -> !has(table, name));
    }

    private static boolean has(Table table, String name) {
        return table.field(name).isPresent() || table.section(name).isPresent();
    }

    private Element typed(Table table, Element member, String type) {
        Field field = table.field(member.name()).orElse(null);
        if (type.isEmpty() || field == null) {
            return member;
        }
        String known = type.startsWith(UNPUBLISHED)
                ? unpublishedTypes.computeIfAbsent(Map.entry(field, type), unused -> unpublishedType(field, type))
                : publishedType(type);
        return known.isEmpty() ? member.marked(PlatformRecords.UNNAMED_TYPE, type) : member.marked("type", known);
    }

    /** An enumeration is named without its kind, and its name may hold underscores. */
    private String publishedType(String type) {
        if (!type.startsWith(PUBLISHED)) {
            return NUMBER.matcher(type).matches()
                    ? "decimal"
                    : PRIMITIVES.getOrDefault(type, type.replaceFirst("_", "."));
        }
        String name = type.substring(PUBLISHED.length());
        return metadata.objects()
                .find(Kind.ENUM, name)
                .map(Object::toString)
                .orElseGet(() -> name.replaceFirst("_", "."));
    }

    /** A type that the service does not publish is named by a UUID, as in {@code UnavailableEntity_<uuid>}. Empty if no object is known by it. */
    private String unpublishedType(Field field, String type) {
        String id = type.substring(type.indexOf('_') + 1);
        return field.types().references().stream()
                .filter(object -> object.kind().hasObjects() && !id.isEmpty())
                .filter(object -> metadata.table(object).identity().id().equalsIgnoreCase(id))
                .map(Object::toString)
                .findFirst()
                .orElse("");
    }
}
