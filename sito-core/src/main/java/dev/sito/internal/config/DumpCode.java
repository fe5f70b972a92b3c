package dev.sito.internal.config;

import dev.sito.internal.model.CommonModule;
import dev.sito.internal.model.Domain;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.SourceCode;
import dev.sito.internal.xml.Element;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The modules of a configuration and its extensions. */
record DumpCode(Layers layers, DumpTypes types) implements SourceCode {
    private static final String COMMON_MODULE = "CommonModule";

    /** An extension that adopts a subsystem may add others inside it. */
    @Override
    public Optional<Subsystem> findSubsystem(List<String> path) {
        return layers.of("Subsystem." + path.get(0)).stream()
                .flatMap(listing -> listing.layer().subsystem(path).stream())
                .reduce((first, later) -> new Subsystem(
                        first.inCommandInterface(),
                        Stream.concat(first.children().stream(), later.children().stream())
                                .distinct()
                                .toList()));
    }

    @Override
    public List<String> languageNames() {
        return layers.names("Language");
    }

    @Override
    public String dateFractions(String parameter) {
        return layers.descriptor("SessionParameter", parameter)
                .get("Properties")
                .get("Type")
                .find("DateQualifiers")
                .map(qualifiers -> qualifiers.value("DateFractions"))
                .filter(fractions -> !fractions.isEmpty())
                .orElse("DateTime");
    }

    @Override
    public Optional<Domain> predefinedValueType(ObjectName chart, String item) {
        return layers.of(chart.toString()).stream()
                .flatMap(listing -> listing.layer().predefined(listing.kind(), listing.name()).stream())
                .flatMap(data -> withNested(data.all("Item")))
                .filter(element -> element.value("Name").equals(item)
                        && !element.under("Type").isEmpty())
                .findFirst()
                .map(types::domain);
    }

    private static Stream<Element> withNested(List<Element> items) {
        return items.stream().flatMap(item -> Stream.concat(Stream.of(item), withNested(item.under("ChildItems"))));
    }

    @Override
    public Optional<String> version() {
        return Optional.of(layers.all().get(0).configuration().get("Properties").value("Version"));
    }

    @Override
    public List<ModuleText> sessionModule() {
        return layers.all().stream()
                .flatMap(layer -> text(layer, Layer.CONFIGURATION, layer.name(), "SessionModule"))
                .toList();
    }

    @Override
    public List<ModuleText> managerModule(String object) {
        return texts(object, "ManagerModule");
    }

    @Override
    public List<String> commonModuleNames() {
        return layers.names(COMMON_MODULE);
    }

    @Override
    public Optional<CommonModule> findCommonModule(String name) {
        if (layers.of(COMMON_MODULE + "." + name).isEmpty()) {
            return Optional.empty();
        }
        Element descriptor = layers.descriptor(COMMON_MODULE, name);
        Element properties = descriptor.get("Properties");
        Set<CommonModule.Flag> flags = CommonModule.FLAGS_BY_PROPERTY.entrySet().stream()
                .filter(flag -> properties.flag(flag.getKey()))
                .map(Map.Entry::getValue)
                .collect(Collectors.toUnmodifiableSet());
        CommonModule.Reuse reuse = switch (properties.value("ReturnValuesReuse")) {
            case "DuringRequest" -> CommonModule.Reuse.DURING_REQUEST;
            case "DuringSession" -> CommonModule.Reuse.DURING_SESSION;
            default -> CommonModule.Reuse.NONE;
        };
        return Optional.of(new CommonModule(DumpObject.nameOf(descriptor), flags, reuse));
    }

    @Override
    public List<ModuleText> commonModule(String name) {
        return texts(COMMON_MODULE + "." + name, "Module");
    }

    @Override
    public Stream<ObjectTexts> inBinaryFiles() {
        return layers.all().stream().flatMap(Layer::binaryTexts);
    }

    private List<ModuleText> texts(String object, String module) {
        return layers.of(object).stream()
                .flatMap(listing -> text(listing.layer(), listing.kind(), listing.name(), module))
                .toList();
    }

    /** One form keeps a file for an empty module, and another does not. */
    private static Stream<ModuleText> text(Layer layer, String kind, String name, String module) {
        return layer.module(kind, name, module).stream()
                .filter(source -> !source.text().isBlank())
                .map(source -> new ModuleText(layer.isExtension() ? layer.name() : "", source));
    }
}
