package dev.sito.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.sito.internal.text.TextFiles;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WriteRoutesTest extends OnCompany {
    private static final String INVOICES = "objects/Document.Накладна";
    private static final String STOCK = "SELECT Кількість FROM AccumulationRegister.Запаси";

    @Test
    void objectsAreWrittenUnderTheUsersRestrictions() {
        JsonNode added = keeper.post(
                        INVOICES,
                        "{'fields': {'Date': '2024-08-01', 'Організація': 'dairy', 'Сума': 5, 'Товари': [{'Номенклатура': 'milk', 'Кількість': 2}]}}")
                .ok();
        String path = INVOICES + "/" + added.at("/ref/id").asText();
        String version = "'version': " + added.get("version");
        assertThat(keeper.send("PATCH", path, "{'fields': {'Сума': 10001}}").problem())
                .isEqualTo("403 denied");
        assertThat(keeper.send("PATCH", path, "{'fields': {'Організація': 'holding'}}")
                        .problem())
                .isEqualTo("403 denied");
        assertThat(keeper.send("PATCH", path, "{'fields': {'Posted': true}}").problem())
                .isEqualTo("400 bad-input");
        assertThat(keeper.post(INVOICES, "{'fields': {'Ref': 'd2'}}").problem()).isEqualTo("400 bad-input");
        keeper.send("PATCH", path, "{" + version + ", 'fields': {'Сума': 7}}").ok();
        assertThat(keeper.send("PATCH", path, "{" + version + ", 'fields': {'Сума': 8}}")
                        .problem())
                .isEqualTo("409 conflict");
        JsonNode fields = keeper.get(path).ok().get("fields");
        assertThat(Stream.of("/Сума", "/Організація/presentation", "/Товари/0/Кількість")
                        .map(at -> fields.at(at).asText()))
                .containsExactly("7", "Молочний завод", "2");

        String records =
                "{'recordSets': {'AccumulationRegister.Запаси': [{'Period': '2024-08-01', 'Організація': '%s', 'Кількість': 2}]}}";
        assertThat(keeper.post(path + "/post", "{}").problem()).isEqualTo("400 bad-input");
        assertThat(keeper.post(path + "/post", records.replace("%s", "holding")).problem())
                .isEqualTo("403 denied");
        assertThat(keeper.get(path).ok().at("/fields/Posted").asBoolean()).isFalse();
        keeper.post(path + "/post", records.replace("%s", "dairy")).ok();
        assertThat(admin.column(STOCK)).containsExactly("2");
        keeper.post(path + "/unpost", "{}").ok();
        assertThat(admin.column(STOCK)).isEmpty();
        assertThat(keeper.send("DELETE", path, "").problem()).isEqualTo("403 denied");
        admin.send("DELETE", path, "").ok();
        assertThat(admin.get(path).problem()).isEqualTo("404 not-found");
    }

    @Test
    void recordsAndConstantsAreWritten() {
        String prices = "InformationRegister.Ціни";
        assertThat(anyone.as("seller")
                        .post("record-sets/" + prices + "/read", "{'filter': {}}")
                        .ok()
                        .findValuesAsText("Ціна"))
                .containsExactly("550", "600");

        admin.send("DELETE", "closing-dates", "").ok();
        assertThat(admin.send("DELETE", "closing-dates", "").problem()).startsWith("400");
        admin.send(
                        "PUT",
                        "record-sets/" + prices,
                        "{'filter': {'Номенклатура': 'cheese'}, 'records': [{'Period': '2024-02-02', 'Ціна': 1}]}")
                .ok();
        String key = "'key': {'Period': '2024-02-02', 'Номенклатура': 'cheese'}";
        assertThat(admin.post(
                                "console/records/" + prices,
                                "{" + key + ", 'fields': {'Period': '2024-01-01', 'Номенклатура': 'milk'}}")
                        .problem())
                .isEqualTo("409 conflict");
        admin.post("console/records/" + prices, "{" + key + ", 'fields': {'Номенклатура': 'milk'}}")
                .ok();
        assertThat(admin.column("SELECT Ціна FROM " + prices
                        + " WHERE Номенклатура.Code = \\'2\\' OR Ціна = 1 ORDER BY Period"))
                .containsExactly("40", "1");
        admin.send("PUT", "constants/Націнка", "{'value': 3}").ok();
        assertThat(keeper.send("PUT", "constants/Націнка", "{'value': 4}").problem())
                .isEqualTo("403 denied");
        assertThat(admin.column("SELECT Value FROM Constant.Націнка")).containsExactly("3");
    }

    @Test
    void usersGroupsAndDatesHoldAtOnce() {
        String name = "відділ/a+b %";
        admin.post("users?name=" + Client.part(name), "{'roles': ['Комірник'], 'password': '" + Company.PASSWORD + "'}")
                .ok();
        Client user = anyone.as(name);
        assertThat(user.column(Company.NUMBERS)).isEmpty();
        String holding =
                "'kinds': ['Організації'], 'values': [{'value': {'type': 'Catalog.Організації', 'id': 'holding'}, 'read': true, 'write': true}]";
        assertThat(admin.post("access/groups?name=G", "{'members': ['nobody'], " + holding + "}")
                        .problem())
                .isEqualTo("400 bad-input");
        admin.post("access/groups?name=G", "{'members': ['" + name + "'], " + holding + "}")
                .ok();
        assertThat(user.column(Company.NUMBERS))
                .containsExactly("002", "004", "006")
                .isEqualTo(admin.with(Call.ACT_AS, Client.part(name)).column(Company.NUMBERS));
        JsonNode why = admin.post("why", "{'user': 'storekeeper', 'table': 'Document.Накладна', 'key': '002'}")
                .ok();
        assertThat(why.get("roles")).hasToString("[{\"name\":\"Комірник\",\"allowed\":false}]");
        assertThat(audited("ACCESS_EXPLAINED")).containsExactly("admin > storekeeper");
        admin.send("PUT", "closing-dates", "{'user': '" + name + "', 'date': '2024-03-01'}")
                .ok();
        assertThat(Stream.of("d2", "d4")
                        .map(id -> user.send("PATCH", INVOICES + "/" + id, "{'fields': {'Сума': 1}}")
                                .status()))
                .containsExactly(403, 200);
        admin.send("PATCH", "access", "{'kinds': {'Організації': false}}").ok();
        assertThat(user.column(Company.NUMBERS)).hasSize(6);

        String assignment =
                "{'filter': 'Description = &Name', 'parameters': {'Name': 'Дельта'}, 'fields': {'ГрупаДоступу': 'buyers'}, 'preview': %s}";
        assertThat(admin.post("assignments/Catalog.Контрагенти", assignment.replace("%s", "true"))
                        .ok()
                        .findValuesAsText("presentation"))
                .containsExactly("Дельта");
        Client seller = anyone.as("seller");
        assertThat(seller.column(Company.NUMBERS)).doesNotContain("006");
        assertThat(seller.post("assignments/Catalog.Контрагенти", assignment.replace("%s", "false"))
                        .problem())
                .isEqualTo("403 denied");
        admin.post("assignments/Catalog.Контрагенти", assignment.replace("%s", "false"))
                .ok();
        assertThat(seller.column(Company.NUMBERS)).contains("006");
        assertThat(admin.send("DELETE", "users?name=admin", "").problem()).isEqualTo("400 bad-input");
    }

    @Test
    void aRoleIsPreviewedAndThenSaved() {
        String goods = "SELECT Description FROM Catalog.Номенклатура WHERE NOT IsFolder ORDER BY Description";
        String before = TextFiles.read(company.file);
        String edit = "'edits': [{'role': 'Комірник', 'version': "
                + admin.get("console/role?name=Комірник").ok().get("version")
                + ", 'rights': [{'object': 'Catalog.Номенклатура', 'right': 'Read', 'value': true, 'restrictions': [{'fields': [], 'text': 'ДЕ ЦеГрупа АБО Ціна > 500'}]}]}]";
        JsonNode effects = admin.post("console/roles/preview", "{'user': 'storekeeper', " + edit + "}")
                .ok()
                .get("effects");
        assertThat(effects.get("gained").findValuesAsText("shown")).containsExactly("Холодильник");
        assertThat(effects.get("lost").findValuesAsText("shown")).containsExactlyInAnyOrder("Молоко", "Масло", "Ящик");
        assertThat(audited("PRIVILEGED_SESSION")).isEmpty();
        assertThat(admin.post("console/roles/save", "{" + edit.replace("Ціна", "Цена") + "}")
                        .problem())
                .isEqualTo("400 bad-input");
        assertThat(admin.post(
                                "console/roles/save",
                                "{"
                                        + edit.replace("Комірник", "ПовніПрава")
                                                .replaceFirst(
                                                        "'object'.*",
                                                        "'object': 'Configuration', 'right': 'Administration', 'value': false}]}]")
                                        + "}")
                        .text())
                .contains("no enabled user");
        assertThat(keeper.column(goods)).hasSize(4);
        assertThat(company.file).usingCharset(UTF_8).hasContent(before);
        admin.post("console/roles/save", "{" + edit + "}").ok();
        assertThat(keeper.column(goods)).containsExactly("Сир", "Холодильник");
        assertThat(TextFiles.read(company.file)).isEqualTo(before.replace("Ціна < 5000", "Ціна > 500"));
        assertThat(audited("ROLE_CHANGED"))
                .containsExactly("admin > Комірник: Read on Catalog.Номенклатура restricted");
        assertThat(admin.post("console/roles/save", "{" + edit + "}").problem()).isEqualTo("409 conflict");
        serve(Company.options(false, false, 30, 1_000));
        assertThat(admin.post("console/roles/save", "{" + edit + "}").problem()).isEqualTo("403 denied");
    }
}
