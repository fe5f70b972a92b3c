package dev.sito.internal.engine;

import dev.sito.internal.bind.Binder;
import dev.sito.internal.bind.BoundQuery;
import dev.sito.internal.bind.BoundStatement;
import dev.sito.internal.bind.Expr;
import dev.sito.internal.bind.Parameters;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Type;
import dev.sito.internal.model.Types;
import dev.sito.internal.model.Value;
import dev.sito.internal.parse.Batch;
import dev.sito.internal.parse.Parser;
import dev.sito.internal.parse.Statement;
import dev.sito.internal.plan.Input;
import dev.sito.internal.plan.Plan;
import dev.sito.internal.plan.Planner;
import dev.sito.internal.plan.Trees;
import dev.sito.internal.print.Sql;
import dev.sito.internal.restrict.Restrictor;
import dev.sito.internal.result.TableSpace;
import dev.sito.internal.store.Database;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Source;
import dev.sito.internal.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Compiles a query that has no values for its parameters, and has the database plan its SQL. No record is read. */
public final class Rehearsal {
    private final Metadata metadata;
    private final Batch batch;

    /** The columns of its value tables, as far as the text has shown them. */
    private final Set<String> columns = new LinkedHashSet<>();

    private final Set<ObjectName> withoutAllowed = new LinkedHashSet<>();
    private boolean readsValueTable;

    private Rehearsal(Metadata metadata, Batch batch) {
        this.metadata = metadata;
        this.batch = batch;
    }

    /** Fails as running it would. Returns the objects that its statements without ALLOWED read. */
    public static Set<ObjectName> of(Engine engine, Source text) {
        Database database = engine.database();
        Rehearsal rehearsal = new Rehearsal(
                engine.metadata(), Parser.batch(text, engine.metadata().language()));
        for (Plan plan : rehearsal.plans()) {
            Sql sql = Statements.print(Restrictor.privileged(plan), database).sql();
            database.prepare(Trees.tables(plan.relation()), null);
            database.explain(sql);
        }
        return rehearsal.withoutAllowed;
    }

    /** Each table that it reads, with the fields that it uses. */
    public static List<Input.Scan> scans(Metadata metadata, Source text) {
        return new Rehearsal(metadata, Parser.batch(text, metadata.language()))
                .plans().stream().flatMap(plan -> plan.scans().stream()).toList();
    }

    private List<Plan> plans() {
        while (true) {
            try {
                return attempt();
            } catch (Failure failure) {
                Text problem = failure.problem();
                boolean learnt = readsValueTable
                        && (problem.phrase().equals(Message.UNKNOWN_FIELD)
                                ? columns.add(
                                        Names.fold(problem.arguments().get(0).toString()))
                                : problem.phrase().equals(Message.IN_WIDTH)
                                        && columns.size()
                                                < (int) problem.arguments().get(1)
                                        && columns.add("#" + columns.size()));
                if (!learnt) {
                    throw failure;
                }
            }
        }
    }

    private List<Plan> attempt() {
        TableSpace tables = new TableSpace();
        List<Plan> plans = new ArrayList<>();
        for (Statement statement : batch.statements()) {
            if (statement instanceof Statement.Drop drop) {
                batch.source()
                        .locating(
                                drop.table().at(),
                                () -> tables.drop(drop.table().text()));
            } else if (statement instanceof Statement.Query query) {
                BoundStatement bound = Binder.statement(
                        metadata,
                        batch.source(),
                        query,
                        new Unknowns(Shapes.temporaryTables(Shapes.of(tables.among(Map.of())))));
                for (BoundQuery part : bound.queries()) {
                    Plan plan = Planner.query(metadata, part);
                    plans.add(plan);
                    if (!query.query().allowed()) {
                        plan.scans()
                                .forEach(scan -> withoutAllowed.add(scan.table().object()));
                    }
                }
                Statement.Into into = query.into();
                if (into != null) {
                    batch.source()
                            .locating(
                                    into.table().at(),
                                    () -> tables.store(into, bound.query().columns(), List.of(), metadata.language()));
                }
            }
        }
        return plans;
    }

    /** Each use of a parameter gets the type that suits it. Where none does, it is NULL. */
    private final class Unknowns implements Parameters {
        private final Map<String, BoundQuery.Given> temporaryTables;

        Unknowns(Map<String, BoundQuery.Given> temporaryTables) {
            this.temporaryTables = temporaryTables;
        }

        @Override
        public Value value(String name) {
            return Value.NULL;
        }

        @Override
        public Expr bind(String name, Use use) {
            Type type = use.expected();
            if (use.sort() == Sort.TABLE) {
                readsValueTable = true;
                return new Expr.TableParameter(new BoundQuery.Given(
                        name,
                        columns.stream()
                                .map(column -> new BoundQuery.Column(List.of(column), Types.NONE))
                                .toList(),
                        false));
            }
            return type == null
                    ? new Expr.Constant(Value.NULL)
                    : use.sort() == Sort.LIST
                            ? new Expr.ListParameter(name, Types.of(type), false)
                            : new Expr.Parameter(name, type);
        }

        @Override
        public Map<String, BoundQuery.Given> temporaryTables() {
            return temporaryTables;
        }
    }
}
