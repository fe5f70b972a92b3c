package dev.sito.testing.binary;

import dev.sito.internal.model.Declaration;
import dev.sito.internal.model.Declaration.Trait;
import dev.sito.internal.model.Details;
import dev.sito.internal.model.Domain;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Periodicity;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Targets;
import dev.sito.internal.model.Type;
import dev.sito.internal.model.Types;
import dev.sito.internal.text.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** Writes the descriptor of one object with a table. The places that Sito does not read hold 0. */
final class DescriptorWriter {
    private static final List<Periodicity> PERIODICITIES = List.of(
            Periodicity.NONE,
            Periodicity.YEAR,
            Periodicity.QUARTER,
            Periodicity.MONTH,
            Periodicity.DAY,
            Periodicity.SECOND,
            Periodicity.RECORDER);
    private static final Object[] STATED_LENGTHS = {
        "37f2fa9d-b276-11d4-9435-004095e12fc7",
        3,
        "37f2fa9f-b276-11d4-9435-004095e12fc7",
        3,
        "490eb6bd-24c4-4943-82aa-d0c4b666861b",
        3
    };

    private final WrittenIds ids;
    private final Table table;
    private final Declaration declaration;
    private final ObjectName name;
    private final Map<Integer, Object> body = new TreeMap<>();

    DescriptorWriter(WrittenIds ids, Table table) {
        this.ids = ids;
        this.table = table;
        this.declaration = table.declaration();
        this.name = table.object();
    }

    String descriptor() {
        fillBody();
        List<Object> items = IntStream.rangeClosed(0, Collections.max(body.keySet()))
                .mapToObj(index -> body.getOrDefault(index, 0))
                .toList();
        return Braces.list(1, Braces.list(items), Braces.counted(collections()));
    }

    private void fillBody() {
        String header = ids.header(name.toString(), STATED_LENGTHS);
        String wrapped = Braces.list(0, header);
        UUID type = ids.typeId(name);
        int periodicity = PERIODICITIES.indexOf(declaration.periodicity());
        boolean byDescription = !has(Trait.PRESENTED_BY_CODE);
        switch (name.kind()) {
            case CATALOG -> {
                put(0, 57, 3, type, 9, wrapped, 12, ids.links(owners()), 15, has(Trait.AUTONUMBERING));
                put(17, length(Standard.CODE), 18, isString(Standard.CODE), 19, length(Standard.DESCRIPTION));
                put(20, byDescription, 36, !has(Trait.HAS_FOLDERS), 37, has(Trait.HIERARCHICAL));
            }
            case DOCUMENT -> {
                put(0, 40, 3, type, 9, wrapped, 11, isString(Standard.NUMBER), 12, length(Standard.NUMBER));
                put(13, periodicity, 15, has(Trait.AUTONUMBERING), 19, !has(Trait.POSTABLE));
                put(24, ids.links(declaration.links()), 33, has(Trait.PRIVILEGED_POSTING));
                put(34, has(Trait.PRIVILEGED_UNPOSTING));
            }
            case ENUM -> put(0, 20, 1, type, 5, wrapped);
            case CHART_OF_CHARACTERISTIC_TYPES -> {
                put(0, 34, 3, type, 9, ids.made("characteristic " + name), 13, wrapped);
                put(18, ids.pattern(declaration.details().characteristic()), 19, has(Trait.HIERARCHICAL));
                put(21, length(Standard.CODE), 22, has(Trait.AUTONUMBERING), 23, length(Standard.DESCRIPTION));
                put(24, byDescription);
            }
            case CHART_OF_ACCOUNTS -> {
                put(
                        0,
                        32,
                        3,
                        type,
                        15,
                        wrapped,
                        19,
                        link(),
                        20,
                        declaration.details().extDimensions());
                put(22, length(Standard.CODE), 23, length(Standard.DESCRIPTION), 25, length(Standard.ORDER));
                put(26, byDescription);
            }
            case CHART_OF_CALCULATION_TYPES -> {
                put(0, 35, 1, wrapped, 4, type, 25, length(Standard.CODE), 26, isString(Standard.CODE));
                put(28, ids.links(declaration.links()), 29, has(Trait.ACTION_PERIOD));
                put(30, length(Standard.DESCRIPTION), 31, byDescription);
            }
            case BUSINESS_PROCESS -> {
                put(0, 30, 1, header, 5, type, 13, ids.typeId(new ObjectName(Kind.ROUTE_POINT, name.name())));
                put(16, isString(Standard.NUMBER), 17, periodicity, 18, length(Standard.NUMBER));
                put(21, has(Trait.AUTONUMBERING), 25, link());
            }
            case TASK -> {
                put(0, 33, 1, header, 5, type, 18, isString(Standard.NUMBER), 19, length(Standard.NUMBER));
                put(22, length(Standard.DESCRIPTION), 23, has(Trait.AUTONUMBERING));
                putAddressing();
            }
            case EXCHANGE_PLAN -> {
                put(0, 37, 3, type, 12, header, 15, length(Standard.CODE), 17, length(Standard.DESCRIPTION));
                put(25, byDescription);
            }
            case DOCUMENT_JOURNAL -> put(0, 26, 3, wrapped, 6, ids.links(declaration.links()));
            case CONSTANT ->
                put(
                        0,
                        16,
                        1,
                        attribute(name.toString(), table.get(Standard.VALUE).domain()));
            case INFORMATION_REGISTER -> put(0, 33, 15, wrapped, 18, periodicity, 19, has(Trait.HAS_RECORDER));
            case ACCUMULATION_REGISTER -> put(0, 28, 13, wrapped, 15, !has(Trait.KEEPS_BALANCE));
            case ACCOUNTING_REGISTER -> put(0, 21, 15, wrapped, 18, link(), 20, has(Trait.CORRESPONDENCE));
            case CALCULATION_REGISTER ->
                put(0, 21, 15, wrapped, 17, has(Trait.ACTION_PERIOD), 18, has(Trait.BASE_PERIOD), 22, link());
            case SEQUENCE -> {
                List<ObjectName> registers = declaration.links().stream()
                        .filter(link -> link.kind().isRegister())
                        .toList();
                put(0, 5, 7, wrapped, 8, ids.links(declaration.linked(Kind.DOCUMENT)), 9, ids.links(registers));
            }
            case ROUTE_POINT, SYSTEM_ENUM -> throw new IllegalArgumentException(name.toString());
        }
    }

    private void putAddressing() {
        Details.Addressing addressing = declaration.details().addressing();
        put(25, Braces.ZERO, 26, Braces.ZERO, 29, Braces.ZERO);
        if (addressing != null) {
            put(26, ids.of(name + ".Attribute." + addressing.main()));
            Optional.ofNullable(addressing.register()).ifPresent(register -> put(25, ids.of(register)));
            if (!addressing.currentPerformer().isEmpty()) {
                put(29, ids.of("SessionParameter." + addressing.currentPerformer()));
            }
        }
    }

    private List<String> collections() {
        Map<String, List<String>> byKind = new TreeMap<>();
        BiConsumer<String, String> add = (kind, item) ->
                byKind.computeIfAbsent(kind, unused -> new ArrayList<>()).add(item);
        Set<String> written = new HashSet<>();
        for (Table own : table.withSections()) {
            boolean declared = own.isSection() && own.field(Standard.PREDEFINED).isEmpty();
            List<String> attributes = new ArrayList<>();
            for (Field field : own.fields()) {
                String fullName = ids.fullName(own, field);
                if (fullName.contains(".StandardAttribute.")
                        || field.standard() != null
                        || fullName.startsWith("CommonAttribute.")
                        || !written.add(fullName)) {
                    continue;
                }
                String kind = kindOf(fullName, field);
                String item = Braces.list(member(kind, fullName, field), 0);
                if (declared) {
                    attributes.add(item);
                } else {
                    add.accept(kind, item);
                }
            }
            if (declared) {
                String section = Braces.list(
                        1,
                        Braces.list(
                                11, Braces.list(0, ids.header(Targets.of(own).name()))));
                add.accept(
                        "TabularSection", Braces.list(section, 1, collection("TabularSection.Attribute", attributes)));
            }
        }
        if (name.kind() == Kind.ENUM) {
            declaration
                    .items()
                    .forEach(item -> add.accept(
                            "EnumValue",
                            Braces.list(Braces.list(0, ids.header(name + ".EnumValue." + item.name())), 0)));
        }
        return byKind.entrySet().stream()
                .map(kind -> collection(name.kind().word().english() + "." + kind.getKey(), kind.getValue()))
                .toList();
    }

    static String collection(String kind, List<?> items) {
        return Braces.list(PlatformIds.of(kind), Braces.counted(items));
    }

    /** The model keeps no sorts of attribute apart, so they are told by their use. */
    private String kindOf(String fullName, Field field) {
        List<String> parts = Names.split(fullName);
        Details.Addressing addressing = declaration.details().addressing();
        if (parts.size() == 4
                && addressing != null
                && (addressing.main().equals(field.name())
                        || addressing.dimensions().containsKey(field.name()))) {
            return "AddressingAttribute";
        }
        boolean flag =
                name.kind() == Kind.CHART_OF_ACCOUNTS && field.domain().equals(Domain.BOOLEAN) && !field.indexed();
        return flag && parts.get(2).equals("Attribute") ? "AccountingFlag" : parts.get(parts.size() - 2);
    }

    private String member(String kind, String fullName, Field field) {
        String typed = attribute(fullName, field.domain());
        boolean indexed = field.indexed();
        boolean balance = field.purpose() == Field.Purpose.DIMENSION || field.purpose() == Field.Purpose.RESOURCE;
        return switch (name.kind().word().english() + "." + kind) {
            case "DocumentJournal.Column" -> Braces.list(4, ids.header(fullName), ids.links(references(field)), 0);
            case "Catalog.Attribute", "ChartOfCharacteristicTypes.Attribute" ->
                Braces.list(
                        5,
                        typed,
                        indexed,
                        List.of(Field.Use.ITEMS, Field.Use.FOLDERS, Field.Use.BOTH)
                                .indexOf(field.use()));
            case "Task.AddressingAttribute" -> Braces.list(4, typed, indexed, addressingDimension(field));
            case "InformationRegister.Dimension" -> Braces.list(9, typed, 0, 0, indexed);
            case "AccumulationRegister.Dimension" ->
                Braces.list(
                        8,
                        typed,
                        0,
                        indexed,
                        1,
                        !declaration.details().outsideTotals().contains(field.name()));
            case "AccountingRegister.Dimension" -> Braces.list(6, typed, balance, Braces.ZERO, indexed);
            case "AccountingRegister.Resource" -> Braces.list(2, typed, balance);
            case "CalculationRegister.Dimension" -> Braces.list(5, typed, 0, 0, Braces.ZERO, indexed);
            case "CalculationRegister.Attribute" -> Braces.list(2, typed, Braces.ZERO, indexed);
            default -> Braces.list(5, typed, indexed);
        };
    }

    private List<String> references(Field column) {
        return declaration.columns().stream()
                .filter(own -> own.name().equals(column.name()))
                .flatMap(own -> own.attributes().entrySet().stream())
                .map(source -> source.getKey() + ".Attribute." + source.getValue())
                .sorted()
                .toList();
    }

    private UUID addressingDimension(Field field) {
        Details.Addressing addressing = declaration.details().addressing();
        String dimension = addressing.dimensions().get(field.name());
        return dimension == null ? Braces.ZERO : ids.of(addressing.register() + ".Dimension." + dimension);
    }

    private String attribute(String fullName, Domain domain) {
        return Braces.list(27, ids.typed(fullName, domain));
    }

    private List<Type> owners() {
        return table.field(Standard.OWNER).stream()
                .flatMap(owner -> owner.types().sorted().stream())
                .filter(ObjectName.class::isInstance)
                .toList();
    }

    private UUID link() {
        return declaration.links().stream().findFirst().map(ids::of).orElse(Braces.ZERO);
    }

    private int length(Standard standard) {
        return table.field(standard)
                .map(field -> field.domain().length() + field.domain().precision())
                .orElse(0);
    }

    private boolean isString(Standard standard) {
        return table.field(standard)
                .filter(field -> field.types().equals(Types.NUMBER))
                .isEmpty();
    }

    private boolean has(Trait trait) {
        return declaration.has(trait);
    }

    /** Places and their values, in turn. */
    private void put(Object... pairs) {
        for (int index = 0; index < pairs.length; index += 2) {
            body.put((Integer) pairs[index], pairs[index + 1]);
        }
    }
}
