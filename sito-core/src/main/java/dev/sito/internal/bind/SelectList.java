package dev.sito.internal.bind;

import dev.sito.internal.bind.BoundQuery.Column;
import dev.sito.internal.bind.BoundQuery.Form;
import dev.sito.internal.model.Value;
import dev.sito.internal.parse.QuerySyntax;
import dev.sito.internal.parse.Syntax;
import dev.sito.internal.parse.Syntaxes;
import dev.sito.internal.text.Limits;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.QueryMessage;
import dev.sito.internal.text.Word;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The columns of a SELECT: their values and names, and what the clauses after it can call them. */
final class SelectList {
    private static final Word UNNAMED = Word.of("Field", "Поле", "Поле");

    /** Where the rows go, which decides what a column can be. */
    enum Place {
        INNER,
        TEMPORARY,
        RESULT,
        /** The result, with presentations worked out by the database. */
        RESULT_AS_TEXT
    }

    final Block block;
    private final Binder binder;
    private final List<Column> columns = new ArrayList<>();
    private final List<Expr> outputs = new ArrayList<>();
    private final Map<Integer, Syntax> written = new HashMap<>();
    private final Map<Object, Integer> bySignature = new HashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final List<Integer> sectionNumbers = new ArrayList<>();

    private SelectList(Binder binder, Block block) {
        this.binder = binder;
        this.block = block;
    }

    static SelectList bind(Binder binder, List<QuerySyntax.Item> items, Block block, Place place) {
        if (items.size() > Limits.COLUMNS) {
            throw binder.source.failure(0, Message.TOO_MANY_COLUMNS.of(Limits.COLUMNS));
        }
        SelectList list = new SelectList(binder, block);
        for (QuerySyntax.Item item : items) {
            Syntax.Name alias = item.alias();
            if (alias != null && !list.taken.add(Names.fold(alias.text()))) {
                throw binder.source.failure(alias.at(), Message.GIVEN_TWICE.of(alias.text()));
            }
        }
        items.forEach(item -> list.add(item, place));
        list.sectionNumbers.forEach(
                number -> list.add(new Expr.Constant(Value.of(number)), List.of(""), Form.SECTION_NUMBER));
        return list;
    }

    /** All the columns of a nested query, the first SELECT of which is {@code first}. */
    static SelectList over(Binder binder, Occurrence.Nested nested, QuerySyntax.Select first) {
        SelectList list = new SelectList(binder, nested.block());
        nested.columns()
                .forEach(column -> list.add(nested.column(list.outputs.size()), column.spellings(), column.form()));
        for (int index = 0;
                index < first.items().size() && !(first.items().get(index) instanceof QuerySyntax.Star);
                index++) {
            if (first.items().get(index) instanceof QuerySyntax.Output output) {
                list.remember(output, index);
            }
        }
        return list;
    }

    List<Column> columns() {
        return List.copyOf(columns);
    }

    List<Expr> outputs() {
        return List.copyOf(outputs);
    }

    /** The expression that a column was written as, unless it came from a star. */
    Optional<Syntax> written(int column) {
        return Optional.ofNullable(written.get(column));
    }

    /** DISTINCT. */
    void groupByAll() {
        block.groupKeys = outputs();
        outputs.replaceAll(output -> block.groupKey(output, block));
    }

    /** The column that a key names, or whose text it repeats. A table's alias wins before a dot. */
    Optional<Integer> column(Syntax key, String signature) {
        // A signature ignores case, also that of strings, which ordering ignores too.
        return named(key)
                .filter(found -> ((Syntax.Path) key).names().size() == 1)
                .or(() -> Optional.ofNullable(bySignature.get(signature)))
                .or(() -> Optional.ofNullable(bySignature.get(Syntaxes.canonical(key))));
    }

    /** What a key of ORDER BY, TOTALS or INDEX BY means: a column, a dot from one, or any expression. */
    Expr resolve(Syntax key, String signature) {
        Optional<Integer> start = named(key);
        if (start.isPresent()) {
            List<Syntax.Name> names = ((Syntax.Path) key).names();
            return binder.expressions.asText(
                    binder.paths.follow(outputs.get(start.get()), names.subList(1, names.size()), block, block),
                    block,
                    key.at());
        }
        return column(key, signature)
                .map(outputs::get)
                .or(() -> afterColumn(key))
                .orElseGet(() -> binder.expressions.value(inSources(key), block));
    }

    /** The column that holds a value, which is added, unseen, if there is none. */
    int columnOf(Expr value) {
        int index = IntStream.range(0, outputs.size())
                .filter(column -> outputs.get(column).equals(value)
                        && (columns.get(column).form() == Form.VALUE
                                || columns.get(column).form() == Form.HIDDEN))
                .findFirst()
                .orElse(outputs.size());
        if (index == outputs.size()) {
            add(value, List.of(""), Form.HIDDEN);
        }
        return index;
    }

    /** A dot from a selected field, written in full: in a union, the field's table is out of sight. */
    private Optional<Expr> afterColumn(Syntax key) {
        for (int length = key instanceof Syntax.Path path && path.base() == null
                        ? path.names().size() - 1
                        : 0;
                length > 1;
                length--) {
            List<Syntax.Name> names = ((Syntax.Path) key).names();
            Integer column = bySignature.get(Syntaxes.canonical(new Syntax.Path(null, names.subList(0, length), 0)));
            if (column != null
                    && outputs.get(column).types().references().size() > 0
                    && !binder.paths.isQualified((Syntax.Path) key, block)) {
                return Optional.of(binder.expressions.asText(
                        binder.paths.follow(outputs.get(column), names.subList(length, names.size()), block, block),
                        block,
                        key.at()));
            }
        }
        return Optional.empty();
    }

    /** Puts in the expressions of the columns that a key names and no table has. */
    private Syntax inSources(Syntax key) {
        return Syntaxes.replace(
                key,
                part -> part instanceof Syntax.Call call && binder.literals.isLiteral(call)
                        ? Optional.of(part)
                        : named(part)
                                .filter(column -> ((Syntax.Path) part).names().size() == 1
                                        && !binder.paths.isField(
                                                ((Syntax.Path) part).names().get(0), block))
                                .flatMap(this::written));
    }

    private Optional<Integer> named(Syntax key) {
        return key instanceof Syntax.Path path && path.base() == null && !binder.paths.isQualified(path, block)
                ? IntStream.range(0, columns.size())
                        .filter(index ->
                                columns.get(index).isCalled(path.names().get(0).text()))
                        .boxed()
                        .min(Comparator.comparing(index -> !Names.same(
                                columns.get(index).name(), path.names().get(0).text())))
                : Optional.empty();
    }

    private void add(QuerySyntax.Item item, Place place) {
        boolean result = place == Place.RESULT || place == Place.RESULT_AS_TEXT;
        if (item instanceof QuerySyntax.Star star
                && (star.qualifier().isEmpty() || !result || binder.paths.isTable(star.qualifier(), block))) {
            binder.paths.star(star, block, (spellings, value) -> add(value, unique(spellings, false), Form.VALUE));
        } else if (item instanceof QuerySyntax.Output output) {
            add(output, place, result);
        } else if (result) {
            addSection(item, new SectionColumn(binder, block).bind(item));
        } else {
            throw binder.source.failure(
                    item.at(),
                    binder.origin == Binder.Origin.RESTRICTION
                            ? Message.NOT_IN_RESTRICTION.of(Message.SECTIONS_IN_RESULT.of())
                            : QueryMessage.SECTION_ONLY_IN_RESULT.of());
        }
    }

    private void add(QuerySyntax.Output output, Place place, boolean result) {
        Syntax syntax = output.value();
        remember(output, outputs.size());
        Form form = Form.VALUE;
        Expr value;
        if (place == Place.TEMPORARY && binder.expressions.isAutonumber(syntax)) {
            value = new Expr.Constant(Value.of(0));
            form = Form.AUTONUMBER;
        } else {
            SectionColumn section = new SectionColumn(binder, block);
            value = result && syntax instanceof Syntax.Path
                    ? section.watch(() -> binder.expressions.valueOrPresentation(syntax, block))
                    : binder.expressions.valueOrPresentation(syntax, block);
            if (section.isReached()) {
                addSection(output, section.finish(value, null));
                return;
            }
        }
        if (value instanceof Expr.Presentation presentation) {
            boolean later = place == Place.RESULT;
            form = !later ? form : presentation.onlyReferences() ? Form.REF_PRESENTATION : Form.PRESENTATION;
            value = later ? presentation.value() : binder.expressions.asText(value, block, syntax.at());
        }
        add(
                value,
                output.alias() != null
                        ? List.of(output.alias().text())
                        : syntax instanceof Syntax.Path path && path.base() == null
                                ? unique(binder.paths.columnSpellings(path, block), false)
                                : unique(List.of(UNNAMED.in(binder.metadata.language())), true),
                form);
    }

    private void addSection(QuerySyntax.Item item, SectionColumn.Bound section) {
        Syntax.Name alias = item.alias();
        add(
                section.owner(),
                alias != null
                        ? List.of(alias.text())
                        : section.name().isEmpty()
                                ? unique(List.of(UNNAMED.in(binder.metadata.language())), true)
                                : unique(List.of(section.name()), false),
                Form.SECTION);
        sectionNumbers.add(binder.sections.size());
        binder.sections.add(section.section());
    }

    private void remember(QuerySyntax.Output output, int column) {
        bySignature.putIfAbsent(output.signature(), column);
        bySignature.putIfAbsent(Syntaxes.canonical(output.value()), column);
        written.put(column, output.value());
    }

    private void add(Expr value, List<String> spellings, Form form) {
        outputs.add(value);
        columns.add(new Column(spellings, value.types(), form));
    }

    private List<String> unique(List<String> spellings, boolean numbered) {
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
