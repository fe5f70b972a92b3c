package dev.sito.internal.bsl.metadata;

import dev.sito.internal.bsl.session.Translations;
import dev.sito.internal.bsl.syntax.Name;
import dev.sito.internal.bsl.value.Arguments;
import dev.sito.internal.bsl.value.BslType;
import dev.sito.internal.bsl.value.Presenter;
import dev.sito.internal.bsl.value.Unsupported;
import dev.sito.internal.bsl.value.ValueObject;
import dev.sito.internal.bsl.value.Vocabulary;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Spelled;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Anything that has a name in a configuration. */
public class MetadataObject extends ValueObject {
    protected final Metadata metadata;
    private final @Nullable MetadataObject parent;
    private final String kind;
    private final String name;

    /** {@code kind} is English, as in a full name. An object that lies directly in the configuration has no parent here. */
    MetadataObject(Metadata metadata, @Nullable MetadataObject parent, String kind, String name) {
        this.metadata = metadata;
        this.parent = parent;
        this.kind = kind;
        this.name = name;
    }

    public final String kind() {
        return kind;
    }

    public final String name() {
        return name;
    }

    public final String fullName(Language language) {
        String word = Spelled.find(Kind.values(), kind, Language.EN)
                .map(found -> found.word().in(language == Language.EN ? Language.EN : Language.RU))
                .orElseGet(() -> Vocabulary.spelled(kind, language));
        return (parent == null ? "" : parent.fullName(language) + ".") + word + "." + name;
    }

    /** The collection of those inside it, by its English name, such as Attributes. */
    @Nullable
    MetadataCollection members(String plural) {
        return null;
    }

    @Override
    public BslType type() {
        return BslType.named("MetadataObject");
    }

    @Override
    public @Nullable Object property(Name property) {
        String english = Vocabulary.english(property);
        return switch (english) {
            case "Name" -> name;
            case "Synonym" -> synonym().orElse("");
            default -> members(english);
        };
    }

    @Override
    public @Nullable Object call(String method, Arguments arguments) {
        return switch (method) {
            case "FullName" -> fullName(metadata.language());
            case "Presentation" -> text(arguments.presenter());
            case "Parent" -> parent == null ? new ConfigurationMetadata(metadata) : parent;
            default -> null;
        };
    }

    @Override
    public final String text(Presenter presenter) {
        return synonym().orElse(name);
    }

    @Override
    protected final RuntimeException missing(Name property) {
        return Unsupported.of("Metadata." + fullName(Language.EN) + "." + property);
    }

    @Override
    protected final Object content() {
        return parent == null ? List.of(kind, name) : List.of(parent, kind, name);
    }

    private Optional<String> synonym() {
        return Translations.choose(
                metadata.synonym(this instanceof ConfigurationMetadata ? kind : fullName(Language.EN)),
                metadata.language());
    }
}
