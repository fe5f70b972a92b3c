package dev.sito.internal.bind;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.model.Field;
import dev.sito.internal.model.FieldUse;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Types;
import dev.sito.internal.model.Value;
import dev.sito.internal.parse.QuerySyntax;
import dev.sito.internal.parse.Syntax;
import dev.sito.internal.text.Limits;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.QueryMessage;
import dev.sito.internal.text.Source;
import dev.sito.internal.text.Word;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Binds fields, and the dots that lead from them through references and tabular sections. */
final class Paths {
    /** A field of {@code block} that an expression has read; {@code ungrouped} if a group has no one value of it. */
    private record Read(Block block, Syntax.Name name, boolean ungrouped) {}

    /** A value on its way along a path, and how many names it took to get there. */
    private record Step(Expr value, int consumed) {}

    /** A path has come to a tabular section, with {@code rest} still to go. */
    record ReachedSection(Occurrence.Stored owner, Table section, Syntax.Name name, List<Syntax.Name> rest) {}

    /** The field that every object has, unless one of its own is called so. */
    static final Word PRESENTATION = Word.of("Presentation", "Представление", "Представлення Подання");

    private final Metadata metadata;
    private final Source source;
    private final boolean restriction;
    private final Scopes scopes;
    private final List<Read> reads = new ArrayList<>();
    private final Set<Occurrence> throughSections = new HashSet<>();
    private @Nullable Consumer<ReachedSection> sectionWatcher;
    private int tables;

    Paths(Metadata metadata, Source source, boolean restriction) {
        this.metadata = metadata;
        this.source = source;
        this.restriction = restriction;
        this.scopes = new Scopes(metadata, source);
    }

    Occurrence.Stored occurrence(Block block, Table table, boolean oneOfSeveral, int at) {
        if (++tables > Limits.TABLES) {
            throw source.failure(at, Message.TOO_MANY_TABLES.of(Limits.TABLES));
        }
        return new Occurrence.Stored(block, table, oneOfSeveral);
    }

    Expr bind(List<Syntax.Name> names, Block reader) {
        Scopes.Start start = scopes.start(names, reader);
        List<Syntax.Name> rest = names.subList(start.skipped(), names.size());
        Block home = start.occurrence().block();
        Step step = member(start.occurrence(), rest);
        Expr value = walk(step.value(), rest.subList(step.consumed(), rest.size()), home, reader);
        reads.add(new Read(
                home,
                rest.get(0),
                home.speaksOfGroups()
                        && !((value instanceof Expr.Presentation presentation ? presentation.value() : value)
                                instanceof Expr.GroupKey)));
        return value;
    }

    /** Binds a path that may end in a tabular section. Its value is then the owner's reference. */
    Expr stoppingAtSections(Consumer<ReachedSection> watcher, Supplier<Expr> path) {
        sectionWatcher = watcher;
        try {
            return path.get();
        } finally {
            sectionWatcher = null;
        }
    }

    /** One field of one of a value's types. */
    Expr followTo(Expr base, Table table, Field field, Block home, Block reader, int at) {
        if (Exprs.holds(base, Expr.Aggregate.class::isInstance)) {
            throw source.failure(at, Message.DOT_AFTER_AGGREGATE.of());
        }
        Block rows = base instanceof Expr.GroupKey key ? key.block() : home;
        Expr value = hop(table, Exprs.ofRows(base, rows), isOfSeveral(base), rows, new Syntax.Name(field.name(), at))
                .use(field);
        return rows.speaksOfGroups() ? rows.groupKey(value, reader) : value;
    }

    /** Follows dots from a value that was computed from the rows of {@code home}. */
    Expr follow(Expr base, List<Syntax.Name> names, Block home, Block reader) {
        if (base instanceof Expr.GroupKey key) {
            return inside(
                    walk(key.value(), names, key.block(), null),
                    value -> key.block().groupKey(value, reader));
        }
        if (names.isEmpty()) {
            return base;
        }
        if (Exprs.holds(base, Expr.Aggregate.class::isInstance)) {
            throw source.failure(names.get(0).at(), Message.DOT_AFTER_AGGREGATE.of());
        }
        // The base's own fields answer for its grouping, so the result is one value for the group if they are.
        Expr value = walk(Exprs.ofRows(base, home), names, home, reader);
        return inside(
                value,
                own -> home.speaksOfGroups() && !(own instanceof Expr.GroupKey) ? home.groupKey(own, reader) : own);
    }

    /** A presentation stays outermost. */
    private static Expr inside(Expr value, UnaryOperator<Expr> change) {
        return value instanceof Expr.Presentation presentation
                ? new Expr.Presentation(change.apply(presentation.value()), false)
                : change.apply(value);
    }

    /** With a {@code reader}, a path that passes a key of the grouping is itself one value for the group. */
    private Expr walk(Expr base, List<Syntax.Name> names, Block home, @Nullable Block reader) {
        Expr value = base;
        boolean grouped = home.isGroupKey(value);
        boolean absent = grouped && home.absentKeys.contains(value);
        for (int index = 0; index < names.size(); ) {
            Step step = dot(value, names.subList(index, names.size()), home);
            value = step.value();
            index += step.consumed();
            if (home.isGroupKey(value) && (absent || !grouped)) {
                absent = home.absentKeys.contains(value);
                grouped = true;
            }
        }
        if (!grouped || reader == null) {
            return value;
        }
        return absent
                ? home.groupKey(new Expr.Constant(Value.NULL), reader)
                : inside(value, own -> home.presentKey(own, reader));
    }

    private Step dot(Expr base, List<Syntax.Name> names, Block home) {
        Syntax.Name name = names.get(0);
        if (restriction
                && base instanceof Expr.FieldOf own
                && own.field().is(Standard.REF)
                && own.types().isSingle()
                && own.types().single().equals(own.occurrence().table().object())
                && !own.occurrence().table().isSection()) {
            return member(own.occurrence(), names);
        }
        List<Table> all = metadata.tables(base.types().references().stream()
                .filter(type -> type.kind().hasReferences())
                .toList());
        if (names.size() == 1
                && PRESENTATION.matches(name.text(), metadata.language())
                && !base.types().references().isEmpty()
                && all.stream().noneMatch(table -> table.field(name.text()).isPresent())) {
            return new Step(new Expr.Presentation(base, false), 1);
        }
        if (names.size() == 1
                && PointsInTime.NAME.matches(name.text(), metadata.language())
                && all.stream().noneMatch(table -> table.field(name.text()).isPresent())
                && all.stream().anyMatch(table -> table.field(Standard.DATE).isPresent())) {
            return new Step(
                    PointsInTime.of(List.of(
                            dot(base, List.of(new Syntax.Name("Date", name.at())), home)
                                    .value(),
                            base)),
                    1);
        }
        // Such as a column of an empty value table, whose types nobody knows.
        if (base.types().isEmpty()
                || (base.types().equals(Types.of(Primitive.UNDEFINED)) && !(base instanceof Expr.FieldOf))) {
            return new Step(new Expr.Constant(Value.NULL), names.size());
        }
        if (all.isEmpty()) {
            throw source.failure(name.at(), Message.NOT_A_REFERENCE.of(name.text(), base.types()));
        }
        List<Table> targets = all.stream()
                .filter(table -> table.field(name.text()).isPresent())
                .toList();
        if (targets.isEmpty()) {
            List<Table> withSection = all.stream()
                    .filter(table -> table.section(name.text()).isPresent())
                    .toList();
            targets = withSection.stream()
                    .filter(table -> names.size() > 1
                            && table.section(name.text())
                                    .orElseThrow()
                                    .field(names.get(1).text())
                                    .isPresent())
                    .toList();
            targets = targets.isEmpty() ? withSection : targets;
        }
        if (targets.isEmpty()) {
            throw source.failure(name.at(), Message.UNKNOWN_FIELD_OF.of(name.text(), base.types()))
                    .suggesting(
                            name.text(),
                            all.stream()
                                    .flatMap(table -> table.memberNames().stream())
                                    .distinct()
                                    .toList());
        }
        boolean several = isOfSeveral(base);
        List<Step> steps = targets.stream()
                .map(table -> member(hop(table, base, several, home, name), names))
                .toList();
        List<Expr> choices = steps.stream().map(Step::value).toList();
        return new Step(
                choices.size() == 1
                        ? choices.get(0)
                        : new Expr.OneOf(
                                choices,
                                Types.union(choices.stream().map(Expr::types).toList())),
                steps.get(0).consumed());
    }

    private static boolean isOfSeveral(Expr value) {
        return value.types().all().stream()
                        .filter(type -> type != Primitive.UNDEFINED)
                        .count()
                > 1;
    }

    private Occurrence.Stored hop(Table table, Expr base, boolean several, Block home, Syntax.Name name) {
        boolean manyRows = table.isSection()
                || Exprs.holds(
                        base,
                        value -> value instanceof Expr.FieldOf field && throughSections.contains(field.occurrence()));
        Occurrence.Stored target = home.hop(table, base, manyRows, () -> occurrence(home, table, several, name.at()))
                .target();
        target.note(new FieldUse(table, table.ref()));
        if (manyRows) {
            throughSections.add(target);
        }
        return target;
    }

    private Step member(Occurrence occurrence, List<Syntax.Name> names) {
        Syntax.Name name = names.get(0);
        if (names.size() == 1
                && PRESENTATION.matches(name.text(), metadata.language())
                && !scopes.has(occurrence, name.text())
                && scopes.has(occurrence, "Ref")) {
            return new Step(
                    new Expr.Presentation(
                            member(occurrence, List.of(new Syntax.Name("Ref", name.at())))
                                    .value(),
                            false),
                    1);
        }
        List<String> point = scopes.pointInTime(occurrence, names);
        if (!point.isEmpty()) {
            return new Step(
                    PointsInTime.of(point.stream()
                            .map(part -> member(occurrence, List.of(new Syntax.Name(part, name.at())))
                                    .value())
                            .toList()),
                    1);
        }
        Optional<Expr> value;
        if (occurrence instanceof Occurrence.Stored stored) {
            Optional<Table> section = stored.table().section(name.text());
            if (section.isPresent() && stored.table().field(name.text()).isEmpty()) {
                return sectionField(stored, section.get(), names);
            }
            value = stored.table().field(name.text()).map(stored::use);
        } else if (occurrence instanceof Occurrence.Nested nested) {
            List<BoundQuery.Column> columns = nested.columns();
            value = IntStream.range(0, columns.size())
                    .filter(index -> columns.get(index).isCalled(name.text()))
                    .boxed()
                    .min(Comparator.comparing(
                            index -> !Names.same(columns.get(index).name(), name.text())))
                    .map(index -> nested.column(index));
        } else {
            value = metadata.objects()
                    .find(Kind.CONSTANT, name.text())
                    .map(metadata::table)
                    .map(((Occurrence.Constants) occurrence)::use);
        }
        return new Step(
                value.orElseThrow(() -> source.failure(
                                name.at(),
                                occurrence instanceof Occurrence.Stored stored
                                        ? Message.UNKNOWN_FIELD_OF.of(name.text(), stored.table())
                                        : Message.UNKNOWN_FIELD.of(name.text()))
                        .suggesting(name.text(), scopes.members(occurrence))),
                1);
    }

    private Step sectionField(Occurrence.Stored owner, Table section, List<Syntax.Name> names) {
        if (sectionWatcher != null) {
            sectionWatcher.accept(new ReachedSection(owner, section, names.get(0), names.subList(1, names.size())));
            return new Step(owner.use(owner.table().ref()), names.size());
        }
        if (names.size() == 1 || !owner.block().inCondition) {
            throw source.failure(
                            names.get(0).at(),
                            restriction
                                    ? Message.NOT_IN_RESTRICTION.of(Message.SECTIONS_IN_RESULT.of())
                                    : QueryMessage.SECTION_ONLY_IN_RESULT.of())
                    .advising(Message.JOIN_THE_SECTION.of(section));
        }
        Occurrence.Stored rows = hop(
                section,
                new Expr.FieldOf(owner, owner.table().ref()),
                owner.isOneOfSeveral(),
                owner.block(),
                names.get(0));
        Expr.FieldOf field = (Expr.FieldOf) member(rows, names.subList(1, 2)).value();
        owner.note(new FieldUse(section, field.field()));
        return new Step(field, 2);
    }

    void star(QuerySyntax.Star star, Block block, BiConsumer<List<String>, Expr> columns) {
        List<Syntax.Name> qualifier = star.qualifier();
        List<Occurrence> occurrences = named(qualifier, block);
        if (occurrences.isEmpty()) {
            throw source.failure(star.at(), Message.STAR_WITHOUT_TABLE.of());
        }
        for (Occurrence occurrence : occurrences) {
            BiConsumer<List<String>, Expr> add = (spellings, value) -> {
                Block home = occurrence.block();
                reads.add(new Read(
                        home,
                        new Syntax.Name(spellings.get(0), star.at()),
                        home.speaksOfGroups() && !home.isGroupKey(value)));
                columns.accept(spellings, walk(value, List.of(), home, block));
            };
            if (occurrence instanceof Occurrence.Stored stored) {
                stored.table().fields().stream()
                        .filter(field ->
                                !field.is(Standard.DATA_VERSION) && field.purpose() != Field.Purpose.EXT_DIMENSION)
                        .forEach(field ->
                                add.accept(spelledFirst(field.in(metadata.language()), field), stored.use(field)));
            } else if (occurrence instanceof Occurrence.Nested nested) {
                IntStream.range(0, nested.columns().size())
                        .forEach(index -> add.accept(nested.columns().get(index).spellings(), nested.column(index)));
            } else {
                metadata.tables(metadata.objects().of(Kind.CONSTANT))
                        .forEach(constant -> add.accept(
                                List.of(constant.object().name()), ((Occurrence.Constants) occurrence).use(constant)));
            }
        }
    }

    /** The table that a qualifier names; with none, all those of the block. */
    private List<Occurrence> named(List<Syntax.Name> qualifier, Block block) {
        return qualifier.isEmpty()
                ? block.sources.stream().map(Block.Source::occurrence).toList()
                : scopes
                        .qualified(qualifier, qualifier.size(), block)
                        .or(() -> scopes.byShortName(qualifier, qualifier.size(), block))
                        .filter(start -> start.skipped() == qualifier.size())
                        .map(Scopes.Start::occurrence)
                        .stream()
                        .toList();
    }

    boolean isTable(List<Syntax.Name> qualifier, Block block) {
        return !named(qualifier, block).isEmpty();
    }

    boolean isField(Syntax.Name name, Block block) {
        return block.sources.stream().anyMatch(source -> scopes.has(source.occurrence(), name.text()));
    }

    boolean isQualified(Syntax.Path path, Block block) {
        return scopes.qualified(path.names(), path.names().size() - 1, block).isPresent();
    }

    /** A column with no alias is named by its path's fields, run together. A standard field keeps its translations. */
    List<String> columnSpellings(Syntax.Path path, Block block) {
        Scopes.Start start = scopes.start(path.names(), block);
        List<Syntax.Name> rest =
                path.names().subList(start.skipped(), path.names().size());
        String written = rest.stream().map(Syntax.Name::text).collect(joining());
        if (rest.size() == 1 && start.occurrence() instanceof Occurrence.Stored stored) {
            return stored.table()
                    .field(written)
                    .map(field -> spelledFirst(written, field))
                    .orElse(List.of(written));
        }
        Stream<String> translations = rest.size() == 1 && start.occurrence() instanceof Occurrence.Nested nested
                ? nested.columns().stream()
                        .filter(column -> column.isCalled(written))
                        .limit(1)
                        .flatMap(column -> column.spellings().stream())
                : Stream.empty();
        return Stream.concat(Stream.of(written), translations).toList();
    }

    private static List<String> spelledFirst(String name, Field field) {
        return Stream.concat(Stream.of(name), field.spellings().stream()).toList();
    }

    /** A point in the record of fields read, for the methods below. */
    int mark() {
        return reads.size();
    }

    /** The innermost of {@code reader} and the blocks around it from which a field was read since the mark. */
    Optional<Block> homeSince(int mark, Block reader) {
        return reads.subList(mark, reads.size()).stream()
                .map(Read::block)
                .filter(block -> block.depth <= reader.depth)
                .max(Comparator.comparingInt(block -> block.depth));
    }

    /** The fields of {@code block} read since the mark have turned out to be inside a key of its grouping. */
    void groupedSince(int mark, Block block) {
        reads.subList(mark, reads.size())
                .replaceAll(read -> read.block() == block ? new Read(block, read.name(), false) : read);
    }

    boolean hasUngroupedSince(int mark, Block block) {
        return reads.subList(mark, reads.size()).stream().anyMatch(read -> read.block() == block && read.ungrouped());
    }

    void checkGrouping(Block block) {
        for (Read read : reads) {
            if (read.block() == block && read.ungrouped()) {
                throw source.failure(
                        read.name().at(),
                        (block.takesAggregates ? Message.NOT_GROUPED : Message.NOT_SELECTED)
                                .of(read.name().text()));
            }
        }
    }
}
