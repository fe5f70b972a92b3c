package dev.sito.internal.engine;

import dev.sito.internal.data.Draft;
import dev.sito.internal.data.Entry;
import dev.sito.internal.data.Keys;
import dev.sito.internal.model.AccessModules;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The ready-made modules know users by name, so a later user of that name would get what a removed one had. */
final class ModuleUsers {
    private ModuleUsers() {}

    static void forget(Metadata metadata, Writing writing, String user) {
        if (!metadata.modules().kinds().isEmpty()) {
            leaveGroups(metadata.table(AccessModules.GROUPS), writing, Value.of(user));
        }
        if (metadata.modules().closingDates()) {
            Table dates = metadata.table(AccessModules.DATES);
            writing.lock(List.of(dates), List.of());
            writing.rows().delete(Keys.of(dates, dates.requiredField("User"), List.of(Value.of(user))));
        }
    }

    private static void leaveGroups(Table groups, Writing writing, Value user) {
        Table members = groups.requiredSection("Members");
        Field name = members.requiredField("User");
        writing.lock(List.of(groups), List.of());
        List<Entry> all = writing.records().read(Keys.of(groups, Map.of()), List.of(), false);
        Predicate<Entry> isOwn = row -> Values.key(row.get(name)).equals(Values.key(user));
        writing.rows()
                .update(
                        groups,
                        writing.records().read(Keys.of(groups, groups.key(), all), List.of(), true).stream()
                                .filter(group -> group.rows(members).stream().anyMatch(isOwn))
                                .map(group -> new Draft(
                                                groups,
                                                Map.of(groups.get(Standard.DATA_VERSION), Entry.newVersion()),
                                                Map.of(
                                                        members,
                                                        group.rows(members).stream()
                                                                .filter(isOwn.negate())
                                                                .map(Entry::values)
                                                                .toList()))
                                        .over(group))
                                .toList());
    }
}
