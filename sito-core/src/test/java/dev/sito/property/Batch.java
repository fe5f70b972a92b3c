package dev.sito.property;

import dev.sito.property.Select.Output;
import java.util.List;

/**
 * A generated query with the temporary tables that it needs.
 *
 * @param totals null if it has none, and so is {@code trap}
 */
record Batch(
        List<Select> temporaries,
        Select main,
        Totals totals,
        List<Hierarchy> hierarchies,
        Traps.Trap trap,
        List<Construct> constructs) {
    /** {@code tainted}: a hidden record has contributed, so that without ALLOWED the batch is refused. */
    record Result(List<List<Object>> rows, boolean tainted) {}

    static String temporaryName(int index) {
        return "Temporary" + index;
    }

    String text(String allowed) {
        StringBuilder text = new StringBuilder();
        for (int index = 0; index < temporaries.size(); index++) {
            text.append(temporaries.get(index).text(allowed, " INTO " + temporaryName(index)))
                    .append(";\n");
        }
        return text + main.text(allowed, "") + (totals == null ? "" : totals.text());
    }

    boolean hasRowsIn(World world) {
        try {
            return !run(Env.unrestricted(world)).rows().isEmpty();
        } catch (Undecided undecided) {
            return false;
        }
    }

    boolean isDecidedIn(World world) {
        return isDecidedIn(Env.unrestricted(world));
    }

    boolean isDecidedIn(Env env) {
        try {
            run(env);
            return true;
        } catch (Undecided undecided) {
            return false;
        }
    }

    Result run(Env env) {
        List<Output> rows = totals == null ? main.run(env) : totals.over(main.run(env), env);
        boolean tainted = rows.stream().anyMatch(Output::tainted);
        for (Select temporary : temporaries) {
            tainted |= temporary.run(env).stream().anyMatch(Output::tainted);
        }
        for (Hierarchy hierarchy : hierarchies) {
            tainted |= hierarchy.meetsHiddenRecord(env);
        }
        return new Result(rows.stream().map(Output::values).toList(), tainted);
    }
}
