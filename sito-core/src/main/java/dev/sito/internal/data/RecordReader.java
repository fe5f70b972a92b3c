package dev.sito.internal.data;

import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Table;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Suggestions;
import dev.sito.internal.yaml.Node;
import java.util.ArrayList;
import java.util.List;

/** Reads the records of one data file. */
final class RecordReader {
    private final Metadata metadata;
    private final ValueReader values;
    private final FieldLookup fields;
    private final Completion completion;
    private final List<Entry> entries = new ArrayList<>();

    RecordReader(Metadata metadata, FieldLookup fields) {
        this.fields = fields;
        this.metadata = metadata;
        this.values = new ValueReader(metadata);
        this.completion = new Completion(metadata);
    }

    List<Entry> entries() {
        return entries;
    }

    void readTable(Node.Entry entry) {
        if (!entry.name().contains(".")
                && Suggestions.nearest(entry.name(), DataFile.KEYS).isPresent()) {
            throw entry.key().failure(Message.UNKNOWN_KEY.of(entry.name())).suggesting(entry.name(), DataFile.KEYS);
        }
        Table table = Draft.writableTable(metadata, entry.key());
        for (Node record : table.object().kind() == Kind.CONSTANT
                ? List.of(entry.value())
                : entry.value().list()) {
            entries.add(record.locating(() -> completion.complete(Draft.read(values, table, record, fields))));
        }
    }
}
