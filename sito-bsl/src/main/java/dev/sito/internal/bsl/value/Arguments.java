package dev.sito.internal.bsl.value;

import static dev.sito.internal.model.Value.UNDEFINED;

import dev.sito.internal.bsl.syntax.Name;
import dev.sito.internal.text.Failure;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The arguments of one call. One that is left out is null in the list, and reads as Undefined. */
public record Arguments(Name method, List<@Nullable Variable> variables, Presenter presenter) {
    public int size() {
        return variables.size();
    }

    public @Nullable Variable variable(int index) {
        return index < size() ? variables.get(index) : null;
    }

    public Object get(int index) {
        Variable variable = variable(index);
        return variable == null ? UNDEFINED : variable.get();
    }

    /** Whether it is there, and is not Undefined. */
    public boolean has(int index) {
        return !get(index).equals(UNDEFINED);
    }

    public List<Object> values() {
        return IntStream.range(0, size()).mapToObj(this::get).toList();
    }

    /** Gives a result back through an argument. */
    public void set(int index, Object value) {
        Variable variable = variable(index);
        if (variable != null) {
            variable.set(value);
        }
    }

    /** Any value becomes a string. */
    public String text(int index) {
        return presenter.text(get(index));
    }

    public BigDecimal number(int index) {
        return Conversions.toNumber(get(index));
    }

    public int integer(int index) {
        return Numbers.whole(number(index));
    }

    public int integer(int index, int otherwise) {
        return has(index) ? integer(index) : otherwise;
    }

    public boolean flag(int index) {
        return Conversions.toBoolean(get(index));
    }

    public boolean flag(int index, boolean otherwise) {
        return has(index) ? flag(index) : otherwise;
    }

    public LocalDateTime date(int index) {
        return Conversions.toDate(get(index));
    }

    /** The names in a string that lists them with commas. */
    public List<String> names(int index) {
        Meter.characters(text(index).length() * 16L);
        return Arrays.stream(text(index).split(",", -1))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** The English name of a value of a system enumeration. */
    public String choice(int index, String enumeration, String otherwise) {
        if (!has(index)) {
            return otherwise;
        }
        SystemValue value = as(index, SystemValue.class);
        if (!value.enumeration().equals(enumeration)) {
            throw unsupported(index);
        }
        return value.name();
    }

    /** The platform may accept another type there, so that stops the code and is no exception of its own. */
    public <T> T as(int index, Class<T> wanted) {
        if (!wanted.isInstance(get(index))) {
            throw unsupported(index);
        }
        return wanted.cast(get(index));
    }

    /** Stops the code if it gives a later argument, which would otherwise be ignored. */
    public Arguments atMost(int count) {
        for (int index = count; index < size(); index++) {
            if (has(index)) {
                throw unsupported(index);
            }
        }
        return this;
    }

    public Failure unsupported(int index) {
        return Unsupported.of(RunMessage.ARGUMENT.of(index + 1, method, BslType.of(get(index))));
    }

    public ScriptException wrong(int index) {
        return new ScriptException(RunMessage.BAD_ARGUMENT.of(index + 1, method));
    }
}
