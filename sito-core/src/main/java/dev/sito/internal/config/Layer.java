package dev.sito.internal.config;

import dev.sito.internal.model.Kind;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Place;
import dev.sito.internal.text.Spelled;
import dev.sito.internal.xml.Element;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The files of one configuration or one extension. Whatever their form, it gives the elements of a Designer dump. */
final class Layer {
    static final String DUMP_ROOT = "Configuration.xml";
    private static final String EDT_ROOT = "Configuration/Configuration.mdo";

    /** The bulk of a descriptor, and of no use to queries. */
    private static final Set<String> UNUSED = Set.of(
            "GeneratedType",
            "StandardAttributes",
            "StandardTabularSections",
            "Synonym",
            "ToolTip",
            "Command",
            "UsedMobileApplicationFunctionalities");

    private enum Form {
        /** {@code Roles/X/Ext/Rights.xml} */
        HIERARCHICAL,
        /** {@code Role.X.Rights.xml} */
        PLAIN,
        /** {@code Roles/X/Rights.rights} */
        EDT
    }

    private final FileTree root;
    private final String shownRoot;
    private final Element configuration;
    private final Form form;

    /** With {@code fullPaths}, messages say whose file they mean: an extension's have the same names as its base's. */
    Layer(FileTree root, boolean fullPaths) {
        this.root = root;
        this.shownRoot = fullPaths ? root + "/" : "";
        Optional<Element> dumped = readIfPresent(DUMP_ROOT, UNUSED);
        configuration = dumped.map(file -> file.get("Configuration"))
                .orElseGet(() -> EdtDescriptors.configuration(read(EDT_ROOT, EdtDescriptors.UNUSED)));
        form = dumped.isEmpty() ? Form.EDT : isPlain(root, listed()) ? Form.PLAIN : Form.HIERARCHICAL;
    }

    static boolean isAt(FileTree folder) {
        return folder.namedExactly(DUMP_ROOT).isPresent()
                || folder.namedExactly("Configuration")
                        .flatMap(own -> own.find("Configuration.mdo"))
                        .isPresent();
    }

    private static boolean isPlain(FileTree root, List<Element> listed) {
        return listed.stream()
                        .map(Element::name)
                        .distinct()
                        .noneMatch(kind -> root.find(folder(kind)).isPresent())
                && root.children().stream().anyMatch(file -> file.name().matches("[A-Za-z]+\\.[^.]+\\.xml"));
    }

    String name() {
        return configuration.get("Properties").value("Name");
    }

    Place place() {
        return configuration.place();
    }

    boolean isExtension() {
        return Adoption.isAdopted(configuration)
                || configuration
                        .get("Properties")
                        .find("ConfigurationExtensionPurpose")
                        .isPresent();
    }

    Language language() {
        return configuration.get("Properties").value("ScriptVariant").equals("English") ? Language.EN : Language.RU;
    }

    /** An element for each object, named for its kind. */
    List<Element> listed() {
        return configuration.under("ChildObjects");
    }

    Path sourceFolder() {
        return root.onDisk();
    }

    Element descriptor(String kind, String name) {
        return switch (form) {
            case HIERARCHICAL ->
                read(folder(kind) + "/" + name + ".xml", UNUSED).get(kind);
            case PLAIN -> read(kind + "." + name + ".xml", UNUSED).get(kind);
            case EDT ->
                EdtDescriptors.object(read(folder(kind) + "/" + name + "/" + name + ".mdo", EdtDescriptors.UNUSED)
                        .expecting(kind));
        };
    }

    Optional<Element> rights(String role) {
        return readIfPresent(rightsFile(role), Set.of()).map(file -> file.expecting("Rights"));
    }

    Failure rightsNotFound(String role) {
        return notFound(rightsFile(role));
    }

    Optional<Element> flowchart(String process) {
        return readIfPresent(partFile("BusinessProcess", process, "Flowchart", ".scheme"), UNUSED);
    }

    /** An EDT project has none apart: they are in the descriptor. */
    Optional<Element> predefined(String kind, String name) {
        return form == Form.EDT
                ? Optional.empty()
                : readIfPresent(partFile(kind, name, "Predefined", ""), UNUSED)
                        .map(file -> file.expecting(DumpItems.PREDEFINED));
    }

    String rightsFile(String role) {
        return partFile("Role", role, "Rights", ".rights");
    }

    private String partFile(String kind, String name, String part, String suffixInEdt) {
        return switch (form) {
            case HIERARCHICAL -> folder(kind) + "/" + name + "/Ext/" + part + ".xml";
            case PLAIN -> kind + "." + name + "." + part + ".xml";
            case EDT -> folder(kind) + "/" + name + "/" + part + suffixInEdt;
        };
    }

    private static String folder(String kind) {
        return Spelled.find(Kind.withTables(), kind, Language.EN)
                .map(Kind::plural)
                .orElse(kind + "s");
    }

    private Element read(String file, Set<String> skipped) {
        return readIfPresent(file, skipped).orElseThrow(() -> notFound(file));
    }

    private Optional<Element> readIfPresent(String file, Set<String> skipped) {
        return root.find(file).map(found -> Element.read(found.bytes(), shownRoot + file, skipped));
    }

    private Failure notFound(String file) {
        return Failure.badInput(Message.FILE_NOT_FOUND.of(root + "/" + file)).advising(Message.DUMP_AGAIN.of());
    }
}
