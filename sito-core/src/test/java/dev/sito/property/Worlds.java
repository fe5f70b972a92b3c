package dev.sito.property;

import static dev.sito.property.Logic.number;
import static dev.sito.property.Schema.GRANT;
import static dev.sito.property.Schema.ITEM;
import static dev.sito.property.Schema.LINES;
import static dev.sito.property.Schema.MEMBER;
import static dev.sito.property.Schema.ORG;
import static dev.sito.property.Schema.PERMIT;
import static dev.sito.property.Schema.SALE;
import static dev.sito.property.Schema.STOCK;
import static dev.sito.property.Schema.TARIFF;

import dev.sito.property.World.Ref;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Generates values, records and worlds. Values are few, so that they often meet. */
final class Worlds {
    /** References from this number on only make a set large. */
    static final int FIRST_FILLER = 1_000;

    static final List<String> STRINGS =
            List.of("", "Аня", "аня", "АНЯ ", "Борис", "bob", "Bob", "іра", "007", "o'x\"%");

    /** At the ends of days, months and years, where periods and stored totals meet. */
    private static final List<LocalDateTime> DATES = Stream.of(
                    "2024-01-01T00:00",
                    "2023-12-31T23:59:59",
                    "2024-01-15T12:30",
                    "2024-01-31T23:59:59",
                    "2024-02-01T00:00",
                    "2024-02-29T08:00:05",
                    "2024-03-10T00:00",
                    "2024-12-30T17:45")
            .map(LocalDateTime::parse)
            .toList();

    private static final Map<String, Integer> SIZES = Map.of(ORG, 5, ITEM, 9, SALE, 12);
    private static final int FOLDERS = 3;
    private static final int FILLERS = 1_100;

    private final Choices choices;

    Worlds(Choices choices) {
        this.choices = choices;
    }

    World world() {
        boolean large = choices.oneIn(5);
        World world = new World(choices.part("settings", () -> settings(large)));
        for (String table : Schema.OBJECTS) {
            world = world.adding(table, choices.list(table, SIZES.get(table), index -> object(table, index + 1)));
        }
        List<Object> sales =
                world.rows(SALE).stream().map(sale -> sale.get("Ref")).toList();
        world = world.adding(LINES, rows(LINES, 14))
                .replacing(LINES, line -> !sales.contains(line.get("Ref")), List.of())
                .adding(GRANT, rows(GRANT, 22))
                .adding(MEMBER, rows(MEMBER, 16))
                .adding(TARIFF, rows(TARIFF, 16))
                .adding(STOCK, rows(STOCK, 20))
                .adding(PERMIT, fillers(large).map(Worlds::permit).toList())
                .adding(PERMIT, rows(PERMIT, 9));
        return withTeams(world, choices.oneIn(2) ? 14 : 2);
    }

    /** Adds, changes or removes a few records, most often of the registers that restrictions read. */
    World changed(World world) {
        String table = choices.pick(List.of(MEMBER, MEMBER, GRANT, GRANT, PERMIT, STOCK, STOCK, ORG, ITEM));
        if (Schema.OBJECTS.contains(table)) {
            Map<String, Object> object = object(table, 1 + choices.below(SIZES.get(table)));
            return world.replacing(table, row -> row.get("Ref").equals(object.get("Ref")), List.of(object));
        }
        List<Map<String, Object>> rows = world.rows(table).stream()
                .filter(row -> !isFiller(row.get("Value")))
                .toList();
        List<Map<String, Object>> removed =
                choices.list("removal", rows.size() / 2, index -> rows.isEmpty() ? null : choices.pick(rows));
        return world.replacing(table, removed::contains, rows(table, rows.size() / 2 + 1));
    }

    Object value(String type) {
        return value(type, 1);
    }

    Map<String, Object> object(String table, int number) {
        Map<String, Object> row = row(table);
        row.put("Ref", Ref.of(table, number));
        if (table.equals(ITEM)) {
            row.put("IsFolder", number <= FOLDERS);
            row.put("Parent", Ref.of(ITEM, choices.below(Math.min(number, FOLDERS + 1))));
            if (number <= FOLDERS) {
                row.put("Price", null);
                row.put("Maker", null);
            }
        }
        return row;
    }

    Map<String, Object> row(String table) {
        Map<String, Object> row = new LinkedHashMap<>();
        for (Schema.Column column : Schema.columns(table)) {
            row.put(column.name(), choices.part("field", () -> field(column)));
        }
        if (table.equals(TARIFF)) {
            row.put("Period", choices.pick(DATES).truncatedTo(ChronoUnit.DAYS));
        }
        if (table.equals(TARIFF) || table.equals(STOCK)) {
            // Few keys, so that each has several records to slice or to sum.
            row.put("Org", Ref.of(ORG, 1 + choices.below(3)));
            row.put("Item", Ref.of(ITEM, 3 + choices.below(3)));
        }
        if (table.equals(STOCK)) {
            row.put("Recorder", Ref.of(SALE, 1 + choices.below(SIZES.get(SALE))));
            row.put("Period", choices.pick(DATES));
            row.put("Active", !choices.oneIn(6));
            row.put("RecordType", choices.pick(List.of("Receipt", "Expense")));
        }
        return row;
    }

    /** The one reference that is generated, but that no object has. */
    static Ref broken(String table) {
        return Ref.of(table, SIZES.get(table) + 1);
    }

    static boolean isFiller(Object value) {
        return value instanceof Ref ref && ref.number() >= FIRST_FILLER;
    }

    private Object field(Schema.Column column) {
        return column.types().size() > 1 && choices.oneIn(8)
                ? World.Special.UNDEFINED
                : value(choices.pick(column.types()), Schema.SCALES.getOrDefault(column.name(), 0));
    }

    /** Dates are now and then empty, and references empty or broken. */
    private Object value(String type, int scale) {
        return switch (type) {
            case Schema.STRING -> choices.pick(STRINGS);
            case Schema.NUMBER ->
                scale > 0 && choices.oneIn(3)
                        ? number(BigDecimal.valueOf(choices.below(70) * 125L - 2_000, 3)
                                .setScale(scale, RoundingMode.DOWN))
                        : number(choices.below(5));
            case Schema.BOOLEAN -> choices.oneIn(2);
            case Schema.DATE -> choices.oneIn(12) ? Dates.EMPTY : choices.pick(DATES);
            default -> Ref.of(type, choices.oneIn(12) ? 0 : 1 + choices.below(SIZES.get(type) + 1));
        };
    }

    private List<Map<String, Object>> rows(String table, int count) {
        return choices.list(table, count, index -> row(table));
    }

    private Map<String, Object> settings(boolean large) {
        Map<String, Object> settings = new LinkedHashMap<>();
        settings.put("Person", choices.pick(STRINGS));
        settings.put("Limit", number(1 + choices.below(3)));
        settings.put("Day", choices.pick(DATES));
        settings.put("Sale", value(SALE));
        settings.put("Folder", Ref.of(ITEM, choices.below(FOLDERS + 2)));
        settings.put("Strict", !choices.oneIn(4));
        List<Object> orgs = choices.list("org", 1 + choices.below(5), index -> value(ORG));
        settings.put("Orgs", orgs);
        settings.put("Many", Stream.concat(fillers(large), orgs.stream()).toList());
        return settings;
    }

    /** Teams of the session's person, each with its own few organizations and items: the alternatives of a restriction. */
    private World withTeams(World world, int count) {
        List<Map<String, Object>> grants = new ArrayList<>();
        List<Map<String, Object>> members = choices.list("team", count, index -> {
            BigDecimal team = number(10 + index);
            for (String type : List.of(ORG, ORG, ITEM, ITEM)) {
                grants.add(Map.of("Team", team, "Value", value(type), "Open", false));
            }
            return Map.<String, Object>of("Team", team, "Person", world.settings.get("Person"));
        });
        return world.adding(MEMBER, members).adding(GRANT, grants);
    }

    private static Stream<Ref> fillers(boolean large) {
        return IntStream.range(0, large ? FILLERS : 0).mapToObj(index -> Ref.of(ORG, FIRST_FILLER + index));
    }

    private static Map<String, Object> permit(Ref value) {
        return Map.of("Value", value, "Team", number(0));
    }
}
