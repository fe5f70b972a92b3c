package dev.sito.internal.bsl.metadata;

import dev.sito.internal.bsl.collection.BslArray;
import dev.sito.internal.bsl.collection.TypeDescription;
import dev.sito.internal.bsl.syntax.Name;
import dev.sito.internal.bsl.value.Arguments;
import dev.sito.internal.bsl.value.Unsupported;
import dev.sito.internal.bsl.value.Vocabulary;
import dev.sito.internal.model.Declaration;
import dev.sito.internal.model.Domain;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.NamedValue;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Targets;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A metadata object that has a table, or one of its tabular sections. */
public final class TableMetadata extends MetadataObject {
    private final Supplier<Table> table;

    /** A field, or anything else that has a type. */
    static final class Typed extends MetadataObject {
        private final Supplier<Domain> domain;

        Typed(Metadata metadata, @Nullable MetadataObject parent, String kind, String name, Supplier<Domain> domain) {
            super(metadata, parent, kind, name);
            this.domain = domain;
        }

        @Override
        public @Nullable Object property(Name property) {
            return Vocabulary.english(property).equals("Type") ? typesOf(domain.get()) : super.property(property);
        }
    }

    public TableMetadata(Metadata metadata, ObjectName object) {
        super(metadata, null, object.kind().word().english(), object.name());
        this.table = () -> metadata.table(object);
    }

    private TableMetadata(TableMetadata owner, Table section) {
        super(owner.metadata, owner, "TabularSection", section.sectionName());
        this.table = () -> section;
    }

    @Override
    @Nullable
    MetadataCollection members(String plural) {
        return switch (plural) {
            case "Attributes" -> declared("Attribute", EnumSet.of(Field.Purpose.ATTRIBUTE));
            case "Dimensions" ->
                declared("Dimension", EnumSet.of(Field.Purpose.DIMENSION, Field.Purpose.NON_BALANCE_DIMENSION));
            case "Resources" ->
                declared("Resource", EnumSet.of(Field.Purpose.RESOURCE, Field.Purpose.NON_BALANCE_RESOURCE));
            case "TabularSections" ->
                MetadataCollection.of(table.get().sections().stream()
                        .filter(section -> Targets.of(section).name().contains(".TabularSection."))
                        .<MetadataObject>map(section -> new TableMetadata(this, section))
                        .toList());
            case "EnumValues" ->
                table.get().object().kind() != Kind.ENUM
                        ? null
                        : new MetadataCollection(
                                itemNames(), name -> new MetadataObject(metadata, this, "EnumValue", name));
            default -> null;
        };
    }

    @Override
    public @Nullable Object property(Name property) {
        Object own = switch (Vocabulary.english(property)) {
            case "Hierarchical" -> table.get().declaration().has(Declaration.Trait.HIERARCHICAL);
            case "Autonumbering" -> table.get().declaration().has(Declaration.Trait.AUTONUMBERING);
            case "CodeLength" -> length(Standard.CODE);
            case "DescriptionLength" -> length(Standard.DESCRIPTION);
            case "NumberLength" -> length(Standard.NUMBER);
            case "Owners" ->
                tables(table.get().field(Standard.OWNER).stream()
                        .flatMap(owner -> owner.types().references().stream()));
            case "RegisterRecords" ->
                tables(table.get().declaration().links().stream()
                        .filter(link -> link.kind().isRegister()));
            case "Type" -> valueType();
            default -> null;
        };
        return own == null ? super.property(property) : own;
    }

    @Override
    public @Nullable Object call(String method, Arguments arguments) {
        return method.equals("GetPredefinedNames") ? BslArray.of(itemNames()) : super.call(method, arguments);
    }

    /** The model keeps only the types that a table can hold. With none of them, a description would mean any type. */
    static TypeDescription typesOf(Domain domain) {
        TypeDescription types = TypeDescription.of(domain);
        if (!types.isFilled()) {
            throw Unsupported.of("Metadata.….Type");
        }
        return types;
    }

    private @Nullable TypeDescription valueType() {
        return switch (table.get().object().kind()) {
            case CONSTANT -> typesOf(table.get().get(Standard.VALUE).domain());
            case CHART_OF_CHARACTERISTIC_TYPES ->
                typesOf(table.get().declaration().details().characteristic());
            default -> null;
        };
    }

    private List<String> itemNames() {
        return metadata.namedValues(table.get().object()).stream()
                .map(NamedValue::name)
                .toList();
    }

    /** A table also has the common attributes, which its own declaration has not. */
    private MetadataCollection declared(String kind, Set<Field.Purpose> purposes) {
        Table own = table.get();
        return MetadataCollection.of(
                (own.isSection() ? own.fields() : own.declaration().fields())
                        .stream()
                                .filter(field -> purposes.contains(field.purpose()))
                                .<MetadataObject>map(
                                        field -> new Typed(metadata, this, kind, field.name(), field::domain))
                                .toList());
    }

    private int length(Standard standard) {
        return table.get()
                .field(standard)
                .map(field -> Math.max(field.domain().length(), field.domain().precision()))
                .orElse(0);
    }

    private BslArray tables(Stream<ObjectName> objects) {
        return BslArray.fixed(
                objects.map(object -> new TableMetadata(metadata, object)).toList());
    }
}
