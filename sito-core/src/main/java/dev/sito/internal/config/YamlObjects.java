package dev.sito.internal.config;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.model.Declaration;
import dev.sito.internal.model.Declaration.Trait;
import dev.sito.internal.model.Details;
import dev.sito.internal.model.Domain;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Identity;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Periodicity;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Types;
import dev.sito.internal.text.Limits;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import dev.sito.internal.yaml.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads the objects of a {@code sito.yaml}. */
final class YamlObjects {
    private static final Map<Kind, String> KEYS = Map.ofEntries(
            Map.entry(Kind.CATALOG, "hierarchy owners code description predefined attributes tabularSections"),
            Map.entry(
                    Kind.DOCUMENT,
                    "number registerRecords postInPrivilegedMode unpostInPrivilegedMode attributes tabularSections"),
            Map.entry(
                    Kind.CHART_OF_CHARACTERISTIC_TYPES,
                    "type hierarchy code description predefined attributes tabularSections"),
            Map.entry(
                    Kind.CHART_OF_ACCOUNTS,
                    "extDimensionTypes maxExtDimensionCount code description predefined attributes tabularSections"),
            Map.entry(
                    Kind.CHART_OF_CALCULATION_TYPES,
                    "actionPeriod baseCalculationTypes code description predefined attributes tabularSections"),
            Map.entry(Kind.BUSINESS_PROCESS, "task routePoints number attributes tabularSections"),
            Map.entry(Kind.TASK, "number description addressing attributes tabularSections"),
            Map.entry(Kind.EXCHANGE_PLAN, "code description attributes tabularSections"),
            Map.entry(Kind.DOCUMENT_JOURNAL, "documents columns"),
            Map.entry(Kind.INFORMATION_REGISTER, "periodicity dimensions resources attributes"),
            Map.entry(Kind.ACCUMULATION_REGISTER, "kind dimensions resources attributes"),
            Map.entry(Kind.ACCOUNTING_REGISTER, "chartOfAccounts correspondence dimensions resources attributes"),
            Map.entry(
                    Kind.CALCULATION_REGISTER,
                    "chartOfCalculationTypes actionPeriod basePeriod dimensions resources attributes"),
            Map.entry(Kind.SEQUENCE, "documents dimensions"));
    private static final Map<String, Kind> LINKS = Map.of(
            "documents",
            Kind.DOCUMENT,
            "task",
            Kind.TASK,
            "chartOfAccounts",
            Kind.CHART_OF_ACCOUNTS,
            "extDimensionTypes",
            Kind.CHART_OF_CHARACTERISTIC_TYPES,
            "chartOfCalculationTypes",
            Kind.CHART_OF_CALCULATION_TYPES,
            "baseCalculationTypes",
            Kind.CHART_OF_CALCULATION_TYPES);
    private static final Map<String, Trait> FLAGS = Map.of(
            "correspondence",
            Trait.CORRESPONDENCE,
            "actionPeriod",
            Trait.ACTION_PERIOD,
            "basePeriod",
            Trait.BASE_PERIOD,
            "postInPrivilegedMode",
            Trait.PRIVILEGED_POSTING,
            "unpostInPrivilegedMode",
            Trait.PRIVILEGED_UNPOSTING);

    private static final int USUAL_EXT_DIMENSIONS = 3;

    private final YamlTypes types;
    private final Map<ObjectName, Node> bodies;
    private final Set<ObjectName> withRecorders = new HashSet<>();

    YamlObjects(YamlTypes types, Map<ObjectName, Node> bodies) {
        this.types = types;
        this.bodies = bodies;
        bodies.keySet().stream()
                .filter(object -> object.kind() == Kind.DOCUMENT)
                .forEach(document -> withRecorders.addAll(
                        registers(requireNonNull(bodies.get(document)).mapping())));
    }

    Declaration declaration(ObjectName name) {
        Node node = requireNonNull(bodies.get(name));
        if (name.kind() == Kind.ENUM || name.kind() == Kind.CONSTANT) {
            return plain(name, node);
        }
        List<String> keys =
                new ArrayList<>(List.of(requireNonNull(KEYS.get(name.kind())).split(" ")));
        keys.add(YamlConfiguration.RENAMED_FROM);
        keys.addAll(
                keys.contains("number")
                        ? List.of("autonumbering", "numberPeriodicity")
                        : keys.contains("code") ? List.of("autonumbering") : List.of());
        Node.Mapping body = node.mapping().only(keys);
        List<ObjectName> links = new ArrayList<>(registers(body));
        LINKS.forEach((key, kind) -> body.itemsOf(key).forEach(link -> links.add(types.object(link, kind))));
        List<Field> fields = new ArrayList<>();
        fields.addAll(fields(name, body.entriesOf("dimensions"), Field.Purpose.DIMENSION));
        fields.addAll(fields(name, body.entriesOf("resources"), Field.Purpose.RESOURCE));
        fields.addAll(fields(name, body.entriesOf("attributes"), Field.Purpose.ATTRIBUTE));
        List<Declaration.Section> sections = YamlConfiguration.named(body.entriesOf("tabularSections")).stream()
                .map(section -> new Declaration.Section(
                        section.name(),
                        YamlConfiguration.identity(section.value()),
                        fields(name, withoutFormerNames(section.value()), Field.Purpose.ATTRIBUTE)))
                .toList();
        List<Declaration.JournalColumn> columns = YamlConfiguration.named(body.entriesOf("columns")).stream()
                .map(column -> column(column, links))
                .toList();
        return new Declaration(
                name,
                YamlConfiguration.identity(body),
                traits(name, body),
                periodicity(body),
                standardDomains(body, keys),
                links.stream().distinct().toList(),
                fields,
                sections,
                columns,
                body.find(name.kind() == Kind.BUSINESS_PROCESS ? "routePoints" : "predefined")
                        .map(items -> items(name, items))
                        .orElse(List.of()),
                details(body));
    }

    private Details details(Node.Mapping body) {
        int extDimensions = body.find("maxExtDimensionCount")
                .map(count -> count.wholeNumber(Limits.EXT_DIMENSIONS))
                .orElse(USUAL_EXT_DIMENSIONS);
        return new Details(
                extDimensions,
                body.find("type").map(types::stored).orElse(Details.NONE.characteristic()),
                body.find("addressing").map(this::addressing).orElse(null),
                body.entriesOf("dimensions").stream()
                        .filter(entry -> entry.value() instanceof Node.Mapping field
                                && !field.find("useInTotals").map(Node::bool).orElse(true))
                        .map(Node.Entry::name)
                        .collect(Collectors.toSet()));
    }

    private Details.Addressing addressing(Node node) {
        Node.Mapping body = node.mapping().only("main", "register", "dimensions", "currentPerformer");
        Map<String, String> dimensions = new LinkedHashMap<>();
        body.entriesOf("dimensions")
                .forEach(entry -> dimensions.put(entry.name(), entry.value().text()));
        return new Details.Addressing(
                body.get("main").text(),
                body.find("register")
                        .map(register -> types.object(register, Kind.INFORMATION_REGISTER))
                        .orElse(null),
                dimensions,
                body.find("currentPerformer").map(Node::text).orElse(""));
    }

    /** A constant is its type, and an enumeration its values, unless there is more to say. */
    private Declaration plain(ObjectName name, Node node) {
        boolean constant = name.kind() == Kind.CONSTANT;
        String key = constant ? "type" : "values";
        Node content = node instanceof Node.Mapping body
                ? body.only(key, YamlConfiguration.RENAMED_FROM).get(key)
                : node;
        return new Declaration(
                name,
                YamlConfiguration.identity(node),
                Set.of(),
                Periodicity.NONE,
                constant ? Map.of(Standard.VALUE, types.stored(content)) : Map.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                constant ? List.of() : items(name, content),
                Details.NONE);
    }

    private static Periodicity periodicity(Node.Mapping body) {
        return body.find("periodicity")
                .map(node -> node.oneOf("none", "second", "day", "month", "quarter", "year"))
                .or(() -> body.find("numberPeriodicity")
                        .map(node -> node.oneOf("none", "day", "month", "quarter", "year")))
                .map(word -> Periodicity.valueOf(word.toUpperCase(Locale.ROOT)))
                .orElse(Periodicity.NONE);
    }

    private static List<Node.Entry> withoutFormerNames(Node definition) {
        return definition.mapping().entries().stream()
                .filter(entry -> !entry.name().equals(YamlConfiguration.RENAMED_FROM))
                .toList();
    }

    private List<ObjectName> registers(Node.Mapping body) {
        Kind[] kinds = Arrays.stream(Kind.values()).filter(Kind::isRegister).toArray(Kind[]::new);
        return body.itemsOf("registerRecords").stream()
                .map(register -> types.object(register, kinds))
                .toList();
    }

    private Set<Trait> traits(ObjectName name, Node.Mapping body) {
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        String hierarchy = body.find("hierarchy")
                .map(node -> node.oneOf("none", "folders", "items"))
                .orElse("none");
        if (!hierarchy.equals("none") || name.kind() == Kind.CHART_OF_ACCOUNTS) {
            traits.add(Trait.HIERARCHICAL);
        }
        if (hierarchy.equals("folders")) {
            traits.add(Trait.HAS_FOLDERS);
        }
        if (body.find("autonumbering").map(Node::bool).orElse(true)) {
            traits.add(Trait.AUTONUMBERING);
        }
        if (name.kind() == Kind.DOCUMENT) {
            traits.add(Trait.POSTABLE);
        }
        if (name.kind() == Kind.ACCUMULATION_REGISTER
                && body.find("kind")
                        .map(node -> node.oneOf("balance", "turnovers"))
                        .orElse("balance")
                        .equals("balance")) {
            traits.add(Trait.KEEPS_BALANCE);
        }
        if (withRecorders.contains(name)) {
            traits.add(Trait.HAS_RECORDER);
        }
        FLAGS.entrySet().stream().filter(flag -> body.flag(flag.getKey())).forEach(flag -> traits.add(flag.getValue()));
        return traits;
    }

    private Map<Standard, Domain> standardDomains(Node.Mapping body, List<String> keys) {
        Map<Standard, Domain> domains = new EnumMap<>(Standard.class);
        for (Standard standard : List.of(Standard.CODE, Standard.DESCRIPTION, Standard.NUMBER)) {
            String key = Names.fold(standard.word().english());
            if (keys.contains(key)) {
                domains.put(
                        standard,
                        body.find(key)
                                .map(types::stored)
                                .orElse(Domain.string(standard == Standard.DESCRIPTION ? 150 : 50)));
            }
        }
        body.find("owners")
                .ifPresent(owners -> domains.put(
                        Standard.OWNER,
                        Domain.of(Types.of(owners.oneOrMany().stream()
                                .map(owner -> types.object(
                                        owner,
                                        Kind.CATALOG,
                                        Kind.CHART_OF_CHARACTERISTIC_TYPES,
                                        Kind.CHART_OF_ACCOUNTS,
                                        Kind.CHART_OF_CALCULATION_TYPES,
                                        Kind.EXCHANGE_PLAN))
                                .toList()))));
        return domains;
    }

    private List<Field> fields(ObjectName owner, List<Node.Entry> entries, Field.Purpose purpose) {
        // Inside braces, an unquoted Number(15,2) falls apart at its comma. The type's error explains that.
        entries.stream()
                .map(Node.Entry::value)
                .filter(type -> type instanceof Node.Scalar && !type.isNull())
                .forEach(types::stored);
        return YamlConfiguration.named(entries).stream()
                .map(entry -> field(owner, entry, purpose))
                .toList();
    }

    private Field field(ObjectName owner, Node.Entry entry, Field.Purpose purpose) {
        if (!(entry.value() instanceof Node.Mapping body)) {
            return Field.declared(entry.name(), types.stored(entry.value()), purpose, Field.Use.ITEMS, false);
        }
        boolean sided = owner.kind() == Kind.ACCOUNTING_REGISTER && purpose != Field.Purpose.ATTRIBUTE;
        body.only("type", "index", sided ? "balance" : "use", "useInTotals", YamlConfiguration.RENAMED_FROM);
        Field.Use use = Field.Use.valueOf(body.find("use")
                .map(node -> node.oneOf("items", "folders", "both"))
                .orElse("items")
                .toUpperCase(Locale.ROOT));
        Field.Purpose unbalanced = purpose == Field.Purpose.DIMENSION
                ? Field.Purpose.NON_BALANCE_DIMENSION
                : Field.Purpose.NON_BALANCE_RESOURCE;
        boolean balance = body.find("balance").map(Node::bool).orElse(true);
        return Field.declared(
                        entry.name(),
                        types.stored(body.get("type")),
                        balance ? purpose : unbalanced,
                        use,
                        body.flag("index"))
                .identified(YamlConfiguration.identity(body));
    }

    /** A column lists attributes as {@code Document.X.Attribute}. */
    private static Declaration.JournalColumn column(Node.Entry column, List<ObjectName> documents) {
        Map<ObjectName, String> attributes = new HashMap<>();
        for (Node reference : column.value().oneOrMany()) {
            int dot = reference.text().lastIndexOf('.');
            String owner = reference.text().substring(0, Math.max(dot, 0));
            ObjectName document = documents.stream()
                    .filter(candidate -> Names.same(candidate.toString(), owner))
                    .findFirst()
                    .orElseThrow(
                            () -> reference.failure(Message.NOT_A_JOURNAL_ATTRIBUTE.of(reference.text(), documents)));
            attributes.put(document, reference.text().substring(dot + 1));
        }
        return new Declaration.JournalColumn(column.name(), Identity.NONE, attributes);
    }

    private static List<Declaration.Item> items(ObjectName name, Node node) {
        if (!(node instanceof Node.Mapping described)) {
            return namedItems(name, name.kind() == Kind.ENUM ? node.list() : node.oneOrMany());
        }
        List<Declaration.Item> items = new ArrayList<>();
        for (Node.Entry entry : YamlConfiguration.named(described.entries())) {
            Map<String, String> fields =
                    new LinkedHashMap<>(Map.of(Standard.DESCRIPTION.word().english(), entry.name()));
            if (!name.kind().hasPredefinedItems()) {
                entry.value().mapping().only(YamlConfiguration.RENAMED_FROM);
            }
            withoutFormerNames(entry.value())
                    .forEach(field -> fields.put(field.name(), field.value().text()));
            items.add(Declaration.Item.named(
                    name,
                    entry.name(),
                    YamlConfiguration.identity(entry.value()),
                    fields,
                    entry.key().place()));
        }
        return items;
    }

    private static List<Declaration.Item> namedItems(ObjectName name, List<Node> names) {
        YamlConfiguration.checkNames(names);
        return names.stream()
                .map(item -> Declaration.Item.named(
                        name,
                        item.text(),
                        Identity.NONE,
                        Map.of(Standard.DESCRIPTION.word().english(), item.text()),
                        item.place()))
                .toList();
    }
}
