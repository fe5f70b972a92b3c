package dev.sito.internal.store;

import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.BitSet;
import org.h2.api.ErrorCode;
import org.h2.command.Command;
import org.h2.command.CommandInterface;
import org.h2.engine.Session;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.jdbc.JdbcPreparedStatement;
import org.h2.message.DbException;
import org.h2.result.ResultInterface;
import org.h2.util.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * A connection to H2. An embedded one works on Sito's own thread and heap, and JDBC gives no way to stop it while it prepares,
 * or to keep it open after it has run out of memory. This class alone reaches into H2 for those.
 */
final class H2Connection extends GuardedConnection {
    /** Each connection keeps its latest statements with their arguments and results, so none of them may be large. */
    private static final long LARGEST_KEPT = Runtime.getRuntime().maxMemory() / 512;

    private static final @Nullable VarHandle COMMAND = commandField();

    private final @Nullable SessionLocal session;
    private final @Nullable BitSet nonKeywords;

    H2Connection(Connection jdbc) {
        super(jdbc);
        JdbcConnection driver = unwrapped(jdbc, JdbcConnection.class);
        session = driver != null && driver.getSession() instanceof SessionLocal local ? local : null;
        nonKeywords = session == null ? null : session.getNonKeywords();
    }

    /** It parses on this thread's stack. */
    @Override
    PreparedStatement prepare(String sql) throws SQLException {
        try {
            return super.prepare(sql);
        } catch (StackOverflowError overflow) {
            throw Failure.badInput(Message.TOO_COMPLEX.of(), overflow);
        }
    }

    /** H2 shuts its database down when a statement runs out of memory, in case it has written half. One that only reads has not. */
    @Override
    boolean read(PreparedStatement statement) throws SQLException {
        SessionLocal local = session;
        JdbcPreparedStatement driver = unwrapped(statement, JdbcPreparedStatement.class);
        if (COMMAND == null
                || local == null
                || local.isLazyQueryExecution()
                || driver == null
                || !((CommandInterface) COMMAND.get(driver) instanceof Command command)) {
            return statement.execute();
        }
        long before = MemoryGuard.allocatedBy(Thread.currentThread());
        COMMAND.set(driver, withoutShutdown(local, command));
        try {
            return statement.execute();
        } finally {
            COMMAND.set(driver, (CommandInterface) command);
            if (MemoryGuard.allocatedBy(Thread.currentThread()) - before + argumentBytes(command) > LARGEST_KEPT) {
                forgetStatements(local);
            }
        }
    }

    private static CommandInterface withoutShutdown(SessionLocal session, Command command) {
        return (CommandInterface) Proxy.newProxyInstance(
                CommandInterface.class.getClassLoader(),
                new Class<?>[] {CommandInterface.class},
                (proxy, method, arguments) -> {
                    if (method.getName().equals("executeQuery")) {
                        return query(session, command, (Long) arguments[0]);
                    }
                    try {
                        return method.invoke(command, arguments);
                    } catch (InvocationTargetException thrown) {
                        throw thrown.getCause();
                    }
                });
    }

    /** The steps that H2 takes around a query. */
    private static ResultInterface query(SessionLocal session, Command command, long mostRows) {
        session.waitIfExclusiveModeEnabled();
        session.getDatabase().checkPowerOff();
        session.startStatementWithinTransaction(command);
        Session outer = session.setThreadLocalSession();
        try {
            return command.query(mostRows);
        } finally {
            session.resetThreadLocalSession(outer);
            session.endStatement();
            command.stop(true);
        }
    }

    /** H2 keeps the latest thousand strings of any length, by a soft reference that a collection on request does not clear. */
    static void forgetStrings() {
        StringUtils.clearCache();
    }

    private static long argumentBytes(Command command) {
        return command.getParameters().stream()
                .filter(parameter -> parameter.isValueSet())
                .mapToLong(parameter -> parameter.getParamValue().getMemory())
                .sum();
    }

    /** Setting the schema empties the session's cache of statements. */
    private static void forgetStatements(SessionLocal session) {
        if (!session.isClosed()) {
            session.setCurrentSchemaName(session.getCurrentSchemaName());
        }
    }

    /** H2 would otherwise keep the commit in memory for half a second. Only its administrators can ask for this. */
    @Override
    void commit() throws SQLException {
        jdbc.commit();
        try {
            execute("CHECKPOINT SYNC");
        } catch (SQLException exception) {
            if (exception.getErrorCode() != ErrorCode.ADMIN_RIGHTS_REQUIRED) {
                throw exception;
            }
        }
    }

    @Override
    void cancel() throws SQLException {
        if (session == null) {
            super.cancel();
            return;
        }
        session.setNonKeywords(new Cancelling());
        session.cancel();
    }

    @Override
    void afterCancel() {
        if (session == null) {
            return;
        }
        session.setNonKeywords(nonKeywords);
        forgetStatements(session);
        try {
            session.checkCanceled();
        } catch (DbException unused) {
            // Throwing is how H2 clears a cancel that no statement has met.
        }
    }

    /**
     * H2 does not look for a cancel while it prepares. That time goes in parsing subqueries again and again, and its parser
     * asks the session's set of non-keywords about each keyword. This set answers with the cancel.
     */
    @SuppressWarnings("serial")
    private static final class Cancelling extends BitSet {
        @Override
        public boolean get(int keyword) {
            throw DbException.get(ErrorCode.STATEMENT_WAS_CANCELED);
        }
    }

    private static @Nullable VarHandle commandField() {
        try {
            return MethodHandles.privateLookupIn(JdbcPreparedStatement.class, MethodHandles.lookup())
                    .findVarHandle(JdbcPreparedStatement.class, "command", CommandInterface.class);
        } catch (ReflectiveOperationException otherVersion) {
            return null;
        }
    }
}
