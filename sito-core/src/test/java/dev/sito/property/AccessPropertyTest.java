package dev.sito.property;

import static java.util.stream.Collectors.joining;

import dev.sito.Session;
import dev.sito.property.Batch.Result;
import dev.sito.property.Env.Mode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Random roles, data and queries: the engine must agree with {@link Select}, which decides row by row, with the specialise step on and off. */
class AccessPropertyTest {
    private static final int WORLDS = 12;
    private static final int ROLES = 4;
    private static final int STEPS = 20;
    private static final String ALLOWED = "ALLOWED ";

    /** What the evaluator expects of a batch in one world. Without ALLOWED, it is between the two answers. */
    private record Read(World world, Result allowed, Result lenient, Result strict) {}

    /** One batch in open sessions. Before a second read, the data changes. */
    private record Step(Roles roles, Batch batch, List<Read> reads) {
        String text() {
            return "\nWith " + roles.names() + ":\n" + batch.text(ALLOWED) + "\n"
                    + (reads.size() == 1
                            ? ""
                            : "and again after:\n"
                                    + DataFiles.difference(
                                            reads.get(0).world(), reads.get(1).world()));
        }
    }

    @TempDir
    Path folder;

    final Coverage coverage = new Coverage();

    @Test
    void engineAgreesWithRowByRowEvaluation() {
        Property.check(WORLDS, this::generate);
        coverage.require(Stream.of(
                        Arrays.stream(Construct.values()).map(construct -> construct + " in a query"),
                        Construct.ofRestrictions().stream().map(construct -> construct + " in a restriction"),
                        Mechanism.all(),
                        Stream.of("results that a change of access data alters"))
                .flatMap(wanted -> wanted));
        coverage.requireShare("results that are neither empty nor unrestricted", 0.25, "reads");
        coverage.requireShare("refusals without ALLOWED", 0.1, "reads");
        coverage.requireShare("rows without ALLOWED", 0.05, "reads");
    }

    Property.Case generate(Choices choices) {
        World first = choices.part("world", () -> new Worlds(choices).world());
        Roles roles = Roles.generate(choices, first, ROLES, List.of());
        List<Step> steps = new ArrayList<>();
        choices.list("step", STEPS, index -> {
            World world = steps.isEmpty() ? first : lastWorld(steps.get(steps.size() - 1));
            Step step = choices.preferring("attempt", 10, () -> step(choices, world, roles), Objects::nonNull);
            return step != null && steps.add(step);
        });
        Roles used = new Roles(steps.stream()
                .flatMap(step -> step.roles().all().stream())
                .distinct()
                .toList());
        String text = used.yaml() + "\n" + DataFiles.brief(first)
                + steps.stream().map(Step::text).collect(joining());
        return Property.Case.onEachDatabase(text, database -> {
            if (!steps.isEmpty()) {
                try (StoredWorld stored = new StoredWorld(database, folder, first, used)) {
                    steps.forEach(step -> check(step, stored));
                }
            }
        });
    }

    /** Null if it is too large, or the evaluator cannot decide it. */
    private static Step step(Choices choices, World world, Roles all) {
        Roles roles = all.some(choices, choices.pick(List.of(1, 1, 1, 1, 2, 2, 4)));
        Scope.Clause trapped = choices.oneIn(3) ? choices.pick(List.of(Scope.Clause.values())) : null;
        Construct target = world.isLarge() && choices.oneIn(6)
                ? Construct.LARGE_TEMPORARY_TABLE
                : Construct.target(choices, List.of(Construct.values()));
        choices.aimAt(target);
        Batch batch = Batches.generate(
                choices, world, roles, trapped, made -> made.constructs().contains(target));
        if (!roles.canAfford(batch)) {
            return null;
        }
        try {
            Read first = read(batch, world, roles.guard(world));
            if (!choices.oneIn(4)) {
                return new Step(roles, batch, List.of(first));
            }
            Read second = choices.preferring(
                    "change",
                    4,
                    () -> {
                        World changed = new Worlds(choices).changed(world);
                        return read(batch, changed, roles.guard(changed));
                    },
                    read -> !read.allowed().equals(first.allowed()));
            return new Step(roles, batch, List.of(first, second));
        } catch (Undecided undecided) {
            return null;
        }
    }

    private static Read read(Batch batch, World world, Env.Guard guard) {
        return new Read(
                world,
                batch.run(new Env(world, guard, Mode.REMOVED)),
                batch.run(new Env(world, guard, Mode.TAINTED_LAST)),
                batch.run(new Env(world, guard, Mode.TAINTED_FIRST)));
    }

    private static World lastWorld(Step step) {
        return step.reads().get(step.reads().size() - 1).world();
    }

    private void check(Step step, StoredWorld stored) {
        String text = step.batch().text(ALLOWED);
        boolean ordered = step.batch().main().ordered;
        try (Session specialised = stored.login(step.roles()).open();
                Session literal =
                        stored.login(step.roles()).withoutSpecialising().open()) {
            for (Read read : step.reads()) {
                stored.changeTo(read.world());
                Outcome allowed = Outcome.of(read.allowed().rows());
                stored.run(literal, text).mustEqual(allowed, ordered, "With ALLOWED, not specialised");
                List<String> asWritten = stored.statements();
                stored.run(specialised, text).mustEqual(allowed, ordered, "With ALLOWED");
                List<String> first = stored.statements();
                stored.run(specialised, text).mustEqual(allowed, ordered, "With ALLOWED, a second time");
                Mechanism.seenIn(text, asWritten, first, stored.statements())
                        .forEach(mechanism -> coverage.add(mechanism.on(stored.database)));
                checkWithoutAllowed(stored.run(literal, step.batch().text("")), read, ordered, ", not specialised");
                checkWithoutAllowed(stored.run(specialised, step.batch().text("")), read, ordered, "");
            }
        }
        count(step);
    }

    private static void checkWithoutAllowed(Outcome outcome, Read read, boolean ordered, String how) {
        boolean refused = Outcome.DENIED.equals(outcome.error());
        outcome.mustEqual(
                (refused ? read.strict() : read.lenient()).tainted()
                        ? new Outcome(List.of(), Outcome.DENIED)
                        : Outcome.of(read.lenient().rows()),
                ordered,
                "Without ALLOWED" + how);
    }

    private void count(Step step) {
        String text = step.batch().text("");
        step.batch().constructs().stream().distinct().forEach(construct -> coverage.add(construct + " in a query"));
        step.roles().all().stream()
                .flatMap(role ->
                        Schema.RESTRICTED.stream().filter(text::contains).flatMap(table -> role.bearingOn(table, "")))
                .flatMap(rule -> rule.constructs().stream())
                .distinct()
                .forEach(construct -> coverage.add(construct + " in a restriction"));
        for (Read read : step.reads()) {
            List<List<Object>> rows = read.allowed().rows();
            coverage.add("reads");
            coverage.addIf(
                    !rows.isEmpty() && !rows.equals(read.lenient().rows()),
                    "results that are neither empty nor unrestricted");
            coverage.addIf(read.lenient().tainted(), "refusals without ALLOWED");
            coverage.addIf(!read.strict().tainted() && !read.strict().rows().isEmpty(), "rows without ALLOWED");
            Read first = step.reads().get(0);
            coverage.addIf(
                    read.lenient().rows().equals(first.lenient().rows())
                            && !rows.equals(first.allowed().rows()),
                    "results that a change of access data alters");
        }
    }
}
