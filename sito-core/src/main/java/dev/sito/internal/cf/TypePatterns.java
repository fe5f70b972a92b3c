package dev.sito.internal.cf;

import dev.sito.internal.binary.Brace;
import dev.sito.internal.xml.Element;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Rewrites a type description, such as {@code {"Pattern",{"S",10,1},{"#",typeId}}}, as the children of a dump's {@code Type}. */
record TypePatterns(Contents contents, Element at) {
    private static final Map<String, String> OF_THE_PLATFORM = Map.ofEntries(
            Map.entry("e199ca70-93cf-46ce-a54b-6edc88c3a296", "ValueStorage"),
            Map.entry("fc01b5df-97fe-449b-83d4-218a090e681e", "UUID"),
            Map.entry("4500381b-db30-4a10-9db4-990038032acf", "FixedArray"),
            Map.entry("3ee983d7-ace7-40f9-bb7e-2e916fcddd56", "FixedStructure"),
            Map.entry("220455ea-6c85-4513-996f-bbe79ed07774", "FixedMap"),
            Map.entry("b1b064f3-ae38-49bf-8c6d-390c65fd94af", "ComparisonType"),
            Map.entry("872f7198-7083-4e3e-b57e-a2a9802c769e", "AccountType"),
            Map.entry("5a49abd5-936d-4f46-8499-9cb204efe378", "AccumulationRecordType"),
            Map.entry("741ae838-6e42-4ac0-b6a4-17e5604b0669", "AccountingRecordType"),
            Map.entry("280f5f0e-9c8a-49cc-bf6d-4d296cc17a63", "AnyIBRef"),
            Map.entry("e61ef7b8-f3e1-4f4b-8ac7-676e90524997", "CatalogRef"),
            Map.entry("38bfd075-3e63-4aaa-a93e-94521380d579", "DocumentRef"),
            Map.entry("474c3bf6-08b5-4ddc-a2ad-989cedf11583", "EnumRef"),
            Map.entry("99892482-ed55-4fb5-a7f7-20888820a758", "ChartOfCharacteristicTypesRef"),
            Map.entry("ac606d60-0209-4159-8e4c-794bc091ce38", "ChartOfAccountsRef"),
            Map.entry("593cd424-0877-470d-91f9-b90a982059b4", "ChartOfCalculationTypesRef"),
            Map.entry("0a52f9de-73ea-4507-81e8-66217bead73a", "ExchangePlanRef"),
            Map.entry("214fa4d8-6ba4-4748-a5e1-6332b5887780", "BusinessProcessRef"),
            Map.entry("11e5f865-1501-40c6-b4d4-022095a296a5", "BusinessProcessRoutePointRef"),
            Map.entry("6291e9b3-8df5-44e1-b6b2-d9fe008016c0", "TaskRef"));

    List<Element> parts(Brace pattern) {
        if (!pattern.get(0).string().equals("Pattern")) {
            throw pattern.unexpected(CfMessage.A_TYPE.of());
        }
        return pattern.items().stream()
                .skip(1)
                .flatMap(type -> described(type).stream())
                .toList();
    }

    private static String fractions(Brace date) {
        if (date.size() < 2) {
            return "DateTime";
        }
        return date.get(1).string().equals("T") ? "Time" : "Date";
    }

    private List<Element> described(Brace type) {
        return switch (type.get(0).string()) {
            case "B" -> List.of(named("boolean"));
            case "D" ->
                List.of(
                        named("dateTime"),
                        at.made("DateQualifiers", List.of(at.made("DateFractions", fractions(type)))));
            case "S" -> List.of(named("string"), at.made("StringQualifiers", List.of(size("Length", type, 1))));
            case "N" ->
                List.of(
                        named("decimal"),
                        at.made("NumberQualifiers", List.of(size("Digits", type, 1), size("FractionDigits", type, 2))));
            case "R" -> List.of(named("base64Binary"));
            case "L", "U" -> List.of();
            case "#" -> List.of(withId(type.get(1).uuid()));
            default -> throw type.unexpected(CfMessage.A_TYPE.of());
        };
    }

    /** An extension may use a type of its base without adopting the object, so a name that is not here is looked for there. */
    private Element withId(UUID id) {
        String name = contents.typeNames().getOrDefault(id, OF_THE_PLATFORM.get(id.toString()));
        return name == null ? at.made(BinaryConfiguration.TYPE_ID, id.toString()) : named(name);
    }

    private Element named(String name) {
        return at.made("Type", name);
    }

    private Element size(String name, Brace type, int index) {
        return at.made(
                name, index < type.size() ? String.valueOf(type.get(index).integer()) : "0");
    }
}
