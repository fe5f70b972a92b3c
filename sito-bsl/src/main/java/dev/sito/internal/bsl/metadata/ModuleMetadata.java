package dev.sito.internal.bsl.metadata;

import dev.sito.internal.bsl.syntax.Name;
import dev.sito.internal.bsl.value.Vocabulary;
import dev.sito.internal.model.CommonModule;
import dev.sito.internal.model.Metadata;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The properties of a common module. */
final class ModuleMetadata extends MetadataObject {
    private static final Map<String, CommonModule.Flag> FLAGS = Map.of(
            "Global", CommonModule.Flag.GLOBAL,
            "Server", CommonModule.Flag.SERVER,
            "ServerCall", CommonModule.Flag.SERVER_CALL,
            "ExternalConnection", CommonModule.Flag.EXTERNAL_CONNECTION,
            "ClientManagedApplication", CommonModule.Flag.CLIENT_MANAGED_APPLICATION,
            "ClientOrdinaryApplication", CommonModule.Flag.CLIENT_ORDINARY_APPLICATION,
            "Privileged", CommonModule.Flag.PRIVILEGED);

    ModuleMetadata(Metadata metadata, String name) {
        super(metadata, null, "CommonModule", name);
    }

    @Override
    public @Nullable Object property(Name property) {
        CommonModule.Flag flag = FLAGS.get(Vocabulary.english(property));
        return flag == null
                ? super.property(property)
                : metadata.code().findCommonModule(name()).orElseThrow().flags().contains(flag);
    }
}
