package dev.sito.internal.infobasefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sito.internal.data.Entry;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.infobase.InfobaseUsers;
import dev.sito.internal.infobase.StoredUser;
import dev.sito.internal.infobase.ValueStorage;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.store.Database;
import dev.sito.internal.text.Failure;
import dev.sito.testing.binary.ConfigurationWriter;
import dev.sito.testing.infobase.InfobaseBuilder;
import dev.sito.testing.infobase.InfobaseForm;
import dev.sito.testing.infobase.Infobases;
import dev.sito.testing.infobase.PlatformBase;
import dev.sito.testing.infobase.PlatformField;
import dev.sito.testing.infobase.PlatformTable;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class InfobaseRecordsTest extends InfobaseFixture {
    @ParameterizedTest
    @EnumSource(InfobaseForm.class)
    void everyFormGivesTheRecordsAndUsersThatWereStored(InfobaseForm form) {
        for (InfobaseBuilder.Compatibility compatibility : InfobaseBuilder.Compatibility.values()) {
            InfobaseBuilder builder = Infobases.filled(Infobases.EVERYTHING, compatibility);
            InfobaseFile infobase = open(write(form, builder));
            for (Table table : builder.tables().stream()
                    .flatMap(own -> own.withSections().stream())
                    .toList()) {
                List<String> expected = table.toString().equals("Constant.NeverSet")
                        ? List.of("[Value=Catalog.Firms:" + Value.EMPTY_ID + "]")
                        : builder.entries(table, 0)
                                .map(entry -> text(entry, builder::inBase))
                                .toList();
                assertThat(records(infobase, table.toString()))
                        .as("%s, %s", table, compatibility)
                        .isNotEmpty()
                        .containsExactlyInAnyOrderElementsOf(expected);
            }
            assertThat(infobase.contents().users().all())
                    .hasSize(5)
                    .contains(new InfobaseUsers.User(
                            InfobaseBuilder.userId("Д'Артаньян, \"{4}\""),
                            "Д'Артаньян, \"{4}\"",
                            List.of("HeadOffice", "Branch"),
                            false));
            assertThat(notices).isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"DT_3", "FILE_8_2_14", "FILE_TWO_LEVELS"})
    void aTableMaySpanSeveralPagesOfPageNumbers(InfobaseForm form) {
        InfobaseBuilder builder = Infobases.empty(Infobases.EVERYTHING, InfobaseBuilder.Compatibility.CURRENT);
        Table firms = builder.metadata().table(builder.metadata().objects().get("Catalog.Firms"));
        // 18 MB of text: more than the 2,048 pages that one page can list.
        IntFunction<Entry> firm = number -> Entry.complete(
                firms,
                Map.of(
                        firms.ref(), Value.Ref.labelled(firms.object(), "firm " + number),
                        firms.requiredField("Remark"), Value.of((number + "ї").repeat(30_000))),
                Map.of());
        builder.add(firms, 0, () -> IntStream.range(0, 105).mapToObj(firm));
        assertThat(records(open(write(form, builder)), "Catalog.Firms").stream().map(String::hashCode))
                .isEqualTo(IntStream.range(0, 105)
                        .mapToObj(firm)
                        .map(entry -> text(entry, value -> value).hashCode())
                        .toList());
    }

    @ParameterizedTest
    @EnumSource(InfobaseBuilder.Compatibility.class)
    void aPredefinedItemMeansTheInfobasesOwnRecord(InfobaseBuilder.Compatibility compatibility) {
        try (Engine engine = open(write(InfobaseForm.DT_3, Infobases.filled(Infobases.EVERYTHING, compatibility)))
                .engine()) {
            assertThat(rows(engine, "head", ORDERS)).containsExactly("001");
            assertThat(rows(engine, "branch", ORDERS)).containsExactly("002", "003", "004", "005");
            assertThat(rows(
                            engine,
                            "admin",
                            "SELECT PredefinedDataName FROM Catalog.Firms WHERE Ref = VALUE(Catalog.Firms.Head)"))
                    .containsExactly("Head");
            assertThat(rows(engine, "admin", "SELECT QuantityBalance FROM AccumulationRegister.Stock.Balance"))
                    .containsExactly("7.5");
            assertThat(rows(engine, "admin", "SELECT COUNT(*) FROM DocumentJournal.All"))
                    .containsExactly("6");
        }
    }

    @Test
    void aPredefinedItemWithNoRecordOrWithSeveralIsRefused() {
        for (boolean gone : List.of(true, false)) {
            InfobaseBuilder builder = Infobases.everything();
            PlatformBase base = builder.build();
            Metadata metadata = builder.metadata();
            UUID head = metadata.namedValue(metadata.objects().get("Catalog.Firms"), "Head")
                    .id();
            builder.stored("Catalog.Firms")
                    .change("_PredefinedID", unused -> PlatformBase.stored(gone ? Value.EMPTY_ID : head));
            InfobaseFile infobase = open(InfobaseForm.FILE_8_3_8.write(base, folder));
            assertThatThrownBy(() -> rows(infobase, "branch", ORDERS))
                    .hasMessageContaining("Catalog.Firms.Head has no record");
            assertThat(rows(infobase, "admin", "SELECT COUNT(*) FROM Catalog.Firms"))
                    .containsExactly("3");
        }
    }

    static Stream<Object[]> spoilings() {
        Map<String, Consumer<PlatformTable>> spoilings = Map.of(
                "same key", table -> table.rows.add(table.rows.get(0)),
                "no column for Since",
                        table -> table.fields.set(
                                0,
                                new PlatformField(
                                        "Fld9999", false, table.fields.get(0).types())),
                "none of its types", table -> retype(table, 1, PlatformField.StoredType.reference("Reference9999")),
                "does not fit the type of Firm", table -> retype(table, 1, PlatformField.StoredType.of('B', 16)),
                "has no table for", table -> table.rows.clear());
        return Stream.of(InfobaseForm.DT_3, InfobaseForm.FILE_8_3_8)
                .flatMap(form -> new TreeMap<>(spoilings)
                        .entrySet().stream().map(one -> new Object[] {form, one.getKey(), one.getValue()}));
    }

    /** If the register passed for an empty one, the user would see the orders of the blocked firm. */
    @ParameterizedTest
    @MethodSource("spoilings")
    void aTableThatCannotBeDecodedIsNamedAndNeverLooksEmpty(
            InfobaseForm form, String reason, Consumer<PlatformTable> spoiling) {
        InfobaseBuilder builder = Infobases.everything();
        PlatformBase base = builder.build();
        spoiling.accept(builder.stored("InformationRegister.Blocked"));
        base.tables.removeIf(table -> table == builder.stored("InformationRegister.Blocked") && table.rows.isEmpty());
        InfobaseFile infobase = open(form.write(base, folder));
        for (int run = 0; run < 2; run++) {
            try (Engine engine = infobase.engine()) {
                for (int attempt = 0; attempt < 2; attempt++) {
                    assertThatThrownBy(() -> rows(engine, "x", ORDERS))
                            .hasMessageContainingAll("InformationRegister.Blocked cannot be read", reason);
                }
                assertThat(rows(engine, "x", "SELECT Number FROM Document.Refund"))
                        .containsExactly("R1");
            }
        }
        assertThatThrownBy(() ->
                        new InfobaseCopy(infobase).into(inMemory(infobase), InfobaseCopy.Existing.REFUSE, more -> {}))
                .hasMessageContainingAll("InformationRegister.Blocked cannot be read", reason);
    }

    @ParameterizedTest
    @EnumSource(names = {"DT_3", "FILE_8_3_8"})
    void aBadRowIsNamedByItsNumber(InfobaseForm form) {
        InfobaseBuilder builder = Infobases.everything();
        PlatformBase base = builder.build();
        PlatformTable orders = builder.stored("Document.Order");
        String tag = orders.columns().stream()
                .map(PlatformField.Column::name)
                .filter(name -> name.endsWith("_TYPE"))
                .findFirst()
                .orElseThrow();
        orders.change(tag, type -> type.equals(5) ? 77 : type);
        assertThatThrownBy(() -> rows(open(form.write(base, folder)), "admin", ORDERS))
                .hasMessageContainingAll("Document.Order cannot be read", "Row 3 of " + orders.storedName());
    }

    @ParameterizedTest
    @EnumSource(names = {"DT_3", "FILE_8_3_8"})
    void whatIsNoTextIsReplacedAndAFixedStringIsPadded(InfobaseForm form) {
        InfobaseBuilder builder = Infobases.everything();
        PlatformBase base = builder.build();
        builder.stored("Catalog.People").change("_Description", name -> name.equals("Ann") ? "я\uD83Dб\0" : name);
        PlatformTable refunds = builder.stored("Document.Refund");
        refunds.fields.replaceAll(field -> field.name().equals("Number")
                ? PlatformField.of("Number", PlatformField.StoredType.of('S', 3))
                : field);
        refunds.change("_Number", unused -> form == InfobaseForm.DT_3 ? "" : "   ");
        try (Engine engine = open(form.write(base, folder)).engine()) {
            assertThat(rows(engine, null, "SELECT Description FROM Catalog.People"))
                    .containsExactlyInAnyOrder("я\uFFFDб\uFFFD", "Bob");
            assertThat(rows(engine, null, "SELECT Number FROM Document.Refund")).containsExactly("   ");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"DT_3", "FILE_8_3_8"})
    void aUserWhoseRecordCannotBeDecodedIsDisabled(InfobaseForm form) {
        InfobaseBuilder builder = Infobases.everything();
        PlatformBase base = builder.build();
        UUID full = UUID.fromString(builder.metadata().roleIdentity("Full").id());
        byte[] admins = base.users.get(1).data();
        base.users.add(new PlatformBase.User(new UUID(5, 1), "noise", new byte[] {3, 1, 2, 3, 4, 5}, false));
        base.users.add(new PlatformBase.User(new UUID(5, 2), "impostor", admins, false));
        base.users.add(PlatformBase.User.of(new UUID(5, 3), "HEAD ", List.of(full)));
        base.users.add(PlatformBase.User.of(new UUID(5, 4), "former", List.of(new UUID(9, 9))));
        try (Engine engine = open(form.write(base, folder)).engine()) {
            for (String user : List.of("noise", "impostor")) {
                assertThatThrownBy(() -> rows(engine, user, ORDERS)).hasMessageContaining("disabled");
            }
            assertThatThrownBy(() -> rows(engine, "head", ORDERS)).isInstanceOf(Failure.class);
            assertThatThrownBy(() -> rows(engine, "former", ORDERS))
                    .isInstanceOfSatisfying(
                            Failure.class,
                            failure -> assertThat(failure.reason()).isEqualTo(Failure.Reason.DENIED));
        }
        assertThat(notices)
                .hasSize(4)
                .anyMatch(notice -> notice.contains("impostor cannot be decoded"))
                .anyMatch(notice -> notice.contains("HEAD is left out"));
    }

    @Test
    void aUsersRecordIsNotDecodedPastTheRoles() {
        UUID id = new UUID(1, 2);
        byte[] data = PlatformBase.User.of(id, "name", List.of(new UUID(3, 4))).data();
        int rest = ("1," + ("\"" + PlatformBase.PASSWORD_HASH + "\",").repeat(2)).length();
        assertThat(StoredUser.of(id, "name", () -> Arrays.copyOf(data, data.length - rest), false)
                        .roles())
                .containsExactly(new UUID(3, 4));
    }

    @Test
    void aValueStorageOpensInBothOfItsForms() {
        byte[] payload = Base64.getDecoder().decode("BQAAAAAAAAB7IlUifQ==");
        byte[] packed = ConfigurationWriter.deflated(payload);
        byte[] plain = ByteBuffer.allocate(2 + payload.length)
                .putShort((short) 0x0101)
                .put(payload)
                .array();
        byte[] compressed = ByteBuffer.allocate(18 + packed.length)
                .putShort((short) 0x0201)
                .put(18, packed)
                .array();
        assertThat(ValueStorage.read(plain, "v")).hasToString("{\"U\"}");
        assertThat(ValueStorage.read(compressed, "v")).hasToString("{\"U\"}");
        assertThatThrownBy(() -> ValueStorage.read(Arrays.copyOf(plain, 12), "v"))
                .hasMessageContaining("not a value storage");
    }

    private static Engine inMemory(InfobaseFile infobase) {
        return new Engine(infobase.metadata(), Database.inMemory(infobase.metadata()));
    }

    private static void retype(PlatformTable table, int place, PlatformField.StoredType type) {
        table.fields.set(place, PlatformField.of(table.fields.get(place).name(), type));
        if (type.letter() == 'B') {
            table.change(table.columns().get(place).name(), id -> PlatformBase.stored((UUID) id));
        }
    }

    private static List<String> records(InfobaseFile infobase, String name) {
        Table table = infobase.metadata().readableTables().stream()
                .flatMap(own -> own.withSections().stream())
                .filter(own -> own.toString().equals(name))
                .findFirst()
                .orElseThrow();
        List<String> records = new ArrayList<>();
        infobase.contents().records().read(table, entry -> records.add(text(entry, value -> value)));
        return records;
    }

    private static String text(Entry entry, UnaryOperator<Value> inBase) {
        return entry.table().fields().stream()
                .filter(field -> !field.is(Standard.DATA_VERSION))
                .map(field -> field + "=" + Values.text(inBase.apply(entry.get(field))))
                .toList()
                .toString();
    }
}
