package dev.sito.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.bind.BoundQuery;
import dev.sito.internal.bind.BoundStatement;
import dev.sito.internal.plan.Input;
import java.util.IdentityHashMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** A statement with each of its queries prepared. */
final class CompiledStatement {
    final BoundStatement bound;
    final boolean isPlain;
    private final IdentityHashMap<BoundQuery, Prepared> queries = new IdentityHashMap<>();

    CompiledStatement(BoundStatement bound, Function<BoundQuery, Prepared> prepare) {
        this.bound = bound;
        this.isPlain = bound.isPlain();
        bound.queries().forEach(query -> queries.put(query, prepare.apply(query)));
    }

    Prepared main() {
        return of(bound.query());
    }

    Prepared of(BoundQuery query) {
        return requireNonNull(queries.get(query));
    }

    Stream<Input.Scan> restrictedScans() {
        return queries.values().stream().flatMap(query -> query.restrictedScans().stream());
    }

    /** Twice that of the plans, since the bound queries are kept too. */
    int weight() {
        return 2 * queries.values().stream().mapToInt(Prepared::weight).sum();
    }
}
