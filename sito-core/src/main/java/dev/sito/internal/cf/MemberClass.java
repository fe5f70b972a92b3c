package dev.sito.internal.cf;

import static dev.sito.internal.cf.Slot.choice;
import static dev.sito.internal.cf.Slot.flag;
import static dev.sito.internal.cf.Slot.indexing;
import static dev.sito.internal.cf.Slot.link;
import static dev.sito.internal.cf.Slot.links;
import static dev.sito.internal.cf.Slot.ownPattern;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A kind of member of one kind of object, with the UUID of its collection, and the places of its properties.
 *
 * @param kind its name in a dump
 */
record MemberClass(String kind, String id, List<Slot> slots) {
    private static final Slot USE = choice("Use", 3, "ForItem", "ForFolder", "ForFolderAndItem");

    /** In the order in which a dump has them, since that is the order of a table's fields. */
    static final List<MemberClass> ALL = List.of(
            // Catalogs.
            field("Attribute", "cf4abea7-37b2-11d4-940f-008048da11f9", indexing(2), USE),
            of("TabularSection", "932159f9-95b2-4e76-a8dd-8849fe5c5ded"),
            of("Command", "4fe87c89-9ad4-43f6-9fdb-9dc83b3879c6"),
            // Documents.
            field("Attribute", "45e46cbc-3e24-4165-8b7b-cc98a6f80211", indexing(2)),
            of("TabularSection", "21c53e09-8950-4b5e-a6a0-1054f1bbc274"),
            of("Command", "b544fc6a-2ba3-4885-8fb2-cb289fb6d65e"),
            // Enumerations.
            of("EnumValue", "bee0a08c-07eb-40c0-8544-5c364c171465"),
            of("Command", "6d8d73a7-ba29-401d-9032-3872ec2d6433"),
            // Charts of characteristic types.
            field("Attribute", "31182525-9346-4595-81f8-6f91a72ebe06", indexing(2), USE),
            of("TabularSection", "54e36536-7863-42fd-bea3-c5edd3122fdc"),
            of("Command", "95b5e1d4-abfa-4a16-818d-a5b07b7d3f73"),
            // Charts of accounts.
            field("Attribute", "6e65cbf5-daa8-4d8d-bef8-59723f4e5777", indexing(2)),
            of("TabularSection", "4c7fec95-d1bd-4508-8a01-f1db090d9af8"),
            field("AccountingFlag", "78bd1243-c4df-46c3-8138-e147465cb9a4"),
            field("ExtDimensionAccountingFlag", "c70ca527-5042-4cad-a315-dcb4007e32a3"),
            of("Command", "0df30176-6865-4787-9fc8-609eb144174f"),
            // Charts of calculation types.
            field("Attribute", "0dc22ad2-476a-4794-afae-cfa7ed251752", indexing(2)),
            of("TabularSection", "054aa8cf-faa6-4634-aef4-1087ca0d88fc"),
            of("Command", "2e90c75b-2f0c-4899-a7d4-5426eaefc96e"),
            // Business processes.
            field("Attribute", "87c988de-ecbf-413b-87b0-b9516df05e28", indexing(2)),
            of("TabularSection", "a3fe6537-d787-40f7-8a06-419d2f0c1cfd"),
            of("Command", "7a3e533c-f232-40d5-a932-6a311d2480bf"),
            // Tasks.
            field("Attribute", "8ddfb495-c5fc-46b9-bdc5-bcf58341bff0", indexing(2)),
            of("TabularSection", "ee865d4b-a458-48a0-b38f-5a26898feeb0"),
            field(
                    "AddressingAttribute",
                    "e97c0570-251c-4566-b0f1-10686820f143",
                    indexing(2),
                    link("AddressingDimension", 3)),
            of("Command", "f27c2152-a2c9-4c30-adb1-130f5eb2590f"),
            // Exchange plans.
            field("Attribute", "1a1b4fea-e093-470d-94ff-1d2f16cda2ab", indexing(2)),
            of("TabularSection", "52293f4b-f98c-43ea-a80f-41047ae7ab58"),
            of("Command", "d5207c64-11d5-4d46-bba2-55b7b07ff4eb"),
            // The tabular sections of all those.
            field("Attribute", "888744e1-b616-11d4-9436-004095e12fc7", indexing(2)),
            // Journals.
            of("Column", "5aee69df-0513-4c6c-9815-103102471712", links("References", 2)),
            of("Command", "a49a35ce-120a-4c80-8eea-b0618479cd70"),
            // Information registers.
            field("Resource", "13134202-f60b-11d5-a3c7-0050bae0a776", indexing(2)),
            field("Attribute", "a2207540-1400-11d6-a3c7-0050bae0a776", indexing(2)),
            field("Dimension", "13134203-f60b-11d5-a3c7-0050bae0a776", flag("Master", 2), indexing(4)),
            of("Command", "b44ba719-945c-445c-8aab-1088fa4df16e"),
            // Accumulation registers.
            field("Resource", "b64d9a41-1642-11d6-a3c7-0050bae0a776"),
            field("Attribute", "b64d9a42-1642-11d6-a3c7-0050bae0a776", indexing(2)),
            field("Dimension", "b64d9a43-1642-11d6-a3c7-0050bae0a776", indexing(3), flag("UseInTotals", 5)),
            of("Command", "99f328af-a77f-4572-a2d8-80ed20c81890"),
            // Accounting registers.
            field("Dimension", "35b63b9d-0adf-4625-a047-10ae874c19a3", flag("Balance", 2), indexing(4)),
            field("Resource", "63405499-7491-4ce3-ac72-43433cbe4112", flag("Balance", 2)),
            field("Attribute", "9d28ee33-9c7e-4a1b-8f13-50aa9b36607b", indexing(2)),
            of("Command", "7162da60-f7fe-4d78-ad5d-e31700f9af18"),
            // Calculation registers.
            field("Resource", "702b33ad-843e-41aa-8064-112cd38cc92c"),
            field("Attribute", "1b304502-2216-440b-960f-60decd04bb5d", indexing(3)),
            field("Dimension", "b12fc850-8210-43c8-ae05-89567e698fbb", indexing(5)),
            of("Recalculation", "274bf899-db0e-4df6-8ab5-67bf6371ec0b"),
            of("Command", "acdf0f11-2d59-4e37-9945-c6721871a8fe"),
            // Sequences.
            field("Dimension", "437488c0-35e2-11d6-a3c7-0050bae0a776"),
            // Reports, data processors, and the tabular sections of each.
            of("Attribute", "7e7123e0-29e2-11d6-a3c7-0050bae0a776"),
            of("TabularSection", "b077d780-29e2-11d6-a3c7-0050bae0a776"),
            of("Command", "e7ff38c0-ec3c-47a0-ae90-20c73ca72246"),
            of("Attribute", "c339c860-29e2-11d6-a3c7-0050bae0a776"),
            of("Attribute", "ec6bb5e5-b7a8-4d75-bec9-658107a699cf"),
            of("TabularSection", "2bcef0d1-0981-11d6-b9b8-0050bae0a95d"),
            of("Command", "45556acb-826a-4f73-898a-6025fc9536e1"),
            of("Attribute", "5d24a9d1-098e-11d6-b9b8-0050bae0a95d"),
            // Filter criteria, subsystems, services and external data sources.
            of("Command", "23fa3b84-220a-40e9-8331-e588bed87f7d"),
            of("Subsystem", "37f2fa9a-b276-11d4-9435-004095e12fc7"),
            of("Operation", "36186084-c23a-43bd-876c-a3a8ba1a9622"),
            of("URLTemplate", "ec6896c2-9b28-42d8-9140-48491146b8ea"),
            of("Method", "21c96ea8-c8fc-424a-a0b4-e1ffb2fa1a73"),
            of("IntegrationServiceChannel", "acb7e81f-0637-4ebd-88ff-954ba075ae51"),
            of("Table", "e3403acd-1c95-421b-87e4-4dfa29d38b52"),
            of("Cube", "2bb208ca-e441-4023-9ab9-32a7807a85d0"),
            of("Function", "a98a108a-49a0-4dcf-bfd0-aa4b89eeb3f5"));

    private static final Map<String, MemberClass> BY_ID =
            ALL.stream().collect(Collectors.toMap(MemberClass::id, known -> known));

    private static MemberClass of(String kind, String id, Slot... slots) {
        return new MemberClass(kind, id, List.of(slots));
    }

    private static MemberClass field(String kind, String id, Slot... slots) {
        return new MemberClass(
                kind,
                id,
                Stream.concat(Stream.of(ownPattern()), Stream.of(slots)).toList());
    }

    static Optional<MemberClass> withId(String id) {
        return Optional.ofNullable(BY_ID.get(id));
    }
}
