package dev.sito.internal.engine;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.sito.internal.bind.Binder;
import dev.sito.internal.bind.Expr;
import dev.sito.internal.bind.Parameters;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Type;
import dev.sito.internal.model.Types;
import dev.sito.internal.model.Value;
import dev.sito.internal.parse.Parser;
import dev.sito.internal.parse.QuerySyntax;
import dev.sito.internal.plan.Comparisons;
import dev.sito.internal.plan.Plan;
import dev.sito.internal.plan.Planner;
import dev.sito.internal.plan.Selection;
import dev.sito.internal.plan.Trees;
import dev.sito.internal.restrict.Access;
import dev.sito.internal.restrict.RecordPlans;
import dev.sito.internal.restrict.Restricted;
import dev.sito.internal.restrict.Restrictions;
import dev.sito.internal.restrict.Restrictor;
import dev.sito.internal.restrict.SettingsCache;
import dev.sito.internal.store.Database;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Source;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Takes a query's text through every step, and keeps the result for whoever asks the same again. */
final class Compiler {
    /** In units of about four bytes of heap, as every weight here is. */
    private static final long CACHED_PLANS = 8_000_000;

    private static final long CACHED_ACCESS_DATA = 8_000_000;
    /** Marks a query's own parameter among the settings that a compilation has read. No setting's name has it. */
    private static final String ARGUMENT = "&";

    /** {@code request} is a query's text, or what else says which plan is meant. {@code arguments} holds types, and not values. */
    private record Key(Object request, Map<String, Expr> arguments, Viewer viewer) {}

    private final Metadata metadata;
    private final Database database;
    private final Restrictions restrictions;
    private final SettingsCache<Key, Prepared> cache = new SettingsCache<>(
            CACHED_PLANS, (key, query) -> (key.request() instanceof String text ? text.length() : 0) + query.weight());
    private final Cache<SpecialisedStatements, SpecialisedStatements.Latest> accessData = Caffeine.newBuilder()
            .executor(Runnable::run)
            .weakKeys()
            .maximumWeight(CACHED_ACCESS_DATA)
            .<SpecialisedStatements, SpecialisedStatements.Latest>weigher((query, latest) -> latest.weight())
            .build();

    Compiler(Metadata metadata, Database database, Restrictions restrictions) {
        this.metadata = metadata;
        this.database = database;
        this.restrictions = restrictions;
    }

    /** {@code arguments} is keyed by folded names. */
    Prepared compile(Source query, Map<String, Value> arguments, Viewer viewer, Parameters settings) {
        Map<String, Expr> shapes = new HashMap<>();
        arguments.forEach((name, value) -> shapes.put(name, shape(name, value)));
        Parameters all = name -> name.startsWith(ARGUMENT)
                ? argument(arguments, name.substring(ARGUMENT.length()))
                : settings.value(name);
        return cache.get(new Key(query.text(), shapes, viewer), all, recording -> {
            QuerySyntax syntax = Parser.query(query, metadata.language());
            Plan plan = Planner.query(metadata, Binder.query(metadata, query, syntax, new Parameters() {
                @Override
                public Value value(String name) {
                    return recording.value(ARGUMENT + name);
                }

                @Override
                public Expr bind(String name) {
                    return argument(shapes, name);
                }
            }));
            boolean ordered = !syntax.orderBy().isEmpty();
            if (viewer.mode() == Viewer.Mode.PRIVILEGED) {
                return prepare(Restrictor.privileged(plan), ordered, false);
            }
            Access access = new Access(restrictions, viewer.rights(), recording);
            return prepare(
                    syntax.allowed() || viewer.mode() == Viewer.Mode.FILTER_ONLY
                            ? Restrictor.filtering(plan, access)
                            : Restrictor.marking(plan, access),
                    ordered,
                    viewer.specialise());
        });
    }

    /** A query with no rights or restrictions, whose parameters {@code parameters} gives as they are needed. */
    Prepared privileged(Source query, Parameters parameters) {
        Key key = new Key(query.text(), Map.of(ARGUMENT, new Expr.Constant(Value.NULL)), Viewer.PRIVILEGED);
        return cache.get(key, parameters, recording -> {
            QuerySyntax syntax = Parser.query(query, metadata.language());
            return prepare(
                    Restrictor.privileged(Planner.query(metadata, Binder.query(metadata, query, syntax, recording))),
                    false,
                    false);
        });
    }

    /** Reads whole records from {@code tables}, or with none only counts them. See {@link RecordPlans}. */
    Prepared records(Selection selection, List<Table> tables, List<Right> rights, Viewer viewer, Parameters settings) {
        return cache.get(new Key(List.of(selection, tables, rights), Map.of(), viewer), settings, recording -> {
            Access access = new Access(restrictions, viewer.rights(), recording);
            return prepare(
                    tables.isEmpty()
                            ? RecordPlans.counting(selection, rights, access)
                            : RecordPlans.reading(selection, tables, rights, access),
                    false,
                    viewer.specialise());
        });
    }

    Prepared prepare(Restricted plan, boolean ordered, boolean specialise) {
        Trees.checkSize(walker -> walker.relation(plan.relation()));
        return new Prepared(
                database,
                plan,
                specialise && !plan.conditions().isEmpty()
                        ? new SpecialisedStatements(plan, database, accessData)
                        : Statements.fixed(plan, database),
                ordered);
    }

    private static Expr shape(String name, Value value) {
        if (value instanceof Value.Items list && list.values().size() <= Comparisons.LONGEST_ARRAY) {
            return new Expr.ListParameter(
                    name,
                    Types.of(list.values().stream()
                            .map(Value::type)
                            .filter(Objects::nonNull)
                            .distinct()
                            .toList()),
                    list.values().contains(Value.NULL));
        }
        Type type = value.type();
        return type == null || type == Primitive.UNDEFINED || type == Primitive.LIST
                ? new Expr.Constant(value)
                : new Expr.Parameter(name, type);
    }

    private static <T> T argument(Map<String, T> arguments, String name) {
        T argument = arguments.get(Names.fold(name));
        if (argument == null) {
            throw Failure.badInput(Message.ARGUMENT_NOT_SET.of(name)).suggesting(name, arguments.keySet());
        }
        return argument;
    }
}
