package dev.sito.internal.importing;

import dev.sito.internal.data.Draft;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Table;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Suggestions;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The ways in which files name a table. */
final class TableNames {
    /** Far more than the names of an object and its tabular section can have. */
    private static final int LONGEST = 1_000;

    private TableNames() {}

    /** {@code Catalog.X}, {@code Document.X.Section}, or an object's name alone if no other has it. */
    static Optional<Table> dotted(Metadata metadata, String name) {
        List<String> parts = Names.split(name.strip());
        List<ObjectName> found = parts.size() == 1
                ? Arrays.stream(Kind.withTables())
                        .flatMap(kind -> metadata.objects().find(kind, parts.get(0)).stream())
                        .toList()
                : metadata.objects().find(parts.get(0), parts.get(1)).stream().toList();
        if (found.size() != 1 || parts.size() > 3) {
            return Optional.empty();
        }
        Table table = Draft.writableTable(metadata, found.get(0).toString());
        return Optional.of(parts.size() == 3 ? table.requiredSection(parts.get(2)) : table);
    }

    /** OData's: {@code Catalog_X}, {@code Document_X_Section}, {@code AccumulationRegister_X_RecordType}. A name may hold underscores itself. */
    static Optional<Table> underscored(Metadata metadata, String name) {
        int first = name.length() > LONGEST ? -1 : name.indexOf('_');
        for (int end = name.length(); first > 0 && end > first; end = name.lastIndexOf('_', end - 1)) {
            String rest = name.substring(Math.min(name.length(), end + 1));
            Optional<Table> found = dotted(metadata, name.substring(0, first) + "." + name.substring(first + 1, end))
                    .flatMap(table -> rest.matches("|RecordType|RecordsWithExtDimensions")
                            ? Optional.of(table)
                            : table.section(rest));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    static Failure unknown(Metadata metadata, String name) {
        List<String> all =
                metadata.objects().all().stream().map(ObjectName::toString).toList();
        Failure failure = Failure.badInput(ImportMessage.NO_TABLE.of(name));
        return Suggestions.nearest(name, all).isPresent()
                ? failure.suggesting(name, all)
                : failure.advising(ImportMessage.NAME_THE_TABLE.of());
    }
}
