package dev.sito.internal.write;

import dev.sito.internal.data.Entry;
import dev.sito.internal.engine.Writing;
import dev.sito.internal.model.Declaration;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Types;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.store.Counters;
import dev.sito.internal.text.Failure;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Gives a new object with an empty code or number the one after the greatest that is all digits. */
final class Numbering {
    /** For a field that is longer than any number is meant to be. */
    private static final int USUAL_WIDTH = 9;

    private static final int LONGEST_PADDED = 20;

    private Numbering() {}

    /** Returns the objects that have got a number. {@code stored} holds the earlier state of those that are not new. */
    static List<Entry> assign(Writing writing, Table table, List<Entry> entries, Map<Value.Ref, Entry> stored) {
        Field field = table.field(Standard.NUMBER)
                .or(() -> table.field(Standard.CODE))
                .filter(found ->
                        found.types().equals(Types.STRING) || found.types().equals(Types.NUMBER))
                .orElse(null);
        if (field == null
                || !table.declaration().has(Declaration.Trait.AUTONUMBERING)
                || table.object().kind() == Kind.CHART_OF_ACCOUNTS) {
            return List.of();
        }
        Counters counters = writing.counters(table, field);
        List<Entry> numbered = new ArrayList<>();
        entries.stream().collect(Collectors.groupingBy(counters::periodOf)).forEach((period, own) -> {
            Counters.Count count = own.stream()
                    .filter(entry -> Optional.ofNullable(stored.get(entry.ref()))
                            .filter(before -> before.get(field).equals(entry.get(field))
                                    && counters.periodOf(before).equals(period))
                            .isEmpty())
                    .map(entry -> Counters.Count.of(entry.get(field)))
                    .reduce(Counters.Count.NONE, Counters.Count::max);
            List<Entry> waiting = own.stream()
                    .filter(entry -> !stored.containsKey(entry.ref())
                            && Values.key(entry.get(field))
                                    .equals(field.domain().empty()))
                    .toList();
            count = waiting.isEmpty() ? count : count.max(counters.last(period));
            for (Entry entry : waiting) {
                count = next(count, field);
                numbered.add(entry.with(field, value(count, table, field)));
            }
            if (!count.equals(Counters.Count.NONE)) {
                counters.raise(period, count);
            }
        });
        return numbered;
    }

    private static Counters.Count next(Counters.Count count, Field field) {
        int length = field.domain().length();
        return new Counters.Count(
                count.last().add(BigInteger.ONE),
                count.last().signum() > 0
                        ? count.width()
                        : length > 0 && length <= LONGEST_PADDED ? length : USUAL_WIDTH);
    }

    private static Value value(Counters.Count count, Table table, Field field) {
        String digits = count.last().toString();
        Value value = field.types().equals(Types.NUMBER)
                ? new Value.Num(new BigDecimal(count.last()))
                : Value.of("0".repeat(Math.max(0, count.width() - digits.length())) + digits);
        if (!field.domain().accepts(value)) {
            throw Failure.badInput(WriteMessage.NUMBERS_USED_UP.of(field, table));
        }
        return value;
    }
}
