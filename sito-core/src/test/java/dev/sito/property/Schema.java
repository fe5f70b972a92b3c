package dev.sito.property;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The tables of every generated world. */
final class Schema {
    /** A field with its types: {@code String}, {@code Number}, {@code Boolean}, {@code Date}, or a table's name. */
    record Column(String name, List<String> types) {}

    static final String STRING = "String";
    static final String NUMBER = "Number";
    static final String BOOLEAN = "Boolean";
    static final String DATE = "Date";

    static final String ORG = "Catalog.Org";
    static final String ITEM = "Catalog.Item";
    static final String SALE = "Document.Sale";
    static final String LINES = "Document.Sale.Lines";
    static final String GRANT = "InformationRegister.Grant";
    static final String MEMBER = "InformationRegister.Member";
    static final String TARIFF = "InformationRegister.Tariff";
    static final String STOCK = "AccumulationRegister.Stock";
    /** The one table that may have over 1,000 rows. */
    static final String PERMIT = "InformationRegister.Permit";

    static final List<String> OBJECTS = List.of(ORG, ITEM, SALE);
    static final List<String> REGISTERS = List.of(GRANT, MEMBER, TARIFF, STOCK, PERMIT);
    static final List<String> RESTRICTED = List.of(ORG, ITEM, SALE, GRANT, TARIFF, STOCK);
    static final List<String> STOCK_DIMENSIONS = List.of("Org", "Item", "Lot");

    /** The scales of the numbers differ, so that a database has to convert them. */
    static final String YAML = """
            catalogs:
              Org: {attributes: {Rate: "Number(7,2)"}}
              Item: {hierarchy: folders, attributes: {Price: "Number(6,1)", Maker: Catalog.Org}}
            documents:
              Sale:
                attributes:
                  Org: Catalog.Org
                  Item: Catalog.Item
                  Basis: [Catalog.Org, Catalog.Item, String(20), "Number(6,1)", Date]
                  Total: Number(5)
                  Note: String
                  Paid: Boolean
                tabularSections: {Lines: {Item: Catalog.Item, Quantity: "Number(8,3)"}}
                registerRecords: [AccumulationRegister.Stock]
            informationRegisters:
              Grant: {dimensions: {Team: Number(5), Value: [Catalog.Org, Catalog.Item]}, resources: {Open: Boolean}}
              Member: {dimensions: {Team: Number(5), Person: String(20)}}
              Permit: {dimensions: {Value: [Catalog.Org, Catalog.Item]}, resources: {Team: Number(5)}}
              Tariff: {periodicity: day, dimensions: {Org: Catalog.Org, Item: Catalog.Item}, resources: {Rate: "Number(7,2)"}}
            accumulationRegisters:
              Stock:
                dimensions: {Org: Catalog.Org, Item: Catalog.Item, Lot: {type: Number(5), useInTotals: false}}
                resources: {Quantity: "Number(8,3)", Total: Number(5)}
            sessionParameters:
              Person: String
              Limit: Number
              Day: Date
              Orgs: List
              Many: List
              Strict: Boolean
              Sale: Document.Sale
              Folder: Catalog.Item
            """;

    /** How many digits after the point a generated number may have, by the name of its field. */
    static final Map<String, Integer> SCALES = Map.of("Rate", 2, "Price", 1, "Basis", 1, "Quantity", 3);

    private static final String ACCESS_VALUE = "Value:" + ORG + "," + ITEM;
    private static final Map<String, List<Column>> COLUMNS = Map.of(
            ORG, parse("Ref:" + ORG, "Description:String", "Rate:Number"),
            ITEM,
                    parse(
                            "Ref:" + ITEM,
                            "Description:String",
                            "IsFolder:Boolean",
                            "Parent:" + ITEM,
                            "Price:Number",
                            "Maker:" + ORG),
            SALE,
                    parse(
                            "Ref:" + SALE,
                            "Date:Date",
                            "Org:" + ORG,
                            "Item:" + ITEM,
                            "Basis:" + ORG + "," + ITEM + ",String,Number,Date",
                            "Total:Number",
                            "Note:String",
                            "Paid:Boolean"),
            LINES, parse("Ref:" + SALE, "Item:" + ITEM, "Quantity:Number"),
            GRANT, parse("Team:Number", ACCESS_VALUE, "Open:Boolean"),
            MEMBER, parse("Team:Number", "Person:String"),
            PERMIT, parse(ACCESS_VALUE, "Team:Number"),
            TARIFF, parse("Period:Date", "Org:" + ORG, "Item:" + ITEM, "Rate:Number"),
            STOCK,
                    parse(
                            "Recorder:" + SALE,
                            "Period:Date",
                            "Active:Boolean",
                            "Org:" + ORG,
                            "Item:" + ITEM,
                            "Lot:Number",
                            "Quantity:Number",
                            "Total:Number"));

    private Schema() {}

    /** None for a type that is no table. */
    static List<Column> columns(String table) {
        return COLUMNS.getOrDefault(table, List.of());
    }

    static List<String> names(String table) {
        return columns(table).stream().map(Column::name).toList();
    }

    /** The fields by which records are written. Only in {@link #LINES} and {@link #STOCK} can several share them. */
    static List<String> key(String table) {
        return switch (table) {
            case GRANT -> List.of("Team", "Value");
            case MEMBER -> List.of("Team", "Person");
            case PERMIT -> List.of("Value");
            case TARIFF -> List.of("Period", "Org", "Item");
            case STOCK -> List.of("Recorder");
            default -> List.of("Ref");
        };
    }

    private static List<Column> parse(String... columns) {
        return Arrays.stream(columns)
                .map(column -> column.split(":", -1))
                .map(parts -> new Column(parts[0], List.of(parts[1].split(",", -1))))
                .toList();
    }
}
