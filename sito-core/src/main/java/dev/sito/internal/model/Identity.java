package dev.sito.internal.model;

import dev.sito.internal.text.Names;
import java.util.List;

/**
 * How something is known again after it has been renamed.
 *
 * @param id a dump's UUID; empty where there is none
 * @param formerNames the oldest first
 */
public record Identity(String id, List<String> formerNames) {
    public static final Identity NONE = new Identity("", List.of());

    public static Identity of(String id) {
        return new Identity(id, List.of());
    }

    /** For one of several things that are made from one declaration. */
    Identity suffixed(String suffix) {
        return new Identity(
                id.isEmpty() ? id : id + suffix,
                formerNames.stream().map(name -> name + suffix).toList());
    }

    public boolean wasCalled(String name) {
        return formerNames.stream().anyMatch(former -> Names.same(former, name));
    }
}
