package dev.sito.internal.migrate;

import dev.sito.internal.store.Transaction;
import dev.sito.internal.text.Text;
import java.util.List;
import java.util.Optional;

/** What a migration would do, and what it would lose of the data that is stored now. */
public record Survey(List<Text> steps, List<Text> losses) {
    /** How many rows a FROM clause gives, unless it is none. */
    static Optional<Long> count(Transaction transaction, String rows) {
        return Optional.of(transaction
                        .query("SELECT COUNT(*) FROM " + rows, row -> row.getLong(1))
                        .get(0))
                .filter(count -> count > 0);
    }
}
