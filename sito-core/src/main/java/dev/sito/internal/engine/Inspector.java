package dev.sito.internal.engine;

import dev.sito.internal.bind.Parameters;
import dev.sito.internal.data.Keys;
import dev.sito.internal.model.FieldUse;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Role;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Targets;
import dev.sito.internal.model.Value;
import dev.sito.internal.parameters.ConfigurationCode;
import dev.sito.internal.plan.Input;
import dev.sito.internal.plan.Plan;
import dev.sito.internal.plan.Relation;
import dev.sito.internal.plan.Selection;
import dev.sito.internal.restrict.Restricted;
import dev.sito.internal.restrict.Restrictor;
import dev.sito.internal.restrict.Rights;
import dev.sito.internal.restrict.Suspects;
import dev.sito.internal.restrict.Verdicts;
import dev.sito.internal.store.AuditLog;
import dev.sito.internal.text.Failure;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Shows what lies behind a session's access, hidden data included. Nothing that it is refused is logged. */
public final class Inspector {
    /** How many records there are, and how many of them are forbidden. */
    public record Tally(long records, long forbidden) {}

    private final UserSession session;

    /** For a session that is the caller's own. Others come from {@link #open}. */
    public Inspector(UserSession session) {
        this.session = session;
        session.stopAuditing();
    }

    /** A session as another would have it, for an administrator. */
    public static Inspector open(UserSession administrator, Login subject) {
        administrator.calls().refuseInSafeMode(SessionMessage.OPENING_SESSIONS.of());
        administrator.require(Targets.CONFIGURATION, Right.ADMINISTRATION);
        Inspector inspector = new Inspector(administrator.engine().session(subject));
        administrator
                .transactions()
                .log(AuditLog.Line.now(
                        administrator.user(),
                        AuditLog.Event.ACCESS_EXPLAINED,
                        Objects.toString(inspector.session.user(), "")
                                + (subject.roles() == null ? "" : " roles " + subject.roles())));
        return inspector;
    }

    public UserSession session() {
        return session;
    }

    /** They need no Get right here, as in a restriction. */
    public Parameters settings() {
        return session.settings();
    }

    public ConfigurationCode code() {
        return session.engine().code();
    }

    /** Whether a session parameter was typed or stored, or has an initializer. */
    public boolean isGiven(String parameter) {
        return session.settings().hasEarlier(session.metadata().sessionParameter(parameter));
    }

    public void watch(AccessWatcher watcher) {
        session.watch(watcher);
    }

    public void watchParameterQueries(ParameterQueryWatcher watcher) {
        session.settings().watch(watcher);
    }

    public Verdicts.Part part(Role role, Table table, Right right, List<FieldUse> used) {
        return verdicts(new Rights(List.of(role), false)).part(role, table, right, used);
    }

    public long count(Keys keys) {
        return session.records(stored -> stored.check(keys, List.of()));
    }

    public Tally tally(Keys keys, Right right, List<FieldUse> used) {
        return tally(keys, verdicts -> verdicts.tally(Selection.of(keys), right, used));
    }

    public Tally tally(Keys keys, Role role, Right right, Role.Restriction restriction) {
        return tally(keys, verdicts -> verdicts.tally(Selection.of(keys), role, right, restriction));
    }

    /** The keys of the records that the session can read with some fields, in their order. */
    public List<List<Value>> readable(Table table, List<FieldUse> used) {
        return keys(viewer -> verdicts(viewer.rights()).readable(table, used));
    }

    public List<List<Value>> allKeys(Table table) {
        return keys(viewer -> Restrictor.privileged(Plan.ofKeys(Input.Scan.of(table), true)));
    }

    /** The outputs of any plan, with no restrictions. */
    public List<Value[]> outputs(Relation relation) {
        return session.reading((viewer, snapshots) -> session.engine()
                .compiler()
                .prepare(Restrictor.privileged(new Plan(relation, List.of(), List.of(), Set.of())), false)
                .outputs(Map.of(), snapshots));
    }

    /** The access error that a query ends in, if only the suspects count as forbidden. */
    public Optional<Failure> refusal(Request request, Suspects suspects) {
        try {
            session.reading((viewer, snapshots) ->
                    new BatchRun(session, request, viewer.suspecting(suspects), settings(), snapshots).results());
            return Optional.empty();
        } catch (Failure failure) {
            if (failure.reason() != Failure.Reason.DENIED) {
                throw failure;
            }
            return Optional.of(failure);
        }
    }

    private List<List<Value>> keys(Function<Viewer, Restricted> plan) {
        return session.reading((viewer, snapshots) -> session.engine()
                .compiler()
                .prepare(plan.apply(viewer), true)
                .list(Map.of(), snapshots, true)
                .rows());
    }

    private Tally tally(Keys keys, Function<Verdicts, Restricted> plan) {
        return session.reading((viewer, snapshots) -> {
            Prepared prepared = session.engine().compiler().prepare(plan.apply(verdicts(viewer.rights())), false);
            return Selection.portions(keys.values()).stream()
                    .map(portion -> prepared.outputs(Selection.of(keys).arguments(portion), snapshots)
                            .get(0))
                    .map(row -> new Tally(count(row[0]), count(row[1])))
                    .reduce(
                            new Tally(0, 0),
                            (sum, more) -> new Tally(sum.records + more.records, sum.forbidden + more.forbidden));
        });
    }

    private static long count(Value value) {
        return value instanceof Value.Num number ? number.value().longValueExact() : 0;
    }

    private Verdicts verdicts(Rights rights) {
        return new Verdicts(session.engine().restrictions(), rights, settings());
    }
}
