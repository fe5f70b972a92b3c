package dev.sito.internal.exporting;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.data.Draft;
import dev.sito.internal.engine.Accounts;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.engine.WholeRecords;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Targets;
import dev.sito.internal.store.Account;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.FileFailures;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The records that a session could load. Nothing appears at the target until all of them are written. */
public final class Export {
    public enum Form {
        YAML,
        CSV,
        XLSX
    }

    /** {@code records} are counted as loading them back counts them. {@code users} is 0 where they are left out. */
    public record Done(long records, int users) {}

    private final UserSession session;
    private final WholeRecords source;
    private final List<Table> tables;
    private final boolean withUsers;
    private long records;
    private int users;

    /** With no tables named it takes all that can be read, and for an administrator the users too. */
    public Export(UserSession session, List<String> tables) {
        this.session = session;
        this.source = new WholeRecords(session);
        this.tables = tables.isEmpty()
                ? source.readableTables()
                : tables.stream()
                        .map(name -> Draft.writableTable(session.metadata(), name))
                        .distinct()
                        .toList();
        this.withUsers = tables.isEmpty() && session.can(Targets.CONFIGURATION, Right.ADMINISTRATION);
    }

    public Done to(Writer yaml) throws IOException {
        YamlOutput output = new YamlOutput(session.metadata(), yaml);
        writeUsers(output);
        return write(output);
    }

    /** For CSV the target is a folder. One that is there already is refused. */
    public Done to(Path target, Form form) {
        if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            throw Failure.badInput(ExportMessage.EXISTS.of(target)).advising(ExportMessage.CHOOSE_ANOTHER.of());
        }
        try {
            Path scratch = Files.createTempDirectory(
                    Files.createDirectories(
                            requireNonNull(target.toAbsolutePath().getParent())),
                    ".sito-export");
            try {
                Done done = write(scratch.resolve("data"), form);
                Files.move(scratch.resolve("data"), target);
                return done;
            } finally {
                remove(scratch);
            }
        } catch (IOException | UncheckedIOException exception) {
            throw FileFailures.unwritable(target, exception);
        }
    }

    private Done write(Path path, Form form) throws IOException {
        if (form == Form.YAML) {
            try (Writer writer = Files.newBufferedWriter(path)) {
                return to(writer);
            }
        }
        if (form == Form.CSV) {
            Files.createDirectory(path);
            if (withUsers) {
                try (Writer writer = Files.newBufferedWriter(path.resolve("users.yaml"))) {
                    writeUsers(new YamlOutput(session.metadata(), writer));
                }
            }
        }
        return write(new SheetOutput(session.metadata(), form == Form.CSV ? new CsvBook(path) : new XlsxBook(path)));
    }

    private void writeUsers(YamlOutput output) throws IOException {
        if (withUsers) {
            List<Account> accounts = new Accounts(session).list();
            output.users(accounts, source.storedParameters());
            users = accounts.size();
        }
    }

    private Done write(Output output) throws IOException {
        try (output) {
            source.read(tables, entry -> {
                try {
                    records += output.add(entry);
                } catch (IOException exception) {
                    throw new UncheckedIOException(exception);
                }
            });
        } catch (UncheckedIOException exception) {
            throw requireNonNull(exception.getCause());
        }
        return new Done(records, users);
    }

    private static void remove(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
