package dev.sito.internal.config;

import dev.sito.internal.model.Declaration;
import dev.sito.internal.model.Declaration.Trait;
import dev.sito.internal.model.Details;
import dev.sito.internal.model.Domain;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Identity;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.ObjectNames;
import dev.sito.internal.model.Periodicity;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Types;
import dev.sito.internal.text.Limits;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import dev.sito.internal.xml.Element;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads one object's descriptor. */
final class DumpObject {
    private static final List<String> LINKS = List.of(
            "RegisterRecords",
            "RegisteredDocuments",
            "Documents",
            "ChartOfAccounts",
            "ChartOfCalculationTypes",
            "BaseCalculationTypes",
            "ExtDimensionTypes",
            "Task");

    private final Layers layers;
    private final ObjectNames objects;
    private final DumpTypes types;
    private final ObjectName name;
    private final Element descriptor;
    private final Element properties;

    DumpObject(Layers layers, ObjectNames objects, DumpTypes types, ObjectName name) {
        this.layers = layers;
        this.objects = objects;
        this.types = types;
        this.name = name;
        this.descriptor = layers.descriptor(name.kind().word().english(), name.name());
        this.properties = descriptor.get("Properties");
    }

    Declaration declaration() {
        List<ObjectName> links = LINKS.stream()
                .flatMap(property -> objectsIn(property).stream())
                .distinct()
                .toList();
        return new Declaration(
                name,
                identityOf(descriptor),
                traits(),
                periodicity(),
                standardDomains(),
                links,
                fields(descriptor),
                sections(),
                columns(),
                DumpItems.read(layers, name, descriptor),
                details());
    }

    private Details details() {
        return new Details(
                Math.min(properties.number("MaxExtDimensionCount"), Limits.EXT_DIMENSIONS),
                name.kind() == Kind.CHART_OF_CHARACTERISTIC_TYPES
                        ? types.domain(properties)
                        : Details.NONE.characteristic(),
                properties.value("MainAddressingAttribute").isEmpty() ? null : addressing(),
                children("Dimension").stream()
                        .filter(dimension ->
                                dimension.get("Properties").value("UseInTotals").equals("false"))
                        .map(DumpObject::nameOf)
                        .collect(Collectors.toSet()));
    }

    private Details.Addressing addressing() {
        Map<String, String> dimensions = new LinkedHashMap<>();
        children("AddressingAttribute")
                .forEach(attribute -> dimensions.put(
                        nameOf(attribute), lastName(attribute.get("Properties").value("AddressingDimension"))));
        dimensions.values().removeIf(String::isEmpty);
        return new Details.Addressing(
                lastName(properties.value("MainAddressingAttribute")),
                objectsIn("Addressing").stream().findFirst().orElse(null),
                dimensions,
                lastName(properties.value("CurrentPerformer")));
    }

    private static String lastName(String dotted) {
        return dotted.substring(dotted.lastIndexOf('.') + 1);
    }

    private Set<Trait> traits() {
        boolean hierarchical = properties.flag("Hierarchical");
        Map<Trait, Boolean> traits = new EnumMap<>(Trait.class);
        traits.put(Trait.HIERARCHICAL, hierarchical || name.kind() == Kind.CHART_OF_ACCOUNTS);
        traits.put(
                Trait.HAS_FOLDERS,
                hierarchical && !properties.value("HierarchyType").equals("HierarchyOfItems"));
        traits.put(
                Trait.PRESENTED_BY_CODE, properties.value("DefaultPresentation").equals("AsCode"));
        traits.put(Trait.AUTONUMBERING, properties.flag("Autonumbering"));
        traits.put(Trait.POSTABLE, properties.value("Posting").equals("Allow"));
        traits.put(Trait.PRIVILEGED_POSTING, properties.flag("PostInPrivilegedMode"));
        traits.put(Trait.PRIVILEGED_UNPOSTING, properties.flag("UnpostInPrivilegedMode"));
        traits.put(Trait.HAS_RECORDER, properties.value("WriteMode").equals("RecorderSubordinate"));
        traits.put(Trait.KEEPS_BALANCE, properties.value("RegisterType").equals("Balance"));
        traits.put(Trait.CORRESPONDENCE, properties.flag("Correspondence"));
        traits.put(Trait.ACTION_PERIOD, properties.flag("ActionPeriod") || properties.flag("ActionPeriodUse"));
        traits.put(Trait.BASE_PERIOD, properties.flag("BasePeriod"));
        traits.values().removeIf(has -> !has);
        return Set.copyOf(traits.keySet());
    }

    private Periodicity periodicity() {
        return switch (properties.value(
                name.kind() == Kind.INFORMATION_REGISTER ? "InformationRegisterPeriodicity" : "NumberPeriodicity")) {
            case "", "Nonperiodical" -> Periodicity.NONE;
            case "RecorderPosition" -> Periodicity.RECORDER;
            case "Day" -> Periodicity.DAY;
            case "Month" -> Periodicity.MONTH;
            case "Quarter" -> Periodicity.QUARTER;
            case "Year" -> Periodicity.YEAR;
            default -> Periodicity.SECOND;
        };
    }

    private Map<Standard, Domain> standardDomains() {
        Map<Standard, Domain> domains = new EnumMap<>(Standard.class);
        for (Standard standard : List.of(Standard.CODE, Standard.DESCRIPTION, Standard.NUMBER, Standard.ORDER)) {
            int length = properties.number(standard.word().english() + "Length");
            if (length > 0) {
                boolean numeric =
                        properties.value(standard.word().english() + "Type").equals("Number");
                domains.put(standard, numeric ? Domain.number(length, 0) : Domain.string(length));
            }
        }
        if (!objectsIn("Owners").isEmpty()) {
            domains.put(Standard.OWNER, Domain.of(Types.of(objectsIn("Owners"))));
        }
        if (name.kind() == Kind.CONSTANT) {
            domains.put(Standard.VALUE, types.domain(properties));
        }
        return domains;
    }

    private List<Field> fields(Element owner) {
        List<Field> fields = new ArrayList<>();
        for (Element child : owner.under("ChildObjects")) {
            switch (child.name()) {
                case "Attribute", "AddressingAttribute", "AccountingFlag" ->
                    fields.add(field(child, Field.Purpose.ATTRIBUTE));
                case "Dimension" ->
                    fields.add(field(
                            child, isBalanced(child) ? Field.Purpose.DIMENSION : Field.Purpose.NON_BALANCE_DIMENSION));
                case "Resource" ->
                    fields.add(field(
                            child, isBalanced(child) ? Field.Purpose.RESOURCE : Field.Purpose.NON_BALANCE_RESOURCE));
                default -> {}
            }
        }
        return fields;
    }

    private boolean isBalanced(Element child) {
        return name.kind() != Kind.ACCOUNTING_REGISTER
                || child.get("Properties").flag("Balance");
    }

    private Field field(Element child, Field.Purpose purpose) {
        Element own = child.get("Properties");
        Field.Use use = switch (own.value("Use")) {
            case "ForItem" -> Field.Use.ITEMS;
            case "ForFolder" -> Field.Use.FOLDERS;
            default -> Field.Use.BOTH;
        };
        return Field.declared(
                        nameOf(child),
                        types.domain(own),
                        purpose,
                        use,
                        own.value("Indexing").startsWith("Index") || own.flag("Master"))
                .identified(identityOf(child));
    }

    private List<Declaration.Section> sections() {
        List<Declaration.Section> sections = new ArrayList<>();
        children("TabularSection")
                .forEach(section ->
                        sections.add(new Declaration.Section(nameOf(section), identityOf(section), fields(section))));
        List<Field> flags = children("ExtDimensionAccountingFlag").stream()
                .map(flag -> field(flag, Field.Purpose.ATTRIBUTE))
                .toList();
        if (!flags.isEmpty()) {
            sections.add(
                    new Declaration.Section(Standard.EXT_DIMENSION_TYPES.word().english(), Identity.NONE, flags));
        }
        return sections;
    }

    private List<Declaration.JournalColumn> columns() {
        List<Declaration.JournalColumn> columns = new ArrayList<>();
        for (Element column : children("Column")) {
            Map<ObjectName, String> attributes = new HashMap<>();
            for (Element reference : column.get("Properties").under("References")) {
                List<String> parts = Names.split(reference.value());
                if (parts.size() == 4) {
                    linked(reference, parts.get(0) + "." + parts.get(1))
                            .ifPresent(document -> attributes.put(document, parts.get(3)));
                }
            }
            columns.add(new Declaration.JournalColumn(nameOf(column), identityOf(column), attributes));
        }
        return columns;
    }

    private List<Element> children(String kind) {
        return descriptor.find("ChildObjects").map(all -> all.all(kind)).orElse(List.of());
    }

    /** The objects that a property names, in its text or in a list. */
    private List<ObjectName> objectsIn(String property) {
        return Stream.concat(properties.find(property).stream(), properties.under(property).stream())
                .filter(element -> !element.value().isEmpty())
                .flatMap(element -> linked(element, element.value()).stream())
                .toList();
    }

    private Optional<ObjectName> linked(Element link, String fullName) {
        Optional<ObjectName> found = objects.find(fullName);
        if (found.isEmpty()) {
            layers.report(link.place().failure(ConfigMessage.MISSING_LINK.of(name, fullName)));
        }
        return found;
    }

    static Identity identityOf(Element child) {
        return Identity.of(Names.fold(child.attribute("uuid")));
    }

    static String nameOf(Element child) {
        Element name = child.get("Properties").get("Name");
        if (!Names.isName(name.value())) {
            throw name.place().failure(Message.NOT_A_NAME.of(name.value()));
        }
        return name.value();
    }
}
