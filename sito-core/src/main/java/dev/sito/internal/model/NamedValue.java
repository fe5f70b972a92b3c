package dev.sito.internal.model;

import dev.sito.internal.text.Names;
import java.util.List;

/** A reference that the configuration names: an enumeration's value, a predefined item or a route point. */
public record NamedValue(Value.Ref reference, String name, List<String> spellings) {
    public boolean isCalled(String text) {
        return spellings.stream().anyMatch(spelling -> Names.same(spelling, text));
    }
}
