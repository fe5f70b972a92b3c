package dev.sito.internal.restrict;

import dev.sito.internal.bind.Binder;
import dev.sito.internal.bind.BoundQuery;
import dev.sito.internal.bind.Parameters;
import dev.sito.internal.model.FieldUse;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Role;
import dev.sito.internal.model.Table;
import dev.sito.internal.parse.Parser;
import dev.sito.internal.plan.Input;
import dev.sito.internal.plan.Plan;
import dev.sito.internal.plan.RecordCondition;
import dev.sito.internal.plan.Scalar;
import dev.sito.internal.preprocess.Preprocessor;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Source;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Takes restrictions through the preprocessor, and then through the same parse, bind and plan as queries. */
public final class Restrictions {
    private static final long CACHED_CHARACTERS = 8_000_000;
    private static final int TEMPLATE_WEIGHT = 200_000;

    /** {@code text} is the preprocessor's output: restrictions of one table with the same text are the same. */
    record Compiled(String text, RecordCondition condition) {}

    private record Key(Role role, ObjectName table, Right right, Role.Restriction restriction) {}

    private final Metadata metadata;
    private final SettingsCache<Key, Source> expansions =
            new SettingsCache<>(CACHED_CHARACTERS, (key, expansion) -> weight(expansion));
    private final SettingsCache<Key, Compiled> compiled =
            new SettingsCache<>(CACHED_CHARACTERS, (key, known) -> known.text().length());

    public Restrictions(Metadata metadata) {
        this.metadata = metadata;
    }

    public Source expand(Role role, ObjectName table, Right right, Role.Restriction restriction, Parameters settings) {
        return within(
                role,
                table,
                right,
                () -> expansions.get(
                        new Key(role, table, right, restriction),
                        settings,
                        recording ->
                                Preprocessor.expand(metadata, role, table, right, restriction.source(), recording)));
    }

    /** A query for the keys of the records that one restriction allows, whatever the role's other rights are. */
    public Restricted allowedRecords(
            Role role, ObjectName object, Right right, Role.Restriction restriction, Parameters settings) {
        Table table = metadata.table(object);
        Input.Scan scan = Input.Scan.of(table);
        within(role, object, right, () -> new FieldLists(table, List.of(restriction)));
        Scalar condition =
                compile(role, table, right, restriction, settings).condition().on(scan.alias());
        return Restrictor.filtering(Plan.ofKeys(scan, false), Map.of(scan.alias(), condition));
    }

    static List<Role.Restriction> applying(Role role, Table table, Right right, List<FieldUse> used) {
        return List.copyOf(within(
                role,
                table.object(),
                right,
                () -> new FieldLists(table, role.grant(table.object(), right).restrictions()).applying(used)));
    }

    List<Compiled> applying(Role role, Table table, Right right, List<FieldUse> used, Parameters settings) {
        return applying(role, table, right, used).stream()
                .map(restriction -> compile(role, table, right, restriction, settings))
                .toList();
    }

    Compiled compile(Role role, Table table, Right right, Role.Restriction restriction, Parameters settings) {
        return within(
                role,
                table.object(),
                right,
                () -> compiled.get(new Key(role, table.object(), right, restriction), settings, recording -> {
                    Source source = expand(role, table.object(), right, restriction, recording);
                    BoundQuery.Restriction bound = Binder.restriction(
                            metadata, source, Parser.restriction(source, metadata.language()), table, recording);
                    return new Compiled(
                            source.text(),
                            Outline.of(metadata, table, right, source, bound).planned());
                }));
    }

    /** An expansion keeps the templates it came from, to say where its errors are. A large one is assumed. */
    private static int weight(Source expansion) {
        return TEMPLATE_WEIGHT + expansion.text().length();
    }

    private static <T> T within(Role role, ObjectName table, Right right, Supplier<T> work) {
        try {
            return work.get();
        } catch (Failure failure) {
            throw failure.within(Message.IN_RESTRICTION.of(role, right, table));
        }
    }
}
