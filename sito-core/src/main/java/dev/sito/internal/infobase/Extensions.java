package dev.sito.internal.infobase;

import dev.sito.internal.binary.ExtensionFiles;
import dev.sito.internal.binary.NamedFiles;
import dev.sito.internal.model.Values;
import dev.sito.internal.text.Failure;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds the extensions that are in force. */
final class Extensions {
    private static final int HASH_START = 4;
    private static final int HASH_BYTES = 20;
    private static final byte FALSE = (byte) 0x81;
    private static final byte TRUE = (byte) 0x82;

    private static final byte END = 0x20;

    private record Extension(BigDecimal purpose, BigDecimal order, NamedFiles files) {}

    private Extensions() {}

    /** In the order in which they apply: by purpose (patches, customisations, add-ons), and then as they were added. */
    static List<NamedFiles> active(StoredTables tables, DataAreas areas) {
        List<Extension> found = new ArrayList<>();
        for (SchemaTable table : tables.named(StoredTables.EXTENSIONS)) {
            Scan scan = tables.scan(table);
            Predicate<StoredRow> applies = areas.sharedOrInArea(scan);
            scan.forEach(row -> {
                if (applies.test(row)) {
                    read(tables.base(), scan, row).ifPresent(found::add);
                }
            });
        }
        return found.stream()
                .sorted(Comparator.comparing(Extension::purpose).thenComparing(Extension::order))
                .map(Extension::files)
                .toList();
    }

    private static Optional<Extension> read(StoredBase base, Scan scan, StoredRow row) {
        String name = Values.text(scan.field("ExtName").read(row));
        // Before extensions could be turned off, the hash had a column of its own.
        byte[] hash = scan.find("ConfigVersion").map(field -> field.bytes(row)).orElse(null);
        if (hash == null) {
            byte[] info = scan.field("ExtensionZippedInfo").bytes(row);
            if (!isActive(info, name)) {
                return Optional.empty();
            }
            hash = Arrays.copyOfRange(info, HASH_START, HASH_START + HASH_BYTES);
        }
        return Optional.of(new Extension(
                scan.find("ExtensionUsePurpose").map(field -> field.number(row)).orElse(BigDecimal.ZERO),
                scan.field("ExtensionOrder").number(row),
                new ExtensionFiles(
                        base.files(StoredBase.CONFIG_CAS),
                        HexFormat.of().formatHex(hash),
                        base.shownAs() + "/" + name)));
    }

    /** The record ends with some flags and a closing byte. The last flag but one tells. */
    private static boolean isActive(byte[] info, String name) {
        boolean closed = info.length > HASH_START + HASH_BYTES + 2 && info[info.length - 1] == END;
        byte flag = closed ? info[info.length - 3] : 0;
        if (flag != TRUE && flag != FALSE) {
            throw Failure.badInput(InfobaseMessage.EXTENSION_UNREADABLE.of(name));
        }
        return flag == TRUE;
    }
}
