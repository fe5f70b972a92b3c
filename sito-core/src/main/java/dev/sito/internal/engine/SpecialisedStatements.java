package dev.sito.internal.engine;

import com.github.benmanes.caffeine.cache.Cache;
import dev.sito.internal.print.Sql;
import dev.sito.internal.restrict.Restricted;
import dev.sito.internal.specialise.Facts;
import dev.sito.internal.specialise.Specialiser;
import dev.sito.internal.store.Database;
import dev.sito.internal.store.Snapshot;
import dev.sito.internal.text.Failure;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A query's statement for the access data in each snapshot. The last one is used again only if the database vouches that
 * nothing at all has changed since, or if the access data has been read again in this snapshot and is the same.
 */
final class SpecialisedStatements implements Statements {
    private static final int FACT_WEIGHT = 40;

    /** Each connection has versions of its own, so there should be room for those of a pool. */
    private static final int MOST_VERSIONS = 64;

    /** A statement, the access data that it was made from, and the latest versions of the database in which that was read. */
    record Latest(Stage stage, Facts facts, List<String> versions, Printed statement, int weight) {
        Latest alsoIn(@Nullable String version) {
            List<String> all = Stream.concat(Stream.ofNullable(version), versions.stream())
                    .limit(MOST_VERSIONS)
                    .toList();
            return new Latest(stage, facts, all, statement, weight);
        }
    }

    /** A specialiser with its access query printed. */
    record Stage(Specialiser specialiser, @Nullable Sql accessQuery) {}

    private final Restricted literal;
    private final Database database;
    private final Cache<SpecialisedStatements, Latest> cache;
    private volatile Stage stage;

    /** {@code cache} is shared by all queries, so that the access data they hold is bounded as a whole. */
    SpecialisedStatements(Restricted literal, Database database, Cache<SpecialisedStatements, Latest> cache) {
        this.literal = literal;
        this.database = database;
        this.cache = cache;
        this.stage = stage(new Specialiser(literal), database);
    }

    @Override
    public Printed in(Snapshot snapshot) {
        Latest latest = cache.getIfPresent(this);
        String version = snapshot.version();
        if (latest != null
                && (latest.stage().accessQuery() == null
                        || (version != null && latest.versions().contains(version)))) {
            return latest.statement();
        }
        Stage current = stage;
        while (true) {
            Sql query = current.accessQuery();
            Facts facts = current.specialiser()
                    .facts(query == null ? Collections.emptyIterator() : snapshot.run(query, Map.of(), false));
            if (latest != null
                    && latest.stage().specialiser() == current.specialiser()
                    && latest.facts().equals(facts)) {
                return keep(latest.alsoIn(version));
            }
            Specialiser.Outcome outcome =
                    current.specialiser().apply(facts, database.dialect().hasMasks());
            if (outcome instanceof Specialiser.Done done) {
                Printed statement = printedOrLiteral(done.plan());
                return keep(new Latest(
                        current,
                        facts,
                        Stream.ofNullable(version).toList(),
                        statement,
                        FACT_WEIGHT * facts.size() + 2 * statement.sql().text().length()));
            }
            current = stage(((Specialiser.Retry) outcome).next(), database);
            stage = current;
        }
    }

    @Override
    public boolean isBrief() {
        return stage.specialiser().testsSingleRecords();
    }

    /** Long lists can take a statement past the limits on its size, which must not fail a query that would run as written. */
    private Printed printedOrLiteral(Restricted specialised) {
        try {
            return Statements.print(specialised, database);
        } catch (Failure tooLarge) {
            return Statements.print(literal, database);
        }
    }

    private Printed keep(Latest latest) {
        cache.put(this, latest);
        return latest.statement();
    }

    private static Stage stage(Specialiser specialiser, Database database) {
        return new Stage(
                specialiser,
                specialiser
                        .accessQuery()
                        .map(query -> Statements.print(query, database).sql())
                        .orElse(null));
    }
}
