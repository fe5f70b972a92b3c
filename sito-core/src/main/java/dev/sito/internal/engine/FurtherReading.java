package dev.sito.internal.engine;

import dev.sito.internal.bind.Parameters;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Targets;
import dev.sito.internal.model.Value;
import dev.sito.internal.plan.Overlay;
import dev.sito.internal.result.Reading;
import dev.sito.internal.text.Source;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs the queries that Sito writes to finish a result, as any other. {@code changes} are those of an {@link Overlay}. */
record FurtherReading(
        UserSession session, Viewer viewer, Parameters settings, Snapshots snapshots, Map<String, Value> changes)
        implements Reading {
    FurtherReading(UserSession session, Viewer viewer, Parameters settings, Snapshots snapshots) {
        this(session, viewer, settings, snapshots, Map.of());
    }

    @Override
    public Metadata metadata() {
        return session.metadata();
    }

    @Override
    public List<List<Value>> rows(String text, List<Value> values) {
        Map<String, Value> arguments = new HashMap<>(changes);
        arguments.put("Values", new Value.Items(values));
        return new BatchRun(session, Request.of(Source.of("query", 1, text), arguments), viewer, settings, snapshots)
                .results()
                .get(0)
                .rows();
    }

    @Override
    public boolean lacks(ObjectName type) {
        return viewer.mode() == Viewer.Mode.FILTER_ONLY && !viewer.rights().has(Targets.of(type), Right.READ);
    }
}
