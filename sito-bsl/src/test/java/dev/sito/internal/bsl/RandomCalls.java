package dev.sito.internal.bsl;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Makes one well-formed call, index or assignment, with a random owner and random arguments. */
final class RandomCalls {
    private static final String PROLOGUE = """
            T = New ValueTable; T.Columns.Add("A"); T.Columns.Add("B", New TypeDescription("Number")); T.Add().A = T; T.Add();
            L = New ValueList; L.Add(1); L.Add("a"); W = New ValueTree; W.Columns.Add("A"); W.Rows.Add().Rows.Add();
            Q = New Query("SELECT 1 AS A, 2 AS B TOTALS SUM(B) BY A"); S = New Structure("A, Item", 1); M = New Map; M[1] = M;
            Y = StrSplit("A,B", ","); F = New FixedArray(Y); D = New TypeDescription("Number, String, CatalogRef.Goods");
            """;

    private static final List<String> SCALARS = List.of(
            "",
            "Undefined",
            "Null",
            "True",
            "0",
            "1",
            "2",
            "-1",
            "0.5",
            "99999999999",
            "-99999999999",
            "\"\"",
            "\"A\"",
            "\"A,B\"",
            "\"A Desc\"",
            "\"Price\"",
            "\"%1'\"",
            "\"ND=1;NFD=5;NG=1,;DF='\"",
            "\"Catalog.Goods\"",
            "Char(0)",
            "'00010101'",
            "'99991231235959'",
            "New UUID",
            "Type(\"Number\")",
            "Type(\"CatalogRef.Goods\")",
            "QueryResultIteration.ByGroups",
            "SearchDirection.FromEnd");

    private static final List<String> COLLECTION = List.of(
            "Add", "Insert", "Delete", "Clear", "Count", "Get", "Set", "Find", "IndexOf", "Move", "Copy", "Property");
    private static final List<String> ROWS = List.of(
            "Add",
            "Insert",
            "Delete",
            "Get",
            "Find",
            "Move",
            "FindRows",
            "Total",
            "Sort",
            "GroupBy",
            "Copy",
            "Unload",
            "Load",
            "LoadColumn",
            "UnloadColumn",
            "FillValues",
            "CopyColumns",
            "Read",
            "Write");
    private static final List<String> OF_DATA = List.of(
            "FindByCode",
            "FindByDescription",
            "FindByAttribute",
            "FindByNumber",
            "Select",
            "Get",
            "Set",
            "GetRef",
            "GetLast",
            "SliceFirst",
            "Write",
            "Delete",
            "Read",
            "SetNewObjectRef",
            "SetNewCode",
            "GetObject",
            "BelongsToItem",
            "IndexOf");
    private static final List<String> OTHERS = List.of(
            "AdjustValue",
            "ContainsType",
            "Select",
            "Unload",
            "FindNext",
            "SetParameter",
            "FindByFullName",
            "FindByType",
            "Contains",
            "Find",
            "Get",
            "Clear",
            "FindByName",
            "LoadValues",
            "SortByValue");

    /** Some objects, with the methods that are likely to be theirs. */
    private record Owners(List<String> methods, List<String> objects) {}

    private static final List<Owners> OWNERS = List.of(
            new Owners(
                    COLLECTION,
                    List.of("Y", "F", "S", "M", "L", "L[0]", "T[0]", "T.Columns", "T.Columns[0]", "W.Rows[0]")),
            new Owners(
                    ROWS,
                    List.of(
                            "T",
                            "W.Rows",
                            "InformationRegisters.Tags.CreateRecordSet()",
                            "Catalogs.Goods.CreateItem().Parts")),
            new Owners(
                    OF_DATA,
                    List.of(
                            "Catalogs.Goods",
                            "Documents.Sale",
                            "Enums.Sizes",
                            "Constants.Limit",
                            "InformationRegisters.Prices",
                            "InformationRegisters.Tags",
                            "Catalogs.Goods.Delivery",
                            "Enums.Sizes.Small",
                            "Catalogs.Goods.CreateFolder()",
                            "InformationRegisters.Prices.CreateRecordManager()",
                            "AccumulationRecordType.Receipt")),
            new Owners(
                    OTHERS,
                    List.of(
                            "D",
                            "L",
                            "Q",
                            "Q.Execute()",
                            "Q.Execute().Select()",
                            "Metadata",
                            "Metadata.Catalogs",
                            "Metadata.Catalogs.Goods",
                            "Metadata.Constants.Blob",
                            "SessionParameters",
                            "InfoBaseUsers",
                            "New ValueStorage(1)")));

    private RandomCalls() {}

    /** The code returns 1 if the library has answered. {@code names} are all that it has. */
    static String next(Random random, List<String> names) {
        Owners owners = pick(random, OWNERS);
        String owner = "O = " + pick(random, owners.objects()) + "; ";
        String arguments =
                Stream.generate(() -> value(random)).limit(random.nextInt(5)).collect(joining(", ", "(", ")"));
        String call = switch (random.nextInt(10)) {
            case 0, 1, 2 -> "R = " + pick(random, names) + arguments;
            case 3 -> "R = New " + pick(random, names.subList(0, 32)) + arguments;
            case 4 -> owner + "R = O." + pick(random, names) + (random.nextBoolean() ? arguments : "");
            case 5 -> owner + "O[" + value(random) + "] = " + value(random);
            default -> owner + "R = O." + pick(random, owners.methods()) + arguments;
        };
        return PROLOGUE + call + "; R = String(R); Return 1";
    }

    private static String value(Random random) {
        return random.nextInt(4) == 0 ? pick(random, pick(random, OWNERS).objects()) : pick(random, SCALARS);
    }

    private static <T> T pick(Random random, List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
