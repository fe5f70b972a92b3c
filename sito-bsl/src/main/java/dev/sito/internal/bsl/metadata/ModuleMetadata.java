package dev.sito.internal.bsl.metadata;

import dev.sito.internal.bsl.syntax.Name;
import dev.sito.internal.bsl.value.Vocabulary;
import dev.sito.internal.model.CommonModule;
import dev.sito.internal.model.Metadata;
import org.jspecify.annotations.Nullable;

/** The properties of a common module. */
final class ModuleMetadata extends MetadataObject {
    ModuleMetadata(Metadata metadata, String name) {
        super(metadata, null, "CommonModule", name);
    }

    @Override
    public @Nullable Object property(Name property) {
        CommonModule.Flag flag = CommonModule.FLAGS_BY_PROPERTY.get(Vocabulary.english(property));
        return flag == null
                ? super.property(property)
                : metadata.code().findCommonModule(name()).orElseThrow().flags().contains(flag);
    }
}
