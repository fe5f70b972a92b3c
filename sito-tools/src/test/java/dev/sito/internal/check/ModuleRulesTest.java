package dev.sito.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sito.internal.config.Configurations;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.inspect.Store;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.sources.RolePlaces;
import dev.sito.internal.store.Database;
import dev.sito.internal.text.TextFiles;
import dev.sito.testing.Fixtures;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModuleRulesTest {
    private static final Path EXAMPLE = Fixtures.ROOT.resolve("examples/access-groups");

    @TempDir
    Path folder;

    @Test
    void theExampleHasOnlyItsNewcomerToReport() {
        assertThat(findings("", "", "", "")).containsExactly("user-in-no-group newcomer");
        assertThat(findings("", "", "[{User: accountant}]", "[{User: accountant}, {User: NEWCOMER}]"))
                .isEmpty();
    }

    @Test
    void aGroupThatIsMarkedForDeletionHoldsNobody() {
        assertThat(findings("", "", "Description: Accounts,", "Description: Accounts, DeletionMark: true,"))
                .contains("user-in-no-group accountant");
    }

    @Test
    void aSwitchThatIsOffIsNamed() {
        assertThat(findings("", "", "ByWarehouses: true", "ByWarehouses: false"))
                .contains("module-off Constant.SitoRestrictByWarehouses")
                .hasSize(2);
        assertThat(findings("", "", "RestrictAccess: true", "RestrictAccess: false"))
                .contains("module-off Constant.SitoRestrictAccess")
                .hasSize(2);
    }

    @Test
    void aRoleThatCanChangeTheModuleOrIsLeftAloneBypassesIt() {
        String goods = "      Catalog.Goods: *view\n";
        assertThat(findings(goods, goods + "      Catalog.SitoUserGroups: {Read: true}\n", "", ""))
                .hasSize(1);
        assertThat(findings(goods, goods + "      Catalog.SitoUserGroups: {Read: true, Update: true}\n", "", ""))
                .contains("module-bypassed Employee Update Catalog.SitoUserGroups");
        assertThat(findings(goods, goods + "      SessionParameter.SitoUser: {Set: true}\n", "", ""))
                .contains("module-bypassed Employee Set SessionParameter.SitoUser");
        assertThat(findings("accessGroups:\n", "accessGroups:\n  fullAccess: [Administrator, Employee]\n", "", ""))
                .contains("module-bypassed Employee")
                .noneMatch(finding -> finding.contains("newcomer"));
    }

    private List<String> findings(String inConfig, String becomes, String inData, String turnsInto) {
        Path config = Fixtures.write(
                folder,
                "sito.yaml",
                TextFiles.read(EXAMPLE.resolve("sito.yaml")).replace(inConfig, becomes));
        Metadata metadata = Configurations.read(config);
        try (Engine engine = Store.open(
                metadata,
                Database.inMemory(metadata),
                TextFiles.read(EXAMPLE.resolve("data.yaml")).replace(inData, turnsInto))) {
            return Check.of(engine, new RolePlaces(metadata, config), Map.of(), false).findings().stream()
                    .map(finding -> finding.rule().id() + " " + finding.subject())
                    .toList();
        }
    }
}
