package dev.sito.internal.migrate;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.layout.Layout;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Type;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.plan.Part;
import dev.sito.internal.store.Server;
import java.util.List;

/** SQL about one field of a stored table. It writes out only what the two structures say: no record's text, and no user's. */
record StoredField(Field field, Server server) {
    boolean has(Part part) {
        return Part.of(field.types()).contains(part);
    }

    String column(Part part) {
        return server.layout().quoted(new Layout.Column(field, part));
    }

    String hasType(List<? extends Type> types) {
        if (types.isEmpty()) {
            return "FALSE";
        }
        return field.types().isMany()
                ? column(Part.TAG)
                        + types.stream()
                                .map(type -> String.valueOf(server.layout().tag(type)))
                                .collect(joining(", ", " IN (", ")"))
                : column(Part.of(field.types().single())) + " IS NOT NULL";
    }

    /** An empty value of any type counts as none. */
    String holdsSomething() {
        return Part.of(field.types()).stream()
                .filter(part -> part != Part.TAG)
                .map(part -> " OR " + column(part) + " <> " + literal(server, part, part.empty()))
                .collect(joining("", "(FALSE", ")"));
    }

    /** {@code value} is as {@link Part#from} gives it. */
    static String literal(Server server, Part part, Value value) {
        String text = value instanceof Value.OfType type
                ? String.valueOf(server.layout().tag(type.value()))
                : Values.text(value);
        return "CAST('" + text + "' AS " + server.dialect().type(part) + ")";
    }
}
