package dev.sito.internal.migrate;

import dev.sito.internal.layout.Layout;
import dev.sito.internal.layout.Shape;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Table;
import dev.sito.internal.store.Counters;
import dev.sito.internal.store.Database;
import dev.sito.internal.store.Ddl;
import dev.sito.internal.store.Format;
import dev.sito.internal.store.Server;
import dev.sito.internal.store.StoredShapes;
import dev.sito.internal.store.StoredTotals;
import dev.sito.internal.store.Transaction;
import dev.sito.internal.text.Failure;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Copies each table that changes, and only then swaps the copies in. On PostgreSQL all of it is one transaction. H2 commits
 * at every change of a table, so there the stage is recorded, and each stage can be run again.
 */
public final class Migrator {
    private final Metadata metadata;
    private final Server server;
    private final List<Shape> shapes;

    public Migrator(Metadata metadata, Server server) {
        this.metadata = metadata;
        this.server = server;
        this.shapes = Shape.allOf(metadata);
    }

    /** Changes nothing. */
    public Survey survey() {
        Format format = server.findFormat().orElse(null);
        return format == null ? setUpSurvey() : server.consult(reading -> survey(change(reading), format, reading));
    }

    /** Returns what it has done. Unless it may {@code lose} data, it fails and changes nothing where it would. */
    public Survey apply(boolean lose) {
        Survey survey = setUpSurvey();
        if (server.findFormat().isPresent()) {
            try (Transaction transaction = server.begin()) {
                server.lockAll(transaction);
                survey = migrate(transaction, lose);
                transaction.commit();
            }
        }
        Database.complete(metadata, server);
        return survey;
    }

    /** For registers whose records have been changed past Sito. Call it after {@link #apply}. */
    public void rebuildTotals() {
        try (Transaction transaction = server.begin()) {
            server.lockAll(transaction);
            shapes.stream()
                    .filter(shape -> !shape.totals().isEmpty())
                    .forEach(shape ->
                            StoredTotals.of(server, transaction, table(shape)).ifPresent(StoredTotals::rebuild));
            transaction.commit();
        }
    }

    /** What cannot be read would pass for removed, so no consent to a loss can cover it. */
    private StructureChange change(Transaction transaction) {
        StoredShapes stored = StoredShapes.read(transaction);
        Shape.heldBack(metadata, stored.definitions()).forEach((name, failure) -> {
            throw Failure.badInput(MigrationMessage.UNREADABLE.of(name, failure));
        });
        return new StructureChange(stored, shapes, server);
    }

    private Survey setUpSurvey() {
        return new Survey(
                List.of(MigrationMessage.SET_UP.of(
                        shapes.stream().filter(Shape::hasTable).count())),
                List.of());
    }

    private Survey survey(StructureChange change, Format format, Transaction transaction) {
        boolean swapping = format.stage().compareTo(Format.Stage.DROPPING) >= 0;
        if (swapping && !format.target().equals(change.target())) {
            throw Failure.badInput(MigrationMessage.OTHER_TARGET.of());
        }
        UserChanges users = new UserChanges(metadata, change.types(), transaction);
        Survey survey = new Survey(
                new ArrayList<>(
                        format.stage() == Format.Stage.READY ? List.of() : List.of(MigrationMessage.RESUME.of())),
                new ArrayList<>());
        survey.steps().addAll(change.steps());
        survey.steps().addAll(users.steps());
        // Once the swap has begun, what was to be lost has been agreed to.
        if (!swapping) {
            survey.losses().addAll(change.losses(transaction));
            survey.losses().addAll(users.losses());
        }
        return survey;
    }

    private Survey migrate(Transaction transaction, boolean lose) {
        Format format = Format.read(transaction).orElseThrow();
        StructureChange change = change(transaction);
        Survey survey = survey(change, format, transaction);
        if (!survey.losses().isEmpty() && !lose) {
            throw Failure.badInput(MigrationMessage.WOULD_LOSE.of(
                            survey.losses().get(0), survey.losses().size()))
                    .advising(MigrationMessage.LOSS_ADVICE.of());
        }
        if (survey.steps().isEmpty()) {
            return survey;
        }
        List<TableChange> rebuilt = change.rebuilt();
        if (format.stage().compareTo(Format.Stage.COPYING) <= 0) {
            reach(Format.Stage.COPYING, change, transaction);
            copy(rebuilt, transaction);
        }
        if (format.stage().compareTo(Format.Stage.DROPPING) <= 0) {
            reach(Format.Stage.DROPPING, change, transaction);
            Stream.concat(
                            change.dropped().stream(),
                            change.retotalled().stream().map(TableChange::stored))
                    .filter(shape -> !shape.totals().isEmpty())
                    .forEach(shape -> StoredTotals.drop(transaction, shape.object()));
            change.dropped()
                    .forEach(shape ->
                            transaction.update("DROP TABLE IF EXISTS " + Layout.quote(Layout.tableName(shape.name()))));
        }
        reach(Format.Stage.RENAMING, change, transaction);
        Ddl ddl = server.ddl();
        for (int index = 0; index < rebuilt.size(); index++) {
            Table table = table(rebuilt.get(index).wanted());
            transaction.update(
                    "ALTER TABLE IF EXISTS " + Layout.quote(copyName(index)) + " RENAME TO " + Layout.quoted(table));
            ddl.indexes(table).forEach(transaction::update);
        }
        List<StoredTotals> totals = change.retotalled().stream()
                .flatMap(table -> StoredTotals.of(server, transaction, table(table.wanted())).stream())
                .toList();
        totals.forEach(own -> own.create(ddl, definition -> "CREATE TABLE IF NOT EXISTS " + definition, true));
        totals.forEach(StoredTotals::rebuild);
        finish(change, transaction);
        return survey;
    }

    private void copy(List<TableChange> rebuilt, Transaction transaction) {
        int left = 0;
        while (!server.columns(transaction, copyName(left)).isEmpty()) {
            left++;
        }
        // From the last, so that those which remain after another cut are still numbered from 0.
        while (left > 0) {
            transaction.update("DROP TABLE " + Layout.quote(copyName(--left)));
        }
        for (int index = 0; index < rebuilt.size(); index++) {
            String name = Layout.quote(copyName(index));
            transaction.update("CREATE TABLE "
                    + server.ddl().definition(table(rebuilt.get(index).wanted()), name));
            transaction.update(rebuilt.get(index).copy(name));
        }
    }

    /** Changes no table's columns, so it is one transaction on H2 too. */
    private void finish(StructureChange change, Transaction transaction) {
        Set<String> made =
                change.existing().stream().map(table -> table.wanted().name()).collect(Collectors.toSet());
        change.existing().forEach(table -> PredefinedChanges.apply(metadata, server, transaction, table, made));
        new UserChanges(metadata, change.types(), transaction).apply(transaction);
        Counters.forget(transaction, change.dropped().stream().map(Shape::name).toList());
        StoredShapes.replace(transaction, change.wanted(), made);
        Format.moveTo(transaction, Format.Stage.READY, "");
    }

    private void reach(Format.Stage stage, StructureChange change, Transaction transaction) {
        Format.moveTo(transaction, stage, change.target());
        if (server.commitsAtEachTable()) {
            transaction.commit();
        }
    }

    private Table table(Shape shape) {
        Table table = metadata.table(shape.object());
        return shape.section().isEmpty() ? table : table.requiredSection(shape.section());
    }

    private static String copyName(int index) {
        return "sito.copy." + index;
    }
}
