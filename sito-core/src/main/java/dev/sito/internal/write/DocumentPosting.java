package dev.sito.internal.write;

import dev.sito.internal.data.Entry;
import dev.sito.internal.engine.CallStack;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.engine.Writing;
import dev.sito.internal.model.Declaration;
import dev.sito.internal.model.Table;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes and removes the register records of one kind of document, with the mode that its two flags ask for. */
final class DocumentPosting {
    private final UserSession session;
    private final Writer writer;
    private final Table table;
    private final @Nullable PostingCode code;
    private final Registers registers;

    DocumentPosting(UserSession session, Writer writer, Table table, @Nullable PostingCode code) {
        this.session = session;
        this.writer = writer;
        this.table = table;
        this.code = code;
        this.registers = new Registers(session.metadata(), table);
    }

    Registers registers() {
        return registers;
    }

    /** The handler sees the registers without the document's earlier records. With no handler, those stay. */
    void post(Entry document, Writing writing) {
        if (code != null) {
            session.calls().within(mode(Declaration.Trait.PRIVILEGED_POSTING), () -> {
                clear(document, writing);
                return writer.write(code.post(document));
            });
        }
    }

    void unpost(Entry document, Writing writing) {
        session.calls().within(mode(Declaration.Trait.PRIVILEGED_UNPOSTING), () -> {
            if (code != null) {
                code.unpost(document);
            }
            clear(document, writing);
            return document;
        });
    }

    /** A register in which the document has nothing needs no right. */
    private void clear(Entry document, Writing writing) {
        List<Change.Replace> emptied = registers.recordsOf(List.of(document.ref())).stream()
                .filter(keys -> writing.records().check(keys, List.of()) > 0)
                .map(keys ->
                        new Change.Replace(keys.table(), Map.of(keys.fields().get(0), document.ref()), List.of()))
                .toList();
        if (!emptied.isEmpty()) {
            writer.write(emptied);
        }
    }

    private CallStack.Sort mode(Declaration.Trait flag) {
        return table.declaration().has(flag) ? CallStack.Sort.PRIVILEGED : CallStack.Sort.CODE;
    }
}
