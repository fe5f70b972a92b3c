package dev.sito.internal.bind;

import dev.sito.internal.bind.BoundQuery.From;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Table;
import dev.sito.internal.parse.QuerySyntax;
import dev.sito.internal.parse.Syntax;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.QueryMessage;
import dev.sito.internal.text.Source;
import dev.sito.internal.text.Spelled;
import dev.sito.internal.text.Word;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Binds FROM: its joins, and tables of every sort. */
final class Sources {
    private static final Word CONSTANTS = Word.of("Constants", "Константы", "Константи");

    /** The platform's tables that Sito has no data for. */
    private static final Word ABSENT = Word.of(
            "Changes Boundaries Points ScheduleData ActualActionPeriod",
            "Изменения Границы Точки ДанныеГрафика ФактическийПериодДействия",
            "Зміни Межі Точки");

    private final Binder binder;
    private final Source source;
    private final Map<String, Function<Block, Occurrence>> provided = new HashMap<>();
    private final List<Occurrence.Nested> virtual = new ArrayList<>();
    private final Set<ObjectName> named = new HashSet<>();

    Sources(Binder binder) {
        this.binder = binder;
        this.source = binder.source;
    }

    /** Makes {@code &name} in FROM stand for a table of Sito's own. */
    void provide(String name, Function<Block, Occurrence> table) {
        provided.put(name, table);
    }

    /** The objects that FROM clauses have named. */
    Set<ObjectName> named() {
        return named;
    }

    /** What a virtual table does depends on which of its fields are used, so it waits until all the rest is bound. */
    void defineVirtualTables() {
        // Their own conditions may add more.
        for (int index = 0; index < virtual.size(); index++) {
            virtual.get(index).query();
        }
    }

    From from(QuerySyntax.From from, Block block, Function<QuerySyntax.Named, Block.Source> tables) {
        if (from instanceof QuerySyntax.Named table) {
            return declare(
                    tables.apply(table),
                    block,
                    table.alias() == null
                            ? table.names().get(0).at()
                            : table.alias().at());
        }
        if (from instanceof QuerySyntax.Given given) {
            return declare(
                    new Block.Source(
                            given(given.parameter(), block),
                            alias(Objects.requireNonNullElse(given.alias(), given.parameter())),
                            false),
                    block,
                    given.parameter().at());
        }
        if (from instanceof QuerySyntax.Nested nested) {
            // A query in FROM sees the queries around this one, but not the tables beside it.
            Occurrence occurrence = new Occurrence.Nested(block, binder.query(nested.query(), block.parent));
            return declare(new Block.Source(occurrence, alias(nested.alias()), false), block, nested.at());
        }
        QuerySyntax.Joined join = (QuerySyntax.Joined) from;
        int first = block.sources.size();
        From left = from(join.left(), block, tables);
        From right = from(join.right(), block, tables);
        block.firstVisible = first;
        block.joinCondition = join.on();
        Expr on = binder.where(join.on(), block);
        block.firstVisible = 0;
        block.joinCondition = null;
        return new BoundQuery.Join(join.type(), left, right, on);
    }

    Block.Source named(QuerySyntax.Named written, Block block) {
        List<Syntax.Name> names = written.names();
        if (names.size() == 1 && written.arguments() == null) {
            return new Block.Source(
                    single(names.get(0), block),
                    alias(Objects.requireNonNullElse(written.alias(), names.get(0))),
                    false);
        }
        Table table = binder.metadata.table(
                binder.literals.object(names.size() > 3 ? names : names.subList(0, Math.min(2, names.size()))));
        named.add(table.object());
        Syntax.Name last = names.get(names.size() - 1);
        if (names.size() == 3 && table.section(last.text()).isEmpty()) {
            return new Block.Source(
                    virtual(table, last, Objects.requireNonNullElse(written.arguments(), List.of()), block),
                    written.alias() == null
                            ? names.stream().map(Syntax.Name::text).toList()
                            : alias(written.alias()),
                    false);
        }
        if (written.arguments() != null) {
            throw source.failure(last.at(), QueryMessage.NOT_VIRTUAL.of(Syntax.Name.joined(names)));
        }
        return new Block.Source(
                binder.paths.occurrence(
                        block,
                        names.size() == 3 ? table.requiredSection(last.text()) : table,
                        false,
                        names.get(0).at()),
                alias(written.alias()),
                false);
    }

    private Occurrence single(Syntax.Name name, Block block) {
        Map<String, BoundQuery.Given> temporary = binder.parameters.temporaryTables();
        BoundQuery.Given table = temporary.get(Names.fold(name.text()));
        if (table != null) {
            return new Occurrence.Nested(block, table);
        }
        if (CONSTANTS.matches(name.text(), binder.metadata.language())) {
            return new Occurrence.Constants(block);
        }
        Failure failure = source.failure(
                name.at(),
                (binder.origin == Binder.Origin.RESTRICTION ? Message.UNKNOWN_OBJECT : QueryMessage.UNKNOWN_TEMPORARY)
                        .of(name.text()));
        throw binder.metadata.objects().all().stream()
                .filter(object -> Names.same(object.name(), name.text()))
                .findFirst()
                .map(namesake -> failure.advising(Message.DID_YOU_MEAN.of(namesake)))
                .orElseGet(() -> failure.suggesting(name.text(), temporary.keySet()));
    }

    private Occurrence given(Syntax.Name name, Block block) {
        Function<Block, Occurrence> own = provided.get(name.text());
        if (own != null) {
            return own.apply(block);
        }
        if (source.locating(
                        name.at(),
                        () -> binder.parameters.bind(
                                name.text(), new Parameters.Use(block, null, Parameters.Sort.TABLE)))
                instanceof Expr.TableParameter parameter) {
            return new Occurrence.Nested(block, parameter.table());
        }
        throw source.failure(name.at(), QueryMessage.NOT_A_VALUE_TABLE.of(name.text()));
    }

    private Occurrence virtual(Table table, Syntax.Name name, List<QuerySyntax.Argument> arguments, Block block) {
        Language language = binder.metadata.language();
        VirtualTable[] own = VirtualTable.of(table);
        VirtualTable found = Spelled.find(own, name.text(), language).orElse(null);
        if (found == null) {
            throw ABSENT.matches(name.text(), language)
                    ? source.failure(name.at(), Message.UNSUPPORTED.of(table + "." + name.text()))
                    : source.failure(name.at(), Message.UNKNOWN_SECTION.of(name.text(), table))
                            .suggesting(
                                    name.text(),
                                    Stream.concat(
                                                    table.sections().stream().map(Table::sectionName),
                                                    Spelled.spellings(own, language).stream())
                                            .toList());
        }
        if (binder.origin == Binder.Origin.RESTRICTION) {
            throw source.failure(name.at(), Message.NOT_IN_RESTRICTION.of(Message.VIRTUAL_TABLES.of()));
        }
        Occurrence.Nested occurrence = found.bind(new VirtualCall(binder, table, name, arguments), block);
        virtual.add(occurrence);
        return occurrence;
    }

    private Occurrence declare(Block.Source added, Block block, int at) {
        String alias = String.join(".", added.alias());
        if (!alias.isEmpty()
                && block.sources.stream().anyMatch(other -> Names.same(String.join(".", other.alias()), alias))) {
            throw source.failure(at, Message.GIVEN_TWICE.of(alias));
        }
        block.sources.add(added);
        return added.occurrence();
    }

    private static List<String> alias(Syntax.@Nullable Name alias) {
        return alias == null ? List.of() : List.of(alias.text());
    }
}
