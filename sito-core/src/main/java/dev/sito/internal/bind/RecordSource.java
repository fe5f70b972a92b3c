package dev.sito.internal.bind;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Table;
import dev.sito.internal.parse.QuerySyntax;
import dev.sito.internal.parse.Syntax;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Source;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The table in a restriction's FROM that stands for the record being checked. */
record RecordSource(QuerySyntax.Named named, List<String> alias) {
    /** Anything short of one certain answer fails: taking the wrong table would make one record open them all. */
    static RecordSource find(Metadata metadata, Source source, QuerySyntax.Restriction restriction, Table table) {
        String alias = Syntax.Name.joined(restriction.alias());
        List<QuerySyntax.Named> all = tables(requireNonNull(restriction.from())).toList();
        Predicate<QuerySyntax.Named> isTable = named ->
                metadata.objects().find(Syntax.Name.joined(named.names())).equals(Optional.of(table.object()));
        Predicate<QuerySyntax.Named> isAlias = named ->
                named.names().size() == 1 && Names.same(named.names().get(0).text(), alias);
        List<QuerySyntax.Named> found = all.stream()
                .filter(named -> named.alias() == null
                        ? isAlias.test(named)
                        : Names.same(named.alias().text(), alias))
                .toList();
        if (found.isEmpty()) {
            found = all.stream()
                    .filter(isTable)
                    .filter(named -> named.alias() == null)
                    .toList();
        }
        if (found.isEmpty()
                && (alias.isEmpty() || metadata.objects().find(alias).equals(Optional.of(table.object())))) {
            found = all.stream().filter(isTable).toList();
        }
        if (found.size() != 1 || !isTable.or(isAlias).test(found.get(0))) {
            throw source.failure(
                    restriction.alias().isEmpty()
                            ? 0
                            : restriction.alias().get(0).at(),
                    Message.RECORD_NOT_IN_FROM.of(table, alias.isEmpty() ? "T" : alias));
        }
        Syntax.Name own = found.get(0).alias();
        return new RecordSource(
                found.get(0),
                own == null
                        ? restriction.alias().stream().map(Syntax.Name::text).toList()
                        : List.of(own.text()));
    }

    /** Names carry their positions, so no other table of the text is equal to this one. */
    boolean is(QuerySyntax.Named other) {
        return named.equals(other);
    }

    private static Stream<QuerySyntax.Named> tables(QuerySyntax.From from) {
        if (from instanceof QuerySyntax.Joined join) {
            return Stream.concat(tables(join.left()), tables(join.right()));
        }
        return from instanceof QuerySyntax.Named named ? Stream.of(named) : Stream.empty();
    }
}
