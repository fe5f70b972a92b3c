package dev.sito.internal.config;

import dev.sito.internal.model.CommonModule;
import dev.sito.internal.model.SourceCode;
import dev.sito.internal.parse.ModuleText;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Source;
import dev.sito.internal.text.TextFiles;
import dev.sito.internal.yaml.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The session module and the common modules of a {@code sito.yaml}. Each is a file's name, or a text of several lines. */
final class YamlCode implements SourceCode {
    private static final String SESSION_MODULE = "sessionModule";
    private static final String COMMON_MODULES = "commonModules";
    static final List<String> KEYS = List.of(SESSION_MODULE, COMMON_MODULES);

    private final List<ModuleText> sessionModule;
    private final Map<String, ModuleText> commonModules = new LinkedHashMap<>();

    /** {@code folder} is where the file lies, if it lies anywhere. */
    YamlCode(Node.Mapping file, @Nullable FileTree folder) {
        sessionModule = file.find(SESSION_MODULE).map(module -> text(module, folder)).stream()
                .toList();
        YamlConfiguration.named(file.entriesOf(COMMON_MODULES))
                .forEach(module -> commonModules.put(module.name(), text(module.value(), folder)));
    }

    @Override
    public List<ModuleText> sessionModule() {
        return sessionModule;
    }

    @Override
    public List<String> commonModuleNames() {
        return List.copyOf(commonModules.keySet());
    }

    @Override
    public Optional<CommonModule> findCommonModule(String name) {
        Set<CommonModule.Flag> flags = Set.of(CommonModule.Flag.SERVER, CommonModule.Flag.EXTERNAL_CONNECTION);
        return declared(name).map(declared -> new CommonModule(declared, flags, CommonModule.Reuse.NONE));
    }

    @Override
    public List<ModuleText> commonModule(String name) {
        return declared(name).map(commonModules::get).stream().toList();
    }

    private Optional<String> declared(String name) {
        return commonModules.keySet().stream()
                .filter(own -> Names.same(own, name))
                .findFirst();
    }

    private static ModuleText text(Node module, @Nullable FileTree folder) {
        String written = module.text();
        if (written.contains("\n")) {
            return new ModuleText("", module.source());
        }
        FileTree file = Optional.ofNullable(folder)
                .flatMap(root -> module.locating(() -> root.find(written)))
                .filter(found -> !found.isFolder())
                .orElseThrow(() -> module.failure(ConfigMessage.NO_MODULE_FILE.of(written)));
        return new ModuleText("", Source.of(file.toString(), 1, TextFiles.decode(file.bytes(), file.toString())));
    }
}
