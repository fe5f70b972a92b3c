package dev.sito.internal.migrate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.sito.internal.layout.Layout;
import dev.sito.internal.layout.Shape;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.store.Server;
import dev.sito.internal.store.StoredShapes;
import dev.sito.internal.store.Transaction;
import dev.sito.internal.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every stored shape beside the configuration's. It looks at no data, so it is the same when a migration is run again. */
final class StructureChange {
    private final List<Shape> wanted;
    private final Set<String> made;
    private final Server server;
    private final TypeChanges types = new TypeChanges();
    private final List<Shape> added = new ArrayList<>();
    private final List<Shape> removed = new ArrayList<>();
    private final List<TableChange> kept = new ArrayList<>();

    StructureChange(StoredShapes stored, List<Shape> wanted, Server server) {
        this.wanted = wanted;
        this.made = stored.made();
        this.server = server;
        List<Shape> earlier = stored.shapes();
        List<Map.Entry<Shape, Shape>> pairs = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            Predicate<Shape> isObject =
                    shape -> shape.object().kind() == kind && shape.section().isEmpty();
            pairs.addAll(pair(
                    earlier.stream().filter(isObject).toList(),
                    wanted.stream().filter(isObject).toList(),
                    shape -> shape.object().name()));
        }
        pairs.forEach(pair -> types.add(pair.getKey(), pair.getValue()));
        Map<ObjectName, List<Shape>> earlierSections = sections(earlier);
        Map<ObjectName, List<Shape>> wantedSections = sections(wanted);
        for (Map.Entry<Shape, Shape> owners : List.copyOf(pairs)) {
            pairs.addAll(pair(
                    Objects.requireNonNullElse(
                            earlierSections.remove(owners.getKey().object()), List.of()),
                    Objects.requireNonNullElse(
                            wantedSections.remove(owners.getValue().object()), List.of()),
                    Shape::section));
        }
        earlierSections.values().forEach(removed::addAll);
        wantedSections.values().forEach(added::addAll);
        pairs.forEach(pair -> kept.add(new TableChange(pair.getKey(), pair.getValue(), types, server)));
    }

    TypeChanges types() {
        return types;
    }

    List<Shape> wanted() {
        return wanted;
    }

    /** The same for two configurations only if they have the same structure, reached by the same steps. */
    String target() {
        return UUID.nameUUIDFromBytes((wanted.stream()
                                        .map(shape -> shape.name() + shape.definition())
                                        .collect(joining())
                                + steps())
                        .getBytes(UTF_8))
                .toString();
    }

    /** Those whose tables exist. */
    List<TableChange> existing() {
        return kept.stream()
                .filter(change -> made.contains(change.stored().name()))
                .toList();
    }

    List<TableChange> rebuilt() {
        return existing().stream().filter(TableChange::rebuilds).toList();
    }

    /** The registers whose totals have to be made anew, or to go. */
    List<TableChange> retotalled() {
        return existing().stream()
                .filter(change ->
                        !change.stored().totals().equals(change.wanted().totals())
                                || (!change.wanted().totals().isEmpty() && change.rebuilds()))
                .toList();
    }

    /** A table that is not marked as made may still be there in part. */
    List<Shape> dropped() {
        return Stream.concat(
                        removed.stream().filter(Shape::hasTable),
                        kept.stream().filter(TableChange::rebuilds).map(TableChange::stored))
                .toList();
    }

    List<Text> steps() {
        return Stream.of(
                        added.stream().map(shape -> MigrationMessage.ADD.of(shape.name())),
                        kept.stream().flatMap(change -> change.steps().stream()),
                        removed.stream().map(shape -> MigrationMessage.REMOVE.of(shape.name())))
                .flatMap(Function.identity())
                .toList();
    }

    List<Text> losses(Transaction transaction) {
        List<Text> losses = new ArrayList<>();
        for (Shape shape : removed) {
            if (made.contains(shape.name())) {
                String filled = shape.object().kind() == Kind.CONSTANT
                        ? " WHERE " + new StoredField(shape.fields().get(0), server).holdsSomething()
                        : "";
                Survey.count(transaction, Layout.quote(Layout.tableName(shape.name())) + filled)
                        .ifPresent(rows -> losses.add(MigrationMessage.RECORDS_REMOVED.of(shape.name(), rows)));
            }
        }
        rebuilt().forEach(change -> losses.addAll(change.losses(transaction)));
        return losses;
    }

    /** Returns each stored shape with what it has become. */
    private List<Map.Entry<Shape, Shape>> pair(List<Shape> earlier, List<Shape> later, Function<Shape, String> name) {
        Pairs<Shape> pairs = Pairs.of(earlier, later, name, Shape::identity);
        removed.addAll(pairs.removed());
        added.addAll(later.stream().filter(shape -> pairs.of(shape).isEmpty()).toList());
        return later.stream()
                .flatMap(shape -> pairs.of(shape).map(old -> Map.entry(old, shape)).stream())
                .toList();
    }

    private static Map<ObjectName, List<Shape>> sections(List<Shape> shapes) {
        return shapes.stream()
                .filter(shape -> !shape.section().isEmpty())
                .collect(Collectors.groupingBy(Shape::object, LinkedHashMap::new, Collectors.toList()));
    }
}
