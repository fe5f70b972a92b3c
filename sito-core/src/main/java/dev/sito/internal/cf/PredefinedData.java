package dev.sito.internal.cf;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Names;
import dev.sito.internal.xml.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** Rewrites the predefined items of one object as a dump's {@code Predefined.xml}. */
final class PredefinedData {
    /** The suffix of the file, and the ids of the columns that all kinds have. */
    private record Layout(String suffix, int reference, int name, int code, int description) {}

    private static final String ACCOUNTS = "ChartOfAccounts";
    private static final String CHARACTERISTIC_TYPES = "ChartOfCharacteristicTypes";
    private static final String CALCULATION_TYPES = "ChartOfCalculationTypes";
    private static final Map<String, Layout> LAYOUTS = Map.of(
            "Catalog",
            new Layout(".1c", 0, 3, 4, 5),
            CHARACTERISTIC_TYPES,
            new Layout(".7", 1, 3, 4, 5),
            ACCOUNTS,
            new Layout(".9", 0, 1, 2, 3),
            CALCULATION_TYPES,
            new Layout(".2", 1, 2, 3, 4));

    private static final List<String> ACCOUNT_TYPES = List.of("Active", "Passive", "ActivePassive");

    private final Contents contents;
    private final Listed object;
    private final Layout layout;
    private final Element at;

    /** Those of other charts, by the kind of chart, and then by UUID. */
    private final Map<String, Map<UUID, String>> itemNames = new HashMap<>();

    private final Map<String, String> flagNames = new HashMap<>();

    PredefinedData(Contents contents, Listed object) {
        this.contents = contents;
        this.object = object;
        this.layout = requireNonNull(LAYOUTS.get(object.kind()));
        this.at = contents.at(object.fullName() + "/Predefined");
    }

    Optional<Element> element() {
        if (object.kind().equals(ACCOUNTS)) {
            for (Member member : Member.inside(Member.collectionsOf(contents.descriptor(object)))) {
                flagNames.put(member.header().id().toString(), member.fullName(object.fullName()));
            }
        }
        return topRows()
                .map(rows ->
                        at.made("PredefinedData", rows.stream().map(this::item).toList()));
    }

    /** Calculation types are a table. The others are a tree, whose root is no item. */
    private Optional<List<ValueTable.Row>> topRows() {
        return contents.part(object, layout.suffix)
                .map(file -> object.kind().equals(CALCULATION_TYPES)
                        ? ValueTable.of(file).rows()
                        : ValueTable.of(file.get(1)).rows().stream()
                                .flatMap(root -> root.children().stream())
                                .toList());
    }

    private Element item(ValueTable.Row row) {
        String name = row.get(layout.name).string();
        if (!Names.isName(name)) {
            throw row.list().unexpected(CfMessage.A_NAME.of());
        }
        List<Element> parts = new ArrayList<>(List.of(
                at.made("Name", name),
                at.made("Code", row.text(layout.code)),
                at.made("Description", Lines.unified(row.text(layout.description))),
                at.made("ChildItems", row.children().stream().map(this::item).toList())));
        parts.addAll(
                switch (object.kind()) {
                    case ACCOUNTS -> ofAccount(row);
                    case CALCULATION_TYPES -> ofCalculationType(row);
                    default -> List.of(flag("IsFolder", row, layout.reference + 1));
                });
        return at.made("Item", parts)
                .marked("id", row.reference(layout.reference).toString());
    }

    private List<Element> ofAccount(ValueTable.Row row) {
        List<Element> extDimensions = new ArrayList<>();
        for (ValueTable.Row type : row.nestedRows(6)) {
            itemName(CHARACTERISTIC_TYPES, type.reference(0))
                    .ifPresent(name -> extDimensions.add(
                            at.made("ExtDimensionType", List.of(flag("Turnover", type, 1), accountingFlags(type)))
                                    .marked("name", name)));
        }
        return List.of(
                at.made("AccountType", ACCOUNT_TYPES.get(Slot.choice(row.get(4), ACCOUNT_TYPES.size()))),
                flag("OffBalance", row, 5),
                at.made("Order", row.text(10_000)),
                accountingFlags(row),
                at.made("ExtDimensionTypes", extDimensions));
    }

    /** The column of a flag stays after the flag is deleted. */
    private Element accountingFlags(ValueTable.Row row) {
        List<Element> flags = new ArrayList<>();
        row.table().fields().forEach((column, id) -> {
            String name = flagNames.get(id);
            if (name != null) {
                flags.add(flag("Flag", row, column).marked("ref", name));
            }
        });
        return at.made("AccountingFlags", flags);
    }

    /** A base or leading type may be of another chart, so its row has the chart's UUID before the item's. */
    private List<Element> ofCalculationType(ValueTable.Row row) {
        return List.of(
                flag("ActionPeriodIsBase", row, 5),
                calculationTypes("Displaced", row.nestedRows(6), 1),
                calculationTypes("Base", row.nestedRows(7), 2),
                calculationTypes("Leading", row.nestedRows(8), 2));
    }

    private Element calculationTypes(String section, List<ValueTable.Row> rows, int column) {
        return at.made(
                section,
                rows.stream()
                        .flatMap(row -> itemName(CALCULATION_TYPES, row.reference(column)).stream())
                        .map(name -> at.made("CalculationType", name))
                        .toList());
    }

    private Element flag(String name, ValueTable.Row row, int column) {
        return at.made(name, String.valueOf(row.flag(column)));
    }

    private Optional<String> itemName(String kind, UUID id) {
        String name = itemNames.computeIfAbsent(kind, this::namesOfItems).get(id);
        if (name == null) {
            contents.report(Failure.badInput(CfMessage.MISSING_ITEM.of(at.file(), id)));
        }
        return Optional.ofNullable(name);
    }

    private Map<UUID, String> namesOfItems(String kind) {
        Map<UUID, String> names = new HashMap<>();
        for (Listed chart : contents.objects()) {
            if (chart.kind().equals(kind)) {
                PredefinedData other = new PredefinedData(contents, chart);
                other.addNames(other.topRows().orElse(List.of()), names);
            }
        }
        return names;
    }

    private void addNames(List<ValueTable.Row> rows, Map<UUID, String> names) {
        for (ValueTable.Row row : rows) {
            names.put(row.reference(layout.reference), object.fullName() + "." + row.text(layout.name));
            addNames(row.children(), names);
        }
    }
}
