package dev.sito.internal.engine;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.sito.internal.bind.Binder;
import dev.sito.internal.bind.BoundQuery;
import dev.sito.internal.bind.Expr;
import dev.sito.internal.bind.Parameters;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.parse.Parser;
import dev.sito.internal.parse.Statement;
import dev.sito.internal.plan.Overlay;
import dev.sito.internal.plan.Planner;
import dev.sito.internal.plan.Selection;
import dev.sito.internal.plan.Trees;
import dev.sito.internal.restrict.Access;
import dev.sito.internal.restrict.RecordPlans;
import dev.sito.internal.restrict.Restricted;
import dev.sito.internal.restrict.Restrictions;
import dev.sito.internal.restrict.SettingsCache;
import dev.sito.internal.store.Database;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Source;
import java.util.List;
import java.util.Map;

/** Takes a query's text through every step, and keeps the result for whoever asks the same again. */
final class Compiler {
    /** In units of about four bytes of heap, as every weight here is. All the caches together take at most a ninth of it. */
    private static final long CACHED_PLANS =
            Math.min(8_000_000, Runtime.getRuntime().maxMemory() / 128);

    private static final int SYNTAX_WEIGHT = 5;
    private static final int VERSION_WEIGHT = 25;
    private static final long CACHED_ACCESS_DATA = CACHED_PLANS;
    /** Marks a query's own parameter among the settings that a compilation has read. No setting's name has it. */
    private static final String ARGUMENT = "&";

    /** {@code arguments} holds types, and not values. */
    private record StatementKey(
            String text, int index, boolean readsSettings, Map<String, Expr> arguments, Viewer viewer) {}

    private record RecordsKey(Selection selection, List<Table> tables, List<Right> rights, Viewer viewer) {}

    private final Metadata metadata;
    private final Database database;
    private final Restrictions restrictions;
    private final Cache<String, List<Statement>> parsed = Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(CACHED_PLANS)
            .<String, List<Statement>>weigher((text, statements) -> SYNTAX_WEIGHT * text.length())
            .build();
    private final SettingsCache<StatementKey, CompiledStatement> statements =
            new SettingsCache<>(CACHED_PLANS, (key, statement) -> key.text().length() + statement.weight());
    private final SettingsCache<RecordsKey, Prepared> records =
            new SettingsCache<>(CACHED_PLANS / 2, (key, query) -> query.weight());
    private final Cache<SpecialisedStatements, SpecialisedStatements.Latest> accessData = Caffeine.newBuilder()
            .executor(Runnable::run)
            .weakKeys()
            .maximumWeight(CACHED_ACCESS_DATA)
            .<SpecialisedStatements, SpecialisedStatements.Latest>weigher((query, latest) ->
                    latest.weight() + VERSION_WEIGHT * latest.versions().size())
            .build();

    Compiler(Metadata metadata, Database database, Restrictions restrictions) {
        this.metadata = metadata;
        this.database = database;
        this.restrictions = restrictions;
    }

    List<Statement> statements(Source text) {
        List<Statement> known = parsed.getIfPresent(text.text());
        if (known == null) {
            known = Parser.batch(text, metadata.language()).statements();
            parsed.put(text.text(), known);
        }
        return known;
    }

    /** One statement of the request. {@code arguments} has the temporary tables too. */
    CompiledStatement compile(
            Request request, int index, Map<String, Value> arguments, Viewer viewer, Parameters settings) {
        Map<String, Expr> shapes = Shapes.of(arguments);
        Parameters all = name -> name.startsWith(ARGUMENT)
                ? argument(arguments, name.substring(ARGUMENT.length()))
                : settings.value(name);
        return statements.get(
                new StatementKey(request.text().text(), index, request.readsSettings(), shapes, viewer),
                all,
                recording -> {
                    Statement.Query statement =
                            (Statement.Query) statements(request.text()).get(index);
                    Access access = new Access(restrictions, viewer.rights(), recording);
                    return new CompiledStatement(
                            Binder.statement(
                                    metadata,
                                    Parser.unquoted(request.text()),
                                    statement,
                                    new Arguments(shapes, recording, request.readsSettings())),
                            query -> prepare(
                                    withChanges(
                                            viewer.restrict(
                                                    Planner.query(metadata, query),
                                                    statement.query().allowed(),
                                                    access),
                                            Overlay.among(shapes)),
                                    viewer.specialise()));
                });
    }

    private static Restricted withChanges(Restricted plan, Map<String, Expr> changes) {
        return changes.isEmpty() ? plan : plan.rewritten(relation -> Overlay.apply(relation, changes));
    }

    private record Arguments(Map<String, Expr> shapes, Parameters recording, boolean areSettings)
            implements Parameters {
        @Override
        public Value value(String name) {
            return recording.value(areSettings ? name : ARGUMENT + name);
        }

        @Override
        public Expr bind(String name, Use use) {
            return areSettings ? new Expr.Constant(value(name)) : argument(shapes, name);
        }

        @Override
        public Map<String, BoundQuery.Given> temporaryTables() {
            return Shapes.temporaryTables(shapes);
        }

        @Override
        public Value setting(String name) {
            return recording.value(name);
        }
    }

    /** Reads whole records from {@code tables}, or with none only counts them. See {@link RecordPlans}. */
    Prepared records(Selection selection, List<Table> tables, List<Right> rights, Viewer viewer, Parameters settings) {
        return records.get(new RecordsKey(selection, tables, rights, viewer), settings, recording -> {
            Access access = new Access(restrictions, viewer.rights(), recording);
            return prepare(
                    tables.isEmpty()
                            ? RecordPlans.counting(selection, rights, access)
                            : RecordPlans.reading(selection, tables, rights, access),
                    viewer.specialise());
        });
    }

    Prepared prepare(Restricted plan, boolean specialise) {
        Trees.checkSize(walker -> walker.relation(plan.relation()));
        return new Prepared(
                database,
                plan,
                specialise && !plan.conditions().isEmpty()
                        ? new SpecialisedStatements(plan, database, accessData)
                        : Statements.fixed(plan, database));
    }

    private static <T> T argument(Map<String, T> arguments, String name) {
        T argument = arguments.get(Names.fold(name));
        if (argument == null) {
            throw Failure.badInput(Message.ARGUMENT_NOT_SET.of(name))
                    .suggesting(
                            name,
                            arguments.keySet().stream().filter(Names::isName).toList());
        }
        return argument;
    }
}
