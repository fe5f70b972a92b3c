package dev.sito.internal.migrate;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.data.Entry;
import dev.sito.internal.model.Domain;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Periodicity;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.Type;
import dev.sito.internal.model.Types;
import dev.sito.internal.model.Value;
import dev.sito.internal.plan.Part;
import dev.sito.internal.store.Server;
import dev.sito.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How one field of the configuration is filled from a stored row. A string that is too long is cut, and a number with too
 * many places is rounded; any other value that does not fit becomes the empty one.
 */
final class FieldChange {
    private static final int LISTED_TYPES = 4;

    private final Field wanted;
    private final @Nullable StoredField stored;
    private final TypeChanges types;
    private final Server server;
    private final String applies;
    private final Periodicity coarser;

    /**
     * @param isFolder SQL that is true of the rows which will be folders
     * @param coarser what a date is cut to
     */
    FieldChange(
            Field wanted,
            @Nullable Field stored,
            TypeChanges types,
            Server server,
            String isFolder,
            Periodicity coarser) {
        this.wanted = wanted;
        this.stored = stored == null ? null : new StoredField(stored, server);
        this.types = types;
        this.server = server;
        this.applies = wanted.use() == Field.Use.ITEMS
                ? "NOT " + isFolder
                : wanted.use() == Field.Use.FOLDERS ? isFolder : "TRUE";
        this.coarser = coarser;
    }

    Field wanted() {
        return wanted;
    }

    Optional<Field> stored() {
        return Optional.ofNullable(stored).map(StoredField::field);
    }

    /** Whether every stored value stays as it is, in whatever columns. */
    boolean keepsValues() {
        return stored != null
                && stored.field().use() == wanted.use()
                && coarser == Periodicity.NONE
                && !cutsStrings(stored)
                && !cutsNumbers(stored)
                && stored.field().types().all().stream()
                        .allMatch(type -> wanted.types().has(type)
                                && types.of(type).equals(Optional.of(type))
                                && !(type instanceof ObjectName object
                                        && !(types.movedIds(object).isEmpty()
                                                && types.removedIds(object).isEmpty())));
    }

    /** What to tell of the change from {@code old}, beyond its name. A type that is only renamed is told of elsewhere. */
    Optional<Text> step(Field old, String name) {
        Domain now = wanted.domain();
        List<Type> renamed = old.types().sorted().stream()
                .map(type -> types.of(type).orElse(type))
                .toList();
        Domain before = new Domain(
                Types.of(renamed),
                old.domain().length(),
                old.domain().precision(),
                old.domain().scale());
        if (before.equals(now)) {
            return keepsValues() || !before.equals(old.domain())
                    ? Optional.empty()
                    : Optional.of(MigrationMessage.CONVERT.of(name));
        }
        // A field may have hundreds of types, most of which stay.
        Predicate<Type> stays = type -> type instanceof ObjectName
                && renamed.size() > LISTED_TYPES
                && before.types().has(type)
                && now.types().has(type);
        UnaryOperator<Domain> brief = domain -> new Domain(
                Types.of(domain.types().all().stream().filter(stays.negate()).toList()),
                domain.length(),
                domain.precision(),
                domain.scale());
        return Optional.of(
                renamed.stream().noneMatch(stays)
                        ? MigrationMessage.CHANGE_TYPE.of(name, before, now)
                        : MigrationMessage.CHANGE_SOME_TYPES.of(name, brief.apply(before), brief.apply(now)));
    }

    String value(Part part) {
        String empty = StoredField.literal(server, part, part.from(Entry.emptyOf(wanted)));
        return "CASE WHEN " + applies + " THEN "
                + (stored == null
                        ? empty
                        : "CASE WHEN " + isKept(stored) + " THEN " + kept(stored, part) + " ELSE " + empty + " END")
                + " END";
    }

    /** SQL that is true of the rows whose value would not survive whole. */
    Optional<String> loss() {
        if (stored == null || keepsValues()) {
            return Optional.empty();
        }
        StringBuilder whole = new StringBuilder(applies + " AND " + isKept(stored));
        for (Part part : List.of(Part.STRING, Part.NUMBER, Part.DATE)) {
            if (stored.has(part) && Part.of(wanted.types()).contains(part)) {
                whole.append(" AND ").append(stored.column(part)).append(" = ").append(kept(stored, part));
            }
        }
        return Optional.of(stored.holdsSomething() + " AND NOT (" + whole + ")");
    }

    private String isKept(StoredField from) {
        StringBuilder sql = new StringBuilder(from.hasType(from.field().types().sorted().stream()
                .filter(type -> types.of(type).filter(wanted.types()::has).isPresent())
                .toList()));
        for (ObjectName type : from.field().types().references()) {
            if (!types.removedIds(type).isEmpty()) {
                sql.append(" AND NOT (")
                        .append(from.hasType(List.of(type)))
                        .append(" AND ")
                        .append(from.column(Part.ID))
                        .append(types.removedIds(type).stream()
                                .map(this::literal)
                                .collect(joining(", ", " IN (", "))")));
            }
        }
        if (cutsNumbers(from)) {
            sql.append(" AND ABS(")
                    .append(kept(from, Part.NUMBER))
                    .append(") < 1")
                    .append("0"
                            .repeat(wanted.domain().precision()
                                    - wanted.domain().scale()));
        }
        return sql.toString();
    }

    private String kept(StoredField from, Part part) {
        if (!from.has(part)) {
            return StoredField.literal(
                    server,
                    part,
                    part == Part.TAG
                            ? new Value.OfType(
                                    types.of(from.field().types().single()).orElse(Primitive.UNDEFINED))
                            : part.empty());
        }
        String column = from.column(part);
        List<String> changes = new ArrayList<>();
        for (ObjectName type : from.field().types().references()) {
            Type renamed = types.of(type).orElse(type);
            if (part == Part.TAG && !renamed.equals(type)) {
                changes.add(" WHEN " + from.hasType(List.of(type)) + " THEN "
                        + server.layout().tag(renamed));
            } else if (part == Part.ID) {
                types.movedIds(type)
                        .forEach((old, now) -> changes.add(" WHEN " + from.hasType(List.of(type)) + " AND " + column
                                + " = " + literal(old) + " THEN " + literal(now)));
            }
        }
        return switch (part) {
            case STRING ->
                cutsStrings(from)
                        ? "SUBSTRING(" + column + " FROM 1 FOR "
                                + wanted.domain().length() + ")"
                        : column;
            case NUMBER ->
                cutsNumbers(from) ? "ROUND(" + column + ", " + wanted.domain().scale() + ")" : column;
            case DATE -> coarser == Periodicity.NONE ? column : "DATE_TRUNC('" + coarser + "', " + column + ")";
            default -> changes.isEmpty() ? column : "CASE" + String.join("", changes) + " ELSE " + column + " END";
        };
    }

    private boolean cutsStrings(StoredField from) {
        int length = from.field().domain().length();
        return from.has(Part.STRING)
                && wanted.domain().length() > 0
                && (length == 0 || length > wanted.domain().length());
    }

    private boolean cutsNumbers(StoredField from) {
        Domain old = from.field().domain();
        Domain now = wanted.domain();
        return from.has(Part.NUMBER)
                && now.precision() > 0
                && (old.precision() == 0
                        || old.scale() > now.scale()
                        || old.precision() - old.scale() > now.precision() - now.scale());
    }

    private String literal(UUID id) {
        return StoredField.literal(server, Part.ID, new Value.Id(id));
    }
}
