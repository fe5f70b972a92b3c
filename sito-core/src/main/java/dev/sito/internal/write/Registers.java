package dev.sito.internal.write;

import dev.sito.internal.data.Keys;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.Failure;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The tables in which one kind of object is a recorder. Only documents have any. */
public record Registers(Metadata metadata, Table table) {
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

    /** A table that is written by record sets. */
    public static Table named(Metadata metadata, String name) {
        Table table = metadata.table(metadata.objects().get(name));
        if (!table.object().kind().isRegister() && table.object().kind() != Kind.SEQUENCE) {
            throw Failure.badInput(WriteMessage.NOT_A_REGISTER.of(table));
        }
        return table;
    }

    /** Fails unless a record set can be picked by these fields. */
    public static void checkFilter(Table register, Set<Field> filter) {
        if (register.field(Standard.RECORDER)
                .filter(recorder -> !filter.equals(Set.of(recorder)))
                .isPresent()) {
            throw Failure.badInput(WriteMessage.FILTER_BY_RECORDER.of(register));
        }
        if (!register.key().containsAll(filter)) {
            throw Failure.badInput(WriteMessage.FILTER_BY_KEY.of(register, register.key()));
        }
    }
}
