package dev.sito.internal.infobase;

import dev.sito.internal.binary.NamedFiles;
import dev.sito.internal.config.Configurations;
import dev.sito.internal.data.RecordSource;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.text.Failure;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** What an infobase holds, in Sito's terms: its configuration, its users, and the records of one data area. */
public final class InfobaseContents {
    private final StoredTables tables;
    private final DataAreas areas;
    private final Metadata configuration;
    private final Metadata metadata;
    private final InfobaseRecords records;

    /**
     * @param area empty, or the data area to read: a value for every separator, or a list such as {@code Company=5,Branch=2}
     * @param moreExtensions those to lay over the infobase's own
     */
    public InfobaseContents(StoredBase base, String area, List<Path> moreExtensions) {
        NamedFiles files = base.files(StoredBase.CONFIG);
        if (files.names().isEmpty()) {
            throw Failure.badInput(InfobaseMessage.NO_CONFIGURATION.of(base.shownAs()));
        }
        tables = new StoredTables(base);
        areas = new DataAreas(
                tables,
                area,
                () -> Configurations.read(files, List.of(), List.of()).separators());
        List<NamedFiles> extensions = Extensions.active(tables, areas);
        configuration = Configurations.read(files, extensions, moreExtensions);
        metadata = configuration.withStoredItems(this::predefined);
        records = new InfobaseRecords(
                metadata,
                moreExtensions.isEmpty() ? metadata : Configurations.read(files, extensions, List.of()),
                tables,
                areas);
    }

    /** As a dump would give it, with nothing from the infobase's data. */
    public Metadata configuration() {
        return configuration;
    }

    /** The configuration, whose predefined items have the references that they have in the infobase. */
    public Metadata metadata() {
        return metadata;
    }

    public RecordSource records() {
        return records;
    }

    public InfobaseUsers users() {
        return new InfobaseUsers(metadata, tables.base().users(), areas);
    }

    private Map<UUID, UUID> predefined(ObjectName object) {
        return records.predefined(object);
    }
}
