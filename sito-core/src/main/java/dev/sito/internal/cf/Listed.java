package dev.sito.internal.cf;

import dev.sito.internal.binary.Brace;
import dev.sito.internal.binary.Compression;
import dev.sito.internal.binary.NamedFiles;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Names;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An object that a configuration lists, with what the start of its descriptor says.
 *
 * @param name made from the UUID if the descriptor cannot be read, so that the object fails by itself when it is needed
 * @param typeNames what a dump calls its types, by their ids
 * @param unreadable why the name is not known
 */
record Listed(
        ObjectClass objectClass,
        UUID id,
        String name,
        Map<UUID, String> typeNames,
        @Nullable Failure unreadable) {
    /** Enough for the name of nearly every object. A large configuration has many megabytes of descriptors. */
    private static final int START_BYTES = 1024;

    /** The places of type ids in a body. */
    private static final Map<String, Map<Integer, String>> TYPES = Map.of(
            "Catalog", Map.of(3, "CatalogRef"),
            "Document", Map.of(3, "DocumentRef"),
            "Enum", Map.of(1, "EnumRef"),
            "ChartOfCharacteristicTypes", Map.of(3, "ChartOfCharacteristicTypesRef", 9, "Characteristic"),
            "ChartOfAccounts", Map.of(3, "ChartOfAccountsRef"),
            "ChartOfCalculationTypes", Map.of(4, "ChartOfCalculationTypesRef"),
            "BusinessProcess", Map.of(5, "BusinessProcessRef", 13, "BusinessProcessRoutePointRef"),
            "Task", Map.of(5, "TaskRef"),
            "ExchangePlan", Map.of(3, "ExchangePlanRef"),
            "DefinedType", Map.of(1, "DefinedType"));

    static Listed read(NamedFiles files, ObjectClass objectClass, UUID id) {
        String file = id.toString();
        try {
            byte[] stored = files.stored(file).orElseThrow(() -> files.missing(file));
            byte[] start = Compression.start(stored, START_BYTES, files.shownAs(file));
            try {
                return of(objectClass, id, Brace.parseStart(start, files.shownAs(file)));
            } catch (Failure notInTheStart) {
                return of(objectClass, id, files.list(file));
            }
        } catch (Failure failure) {
            return new Listed(objectClass, id, "_" + file.replace("-", ""), Map.of(), failure);
        }
    }

    private static Listed of(ObjectClass objectClass, UUID id, Brace descriptor) {
        Brace body = descriptor.get(1);
        Header header = Header.in(body);
        if (!header.id().equals(id)) {
            throw header.list().unexpected(CfMessage.ITS_OWN_UUID.of());
        }
        if (!Names.isName(header.name())) {
            throw header.list().unexpected(CfMessage.A_NAME.of());
        }
        Map<UUID, String> typeNames = new HashMap<>();
        TYPES.getOrDefault(objectClass.kind(), Map.of())
                .forEach((index, type) -> typeNames.put(body.get(index).uuid(), type + "." + header.name()));
        return new Listed(objectClass, id, header.name(), typeNames, null);
    }

    String kind() {
        return objectClass.kind();
    }

    String fullName() {
        return kind() + "." + name;
    }
}
