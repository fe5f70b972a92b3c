package dev.sito.internal.explain;

import dev.sito.internal.data.Draft;
import dev.sito.internal.engine.CallStack;
import dev.sito.internal.engine.Inspector;
import dev.sito.internal.engine.Transactions;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.explain.Explanation.Check;
import dev.sito.internal.explain.Explanation.RoleVerdict;
import dev.sito.internal.explain.Explanation.Traced;
import dev.sito.internal.model.FieldUse;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Role;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Target;
import dev.sito.internal.model.Targets;
import dev.sito.internal.preprocess.Preprocessor;
import dev.sito.internal.restrict.Rights;
import dev.sito.internal.restrict.Verdicts;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Place;
import dev.sito.internal.text.Source;
import dev.sito.internal.text.Text;
import dev.sito.internal.write.Patches;
import dev.sito.internal.write.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Explains a session's access to single records. */
public final class Explainer {
    private final Inspector inspector;
    private final UserSession session;
    private final Wordings wordings;

    public Explainer(Inspector inspector) {
        this.inspector = inspector;
        this.session = inspector.session();
        this.wordings = new Wordings(session);
    }

    public boolean isStored(RecordKey record) {
        return inspector.count(record.keys()) > 0;
    }

    /** Whether the right holds of the stored record, with no account of why. */
    public boolean allows(RecordKey record, Right right) {
        Target target = Targets.of(record.table());
        return new Rights(session.roles(), false).has(target, right)
                && restricting(record.table(), right).stream()
                        .allMatch(own -> inspector
                                        .tally(record.keys(), own, Verdicts.allFields(record.table()))
                                        .forbidden()
                                == 0);
    }

    /** The roles that by themselves allow the stored record. */
    public List<String> rolesAllowing(RecordKey record, Right right) {
        return session.roles().stream()
                .filter(role -> {
                    Verdicts.Part part =
                            inspector.part(role, record.table(), right, Verdicts.allFields(record.table()));
                    return part.grants()
                            && part.restrictions().stream()
                                    .allMatch(restriction -> trace(record, role, right, restriction, false)
                                            .allowed());
                })
                .map(Role::name)
                .toList();
    }

    /** As a query that uses some fields would see it. */
    public Explanation ofReading(RecordKey record, List<FieldUse> used) {
        return explanation(record, Right.READ, List.of(check(record, Right.READ, used, false)), Optional.empty());
    }

    /** For the record as it is stored, with all its fields. */
    public Explanation of(RecordKey record, Right right) {
        return explanation(record, right, asStored(record, right), missing(record.table(), right));
    }

    /** Tries a write that gives some fields these values, and stores nothing. The record is new if its key is not stored. */
    public Explanation ofWriting(RecordKey record, Draft changes) {
        Table table = record.table();
        boolean isNew = !isStored(record);
        Right right = isNew && table.object().kind().hasObjects() ? Right.INSERT : Right.UPDATE;
        IntStream.range(0, table.key().size())
                .forEach(index -> changes.values()
                        .putIfAbsent(table.key().get(index), record.key().get(index)));
        if (!changes.complete().get(table.key()).equals(record.key())) {
            throw Failure.badInput(WhyMessage.KEY_CHANGED.of(table.key()));
        }
        Runnable write = () -> new Patches(session, new Writer(session, Map.of())).write(List.of(changes));
        List<Check> checks = new ArrayList<>(isNew ? List.of() : asStored(record, right));
        Optional<Text> refusal = undone(() -> {
            try {
                write.run();
                return Optional.empty();
            } catch (Failure failure) {
                if (failure.reason() != Failure.Reason.DENIED) {
                    throw failure;
                }
                return Optional.of(failure.problem());
            }
        });
        return undone(() -> {
            session.calls().within(CallStack.Sort.PRIVILEGED, () -> {
                write.run();
                return true;
            });
            checks.add(check(record, right, Verdicts.allFields(table), true));
            return explanation(record, right, checks, refusal);
        });
    }

    String name(RecordKey record) {
        return record.table()
                + (record.key().isEmpty()
                        ? ""
                        : " "
                                + wordings.of(record.table(), record.key())
                                        .replaceFirst(
                                                "^'"
                                                        + Pattern.quote(record.table()
                                                                .object()
                                                                .name()) + " ",
                                                "'"));
    }

    private <T> T undone(Supplier<T> work) {
        Transactions.Scope scope = session.transactions().begin();
        try (scope) {
            return work.get();
        }
    }

    /** A record set is replaced without being read. */
    private static List<Right> restricting(Table table, Right right) {
        return right == Right.UPDATE && !table.object().kind().hasObjects()
                ? List.of(right)
                : Rights.restricting(Targets.of(table), right);
    }

    private List<Check> asStored(RecordKey record, Right right) {
        return restricting(record.table(), right).stream()
                .map(own -> check(record, own, Verdicts.allFields(record.table()), false))
                .toList();
    }

    private Optional<Text> missing(Table table, Right right) {
        return new Rights(session.roles(), false).missing(Targets.of(table), right);
    }

    /** {@code refusal} is what else stands in the way, should every check pass. */
    private Explanation explanation(RecordKey record, Right right, List<Check> checks, Optional<Text> refusal) {
        Optional<Check> failed =
                checks.stream().filter(check -> !check.allowed()).findFirst();
        Check deciding = failed.orElse(checks.get(checks.size() - 1));
        boolean allowed = failed.isEmpty() && refusal.isEmpty();
        Text reason = failed.isEmpty() && refusal.isPresent()
                ? refusal.get()
                : !allowed && deciding.afterChange() && right != Right.INSERT
                        ? WhyMessage.AFTER_CHANGE.of(deciding.reason())
                        : !allowed && deciding.right() != right
                                ? WhyMessage.NEEDS.of(deciding.right(), deciding.reason())
                                : deciding.reason();
        return new Explanation(
                allowed,
                (allowed ? WhyMessage.ALLOWED : WhyMessage.DENIED).of(right, name(record), reason),
                checks,
                ShownParameter.usedBy(session));
    }

    private Check check(RecordKey record, Right right, List<FieldUse> used, boolean afterChange) {
        List<RoleVerdict> roles = session.roles().stream()
                .map(role -> verdict(record, role, right, used))
                .toList();
        Optional<Text> missing = missing(record.table(), right);
        if (missing.isPresent()) {
            return new Check(
                    right,
                    afterChange,
                    false,
                    roles.stream().anyMatch(RoleVerdict::grants) ? missing.get() : WhyMessage.NO_ROLE_GIVES.of(right),
                    roles);
        }
        boolean allowed;
        try {
            allowed = inspector.tally(record.keys(), right, used).forbidden() == 0;
        } catch (Failure failure) {
            return new Check(right, afterChange, false, broken(failure), roles);
        }
        List<RoleVerdict> deciding = roles.stream()
                .filter(role -> role.grants() && role.allowed() == allowed)
                .sorted(Comparator.comparing(role -> !role.restrictions().isEmpty()))
                .toList();
        if (deciding.isEmpty()) {
            return new Check(right, afterChange, allowed, WhyMessage.DATA_CHANGED.of(), roles);
        }
        List<String> others = roles.stream()
                .filter(role -> role.grants() && !role.allowed() && !role.equals(deciding.get(0)))
                .map(RoleVerdict::name)
                .toList();
        Text reason =
                WhyMessage.IN_ROLE.of(deciding.get(0).reason(), deciding.get(0).name());
        return new Check(
                right,
                afterChange,
                allowed,
                others.isEmpty() ? reason : (allowed ? WhyMessage.OVERRIDING : WhyMessage.NOR_ROLES).of(reason, others),
                roles);
    }

    private RoleVerdict verdict(RecordKey record, Role role, Right right, List<FieldUse> used) {
        Verdicts.Part part;
        try {
            part = inspector.part(role, record.table(), right, used);
        } catch (Failure failure) {
            return new RoleVerdict(role.name(), true, false, broken(failure), List.of());
        }
        List<Traced> traced = part.restrictions().stream()
                .map(restriction -> trace(record, role, right, restriction, true))
                .toList();
        Optional<Traced> deciding = traced.stream()
                .filter(own -> !own.allowed())
                .findFirst()
                .or(() -> traced.stream().findFirst());
        return new RoleVerdict(
                role.name(),
                part.grants(),
                part.grants() && traced.stream().allMatch(Traced::allowed),
                !part.grants()
                        ? WhyMessage.NOT_GIVEN.of(right)
                        : deciding.map(own -> own.fields().isEmpty()
                                        ? own.reason()
                                        : WhyMessage.FOR_FIELDS.of(own.fields(), own.reason()))
                                .orElse(WhyMessage.UNRESTRICTED.of()),
                traced);
    }

    private Traced trace(RecordKey record, Role role, Right right, Role.Restriction restriction, boolean inFull) {
        List<Explanation.Branch> branches = new ArrayList<>();
        Place.Step place = restriction.source().place(0).steps().get(0);
        try {
            Source expanded = !inFull
                    ? null
                    : Preprocessor.expand(
                            session.metadata(),
                            role,
                            record.table().object(),
                            right,
                            restriction.source(),
                            inspector.settings(),
                            new Preprocessor.Listener() {
                                @Override
                                public void decided(Preprocessor.Decision decision) {
                                    if (!decision.read().isEmpty()) {
                                        branches.add(branch(decision));
                                    }
                                }
                            });
            boolean allowed =
                    inspector.tally(record.keys(), role, right, restriction).forbidden() == 0;
            Step condition = expanded == null || expanded.text().isBlank()
                    ? null
                    : new ConditionTree(inspector, wordings, record.table(), expanded)
                            .of(new Known(inspector, Map.of()), record.table(), record.key());
            boolean trivial = condition == null
                    || (allowed
                            && condition.subject().isEmpty()
                            && condition.children().isEmpty()
                            && condition.values().isEmpty());
            return new Traced(
                    place,
                    restriction.fields(),
                    branches,
                    allowed,
                    condition != null && !trivial
                            ? condition.reason()
                            : branches.isEmpty()
                                    ? WhyMessage.UNRESTRICTED.of()
                                    : WhyMessage.TURNED_OFF.of(
                                            branches.get(branches.size() - 1).settings()),
                    condition);
        } catch (Failure failure) {
            return new Traced(place, restriction.fields(), branches, false, broken(failure), null);
        }
    }

    private Explanation.Branch branch(Preprocessor.Decision decision) {
        String text = decision.condition().text();
        return new Explanation.Branch(
                decision.condition()
                        .place(text.length() - text.stripLeading().length())
                        .last(),
                text.strip().replaceAll("\\s+", " "),
                decision.holds(),
                decision.read().entrySet().stream()
                        .map(setting -> new Shown("&" + setting.getKey(), wordings.of(setting.getValue())))
                        .toList());
    }

    private static Text broken(Failure failure) {
        if (failure.isOfDatabase()) {
            throw failure;
        }
        return WhyMessage.BROKEN.of(failure.problem());
    }
}
