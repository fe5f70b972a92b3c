package dev.sito.internal.migrate;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.sito.internal.layout.Layout;
import dev.sito.internal.layout.Shape;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Periodicity;
import dev.sito.internal.model.Standard;
import dev.sito.internal.plan.Part;
import dev.sito.internal.store.Ddl;
import dev.sito.internal.store.Server;
import dev.sito.internal.store.Transaction;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** One table, or one type's named values, as stored and as the configuration has it. */
final class TableChange {
    private final Shape stored;
    private final Shape wanted;
    private final Server server;
    private final Pairs<Field> pairs;
    private final Map<Field, FieldChange> fields = new LinkedHashMap<>();

    TableChange(Shape stored, Shape wanted, TypeChanges types, Server server) {
        this.stored = stored;
        this.wanted = wanted;
        this.server = server;
        this.pairs = Pairs.of(stored.fields(), wanted.fields(), Field::name, Field::identity);
        String isFolder = wanted.fields().stream()
                .filter(field -> field.is(Standard.IS_FOLDER))
                .flatMap(field -> pairs.of(field).stream())
                .map(field -> new StoredField(field, server).column(Part.BOOLEAN))
                .findFirst()
                .orElse("FALSE");
        boolean coarser =
                wanted.periodicity().isCalendar() && wanted.periodicity().compareTo(stored.periodicity()) > 0;
        wanted.fields()
                .forEach(field -> fields.put(
                        field,
                        new FieldChange(
                                field,
                                pairs.of(field).orElse(null),
                                types,
                                server,
                                isFolder,
                                coarser && field.is(Standard.PERIOD) ? wanted.periodicity() : Periodicity.NONE)));
    }

    Shape stored() {
        return stored;
    }

    Shape wanted() {
        return wanted;
    }

    /** Whether the rows have to be copied into a new table. A longer string, or one more type of reference, needs no such thing. */
    boolean rebuilds() {
        Ddl ddl = server.ddl();
        Function<Field, List<String>> columns = field ->
                Layout.columns(List.of(field)).stream().map(ddl::definition).toList();
        return wanted.hasTable()
                && !(Names.same(stored.name(), wanted.name())
                        && pairs.removed().isEmpty()
                        && keepsKey()
                        && fields.values().stream()
                                .allMatch(field -> field.keepsValues()
                                        && columns.apply(field.stored().orElseThrow())
                                                .equals(columns.apply(field.wanted()))));
    }

    List<Text> steps() {
        List<Text> steps = new ArrayList<>();
        if (!stored.name().equals(wanted.name())) {
            steps.add(MigrationMessage.RENAME.of(stored.name(), wanted.name()));
        }
        for (FieldChange field : fields.values()) {
            String name = member(field.wanted().name());
            field.stored()
                    .ifPresentOrElse(
                            old -> {
                                if (!old.name().equals(field.wanted().name())) {
                                    steps.add(MigrationMessage.RENAME.of(member(old.name()), name));
                                }
                                field.step(old, name).ifPresent(steps::add);
                            },
                            () -> steps.add(MigrationMessage.ADD.of(name)));
        }
        pairs.removed().forEach(field -> steps.add(MigrationMessage.REMOVE.of(member(field.name()))));
        Pairs<Shape.Item> items = TypeChanges.items(stored, wanted);
        wanted.items()
                .forEach(item -> items.of(item)
                        .ifPresentOrElse(
                                old -> {
                                    if (!old.name().equals(item.name())) {
                                        steps.add(MigrationMessage.RENAME.of(member(old.name()), member(item.name())));
                                    }
                                },
                                () -> steps.add(MigrationMessage.ADD.of(member(item.name())))));
        items.removed()
                .forEach(
                        item -> steps.add((wanted.hasTable() ? MigrationMessage.MAKE_ORDINARY : MigrationMessage.REMOVE)
                                .of(member(item.name()))));
        if (steps.isEmpty() && !stored.definition().equals(wanted.definition())) {
            steps.add(MigrationMessage.REDEFINE.of(wanted.name()));
        }
        return steps;
    }

    /** What {@link #copy} would lose of the rows that are stored now. */
    List<Text> losses(Transaction transaction) {
        List<Text> losses = new ArrayList<>();
        BiConsumer<String, Function<Long, Text>> count =
                (rows, text) -> Survey.count(transaction, rows).map(text).ifPresent(losses::add);
        pairs.removed()
                .forEach(field -> count.accept(
                        source() + " WHERE " + new StoredField(field, server).holdsSomething(),
                        rows -> MigrationMessage.VALUES_REMOVED.of(member(field.name()), rows)));
        fields.values()
                .forEach(field -> field.loss()
                        .ifPresent(loss -> count.accept(
                                source() + " WHERE " + loss,
                                rows -> MigrationMessage.VALUES_UNFIT.of(
                                        member(field.wanted().name()), rows))));
        if (!keepsKey()) {
            count.accept(
                    numbered() + " WHERE \"sito.place\" > 1",
                    rows -> MigrationMessage.KEYS_MERGE.of(wanted.name(), rows));
        }
        List<String> own = Layout.columns(stored.fields()).stream()
                .map(server.layout()::columnName)
                .toList();
        server.columns(transaction, Layout.tableName(stored.name())).stream()
                .filter(column -> !own.contains(column))
                .forEach(column -> losses.add(MigrationMessage.FOREIGN_COLUMN.of(stored.name(), column)));
        return losses;
    }

    /** Fills a new table, whose quoted name is {@code into}. Of records that come to share a key, it takes one. */
    String copy(String into) {
        List<Layout.Column> columns = Layout.columns(wanted.fields());
        return "INSERT INTO " + into + server.layout().list(columns) + " SELECT "
                + columns.stream().map(server.layout()::quoted).collect(joining(", ")) + " FROM "
                + (keepsKey() ? converted() : numbered() + " WHERE \"sito.place\" = 1");
    }

    private boolean keepsKey() {
        return wanted.key().stream()
                        .map(pairs::of)
                        .toList()
                        .equals(stored.key().stream().map(Optional::of).toList())
                && wanted.key().stream()
                        .allMatch(field -> requireNonNull(fields.get(field)).keepsValues());
    }

    private String source() {
        return Layout.quote(Layout.tableName(stored.name()));
    }

    private String converted() {
        return Layout.columns(wanted.fields()).stream()
                .map(column -> requireNonNull(fields.get(column.field())).value(column.part()) + " AS "
                        + server.layout().quoted(column))
                .collect(joining(", ", "(SELECT ", " FROM " + source() + ") converted"));
    }

    private String numbered() {
        String key = Layout.columns(wanted.key()).stream()
                .map(column -> column.part() == Part.STRING
                        ? server.dialect().fold(server.layout().quoted(column))
                        : server.layout().quoted(column))
                .collect(joining(", "));
        return "(SELECT converted.*, ROW_NUMBER() OVER (" + (key.isEmpty() ? "" : "PARTITION BY " + key)
                + ") AS \"sito.place\" FROM " + converted() + ") numbered";
    }

    private String member(String name) {
        return wanted.name() + "." + name;
    }
}
