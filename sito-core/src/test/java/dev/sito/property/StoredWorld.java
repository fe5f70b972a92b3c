package dev.sito.property;

import com.zaxxer.hikari.HikariDataSource;
import dev.sito.Configuration;
import dev.sito.DataRecord;
import dev.sito.Query;
import dev.sito.RecordSet;
import dev.sito.Records;
import dev.sito.Reference;
import dev.sito.Session;
import dev.sito.Sito;
import dev.sito.Undefined;
import dev.sito.testing.Fixtures;
import dev.sito.testing.TestDatabase;
import dev.sito.testing.WatchedSource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A world in a real database, behind the engine's public API. */
final class StoredWorld implements AutoCloseable {
    final Session privileged;
    final TestDatabase database;
    private final String url;
    private final Path folder;
    private final Configuration configuration;
    private final HikariDataSource pool;
    private final WatchedSource watched;
    private final Sito sito;
    private World world;

    StoredWorld(TestDatabase database, Path folder, World world, Roles roles) {
        this.database = database;
        this.folder = folder;
        this.world = world;
        configuration = Configuration.read(Fixtures.write(folder, "sito.yaml", Schema.YAML + roles.yaml()));
        url = database.newUrl();
        pool = TestDatabase.pool(url);
        watched = new WatchedSource(pool);
        sito = Sito.open(configuration, watched.source());
        load(DataFiles.of(world));
        privileged = sito.session().privileged().open();
    }

    Session.Builder login(Roles roles) {
        return sito.session().roles(roles.names().toArray(String[]::new));
    }

    /** The query gets the session parameters that it names as its own. */
    Outcome run(Session session, String text) {
        Query query = session.query(text);
        world.settings.keySet().stream()
                .filter(name -> text.contains("&" + name))
                .forEach(name -> query.bind(name, toEngine(world.settings.get(name))));
        watched.prepared.clear();
        return Outcome.of(query);
    }

    /** The SQL of the last {@link #run}. */
    List<String> statements() {
        return List.copyOf(watched.prepared);
    }

    /** Writes only the records that differ. */
    void changeTo(World next) {
        if (next == world) {
            return;
        }
        Records records = privileged.records();
        StringBuilder objects = new StringBuilder();
        for (String table : Schema.OBJECTS) {
            Map<List<Object>, List<Map<String, Object>>> changes = changes(table, next);
            records.delete(changes.keySet().stream()
                    .filter(key -> changes.get(key).isEmpty())
                    .map(key -> (Reference) toEngine(key.get(0)))
                    .toList());
            objects.append(DataFiles.table(
                    table, changes.values().stream().flatMap(List::stream).toList()));
        }
        if (!objects.isEmpty()) {
            load(objects.toString());
        }
        List<RecordSet> sets = new ArrayList<>();
        for (String table : Schema.REGISTERS) {
            changes(table, next).forEach((key, rows) -> sets.add(recordSet(table, key, rows)));
        }
        records.save(sets);
        world = next;
    }

    void fill(DataRecord record, Map<String, Object> row) {
        row.forEach((name, value) -> {
            if (name.equals("RecordType")) {
                record.set(name, configuration.reference("AccumulationRecordType", (String) value));
            } else if (!name.equals("Ref")) {
                record.set(name, toEngine(value));
            }
        });
    }

    static Object toEngine(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(StoredWorld::toEngine).toList();
        }
        if (value instanceof World.Ref ref) {
            return new Reference(ref.table(), UUID.fromString(ref.id()));
        }
        return value == World.Special.UNDEFINED ? Undefined.VALUE : value;
    }

    @Override
    public void close() {
        sito.close();
        pool.close();
        database.drop(url);
    }

    private void load(String data) {
        sito.load(Fixtures.write(folder, "data.yaml", data));
    }

    private RecordSet recordSet(String table, List<Object> key, List<Map<String, Object>> rows) {
        Map<String, Object> filter = new HashMap<>();
        key.forEach(value -> filter.put(Schema.key(table).get(filter.size()), toEngine(value)));
        RecordSet set = privileged.records().recordSet(table, filter);
        rows.forEach(row -> fill(set.records().append(), row));
        return set;
    }

    /** The new records of each key whose records differ. */
    private Map<List<Object>, List<Map<String, Object>>> changes(String table, World next) {
        Function<World, Map<List<Object>, List<Map<String, Object>>>> byKey =
                any -> DataFiles.records(any, table).stream()
                        .collect(Collectors.groupingBy(row -> Logic.keys(World.key(table, row))));
        Map<List<Object>, List<Map<String, Object>>> before = byKey.apply(world);
        Map<List<Object>, List<Map<String, Object>>> after = byKey.apply(next);
        return Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .filter(key -> !before.getOrDefault(key, List.of()).equals(after.getOrDefault(key, List.of())))
                .collect(Collectors.toMap(key -> key, key -> after.getOrDefault(key, List.of())));
    }
}
