package dev.sito.internal.bind;

import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Types;
import dev.sito.internal.model.Value;
import dev.sito.internal.parse.QuerySyntax;
import dev.sito.internal.parse.Syntax;
import dev.sito.internal.parse.Syntaxes;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.QueryMessage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Binds a tabular section in the result. The column holds the owner's reference, and a second query reads the rows. */
final class SectionColumn {
    record Bound(Expr owner, String name, BoundStatement.Section section) {}

    private final Binder binder;
    private final Block block;
    private final List<Paths.ReachedSection> reached = new ArrayList<>();

    SectionColumn(Binder binder, Block block) {
        this.binder = binder;
        this.block = block;
    }

    /** Binds a path, which ends at the owner's reference if it leads into a section. */
    Expr watch(Supplier<Expr> path) {
        return binder.paths.stoppingAtSections(reached::add, path);
    }

    boolean isReached() {
        return !reached.isEmpty();
    }

    Bound bind(QuerySyntax.Item item) {
        if (item instanceof QuerySyntax.EmptyTable empty) {
            return new Bound(
                    new Expr.Constant(Value.NULL),
                    "",
                    new BoundStatement.Section(
                            empty.columns().stream()
                                    .map(name -> new BoundQuery.Column(List.of(name), Types.NONE))
                                    .toList(),
                            null));
        }
        List<Syntax.Name> names =
                item instanceof QuerySyntax.Section section ? section.path() : ((QuerySyntax.Star) item).qualifier();
        Expr owner = watch(() -> binder.paths.bind(names, block));
        if (!isReached() || !reached.get(0).rest().isEmpty()) {
            throw binder.source.failure(
                    item.at(),
                    item instanceof QuerySyntax.Star
                            ? Message.STAR_WITHOUT_TABLE.of()
                            : QueryMessage.NOT_A_SECTION.of(Syntax.Name.joined(names)));
        }
        return finish(
                owner,
                item instanceof QuerySyntax.Section section
                        ? section.items().stream()
                                .map(inner -> inside(inner, names))
                                .toList()
                        : null);
    }

    /** The query wizard writes the section's whole path before a field in an expression. */
    private static QuerySyntax.Item inside(QuerySyntax.Item item, List<Syntax.Name> section) {
        return !(item instanceof QuerySyntax.Output output)
                ? item
                : new QuerySyntax.Output(
                        Syntaxes.replace(
                                output.value(),
                                part -> part instanceof Syntax.Path path
                                                && path.base() == null
                                                && path.names().size() > section.size()
                                                && Names.same(
                                                        Syntax.Name.joined(
                                                                path.names().subList(0, section.size())),
                                                        Syntax.Name.joined(section))
                                        ? Optional.of(new Syntax.Path(
                                                null,
                                                path.names()
                                                        .subList(
                                                                section.size(),
                                                                path.names().size()),
                                                path.at()))
                                        : Optional.empty()),
                        output.alias(),
                        output.signature());
    }

    /** With no {@code items}, it takes the field that the path went on to, or all of them. */
    Bound finish(Expr owner, @Nullable List<QuerySyntax.Item> items) {
        Paths.ReachedSection found = reached.get(0);
        if (reached.size() > 1) {
            throw binder.source.failure(
                    found.name().at(),
                    QueryMessage.SECTION_OF_MANY.of(found.name().text()));
        }
        Table table = found.section();
        Block inner = new Block(null);
        Occurrence.Stored rows = binder.paths.occurrence(
                inner, table, found.owner().isOneOfSeveral(), found.name().at());
        inner.sources.add(new Block.Source(rows, List.of(), false));
        SelectList list = SelectList.bind(
                binder,
                items != null
                        ? items
                        : List.of(
                                found.rest().isEmpty()
                                        ? new QuerySyntax.Star(
                                                List.of(), found.name().at())
                                        : new QuerySyntax.Output(
                                                new Syntax.Path(
                                                        null,
                                                        found.rest(),
                                                        found.name().at()),
                                                null,
                                                "")),
                inner,
                SelectList.Place.INNER);
        Expr reference = rows.use(table.ref());
        // The owner's row is allowed only if these are, so that a hidden section never passes for an empty one.
        rows.used().forEach(found.owner()::note);
        Expr ofOwners = new Expr.Operation(
                Syntax.Operator.IN,
                List.of(reference, new Expr.ListParameter(BoundStatement.Section.OWNERS, reference.types(), false)),
                Types.BOOLEAN);
        Expr line = new Expr.FieldOf(rows, table.get(Standard.LINE_NUMBER));
        BoundQuery query = new BoundQuery.Select(
                inner,
                Stream.concat(list.columns().stream(), Stream.of(new BoundQuery.Column(List.of(""), reference.types())))
                        .toList(),
                Stream.concat(list.outputs().stream(), Stream.of(reference)).toList(),
                rows,
                ofOwners,
                null,
                null,
                List.of(new BoundQuery.Order(line, false)),
                null);
        return new Bound(owner, found.name().text(), new BoundStatement.Section(list.columns(), query));
    }
}
