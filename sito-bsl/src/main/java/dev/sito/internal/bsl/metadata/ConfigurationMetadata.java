package dev.sito.internal.bsl.metadata;

import static dev.sito.internal.model.Value.UNDEFINED;
import static java.util.Objects.requireNonNull;

import dev.sito.internal.bsl.syntax.Name;
import dev.sito.internal.bsl.value.Arguments;
import dev.sito.internal.bsl.value.BslType;
import dev.sito.internal.bsl.value.Properties;
import dev.sito.internal.bsl.value.SystemValue;
import dev.sito.internal.bsl.value.Unsupported;
import dev.sito.internal.bsl.value.Vocabulary;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.OtherKind;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Spelled;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The global property Metadata. */
public final class ConfigurationMetadata extends MetadataObject {
    private static final String SEPARATION = "CommonAttributeDataSeparation";

    public ConfigurationMetadata(Metadata metadata) {
        super(metadata, null, "Configuration", metadata.name());
    }

    /** The kind whose collection or manager has this English name, such as Catalogs. */
    public static Optional<Kind> kindOf(String plural) {
        return Arrays.stream(Kind.withTables())
                .filter(kind -> kind.plural().equals(plural))
                .findFirst();
    }

    @Override
    @Nullable
    MetadataCollection members(String plural) {
        Kind kind = kindOf(plural).orElse(null);
        if (kind != null) {
            return new MetadataCollection(
                    metadata.objects().of(kind).stream().map(ObjectName::name).toList(),
                    name -> new TableMetadata(metadata, new ObjectName(kind, name)));
        }
        return switch (plural) {
            case "Languages" ->
                metadata.code().languageNames().isEmpty()
                        ? null
                        : plain("Language", metadata.code().languageNames());
            case "Roles" -> plain("Role", metadata.roleNames());
            case "CommonModules" ->
                new MetadataCollection(metadata.code().commonModuleNames(), name -> new ModuleMetadata(metadata, name));
            case "Subsystems" ->
                new MetadataCollection(
                        metadata.names(OtherKind.SUBSYSTEM), name -> new SubsystemMetadata(metadata, null, name));
            case "SessionParameters" ->
                new MetadataCollection(metadata.names(OtherKind.SESSION_PARAMETER), this::sessionParameter);
            case "CommonAttributes" ->
                new MetadataCollection(metadata.names(OtherKind.COMMON_ATTRIBUTE), this::commonAttribute);
            case "FunctionalOptions" -> plain("FunctionalOption", optionNames());
            default ->
                Arrays.stream(OtherKind.values())
                        .filter(other -> plural.equals(pluralOf(other.word().english())))
                        .map(other -> plain(other.word().english(), metadata.names(other)))
                        .findFirst()
                        .orElse(null);
        };
    }

    @Override
    public @Nullable Object property(Name property) {
        return switch (Vocabulary.english(property)) {
            case "ObjectProperties" ->
                Properties.of(
                        "ObjectProperties", Map.of(SEPARATION, requireNonNull(SystemValue.enumeration(SEPARATION))));
            case "Version" -> metadata.code().version().orElse(null);
            default -> super.property(property);
        };
    }

    @Override
    public @Nullable Object call(String method, Arguments arguments) {
        return switch (method) {
            case "FindByFullName" -> Objects.requireNonNullElse(find(arguments.text(0)), UNDEFINED);
            case "FindByType" ->
                arguments
                        .as(0, BslType.class)
                        .object()
                        .filter(object -> metadata.objects()
                                .find(object.kind(), object.name())
                                .isPresent())
                        .<Object>map(object -> new TableMetadata(metadata, object))
                        .orElse(UNDEFINED);
            case "Parent" -> UNDEFINED;
            default -> super.call(method, arguments);
        };
    }

    public MetadataObject role(String name) {
        return new MetadataObject(metadata, null, "Role", name);
    }

    private @Nullable MetadataObject find(String fullName) {
        List<String> parts = Names.split(fullName);
        MetadataObject found = parts.size() % 2 == 0 ? this : null;
        for (int index = 0; found != null && index < parts.size(); index += 2) {
            String kind = parts.get(index);
            MetadataCollection members = found.members(Spelled.find(Kind.withTables(), kind, metadata.language())
                    .map(Kind::plural)
                    .orElseGet(() -> pluralOf(Vocabulary.english(kind))));
            if (members == null) {
                throw Unsupported.of("Metadata." + fullName);
            }
            found = members.property(Name.of(parts.get(index + 1)));
        }
        return found;
    }

    private static String pluralOf(String kind) {
        return kind.equals("FilterCriterion") ? "FilterCriteria" : kind + "s";
    }

    private MetadataObject sessionParameter(String name) {
        return new TableMetadata.Typed(
                metadata,
                null,
                "SessionParameter",
                name,
                () -> metadata.sessionParameter(name).domain());
    }

    private MetadataObject commonAttribute(String name) {
        return new MetadataObject(metadata, null, "CommonAttribute", name) {
            @Override
            public @Nullable Object property(Name property) {
                if (!Vocabulary.english(property).equals("DataSeparation")
                        || metadata.unreadableCommonAttributes().containsKey(name)) {
                    return super.property(property);
                }
                boolean separates = metadata.separators().stream()
                        .anyMatch(separator -> separator.name().equals(name));
                return new SystemValue(SEPARATION, separates ? "Separate" : "DontUse");
            }
        };
    }

    private List<String> optionNames() {
        Set<String> parameters = Set.copyOf(metadata.names(OtherKind.SESSION_PARAMETER));
        return metadata.settingNames().stream()
                .filter(name -> !parameters.contains(name))
                .toList();
    }

    private MetadataCollection plain(String kind, List<String> names) {
        return new MetadataCollection(names, name -> new MetadataObject(metadata, null, kind, name));
    }
}
