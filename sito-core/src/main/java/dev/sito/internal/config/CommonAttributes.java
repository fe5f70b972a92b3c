package dev.sito.internal.config;

import dev.sito.internal.model.Field;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Role;
import dev.sito.internal.model.Separator;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Names;
import dev.sito.internal.xml.Element;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The common attributes of a dump. One that cannot be read is left out, since nothing tells which tables have it. */
final class CommonAttributes {
    private record Attribute(Field field, boolean automatic, Map<String, String> uses) {
        boolean isUsedBy(ObjectName object) {
            String use = uses.getOrDefault(Role.keyOf(object), "");
            return (use.isEmpty() || use.equals("Auto")) ? automatic : use.equals("Use");
        }
    }

    private static final Set<Kind> WITHOUT = EnumSet.of(Kind.ENUM, Kind.DOCUMENT_JOURNAL, Kind.SEQUENCE, Kind.CONSTANT);

    private final List<Attribute> attributes = new ArrayList<>();
    private final List<Separator> separators = new ArrayList<>();
    private final Map<String, Failure> unreadable = new LinkedHashMap<>();

    CommonAttributes(Layers layers, DumpTypes types) {
        for (String name : layers.names("CommonAttribute")) {
            try {
                read(name, layers.descriptor("CommonAttribute", name), types);
            } catch (Failure failure) {
                unreadable.put(name, failure);
            }
        }
    }

    List<Field> of(ObjectName object) {
        return attributes.stream()
                .filter(attribute -> !WITHOUT.contains(object.kind()) && attribute.isUsedBy(object))
                .map(Attribute::field)
                .toList();
    }

    List<Separator> separators() {
        return separators;
    }

    Map<String, Failure> unreadable() {
        return unreadable;
    }

    private void read(String name, Element descriptor, DumpTypes types) {
        Element properties = descriptor.get("Properties");
        boolean separator = properties.value("DataSeparation").equals("Separate");
        boolean independent = separator && properties.value("SeparatedDataUse").equals("Independently");
        if (separator) {
            separators.add(
                    new Separator(name, DumpObject.identityOf(descriptor), types.domain(properties), independent));
        }
        if (independent) {
            return;
        }
        Map<String, String> uses = new HashMap<>();
        properties.under("Content").forEach(item -> uses.put(Names.fold(item.value("Metadata")), item.value("Use")));
        Field field = Field.declared(
                        name,
                        types.domain(properties),
                        separator ? Field.Purpose.DIMENSION : Field.Purpose.ATTRIBUTE,
                        Field.Use.BOTH,
                        false)
                .identified(DumpObject.identityOf(descriptor));
        attributes.add(new Attribute(field, properties.value("AutoUse").equals("Use"), uses));
    }
}
