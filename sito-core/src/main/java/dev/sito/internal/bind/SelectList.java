package dev.sito.internal.bind;

import dev.sito.internal.bind.BoundQuery.Column;
import dev.sito.internal.parse.QuerySyntax;
import dev.sito.internal.parse.Syntax;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Limits;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Source;
import dev.sito.internal.text.Word;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The columns of a SELECT: their values and names, and what ORDER BY can call them. */
final class SelectList {
    private static final Word UNNAMED = Word.of("Field", "Поле", "Поле");

    private final List<Column> columns = new ArrayList<>();
    private final List<Expr> outputs = new ArrayList<>();
    private final Map<String, Integer> bySignature = new HashMap<>();

    private SelectList() {}

    static SelectList bind(
            List<QuerySyntax.Item> items,
            Block block,
            ExpressionBinder expressions,
            Paths paths,
            Language language,
            Source source) {
        if (items.size() > Limits.COLUMNS) {
            throw source.failure(0, Message.TOO_MANY_COLUMNS.of(Limits.COLUMNS));
        }
        SelectList list = new SelectList();
        Set<String> taken = new HashSet<>();
        for (QuerySyntax.Item item : items) {
            if (item instanceof QuerySyntax.Output output
                    && output.alias() != null
                    && !taken.add(Names.fold(output.alias().text()))) {
                throw source.failure(
                        output.alias().at(),
                        Message.GIVEN_TWICE.of(output.alias().text()));
            }
        }
        for (QuerySyntax.Item item : items) {
            if (item instanceof QuerySyntax.Output output) {
                list.bySignature.putIfAbsent(output.signature(), list.outputs.size());
                Expr value = expressions.value(output.value(), block);
                if (output.alias() != null) {
                    list.add(value, List.of(output.alias().text()));
                } else if (output.value() instanceof Syntax.Path path && path.base() == null) {
                    list.add(value, unique(paths.columnSpellings(path, block), taken, false));
                } else {
                    list.add(value, unique(List.of(UNNAMED.in(language)), taken, true));
                }
            } else {
                paths.star(
                        (QuerySyntax.Star) item,
                        block,
                        (spellings, value) -> list.add(value, unique(spellings, taken, false)));
            }
        }
        return list;
    }

    /** All the columns of a nested query, the first SELECT of which is {@code written}. */
    static SelectList over(Occurrence.Nested nested, QuerySyntax.Select written) {
        SelectList list = new SelectList();
        nested.query()
                .columns()
                .forEach(column -> list.add(new Expr.ColumnOf(nested, list.outputs.size()), column.spellings()));
        for (int index = 0;
                index < written.items().size() && written.items().get(index) instanceof QuerySyntax.Output output;
                index++) {
            list.bySignature.putIfAbsent(output.signature(), index);
        }
        return list;
    }

    List<Column> columns() {
        return List.copyOf(columns);
    }

    List<Expr> outputs() {
        return List.copyOf(outputs);
    }

    /** DISTINCT. */
    void groupByAll(Block block) {
        block.groupKeys = outputs();
        outputs.replaceAll(output -> block.groupKey(output, block));
    }

    /** What an ORDER BY key means, if it names a column or repeats its text. A table's alias wins before a dot. */
    Optional<Expr> find(QuerySyntax.Order key, Paths paths, Block block) {
        if (key.value() instanceof Syntax.Path path && path.base() == null && !paths.isQualified(path, block)) {
            for (int index = 0; index < columns.size(); index++) {
                if (columns.get(index).isCalled(path.names().get(0).text())) {
                    return Optional.of(paths.follow(
                            outputs.get(index),
                            path.names().subList(1, path.names().size()),
                            block,
                            block));
                }
            }
        }
        // A signature ignores case, also that of strings, which ordering ignores too.
        return Optional.ofNullable(bySignature.get(key.signature())).map(outputs::get);
    }

    private void add(Expr value, List<String> spellings) {
        outputs.add(value);
        columns.add(new Column(spellings, value.types()));
    }

    private static List<String> unique(List<String> spellings, Set<String> taken, boolean numbered) {
        if (!numbered && taken.add(Names.fold(spellings.get(0)))) {
            return spellings;
        }
        int number = 1;
        while (!taken.add(Names.fold(spellings.get(0) + number))) {
            number++;
        }
        return List.of(spellings.get(0) + number);
    }
}
