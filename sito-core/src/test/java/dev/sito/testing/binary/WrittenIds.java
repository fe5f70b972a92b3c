package dev.sito.testing.binary;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sito.internal.model.Domain;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Identity;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.OtherKind;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.SystemEnum;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Targets;
import dev.sito.internal.model.Type;
import dev.sito.internal.model.Values;
import dev.sito.internal.text.Names;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;

/** The UUIDs of one layer that is being written. What has none in the model gets one that is made from its name. */
final class WrittenIds {
    private static final String TYPE_PROPERTY = "b1053250-abe6-11d4-9434-004095e12fc7";
    private static final String TYPE_DESCRIPTION = "f5c65050-3bbb-11d5-b988-0050bae0a95d";
    private static final Map<Type, String> FIXED_TYPES = Map.of(
            Primitive.BINARY,
            "e199ca70-93cf-46ce-a54b-6edc88c3a296",
            Primitive.UUID,
            "fc01b5df-97fe-449b-83d4-218a090e681e",
            Primitive.LIST,
            "4500381b-db30-4a10-9db4-990038032acf",
            SystemEnum.ACCOUNT_TYPE.type(),
            "872f7198-7083-4e3e-b57e-a2a9802c769e",
            SystemEnum.ACCUMULATION_RECORD_TYPE.type(),
            "5a49abd5-936d-4f46-8499-9cb204efe378",
            SystemEnum.ACCOUNTING_RECORD_TYPE.type(),
            "741ae838-6e42-4ac0-b6a4-17e5604b0669");

    private final Metadata metadata;
    private final String layer;
    private final Map<String, UUID> byKey = new HashMap<>();

    /** The keys of all that an earlier layer has, and that this one therefore adopts. */
    private final Set<String> adopted;

    WrittenIds(Metadata metadata, String layer, Set<String> adopted) {
        this.metadata = metadata;
        this.layer = layer;
        this.adopted = adopted;
        for (Table main : metadata.readableTables()) {
            for (Table table : main.withSections()) {
                add(Targets.of(table).name(), table.identity());
                table.fields().stream()
                        .filter(field -> field.standard() == null && field.purpose() != Field.Purpose.EXT_DIMENSION)
                        .forEach(field -> add(fullName(table, field), field.identity()));
            }
            if (main.object().kind() == Kind.ENUM) {
                main.declaration()
                        .items()
                        .forEach(item -> add(
                                main + ".EnumValue." + item.name(),
                                Identity.of(item.id().toString())));
            }
        }
        metadata.roleNames().forEach(role -> add("Role." + role, metadata.roleIdentity(role)));
        metadata.separators().forEach(separator -> add("CommonAttribute." + separator.name(), separator.identity()));
        metadata.names(OtherKind.SESSION_PARAMETER)
                .forEach(name -> add("SessionParameter." + name, metadata.parameterIdentity(name)));
        Stream.of(OtherKind.values())
                .forEach(kind -> metadata.names(kind)
                        .forEach(name -> add(kind.target(name).name(), Identity.NONE)));
        metadata.settingNames().forEach(name -> add("FunctionalOption." + name, Identity.NONE));
        metadata.code().commonModuleNames().forEach(name -> add("CommonModule." + name, Identity.NONE));
    }

    /** Of a field that is not a standard one. */
    String fullName(Table table, Field field) {
        if (!table.isSection() && metadata.names(OtherKind.COMMON_ATTRIBUTE).contains(field.listedAs())) {
            return "CommonAttribute." + field.listedAs();
        }
        if (table.object().kind() == Kind.DOCUMENT_JOURNAL) {
            return table + ".Column." + field.name();
        }
        return table.isSection() && table.field(Standard.PREDEFINED).isPresent()
                ? table.object() + ".ExtDimensionAccountingFlag." + field.name()
                : Targets.of(table, field).name();
    }

    private void add(String fullName, Identity identity) {
        // The two sides of a field in an accounting register have a suffix after its UUID.
        String id = identity.id().length() > 36 ? identity.id().substring(0, 36) : identity.id();
        Values.uuid(id)
                .filter(known -> !isAdopted(fullName))
                .ifPresentOrElse(
                        known -> byKey.put(Targets.keyInDump(fullName), known),
                        () -> byKey.putIfAbsent(Targets.keyInDump(fullName), made(fullName)));
    }

    Set<String> keys() {
        return byKey.keySet();
    }

    boolean isAdopted(String fullName) {
        return adopted.contains(Targets.keyInDump(fullName));
    }

    boolean isExtension() {
        return !adopted.isEmpty();
    }

    UUID of(Object fullName) {
        return byKey.getOrDefault(Targets.keyInDump(fullName.toString()), made(fullName));
    }

    UUID made(Object name) {
        return UUID.nameUUIDFromBytes((layer + " " + Names.fold(name.toString())).getBytes(UTF_8));
    }

    UUID typeId(Type type) {
        return made("type " + type);
    }

    /** {@code states} are an adopted object's properties and their states, in turn. */
    String header(String fullName, Object... states) {
        return header(fullName, List.of(states), List.of());
    }

    private String header(String fullName, List<Object> states, List<Object> added) {
        List<String> synonym = new ArrayList<>();
        new TreeMap<>(metadata.synonym(fullName))
                .forEach((language, text) -> synonym.addAll(List.of(Braces.quoted(language), Braces.quoted(text))));
        List<Object> tail = isAdopted(fullName)
                ? Stream.of(List.of(1, states.size() / 2), states, List.of(Braces.ZERO, added.size() / 3), added)
                        .<Object>flatMap(List::stream)
                        .toList()
                : List.of(0, 0, Braces.ZERO, 0);
        String name = Braces.quoted(fullName.substring(fullName.lastIndexOf('.') + 1));
        return Braces.list(
                3, Braces.list(1, 0, of(fullName)), name, Braces.list(synonym.size() / 2, synonym), "\"\"", tail);
    }

    /** An extension gives the whole type of an adopted field as its addition, which a union with the base's leaves as it is. */
    String typed(String fullName, Domain domain) {
        List<Object> added = List.of(TYPE_PROPERTY, 3, Braces.list("\"#\"", TYPE_DESCRIPTION, pattern(domain)));
        return Braces.list(
                2,
                header(fullName, List.of(TYPE_PROPERTY, 3), added),
                isAdopted(fullName) ? "{\"Pattern\"}" : pattern(domain));
    }

    String pattern(Domain domain) {
        return Braces.list(
                "\"Pattern\"",
                domain.types().sorted().stream()
                        .flatMap(type -> described(type, domain))
                        .toList());
    }

    private Stream<String> described(Type type, Domain domain) {
        if (FIXED_TYPES.containsKey(type) || type instanceof ObjectName) {
            return Stream.of(Braces.list(
                    "\"#\"", FIXED_TYPES.getOrDefault(type, typeId(type).toString())));
        }
        return switch ((Primitive) type) {
            case BOOLEAN -> Stream.of("{\"B\"}");
            case DATE -> Stream.of("{\"D\"}");
            case STRING -> Stream.of(domain.length() == 0 ? "{\"S\"}" : Braces.list("\"S\"", domain.length(), 1));
            case NUMBER -> Stream.of(Braces.list("\"N\"", domain.precision(), domain.scale(), 0));
            default -> Stream.empty();
        };
    }

    String links(Collection<?> fullNames) {
        return Braces.list(
                0,
                Braces.counted(fullNames.stream()
                        .map(name ->
                                Braces.list("\"#\"", "157fa490-4ce9-11d4-9415-008048da11f9", Braces.list(1, of(name))))
                        .toList()));
    }
}
