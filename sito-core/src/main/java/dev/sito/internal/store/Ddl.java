package dev.sito.internal.store;

import dev.sito.internal.layout.Layout;
import dev.sito.internal.model.Domain;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Table;
import dev.sito.internal.plan.Part;
import dev.sito.internal.text.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The statements that make a table and its indexes. Each does nothing if its work is done. */
public final class Ddl {
    static final int SUM_DIGITS = 100;

    private final Metadata metadata;
    private final Backend backend;
    private final Layout layout;
    private final boolean readsRoles;
    private @Nullable RestrictedFields restrictedFields;

    /** With {@code readsRoles}, the fields that restrictions use get indexes. */
    Ddl(Metadata metadata, Server server, boolean readsRoles) {
        this.metadata = metadata;
        this.backend = server.backend();
        this.layout = server.layout();
        this.readsRoles = readsRoles;
    }

    /** What follows CREATE TABLE. {@code name} is quoted. */
    public String definition(Table table, String name) {
        return definition(table, name, primaryKey(table));
    }

    /** For a table that gets its {@link #primaryKey} once it is filled. */
    String definitionWithoutKey(Table table) {
        return definition(table, Layout.quoted(table), Optional.empty());
    }

    /** The constraint, for a table that can have one. */
    Optional<String> primaryKey(Table table) {
        List<Layout.Column> key = Indexes.primaryKey(table);
        return key.isEmpty() ? Optional.empty() : Optional.of("PRIMARY KEY " + layout.list(key));
    }

    private String definition(Table table, String name, Optional<String> key) {

        List<Layout.Column> columns = Layout.columns(table.fields());
        List<Layout.Column> ordered = backend == Backend.POSTGRES ? PostgresRows.fitted(table, columns) : columns;
        List<String> parts =
                new ArrayList<>(ordered.stream().map(this::definition).toList());
        key.ifPresent(parts::add);
        return name + " (" + String.join(", ", parts) + ")";
    }

    public String definition(Layout.Column column) {
        return layout.quoted(column) + " " + type(column) + (column.field().isNullable() ? "" : " NOT NULL");
    }

    /** For the sum of a column. */
    String sumDefinition(Layout.Column column) {
        Domain domain = column.field().domain();
        return layout.quoted(column) + " NUMERIC(" + SUM_DIGITS + ","
                + (domain.precision() > 0 ? domain.scale() : Limits.FRACTION_DIGITS) + ") NOT NULL";
    }

    public String type(Layout.Column column) {
        Domain domain = column.field().domain();
        return column.part() == Part.NUMBER && domain.precision() > 0
                ? "NUMERIC(" + domain.precision() + "," + domain.scale() + ")"
                : backend.dialect().type(column.part());
    }

    public synchronized List<String> indexes(Table table) {
        if (restrictedFields == null && readsRoles) {
            restrictedFields = new RestrictedFields(metadata);
        }
        List<String> statements = new ArrayList<>();
        for (List<Layout.Column> index :
                Indexes.secondary(table, restrictedFields == null ? Set.of() : restrictedFields.of(table))) {
            boolean folded = index.get(0).part() == Part.STRING;
            // H2 has no indexes on expressions.
            if (!folded || backend != Backend.H2) {
                statements.add("CREATE INDEX IF NOT EXISTS " + Layout.quote(layout.indexName(table.toString(), index))
                        + " ON "
                        + Layout.quoted(table) + " "
                        + (folded
                                ? "((" + backend.dialect().fold(layout.quoted(index.get(0))) + "))"
                                : layout.list(index)));
            }
        }
        return statements;
    }
}
