package dev.sito;

import dev.sito.internal.data.Entry;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.text.Failure;
import dev.sito.internal.write.Change;
import dev.sito.internal.write.PostingCode;
import dev.sito.internal.write.WriteMessage;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One document that is being posted or unposted. */
public final class Posting {
    private final Session session;
    private final Entry document;
    private final DataObject copy;
    private final Map<ObjectName, RecordSet> sets = new LinkedHashMap<>();

    private Posting(Session session, Entry document) {
        this.session = session;
        this.document = document;
        this.copy = new DataObject(session.state().metadata(), document, false);
    }

    /** Returns the session that posts, for queries and other writes. */
    public Session session() {
        return session;
    }

    /** Returns a copy of the document as it has been written. */
    public DataObject document() {
        return copy;
    }

    /**
     * Returns the document's record set in one of its registers, empty at first. It is written when the handler returns; save it
     * earlier to query the register with it. A record that is given no Period gets the document's Date.
     *
     * @throws InvalidInputException if the document does not write to that register
     */
    public RecordSet recordSet(String register) {
        return Errors.translating(() -> {
            Metadata metadata = session.state().metadata();
            Table table = metadata.table(metadata.objects().get(register));
            Field recorder = table.field(Standard.RECORDER)
                    .filter(field -> field.types().has(document.ref().object()))
                    .orElseThrow(() -> Failure.badInput(WriteMessage.NOT_A_REGISTER_OF.of(table, document.table())));
            return sets.computeIfAbsent(table.object(), unused -> {
                RecordSet set = new RecordSet(metadata, table, Map.of(recorder, document.ref()), List.of());
                table.field(Standard.PERIOD)
                        .ifPresent(period -> set.records()
                                .startWith(period, document.get(document.table().get(Standard.DATE))));
                return set;
            });
        });
    }

    static PostingCode code(Session session, PostingHandler handler) {
        return new PostingCode() {
            @Override
            public List<Change.Replace> post(Entry document) {
                Posting posting = new Posting(session, document);
                handler.post(posting);
                return posting.sets.values().stream().map(RecordSet::replacing).toList();
            }

            @Override
            public void unpost(Entry document) {
                handler.unpost(new Posting(session, document));
            }
        };
    }
}
