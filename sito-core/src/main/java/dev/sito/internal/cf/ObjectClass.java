package dev.sito.internal.cf;

import static dev.sito.internal.cf.Slot.choice;
import static dev.sito.internal.cf.Slot.flag;
import static dev.sito.internal.cf.Slot.link;
import static dev.sito.internal.cf.Slot.links;
import static dev.sito.internal.cf.Slot.number;
import static dev.sito.internal.cf.Slot.ownPattern;
import static dev.sito.internal.cf.Slot.pattern;
import static dev.sito.internal.cf.Slot.uses;

import dev.sito.internal.binary.Brace;
import dev.sito.internal.model.Kind;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Spelled;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A kind of object, with the UUID that a configuration lists such objects under, and the places of their properties. A body
 * begins with its version. So far new versions have added to its end, but that is not promised, so a newer one is refused.
 *
 * @param kind its name in a dump
 */
record ObjectClass(String kind, String id, int newestVersion, List<Slot> slots) {
    /** For a body of which only the header is read, and that is found by its shape. */
    private static final int ANY = Integer.MAX_VALUE;

    private static final List<ObjectClass> ALL = List.of(
            of(
                    "Catalog",
                    "cf4abea6-37b2-11d4-940f-008048da11f9",
                    57,
                    links("Owners", 12),
                    flag("Autonumbering", 15),
                    number("CodeLength", 17),
                    numberOrString("CodeType", 18),
                    number("DescriptionLength", 19),
                    presentation(20),
                    choice("HierarchyType", 36, "HierarchyFoldersAndItems", "HierarchyOfItems"),
                    flag("Hierarchical", 37)),
            of(
                    "Document",
                    "061d872a-5787-460e-95ac-ed74ea3a3e84",
                    40,
                    numberOrString("NumberType", 11),
                    number("NumberLength", 12),
                    numberPeriodicity(13),
                    flag("Autonumbering", 15),
                    choice("Posting", 19, "Allow", "Deny"),
                    links("RegisterRecords", 24),
                    flag("PostInPrivilegedMode", 33),
                    flag("UnpostInPrivilegedMode", 34)),
            of("Enum", "f6a80749-5ad7-400b-8519-39dc5dff2542", ANY),
            of(
                    "ChartOfCharacteristicTypes",
                    "82a1b659-b220-4d94-a9bd-14d757b95a48",
                    34,
                    pattern(18),
                    flag("Hierarchical", 19),
                    number("CodeLength", 21),
                    flag("Autonumbering", 22),
                    number("DescriptionLength", 23),
                    presentation(24)),
            of(
                    "ChartOfAccounts",
                    "238e7e88-3c5f-48b2-8a3b-81ebbecb20ed",
                    32,
                    link("ExtDimensionTypes", 19),
                    number("MaxExtDimensionCount", 20),
                    number("CodeLength", 22),
                    number("DescriptionLength", 23),
                    number("OrderLength", 25),
                    presentation(26)),
            of(
                    "ChartOfCalculationTypes",
                    "30b100d6-b29f-47ac-aec7-cb8ca8a54767",
                    35,
                    number("CodeLength", 25),
                    numberOrString("CodeType", 26),
                    links("BaseCalculationTypes", 28),
                    flag("ActionPeriodUse", 29),
                    number("DescriptionLength", 30),
                    presentation(31)),
            of(
                    "BusinessProcess",
                    "fcd3404e-1523-48ce-9bc0-ecdb822684a1",
                    30,
                    numberOrString("NumberType", 16),
                    numberPeriodicity(17),
                    number("NumberLength", 18),
                    flag("Autonumbering", 21),
                    link("Task", 25)),
            of(
                    "Task",
                    "3e63355c-1378-4953-be9b-1deb5fb6bec5",
                    33,
                    numberOrString("NumberType", 18),
                    number("NumberLength", 19),
                    number("DescriptionLength", 22),
                    flag("Autonumbering", 23),
                    link("Addressing", 25),
                    link("MainAddressingAttribute", 26),
                    link("CurrentPerformer", 29)),
            of(
                    "ExchangePlan",
                    "857c4a91-e5f4-4fac-86ec-787626f1c108",
                    37,
                    number("CodeLength", 15),
                    number("DescriptionLength", 17),
                    presentation(25)),
            of("DocumentJournal", "4612bd75-71b7-4a5c-8cc5-2b0b65f9fa0d", 26, links("RegisteredDocuments", 6)),
            of("Constant", "0195e80c-b157-11d4-9435-004095e12fc7", ANY, ownPattern()),
            of(
                    "InformationRegister",
                    "13134201-f60b-11d5-a3c7-0050bae0a776",
                    33,
                    choice(
                            "InformationRegisterPeriodicity",
                            18,
                            "Nonperiodical",
                            "Year",
                            "Quarter",
                            "Month",
                            "Day",
                            "Second",
                            "RecorderPosition"),
                    choice("WriteMode", 19, "Independent", "RecorderSubordinate")),
            of(
                    "AccumulationRegister",
                    "b64d9a40-1642-11d6-a3c7-0050bae0a776",
                    28,
                    choice("RegisterType", 15, "Balance", "Turnovers")),
            of(
                    "AccountingRegister",
                    "2deed9b8-0056-4ffe-a473-c20a6c32a0bc",
                    22,
                    link("ChartOfAccounts", 18),
                    flag("Correspondence", 20)),
            of(
                    "CalculationRegister",
                    "f2de87a8-64e5-45eb-a22d-b3aedab050e7",
                    21,
                    flag("ActionPeriod", 17),
                    flag("BasePeriod", 18),
                    link("ChartOfCalculationTypes", 22)),
            of(
                    "Sequence",
                    "bc587f20-35d9-11d6-a3c7-0050bae0a776",
                    6,
                    links("Documents", 8),
                    links("RegisterRecords", 9)),
            of("SessionParameter", "24c43748-c938-45d0-8d14-01424a72b11e", ANY, ownPattern()),
            of("DefinedType", "c045099e-13b9-4fb6-9d50-fca00202971e", ANY, pattern(4)),
            of("FunctionalOption", "af547940-3268-434f-a3e7-e47d6d2638c3", 2, link("Location", 2)),
            of(
                    "CommonAttribute",
                    "15794563-ccec-41f6-a83c-ec5f7b9a5bc1",
                    5,
                    ownPattern(),
                    uses(2),
                    choice("DataSeparation", 5, "Separate", "DontUse"),
                    choice("AutoUse", 6, "Use", "DontUse"),
                    choice("SeparatedDataUse", 12, "Independently", "IndependentlyAndSimultaneously")),
            of(
                    "CommonModule",
                    "0fe48980-252d-11d6-a3c7-0050bae0a776",
                    12,
                    flag("ClientOrdinaryApplication", 2),
                    flag("Server", 3),
                    flag("ExternalConnection", 4),
                    flag("Privileged", 5),
                    flag("Global", 6),
                    flag("ClientManagedApplication", 7),
                    choice("ReturnValuesReuse", 8, "DontUse", "DuringRequest", "DuringSession"),
                    flag("ServerCall", 9)),
            of("Role", "09736b02-9cac-4e3f-b4f7-d3e9576ab948", ANY),
            of("Report", "631b75a0-29e2-11d6-a3c7-0050bae0a776", ANY),
            of("DataProcessor", "bf845118-327b-4682-b5c6-285d2a0eb296", ANY),
            of("Subsystem", "37f2fa9a-b276-11d4-9435-004095e12fc7", ANY),
            of("CommonForm", "07ee8426-87f1-11d5-b99c-0050bae0a95d", ANY),
            of("CommonCommand", "2f1a5187-fb0e-4b05-9489-dc5dd6412348", ANY),
            of("CommonTemplate", "0c89c792-16c3-11d5-b96b-0050bae0a95d", ANY),
            of("FilterCriterion", "3e7bfcc0-067d-11d6-a3c7-0050bae0a776", ANY),
            of("WebService", "8657032e-7740-4e1d-a3ba-5dd6e8afb78f", ANY),
            of("HTTPService", "0fffc09c-8f4c-47cc-b41c-8d5c5a221d79", ANY),
            of("IntegrationService", "bf3420b0-f6f9-41a0-b83a-fe9d4ab0b65d", ANY),
            of("ExternalDataSource", "5274d9fc-9c3a-4a71-8f5e-a0db8ab23de5", ANY),
            of("SettingsStorage", "46b4cd97-fd13-4eaa-aba2-3bddd7699218", ANY),
            of("Interface", "39bddf6a-0c3c-452b-921c-d99cfa1c2f1b", ANY),
            of("Language", "9cd510ce-abfc-11d4-9434-004095e12fc7", ANY),
            of("Bot", "6e6dc072-b7ac-41e7-8f88-278d25b6da2a", ANY),
            of("WebSocketClient", "a7641777-7813-45c6-96ef-9d51587a6ac6", ANY));

    /** Pictures, styles and the like, which have no table, no rights and no code. */
    private static final Set<String> UNUSED = Set.of(
            "102f6202-43fa-40b0-8898-acd3876daacb",
            "11bdaf85-d5ad-4d91-bb24-aa0eee139052",
            "1c57eabe-7349-44b3-b1de-ebfeab67b47d",
            "30d554db-541e-4f62-8970-a1c6dcfeb2bc",
            "36a8e346-9aaa-4af9-bdbd-83be3c177977",
            "3e5404af-6ef8-4c73-ad11-91bd2dfac4c8",
            "4e828da6-0f44-4b5b-b1c0-a2b3cfe7bdcc",
            "58848766-36ea-4076-8800-e91eb49590d7",
            "7dcd43d9-aca5-4926-b549-1842e6a4e8cf",
            "cc9df798-7c94-4616-97d2-7aa0b7bc515e",
            "d26096fb-7a5d-4df9-af63-47d04771fa9b");

    private static ObjectClass of(String kind, String id, int newestVersion, Slot... slots) {
        return new ObjectClass(kind, id, newestVersion, List.of(slots));
    }

    private static Slot numberOrString(String property, int index) {
        return choice(property, index, "Number", "String");
    }

    private static Slot presentation(int index) {
        return choice("DefaultPresentation", index, "AsCode", "AsDescription");
    }

    private static Slot numberPeriodicity(int index) {
        return choice("NumberPeriodicity", index, "Nonperiodical", "Year", "Quarter", "Month", "Day");
    }

    static Optional<ObjectClass> withId(String id) {
        return ALL.stream().filter(known -> known.id.equals(id)).findFirst();
    }

    static boolean isUnused(String id) {
        return UNUSED.contains(id);
    }

    boolean hasTable() {
        return Spelled.find(Kind.withTables(), kind, Language.EN).isPresent();
    }

    /** The body of a descriptor, {@code {1,body,count,collection…}}, with each property in its usual place. */
    Brace body(Brace descriptor) {
        Brace body = descriptor.get(1);
        int version = body.get(0).integer();
        if (version > newestVersion) {
            throw Failure.badInput(CfMessage.NEWER_VERSION.of(body.file(), version, newestVersion))
                    .advising(CfMessage.USE_DUMP.of());
        }
        // The one version that has put an item before the others.
        boolean shifted = kind.equals("AccountingRegister") && version == 22;
        return shifted
                ? new Brace(Brace.Sort.LIST, "", body.items().subList(1, body.size()), body.file(), body.line())
                : body;
    }
}
