package dev.sito.internal.config;

import dev.sito.internal.model.Declaration;
import dev.sito.internal.model.Identity;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import dev.sito.internal.xml.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Reads the records that a dump names: enumeration values, predefined items and route points. */
final class DumpItems {
    /** A descriptor has one such element from each layer that has predefined items. */
    static final String PREDEFINED = "PredefinedData";

    private static final Map<String, Standard> FIELDS = Map.of(
            "Code",
            Standard.CODE,
            "Description",
            Standard.DESCRIPTION,
            "IsFolder",
            Standard.IS_FOLDER,
            "AccountType",
            Standard.ACCOUNT_TYPE,
            "OffBalance",
            Standard.OFF_BALANCE,
            "Order",
            Standard.ORDER,
            "ActionPeriodIsBase",
            Standard.ACTION_PERIOD_IS_BASIC);
    private static final Map<String, Standard> CALCULATION_SECTIONS = Map.of(
            "Base",
            Standard.BASE_CALCULATION_TYPES,
            "Leading",
            Standard.LEADING_CALCULATION_TYPES,
            "Displaced",
            Standard.DISPLACING_CALCULATION_TYPES);

    private DumpItems() {}

    static List<Declaration.Item> read(Layers layers, ObjectName object, Element descriptor) {
        if (object.kind() == Kind.ENUM) {
            return descriptor.under("ChildObjects").stream()
                    .filter(child -> child.name().equals("EnumValue"))
                    .map(value -> bare(object, value))
                    .toList();
        }
        if (object.kind() == Kind.BUSINESS_PROCESS) {
            Layers.Listing own = layers.of(object.toString()).get(0);
            return own.reading(() -> own.layer().flowchart(own.name())).stream()
                    .flatMap(chart -> chart.under("Items").stream())
                    .filter(point -> point.find("Properties").isPresent()
                            && !point.name().endsWith("Line")
                            && !point.name().equals("Decoration"))
                    .map(point -> bare(object, point))
                    .toList();
        }
        Map<String, Declaration.Item> items = new LinkedHashMap<>();
        descriptor.all(PREDEFINED).forEach(layer -> collect(layers, object, layer.all("Item"), "", items));
        return List.copyOf(items.values());
    }

    private static Declaration.Item bare(ObjectName object, Element element) {
        String name = DumpObject.nameOf(element);
        return new Declaration.Item(
                name, id(element.attribute("uuid"), object, name), Identity.NONE, Map.of(), Map.of(), element.place());
    }

    /** An extension repeats the items that it adopts, and may put its own under them. */
    private static void collect(
            Layers layers,
            ObjectName object,
            List<Element> elements,
            String parent,
            Map<String, Declaration.Item> items) {
        for (Element element : elements) {
            String name = element.get("Name").value();
            boolean known = items.containsKey(Names.fold(name));
            boolean adopted = element.value("ExtensionState").startsWith("Adopted");
            if (known && element.value("ExtensionState").equals("Native")) {
                throw element.place().failure(Message.GIVEN_TWICE.of(name));
            }
            if (adopted && !known) {
                layers.report(Adoption.notInBase(element, object + "." + name));
            } else if (!known) {
                items.put(Names.fold(name), item(object, element, name, parent));
            }
            collect(layers, object, element.under("ChildItems"), adopted && !known ? parent : name, items);
        }
    }

    private static Declaration.Item item(ObjectName object, Element element, String name, String parent) {
        Map<String, String> fields = flags(element);
        FIELDS.forEach((tag, standard) -> fields.put(standard.word().english(), element.value(tag)));
        fields.put(Standard.PARENT.word().english(), parent);
        fields.values().removeIf(String::isEmpty);
        return new Declaration.Item(
                name, id(element.attribute("id"), object, name), Identity.NONE, fields, rows(element), element.place());
    }

    private static Map<String, List<Map<String, String>>> rows(Element item) {
        Map<String, List<Map<String, String>>> rows = new HashMap<>();
        CALCULATION_SECTIONS.forEach((tag, section) -> rows.put(
                section.word().english(),
                item.under(tag).stream()
                        .map(type -> Map.of("CalculationType", type.value(), "Predefined", "true"))
                        .toList()));
        List<Map<String, String>> extraDimensions = new ArrayList<>();
        for (Element type : item.under("ExtDimensionTypes")) {
            Map<String, String> row = flags(type);
            row.put("ExtDimensionType", type.attribute("name"));
            row.put("TurnoversOnly", String.valueOf(type.flag("Turnover")));
            row.put("Predefined", "true");
            extraDimensions.add(row);
        }
        rows.put(Standard.EXT_DIMENSION_TYPES.word().english(), extraDimensions);
        rows.values().removeIf(List::isEmpty);
        return rows;
    }

    private static Map<String, String> flags(Element owner) {
        Map<String, String> flags = new HashMap<>();
        for (Element flag : owner.under("AccountingFlags")) {
            String reference = flag.attribute("ref");
            flags.put(reference.substring(reference.lastIndexOf('.') + 1), flag.value());
        }
        return flags;
    }

    private static UUID id(String written, ObjectName object, String name) {
        return Values.uuid(written)
                .orElseGet(() -> Value.Ref.labelled(object, Names.fold(name)).id());
    }
}
