package dev.sito;

import dev.sito.internal.engine.CallStack;
import dev.sito.internal.engine.SessionMessage;
import dev.sito.internal.migrate.Migrator;
import dev.sito.internal.migrate.Survey;
import dev.sito.internal.store.Server;
import dev.sito.internal.text.Text;
import java.util.List;
import javax.sql.DataSource;

/**
 * Brings a stored database to the structure of a configuration. It adds and widens, follows renamings, and loses no data
 * unless it is told that it may. One that was cut short is finished by running it again. Every {@link Sito} that is open on
 * the database must be opened anew after a change.
 */
public final class Migration {
    private final Migrator migrator;
    private final Survey survey;

    private Migration(Migrator migrator) {
        this.migrator = migrator;
        this.survey = migrator.survey();
    }

    /**
     * Compares the database with the configuration, and changes nothing.
     *
     * @throws DatabaseException if the database cannot be reached
     */
    public static Migration plan(Configuration configuration, DataSource dataSource) {
        return Errors.translating(() -> {
            CallStack.refuseOnSafeThread(SessionMessage.MIGRATING.of());
            return new Migration(
                    new Migrator(configuration.metadata(), Server.of(configuration.metadata(), dataSource)));
        });
    }

    /** Returns what would be done, in English. It is empty if the database fits already. */
    public List<String> steps() {
        return survey.steps().stream().map(Text::toString).toList();
    }

    /** Returns what would be lost of the data as it was when the plan was made. */
    public List<String> losses() {
        return survey.losses().stream().map(Text::toString).toList();
    }

    /**
     * Migrates, and creates every table and index that is missing.
     *
     * @throws InvalidInputException if any of the data that is stored now would be lost. Nothing is changed then
     */
    public void apply() {
        apply(false);
    }

    /** Migrates even if data is lost. */
    public void applyLosingData() {
        apply(true);
    }

    private void apply(boolean lose) {
        Errors.running(() -> {
            CallStack.refuseOnSafeThread(SessionMessage.MIGRATING.of());
            migrator.apply(lose);
        });
    }
}
