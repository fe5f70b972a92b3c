package dev.sito.internal.bsl.session;

import dev.sito.internal.bsl.value.Meter;
import dev.sito.internal.bsl.value.RunMessage;
import dev.sito.internal.bsl.value.ScriptException;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.plan.Overlay;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The records that the code has written or deleted. They are kept here, and end with the session's code. */
public final class Changes {
    private record Change(List<Value> record, boolean present) {}

    private Map<Table, Map<List<Value>, Change>> tables = new HashMap<>();
    private Map<Table, Map<List<Value>, Change>> beforeTransaction = Map.of();
    private int openTransactions;
    private boolean rolledBack;
    private long version;

    /** {@code record} has a value for each field of the table. */
    public void write(Table table, List<Value> record) {
        put(table, new Change(record, true));
    }

    public void delete(Table table, List<Value> record) {
        put(table, new Change(record, false));
    }

    /** It grows with each change. */
    long version() {
        return version;
    }

    Map<String, Value> arguments() {
        Map<String, Value> arguments = new HashMap<>();
        tables.forEach((table, changes) -> {
            Map<Boolean, List<List<Value>>> byPresence = changes.values().stream()
                    .collect(Collectors.partitioningBy(
                            Change::present, Collectors.mapping(Change::record, Collectors.toList())));
            arguments.put(
                    Overlay.argumentName(table),
                    Overlay.argument(
                            table,
                            byPresence.getOrDefault(true, List.of()),
                            byPresence.getOrDefault(false, List.of())));
        });
        return arguments;
    }

    public boolean inTransaction() {
        return openTransactions > 0;
    }

    /** Transactions do not nest. An inner one only counts, and rolling it back dooms the outer one. */
    public void begin() {
        if (openTransactions++ == 0) {
            beforeTransaction = new HashMap<>();
            tables.forEach((table, changes) -> {
                Meter.items(changes.size());
                beforeTransaction.put(table, new LinkedHashMap<>(changes));
            });
        }
    }

    public void commit() {
        end();
    }

    public void rollBack() {
        rolledBack |= inTransaction();
        end();
    }

    /** The platform rolls back a transaction that code has left open. */
    public void rollBackAll() {
        while (inTransaction()) {
            rollBack();
        }
    }

    public static List<Value> keyOf(Table table, List<Value> record) {
        return table.key().stream()
                .map(field -> Values.key(record.get(table.fields().indexOf(field))))
                .toList();
    }

    private void end() {
        if (!inTransaction()) {
            throw new ScriptException(RunMessage.NO_TRANSACTION.of());
        }
        if (--openTransactions == 0 && rolledBack) {
            tables = beforeTransaction;
            rolledBack = false;
            version++;
        }
    }

    private void put(Table table, Change change) {
        if (rolledBack) {
            throw new ScriptException(RunMessage.ROLLED_BACK.of());
        }
        Meter.items(change.record().size());
        tables.computeIfAbsent(table, unused -> new LinkedHashMap<>()).put(keyOf(table, change.record()), change);
        version++;
    }
}
