package dev.sito.internal.write;

import dev.sito.internal.data.Keys;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import java.util.List;
import java.util.stream.Stream;

/** The tables in which one kind of object is a recorder. Only documents have any. */
record Registers(Metadata metadata, Table table) {
    List<Table> tables() {
        return table.object().kind() != Kind.DOCUMENT
                ? List.of()
                : metadata
                        .tables(Stream.concat(
                                        table.declaration().links().stream()
                                                .filter(link -> link.kind().isRegister()),
                                        metadata.linking(Kind.SEQUENCE, table.object()).stream())
                                .toList())
                        .stream()
                        .filter(register -> register.field(Standard.RECORDER).isPresent())
                        .toList();
    }

    List<Table> withDocument() {
        return Stream.concat(Stream.of(table), tables().stream()).toList();
    }

    /** The records of some documents, register by register. */
    List<Keys> recordsOf(List<Value.Ref> documents) {
        return tables().stream()
                .map(register -> Keys.of(register, register.get(Standard.RECORDER), documents))
                .toList();
    }
}
