package dev.sito.internal.bsl.query;

import static dev.sito.internal.model.Value.UNDEFINED;

import dev.sito.internal.bsl.value.Arguments;
import dev.sito.internal.bsl.value.BslType;
import dev.sito.internal.bsl.value.PlatformObject;
import dev.sito.internal.result.TableSpace;
import org.jspecify.annotations.Nullable;

/** Temporary tables that outlive one query. */
public final class TempTablesManager extends PlatformObject {
    private final TableSpace tables = new TableSpace();

    TableSpace tables() {
        return tables;
    }

    @Override
    public BslType type() {
        return BslType.named("TempTablesManager");
    }

    @Override
    public @Nullable Object call(String method, Arguments arguments) {
        if (!method.equals("Close")) {
            return null;
        }
        tables.become(new TableSpace());
        return UNDEFINED;
    }
}
