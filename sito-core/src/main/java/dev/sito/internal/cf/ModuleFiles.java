package dev.sito.internal.cf;

import dev.sito.internal.binary.BinaryMessage;
import dev.sito.internal.binary.Brace;
import dev.sito.internal.binary.Container;
import dev.sito.internal.binary.NamedFiles;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Source;
import dev.sito.internal.text.TextFiles;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;

/** Finds and reads the modules of a configuration. Each is a file named by its owner's UUID and a suffix. */
record ModuleFiles(NamedFiles files) {
    private static final String OBJECT = "ObjectModule";
    private static final String MANAGER = "ManagerModule";
    private static final String RECORD_SET = "RecordSetModule";

    /** By the kind of the owner, and then by the module's name in a dump. */
    private static final Map<String, Map<String, String>> SUFFIXES = Map.ofEntries(
            Map.entry(
                    "Configuration",
                    Map.of(
                            "OrdinaryApplicationModule",
                            ".0",
                            "ExternalConnectionModule",
                            ".5",
                            "ManagedApplicationModule",
                            ".6",
                            "SessionModule",
                            ".7")),
            Map.entry("Catalog", Map.of(OBJECT, ".0", MANAGER, ".3")),
            Map.entry("Document", Map.of(OBJECT, ".0", MANAGER, ".2")),
            Map.entry("Enum", Map.of(MANAGER, ".0")),
            Map.entry("ChartOfCharacteristicTypes", Map.of(OBJECT, ".15", MANAGER, ".16")),
            Map.entry("ChartOfAccounts", Map.of(OBJECT, ".14", MANAGER, ".15")),
            Map.entry("ChartOfCalculationTypes", Map.of(OBJECT, ".0", MANAGER, ".3")),
            Map.entry("BusinessProcess", Map.of(OBJECT, ".6", MANAGER, ".8")),
            Map.entry("Task", Map.of(OBJECT, ".6", MANAGER, ".7")),
            Map.entry("ExchangePlan", Map.of(OBJECT, ".2", MANAGER, ".3")),
            Map.entry("DocumentJournal", Map.of(MANAGER, ".1")),
            Map.entry("Constant", Map.of("ValueManagerModule", ".0", MANAGER, ".1")),
            Map.entry("InformationRegister", Map.of(RECORD_SET, ".1", MANAGER, ".2")),
            Map.entry("AccumulationRegister", Map.of(RECORD_SET, ".1", MANAGER, ".2")),
            Map.entry("AccountingRegister", Map.of(RECORD_SET, ".6", MANAGER, ".7")),
            Map.entry("CalculationRegister", Map.of(RECORD_SET, ".1", MANAGER, ".2")),
            Map.entry("Sequence", Map.of(RECORD_SET, ".0")),
            Map.entry("Report", Map.of(OBJECT, ".0", MANAGER, ".2")),
            Map.entry("DataProcessor", Map.of(OBJECT, ".0", MANAGER, ".2")),
            Map.entry("FilterCriterion", Map.of(MANAGER, ".0")),
            Map.entry("SettingsStorage", Map.of(MANAGER, ".8")),
            Map.entry("CommonModule", Map.of("Module", ".0")),
            Map.entry("WebService", Map.of("Module", ".0")),
            Map.entry("HTTPService", Map.of("Module", ".0")),
            Map.entry("IntegrationService", Map.of("Module", ".0")),
            Map.entry("CommonCommand", Map.of("CommandModule", ".2")),
            Map.entry("Command", Map.of("CommandModule", ".2")));

    /** The modules that such an owner can have. */
    static Set<String> namesFor(String kind) {
        return new TreeSet<>(SUFFIXES.getOrDefault(kind, Map.of()).keySet());
    }

    Optional<Source> read(String kind, UUID owner, String ownerName, String module) {
        String shown = files.shownAs(ownerName + "/" + module);
        return Optional.ofNullable(SUFFIXES.getOrDefault(kind, Map.of()).get(module))
                .flatMap(suffix -> files.content(owner + suffix))
                .map(content -> source(isText(content) ? content : textIn(Container.of(content, shown)), shown));
    }

    /** A module is a container, except that some tools store the bare text. */
    static boolean isText(byte[] content) {
        return content.length == 0 || content[0] == (byte) 0xEF;
    }

    /** Its entry {@code info} is {@code {3,form,…}}, where form 1 is plain text, and the others are compiled or encrypted. */
    private static byte[] textIn(Container module) {
        boolean plain = module.stored("info")
                .map(info -> Brace.parse(info, module.shownAs("info")).get(1).is("1"))
                .orElse(true);
        return module.stored("text")
                .filter(text -> plain)
                .orElseThrow(() -> Failure.badInput(BinaryMessage.NO_MODULE_TEXT.of(module.shownAs())));
    }

    static Source source(byte[] text, String shown) {
        return Source.of(shown, 1, TextFiles.decode(text, shown));
    }
}
