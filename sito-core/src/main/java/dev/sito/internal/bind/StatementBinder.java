package dev.sito.internal.bind;

import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.parse.Statement;
import dev.sito.internal.parse.Syntax;
import dev.sito.internal.text.QueryMessage;
import dev.sito.internal.text.Source;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Binds one whole statement. */
final class StatementBinder {
    private final Metadata metadata;
    private final Source source;
    private final Statement.Query statement;
    private final Parameters parameters;

    StatementBinder(Metadata metadata, Source source, Statement.Query statement, Parameters parameters) {
        this.metadata = metadata;
        this.source = source;
        this.statement = statement;
        this.parameters = parameters;
    }

    /** A presentation is left until the rows are read, unless the query turns out to need its text. */
    BoundStatement bind() {
        return statement.into() != null
                ? bind(SelectList.Place.TEMPORARY).orElseThrow()
                : bind(SelectList.Place.RESULT)
                        .or(() -> bind(SelectList.Place.RESULT_AS_TEXT))
                        .orElseThrow();
    }

    private Optional<BoundStatement> bind(SelectList.Place place) {
        Binder binder = new Binder(metadata, source, parameters, Binder.Origin.QUERY);
        Ordering ordering = new Ordering(binder, statement);
        BoundQuery query = binder.query(statement.query(), null, ordering, place);
        if (ordering.needsPresentationTexts()
                || query.columns().stream().anyMatch(column -> column.form() == BoundQuery.Form.MIXED)) {
            return Optional.empty();
        }
        binder.sources.defineVirtualTables();
        return Optional.of(new BoundStatement(
                query,
                binder.expressions.hierarchies(),
                binder.sections,
                ordering.treeOrder(),
                ordering.totals(),
                ordering.uniqueKeys(),
                locked(binder)));
    }

    private Set<ObjectName> locked(Binder binder) {
        List<List<Syntax.Name>> named = statement.locked();
        if (named == null) {
            return Set.of();
        }
        Set<ObjectName> read = binder.sources.named();
        for (List<Syntax.Name> names : named) {
            if (!read.contains(binder.literals.object(names.subList(0, Math.min(2, names.size()))))) {
                throw source.failure(names.get(0).at(), QueryMessage.LOCKS_UNREAD.of(Syntax.Name.joined(names)));
            }
        }
        return named.isEmpty()
                ? read
                : named.stream()
                        .map(names -> binder.literals.object(names.subList(0, 2)))
                        .collect(Collectors.toSet());
    }
}
