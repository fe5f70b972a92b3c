package dev.sito.internal.engine;

import dev.sito.internal.bind.BoundStatement;
import dev.sito.internal.bind.Parameters;
import dev.sito.internal.data.Keys;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Types;
import dev.sito.internal.model.Value;
import dev.sito.internal.parse.Parser;
import dev.sito.internal.parse.Statement;
import dev.sito.internal.parse.Syntax;
import dev.sito.internal.plan.Overlay;
import dev.sito.internal.print.Sql;
import dev.sito.internal.restrict.Verdicts;
import dev.sito.internal.result.Result;
import dev.sito.internal.result.StatementRun;
import dev.sito.internal.result.TableSpace;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One run of a text's statements. Nothing of it reaches the request's temporary tables until it is {@linkplain #keep kept}. */
final class BatchRun {
    private final UserSession session;
    private final Compiler compiler;
    private final Request request;
    private final Viewer viewer;
    private final Parameters settings;
    private final Snapshots snapshots;
    private final List<Statement> statements;
    private final TableSpace tables;
    private @Nullable BoundStatement latest;

    BatchRun(UserSession session, Request request, Viewer viewer, Parameters settings, Snapshots snapshots) {
        this.session = session;
        this.compiler = session.engine().compiler();
        this.request = request;
        this.viewer = viewer;
        this.settings = settings;
        this.snapshots = snapshots;
        this.statements = compiler.statements(request.text());
        this.tables = new TableSpace().become(request.tables());
    }

    /** One for each statement. */
    List<Result> results() {
        return before(statements.size());
    }

    /** A batch often ends by dropping its tables, and its result is then the one before. */
    static Result last(List<Result> results) {
        return results.stream()
                .filter(result -> !result.columns().isEmpty())
                .reduce(results.get(0), (earlier, later) -> later);
    }

    /** The last statement's rows are fetched as they are asked for, if nothing has to be done with all of them first. */
    Cursor open() {
        int last = statements.size() - 1;
        List<Result> results = before(last);
        if (statements.get(last) instanceof Statement.Query query && query.into() == null) {
            CompiledStatement compiled = compile(last);
            if (compiled.isPlain) {
                return compiled.main()
                        .open(tables.among(request.arguments()), snapshots)
                        .typed(types());
            }
        }
        results.add(run(last));
        return Cursor.of(last(results)).typed(types());
    }

    /** The SQL of the last statement that has any. Those before it are run, since they decide its temporary tables. */
    Sql sql() {
        int last = IntStream.range(0, statements.size())
                .filter(index -> statements.get(index) instanceof Statement.Query)
                .max()
                .orElseThrow(() -> Failure.badInput(Message.UNSUPPORTED.of("DROP")));
        before(last);
        return compile(last).main().sql(snapshots);
    }

    void keep() {
        request.tables().become(tables);
    }

    private List<Result> before(int end) {
        List<Result> results = new ArrayList<>();
        for (int index = 0; index < end; index++) {
            results.add(run(index));
        }
        return results;
    }

    private CompiledStatement compile(int index) {
        CompiledStatement compiled =
                compiler.compile(request, index, tables.among(request.arguments()), viewer, settings);
        latest = ((Statement.Query) statements.get(index)).into() == null ? compiled.bound : null;
        AccessWatcher watcher = session.watcher();
        if (watcher != null) {
            compiled.restrictedScans()
                    .forEach(scan -> watcher.applying(
                            Keys.of(scan.table().main(), Map.of()), Right.READ, Verdicts.fieldsOf(scan)));
        }
        return compiled;
    }

    private Result run(int index) {
        if (statements.get(index) instanceof Statement.Drop drop) {
            return at(drop.table(), () -> tables.drop(drop.table().text()));
        }
        Statement.Query statement = (Statement.Query) statements.get(index);
        CompiledStatement compiled = compile(index);
        session.lock(compiled.bound.locked());
        Map<String, Value> arguments = tables.among(request.arguments());
        boolean ordered = !statement.query().orderBy().isEmpty() || statement.autoOrder();
        // Only a lone query can do without a transaction around it.
        Snapshots shared = statements.size() == 1 && compiled.isPlain
                ? snapshots
                : (read, oneStatement) -> snapshots.open(read, false);
        Result result = compiled.isPlain
                ? compiled.main().list(arguments, shared, ordered)
                : new StatementRun(
                                compiled.bound,
                                arguments,
                                new FurtherReading(
                                        session,
                                        viewer.forFurtherQueries(
                                                statement.query().allowed()),
                                        settings,
                                        shared,
                                        Overlay.among(arguments)),
                                (query, all) -> compiled.of(query)
                                        .list(all, shared, false)
                                        .rows())
                        .result(ordered);
        Statement.Into into = statement.into();
        return into == null
                ? result.typed(types())
                : at(
                        into.table(),
                        () -> tables.store(
                                into,
                                compiled.bound.query().columns(),
                                result.rows(),
                                session.metadata().language()));
    }

    private Result at(Syntax.Name table, Supplier<Result> work) {
        try {
            return work.get();
        } catch (Failure failure) {
            throw failure.at(Parser.unquoted(request.text()).place(table.at()));
        }
    }

    /** Of the latest result. A total may be of another type than what it sums, so with TOTALS they are not told. */
    private List<Types> types() {
        return latest == null || latest.totals() != null
                ? List.of()
                : latest.query().columns().stream()
                        .filter(column -> column.form().isShown())
                        .map(column -> switch (column.form()) {
                            case VALUE -> column.types();
                            case SECTION -> Types.of(Primitive.TABLE);
                            case PRESENTATION -> Types.STRING;
                            default -> Types.NONE;
                        })
                        .toList();
    }
}
