package dev.sito.internal.starter;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.bind.Binder;
import dev.sito.internal.bind.Parameters;
import dev.sito.internal.inspect.RoleRestriction;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Setting;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Value;
import dev.sito.internal.parse.Parser;
import dev.sito.internal.parse.QuerySyntax;
import dev.sito.internal.plan.Planner;
import dev.sito.internal.plan.RecordCondition;
import dev.sito.internal.preprocess.Preprocessor;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Place;
import dev.sito.internal.text.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * How far one restriction gets with some session parameters.
 *
 * @param reached the offset in the expanded text at which it failed, or that text's length
 * @param fields how many fields of the record it uses, if it compiles
 * @param misses what its conditions sought in vain before that offset, the nearest first
 * @param asked the session parameters that its conditions read
 */
record Attempt(boolean compiles, int reached, int fields, List<Preprocessor.Miss> misses, Set<String> asked) {
    static Attempt of(Metadata metadata, RoleRestriction restriction, Map<String, Value> values) {
        List<Preprocessor.Miss> misses = new ArrayList<>();
        Set<String> asked = new LinkedHashSet<>();
        AtomicInteger reached = new AtomicInteger();
        try {
            Source expanded = Preprocessor.expand(
                    metadata,
                    restriction.role(),
                    restriction.table(),
                    restriction.right(),
                    restriction.restriction().source(),
                    name -> {
                        asked.add(metadata.setting(name).name());
                        return value(metadata, values, name);
                    },
                    new Preprocessor.Listener() {
                        @Override
                        public void missed(Preprocessor.Miss miss) {
                            misses.add(miss);
                        }
                    });
            // A failure asks the text for its place, and so tells its offset.
            Source watched = new Source(expanded.text(), offset -> {
                reached.set(offset);
                return Place.of("", 0);
            });
            int fields = Binder.restriction(
                            metadata,
                            watched,
                            Parser.restriction(watched, metadata.language()),
                            metadata.table(restriction.table()),
                            name -> value(metadata, values, name))
                    .record()
                    .used()
                    .size();
            return new Attempt(true, expanded.text().length(), fields, List.of(), asked);
        } catch (Failure failure) {
            misses.removeIf(miss -> miss.offset() > reached.get()
                    || metadata.findSessionParameter(miss.setting()).isEmpty());
            Collections.reverse(misses);
            return new Attempt(false, reached.get(), 0, misses, asked);
        }
    }

    /** Empty if it does not compile. */
    static Optional<RecordCondition> plan(Metadata metadata, RoleRestriction restriction, Map<String, Value> values) {
        Parameters settings = name -> value(metadata, values, name);
        return Trial.attempt(() -> {
            Source expanded = Preprocessor.expand(
                    metadata,
                    restriction.role(),
                    restriction.table(),
                    restriction.right(),
                    restriction.restriction().source(),
                    settings);
            QuerySyntax.Restriction syntax = Parser.restriction(expanded, metadata.language());
            return Planner.restriction(
                    metadata,
                    Binder.restriction(metadata, expanded, syntax, metadata.table(restriction.table()), settings));
        });
    }

    /** A functional option has the value that it has in an empty database. */
    private static Value value(Metadata metadata, Map<String, Value> values, String name) {
        Setting setting = metadata.setting(name);
        if (!(setting instanceof Setting.FunctionalOption option)) {
            return requireNonNull(values.get(setting.name()));
        }
        if (option.constant() == null) {
            throw Failure.badInput(Message.OPTION_HAS_PARAMETERS.of(option.name()));
        }
        return metadata.table(option.constant()).get(Standard.VALUE).domain().empty();
    }
}
