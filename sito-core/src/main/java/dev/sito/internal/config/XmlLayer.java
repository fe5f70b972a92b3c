package dev.sito.internal.config;

import dev.sito.internal.binary.BinaryMessage;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.SourceCode;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Source;
import dev.sito.internal.text.Spelled;
import dev.sito.internal.text.TextFiles;
import dev.sito.internal.xml.Element;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The files of a Designer dump or an EDT project. */
final class XmlLayer implements Layer {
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
    XmlLayer(FileTree root, boolean fullPaths) {
        this.root = root;
        this.shownRoot = fullPaths ? root + "/" : "";
        Optional<Element> dumped = readIfPresent(DUMP_ROOT, UNUSED);
        configuration = dumped.map(file -> file.get("Configuration"))
                .orElseGet(() -> EdtDescriptors.configuration(read(EDT_ROOT, EdtDescriptors.UNUSED)));
        form = dumped.isEmpty()
                ? Form.EDT
                : isPlain(root, configuration.under("ChildObjects")) ? Form.PLAIN : Form.HIERARCHICAL;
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

    @Override
    public Element configuration() {
        return configuration;
    }

    @Override
    public Optional<Path> sourceFolder() {
        return Optional.of(root.onDisk());
    }

    @Override
    public Element descriptor(String kind, String name) {
        return descriptor(kind, name, form == Form.EDT ? EdtDescriptors.UNUSED : UNUSED);
    }

    @Override
    public Element descriptorWithSynonyms(String kind, String name) {
        Set<String> skipped = new HashSet<>(form == Form.EDT ? EdtDescriptors.UNUSED : UNUSED);
        skipped.removeIf("Synonym"::equalsIgnoreCase);
        if (!kind.equals(CONFIGURATION)) {
            return descriptor(kind, name, skipped);
        }
        return form == Form.EDT
                ? EdtDescriptors.configuration(read(EDT_ROOT, skipped))
                : read(DUMP_ROOT, skipped).get(kind);
    }

    private Element descriptor(String kind, String name, Set<String> skipped) {
        return switch (form) {
            case HIERARCHICAL ->
                read(folder(kind) + "/" + name + ".xml", skipped).get(kind);
            case PLAIN -> read(kind + "." + name + ".xml", skipped).get(kind);
            case EDT ->
                EdtDescriptors.object(read(folder(kind) + "/" + name + "/" + name + ".mdo", skipped)
                        .expecting(kind));
        };
    }

    @Override
    public Optional<Source> module(String kind, String name, String module) {
        boolean own = kind.equals(CONFIGURATION);
        String file = switch (form) {
            case HIERARCHICAL -> (own ? "" : folder(kind) + "/" + name + "/") + "Ext/" + module;
            case PLAIN -> kind + "." + (own ? "" : name + ".") + module;
            case EDT -> (own ? kind : folder(kind) + "/" + name) + "/" + module;
        };
        for (String suffix : List.of(".bsl", ".txt")) {
            String shown = shownRoot + file + suffix;
            Optional<FileTree> found = root.find(file + suffix);
            if (found.isPresent()) {
                return Optional.of(
                        Source.of(shown, 1, TextFiles.decode(found.get().bytes(), shown)));
            }
        }
        if (root.find(file + ".bin").isPresent()) {
            throw Failure.badInput(BinaryMessage.NO_MODULE_TEXT.of(shownRoot + file + ".bin"));
        }
        return Optional.empty();
    }

    @Override
    public Optional<SourceCode.Subsystem> subsystem(List<String> path) {
        String folder = "Subsystems/" + String.join("/Subsystems/", path);
        if (form == Form.EDT) {
            return readIfPresent(folder + "/" + path.get(path.size() - 1) + ".mdo", Set.of("content"))
                    .map(mdo -> new SourceCode.Subsystem(
                            mdo.flag("includeInCommandInterface"), values(mdo.all("subsystems"))));
        }
        String file = form == Form.PLAIN ? "Subsystem." + String.join(".Subsystem.", path) : folder;
        return readIfPresent(file + ".xml", Set.of("Content"))
                .map(read -> read.get("Subsystem"))
                .map(subsystem -> new SourceCode.Subsystem(
                        subsystem.get("Properties").flag("IncludeInCommandInterface"),
                        values(subsystem.under("ChildObjects"))));
    }

    private static List<String> values(List<Element> elements) {
        return elements.stream().map(Element::value).toList();
    }

    @Override
    public Optional<Element> rights(String role) {
        return readIfPresent(rightsFile(role), Set.of()).map(file -> file.expecting("Rights"));
    }

    @Override
    public Failure rightsNotFound(String role) {
        return notFound(rightsFile(role));
    }

    @Override
    public Optional<Element> flowchart(String process) {
        return readIfPresent(partFile("BusinessProcess", process, "Flowchart", ".scheme"), UNUSED);
    }

    /** An EDT project has none apart: they are in the descriptor. */
    @Override
    public Optional<Element> predefined(String kind, String name) {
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
                .orElse(kind.equals("FilterCriterion") ? "FilterCriteria" : kind + "s");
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
