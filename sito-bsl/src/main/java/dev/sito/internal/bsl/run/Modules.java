package dev.sito.internal.bsl.run;

import dev.sito.internal.bsl.syntax.Name;
import dev.sito.internal.model.CommonModule;
import dev.sito.internal.model.Metadata;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The modules of a configuration, each parsed on first use and kept for all sessions. Safe for threads. */
final class Modules {
    private final Metadata metadata;
    private final Map<String, Optional<LinkedModule>> common = new ConcurrentHashMap<>();
    private final Map<String, LinkedModule> others = new ConcurrentHashMap<>();
    private volatile @Nullable List<String> globalNames;

    Modules(Metadata metadata) {
        this.metadata = metadata;
    }

    LinkedModule session() {
        return others.computeIfAbsent(
                "SessionModule", name -> new LinkedModule(name, null, null, metadata.code()::sessionModule));
    }

    /** {@code object} is a full name in English. */
    LinkedModule manager(String object) {
        return others.computeIfAbsent(
                object,
                name -> new LinkedModule(
                        name,
                        null,
                        metadata.objects().find(name).orElse(null),
                        () -> metadata.code().managerModule(name)));
    }

    /** Only modules that exist are remembered: code can compute any number of other names. */
    Optional<LinkedModule> common(Name name) {
        Optional<LinkedModule> known = common.get(name.key());
        if (known != null) {
            return known;
        }
        return metadata.code()
                .findCommonModule(name.text())
                .flatMap(properties -> common.computeIfAbsent(name.key(), key -> Optional.of(link(properties))));
    }

    /** The exported method of a global module. Looking for one reads every common module's properties, so it comes last. */
    Optional<LinkedModule> globalWith(Name method) {
        List<String> names = globalNames;
        if (names == null) {
            names = metadata.code().commonModuleNames().stream()
                    .flatMap(name -> metadata.code().findCommonModule(name).stream())
                    .filter(module ->
                            module.flags().containsAll(Set.of(CommonModule.Flag.GLOBAL, CommonModule.Flag.SERVER)))
                    .map(CommonModule::name)
                    .toList();
            globalNames = names;
        }
        return names.stream()
                .flatMap(name -> common(Name.of(name)).stream())
                .filter(module -> module.exported(method) != null)
                .findFirst();
    }

    private LinkedModule link(CommonModule properties) {
        return new LinkedModule(
                properties.name(), properties, null, () -> metadata.code().commonModule(properties.name()));
    }
}
