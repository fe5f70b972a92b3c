package dev.sito.internal.diff;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** Makes a random restriction, and the same one after a small random edit. */
final class Edits {
    record Pair(String before, String after) {
        Pair inside(String pattern) {
            return new Pair(pattern.replace("@", before), pattern.replace("@", after));
        }
    }

    private static final List<String> COMPARISONS = List.of("=", "<>", "<", "<=", ">", ">=");

    private final Random random;

    Edits(Random random) {
        this.random = random;
    }

    Pair restriction() {
        Pair condition = edited(2);
        String other = "G WHERE " + condition(1);
        return switch (random.nextInt(8)) {
            case 0 -> condition.inside("#If " + switchTest() + " #Then G WHERE @ #Else " + pick("", other) + " #EndIf");
            case 1 -> new Pair(switchTest(), switchTest()).inside("#If @ #Then " + other + " #EndIf");
            case 2 ->
                new Pair(
                        other,
                        "#If " + switchTest() + " #Then " + other + " #Else " + pick("", "WHERE FALSE", other)
                                + " #EndIf");
            case 3 ->
                edit(grantTest(), this::grantTest)
                        .inside("G FROM Catalog.Goods AS G " + pick("", "LEFT ")
                                + "JOIN InformationRegister.Grants AS R ON R.Maker = G.Maker " + pick("WHERE", "AND")
                                + " (@)");
            default -> condition.inside("G WHERE @");
        };
    }

    private Pair edited(int depth) {
        if (depth == 0 || random.nextInt(3) == 0) {
            return random.nextInt(5) == 0
                    ? edit(grantTest(), this::grantTest).inside(search("@"))
                    : edit(condition(depth), this::test);
        }
        return edited(depth - 1).inside(around(depth));
    }

    /** Several of these keep the meaning in two-valued logic only. */
    private Pair edit(String text, Supplier<String> another) {
        String more = another.get();
        Pair pair = new Pair(
                text,
                pick(
                                more,
                                "(@) AND (#)",
                                "(@) OR (#)",
                                "NOT (NOT (@))",
                                "(@) AND ((#) OR NOT (#))",
                                "(@) OR ((#) AND NOT (#))",
                                "ISNULL((@), TRUE)",
                                "ISNULL((@), FALSE)",
                                "CASE WHEN NOT (@) THEN FALSE ELSE TRUE END",
                                "CASE WHEN @ THEN TRUE ELSE FALSE END",
                                "((@) = TRUE)",
                                text.replaceFirst("\\d", number()),
                                text.replaceFirst(" [<>=]+ (?=\\d)", " " + comparison() + " "))
                        .replace("@", text)
                        .replace("#", more));
        return random.nextBoolean() ? pair : new Pair(/* before= */ pair.after, /* after= */ pair.before);
    }

    private String around(int depth) {
        String other = condition(depth - 1);
        return pick(
                        "(@) AND (#)",
                        "(#) OR (@)",
                        "NOT (@)",
                        "NOT (@)",
                        "CASE WHEN @ THEN # ELSE G.Secret END",
                        "(@) IS NULL OR (#)")
                .replace("#", other);
    }

    private String condition(int depth) {
        return depth == 0 || random.nextBoolean() ? test() : around(depth).replace("@", condition(depth - 1));
    }

    private String test() {
        return pick(
                "G.Price " + comparison() + " " + number(),
                number() + " " + comparison() + " G.Price",
                "G.Price " + comparison() + " &Limit",
                "G.Secret",
                "G.IsFolder",
                "G.Price IS NULL",
                "G.Kind " + pick("=", "<>") + " VALUE(Enum.Kinds." + pick("Food", "Tool") + ")",
                "G.Price IN (0, 9, " + number() + ", " + number() + ")",
                "G.Maker.Rank " + comparison() + " " + number(),
                "G.Source = &Party",
                "G.Source = &Me",
                "G.Source IN (&Some)",
                "G.Source REFS Catalog.Makers",
                "G.Description " + comparison() + " \"Jam\"",
                "&A",
                search(grantTest()));
    }

    private String search(String condition) {
        return pick(
                        "TRUE IN (SELECT TOP 1 TRUE FROM InformationRegister.Grants AS R WHERE R.Maker = G.Maker AND (#))",
                        "G.Maker IN (SELECT R.Maker FROM InformationRegister.Grants AS R WHERE #)")
                .replace("#", condition);
    }

    private String grantTest() {
        return pick(
                "R.Level " + comparison() + " " + number(),
                "R.Level " + comparison() + " G.Price",
                "R.Person = &Me",
                "R.Level IS NULL",
                "G.Secret");
    }

    private String switchTest() {
        return pick(
                "&A",
                "NOT &A",
                "&A = FALSE",
                "&A AND &B",
                "&A OR &B",
                "&A = &B",
                "&Limit " + comparison() + " " + number(),
                number() + " " + comparison() + " &Limit",
                "&Mode = \"a\"",
                "&Mode <> \"AB\"",
                "StrContains(&Mode, \"" + pick("a", "ab", "b") + "\")");
    }

    private String comparison() {
        return COMPARISONS.get(random.nextInt(COMPARISONS.size()));
    }

    private String number() {
        return String.valueOf(1 + random.nextInt(3));
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
