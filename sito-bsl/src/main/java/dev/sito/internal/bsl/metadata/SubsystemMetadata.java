package dev.sito.internal.bsl.metadata;

import dev.sito.internal.bsl.syntax.Name;
import dev.sito.internal.bsl.value.Unsupported;
import dev.sito.internal.bsl.value.Vocabulary;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.SourceCode;
import dev.sito.internal.text.Language;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A subsystem, with those inside it. */
final class SubsystemMetadata extends MetadataObject {
    private final List<String> path;

    SubsystemMetadata(Metadata metadata, @Nullable SubsystemMetadata parent, String name) {
        super(metadata, parent, "Subsystem", name);
        this.path = Stream.concat(parent == null ? Stream.empty() : parent.path.stream(), Stream.of(name))
                .toList();
    }

    @Override
    @Nullable
    MetadataCollection members(String plural) {
        return plural.equals("Subsystems")
                ? new MetadataCollection(described().children(), name -> new SubsystemMetadata(metadata, this, name))
                : null;
    }

    @Override
    public @Nullable Object property(Name property) {
        return Vocabulary.english(property).equals("IncludeInCommandInterface")
                ? described().inCommandInterface()
                : super.property(property);
    }

    private SourceCode.Subsystem described() {
        return metadata.findSubsystem(path).orElseThrow(() -> Unsupported.of("Metadata." + fullName(Language.EN)));
    }
}
