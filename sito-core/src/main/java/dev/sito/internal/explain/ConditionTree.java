package dev.sito.internal.explain;

import dev.sito.internal.bind.Binder;
import dev.sito.internal.bind.BoundQuery;
import dev.sito.internal.bind.Expr;
import dev.sito.internal.bind.Hop;
import dev.sito.internal.bind.Occurrence;
import dev.sito.internal.bind.Parameters;
import dev.sito.internal.engine.Inspector;
import dev.sito.internal.model.FieldUse;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Totals;
import dev.sito.internal.model.Types;
import dev.sito.internal.model.Value;
import dev.sito.internal.parse.Parser;
import dev.sito.internal.parse.Syntax;
import dev.sito.internal.plan.Alias;
import dev.sito.internal.plan.Comparisons;
import dev.sito.internal.plan.Input;
import dev.sito.internal.plan.Parts;
import dev.sito.internal.plan.Probes;
import dev.sito.internal.plan.Relation;
import dev.sito.internal.plan.Scalar;
import dev.sito.internal.plan.Scalars;
import dev.sito.internal.plan.Trees;
import dev.sito.internal.plan.Walker;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Source;
import dev.sito.internal.text.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes one restriction's conditions apart for one record. Its subqueries are left to {@link RowSearch}. */
final class ConditionTree {
    private static final int MOST_REASONS = 2;

    final Probes probes;
    final Wordings wordings;
    private final Language language;
    private final BoundQuery.Restriction restriction;
    private final IdentityHashMap<Expr, String> parameters = new IdentityHashMap<>();

    /** The record, and the tables that dots lead to from it. */
    private final Set<Alias> ofRecord = new HashSet<>();

    /** How many NOTs and comparisons stand around the condition that is being taken apart. */
    private int inversions;

    ConditionTree(Inspector inspector, Wordings wordings, Table table, Source expanded) {
        Metadata metadata = inspector.session().metadata();
        this.probes = new Probes(metadata);
        this.wordings = wordings;
        this.language = metadata.language();
        this.restriction =
                Binder.restriction(metadata, expanded, Parser.restriction(expanded, language), table, new Parameters() {
                    @Override
                    public Value value(String name) {
                        return inspector.settings().value(name);
                    }

                    @Override
                    public Expr bind(String name, Use use) {
                        Expr constant = new Expr.Constant(value(name));
                        parameters.put(constant, name);
                        return constant;
                    }
                });
    }

    Step of(Known known, Table table, List<Value> key) {
        Alias record = probes.alias(restriction.record());
        Probes.Scope scope = probes.scope(
                restriction.block(),
                restriction.from(),
                Stream.ofNullable(restriction.where()).toList());
        ofRecord.add(record);
        for (Hop hop : restriction.block().hops()) {
            if (isAboutRecord(probes.condition(
                    new Expr.Operation(Syntax.Operator.IS_NULL, List.of(hop.base()), Types.BOOLEAN)))) {
                ofRecord.add(probes.alias(hop.target()));
            }
        }
        Scalar isRecord = Scalars.and(IntStream.range(0, key.size())
                .mapToObj(index ->
                        Comparisons.equal(Parts.column(record, table.key().get(index)), Parts.constant(key.get(index))))
                .toList());
        Input.Scan scan = new Input.Scan(record, table, List.of(), false, Totals.Grain.RECORD);
        Known own = known.rows(Relation.Select.of(
                        table.fields().stream()
                                .filter(field -> restriction.record().used().contains(new FieldUse(table, field)))
                                .flatMap(field -> Parts.column(record, field).scalars().stream())
                                .toList(),
                        scan,
                        isRecord))
                .get(0);
        return new RowSearch(
                        this,
                        scope,
                        Scalars.and(isRecord, table.key().isEmpty() ? scan.present() : Scalars.TRUE),
                        known)
                .ofRecord(record, own);
    }

    Step step(Expr written, Known known) {
        Scalar planned = probes.condition(written);
        Boolean holds = known.holds(planned);
        Expr condition = plain(written);
        if (condition instanceof Expr.InQuery in) {
            Optional<Step> rows = rows(in, holds, known);
            if (rows.isPresent()) {
                return rows.get();
            }
        }
        if (condition instanceof Expr.Case choice && choice.subject() == null) {
            List<Step> children = new ArrayList<>();
            Expr result = choice.otherwise();
            for (Expr.When when : choice.branches()) {
                children.add(step(when.condition(), known));
                if (children.get(children.size() - 1).isTrue()) {
                    result = when.result();
                    break;
                }
            }
            List<Step> deciding =
                    List.of(result instanceof Expr.Constant ? children.get(children.size() - 1) : step(result, known));
            children.add(result instanceof Expr.Constant ? step(result, known) : deciding.get(0));
            return group(WhyMessage.AS_IS.of("CASE"), holds, children, deciding);
        }
        if (condition instanceof Expr.Operation operation
                && (hasSubquery(planned)
                        || operation.operator() == Syntax.Operator.AND
                        || operation.operator() == Syntax.Operator.OR
                        || isConnective(operation.operands().get(0)))
                && operation.operator() != Syntax.Operator.IS_NULL
                && operation.operands().stream()
                        .allMatch(operand -> operand.types().equals(Types.BOOLEAN))) {
            return connective(operation, holds, known);
        }
        ExprText text = text();
        String shown = text.of(condition);
        List<Shown> values = Stream.concat(
                        shown(Trees.outerReads(walker -> walker.scalar(planned)), known, alias -> true).stream(),
                        text.named.stream())
                .toList();
        Text verdict =
                (holds == null ? WhyMessage.IS_NULL : holds ? WhyMessage.IS_TRUE : WhyMessage.IS_FALSE).of(shown);
        return new Step(
                WhyMessage.AS_IS.of(shown),
                holds,
                values,
                List.of(),
                values.isEmpty() ? verdict : WhyMessage.WITH_VALUES.of(verdict, values),
                subject(walker -> walker.scalar(planned), known));
    }

    /** Terms joined by AND, with those of an inner AND among them. */
    List<Step> conjuncts(List<Expr> terms, Known known) {
        return operands(terms, Syntax.Operator.AND)
                .map(term -> step(term, known))
                .toList();
    }

    Step all(List<Step> steps) {
        List<Step> failing = steps.stream().filter(step -> !step.isTrue()).toList();
        return steps.size() == 1
                ? steps.get(0)
                : group(
                        WhyMessage.AS_IS.of("AND"),
                        failing.isEmpty()
                                ? Boolean.TRUE
                                : failing.stream().allMatch(step -> step.holds() == null) ? null : Boolean.FALSE,
                        steps,
                        failing.isEmpty() ? steps : failing);
    }

    ExprText text() {
        return new ExprText(restriction.record(), language, wordings, parameters);
    }

    boolean isAboutRecord(Scalar condition) {
        return Trees.reads(condition, ofRecord);
    }

    /** Whether a row that meets a subquery here can only help the record, so that it can be said to allow it. */
    boolean isPositive() {
        return inversions == 0;
    }

    boolean isOwnRef(Expr value) {
        return value instanceof Expr.FieldOf field
                && field.occurrence().equals(restriction.record())
                && field.field().is(Standard.REF);
    }

    boolean isOfRecord(Alias alias) {
        return ofRecord.contains(alias);
    }

    static boolean hasSubquery(Scalar condition) {
        return Trees.holds(walker -> walker.scalar(condition), Scalar.Subquery.class::isInstance);
    }

    List<Shown> subject(Consumer<Walker> visit, Known known) {
        return shown(Trees.outerReads(visit), known, ofRecord::contains);
    }

    /** Without the table's name, if there is one table. Of several, an object that joins two is shown once. */
    static List<Shown> within(List<String> tables, List<Shown> values) {
        Set<String> seen = new HashSet<>();
        return tables.size() != 1
                ? values.stream()
                        .filter(shown -> !shown.value().startsWith("'") || seen.add(shown.value()))
                        .toList()
                : values.stream()
                        .map(shown -> new Shown(
                                shown.name().replaceFirst("^" + Pattern.quote(tables.get(0) + "."), ""), shown.value()))
                        .toList();
    }

    /** The value of a field or a constant, if it is known. */
    Optional<Value> valueOf(Expr operand, Known known) {
        return operand instanceof Expr.FieldOf field
                ? known.value(probes.alias(field.occurrence()), field.field())
                : operand instanceof Expr.Constant constant ? Optional.of(constant.value()) : Optional.empty();
    }

    /** The fields among some reads whose values are known. */
    List<Shown> shown(Collection<? extends Scalar> reads, Known known, Predicate<Alias> wanted) {
        return reads.stream()
                .flatMap(read -> read instanceof Scalar.Column column
                                && wanted.test(column.alias())
                                && probes.occurrence(column.alias()).orElse(null) instanceof Occurrence.Stored stored
                        ? known
                                .value(column.alias(), column.field())
                                .map(value -> new Shown(text().of(stored, column.field()), wordings.of(value)))
                                .stream()
                        : Stream.<Shown>empty())
                .distinct()
                .toList();
    }

    private Step connective(Expr.Operation operation, @Nullable Boolean holds, Known known) {
        Syntax.Operator operator = operation.operator();
        boolean chain = operator == Syntax.Operator.AND || operator == Syntax.Operator.OR;
        List<Step> children = new ArrayList<>();
        inversions += chain ? 0 : 1;
        for (Expr operand :
                (chain ? operands(operation.operands(), operator) : operation.operands().stream()).toList()) {
            Step child = step(operand, known);
            if (!chain || !children.contains(child)) {
                children.add(child);
            }
            if (operator == Syntax.Operator.OR && child.isTrue()) {
                break;
            }
        }
        inversions -= chain ? 0 : 1;
        if (chain && children.size() <= 1) {
            return children.isEmpty()
                    ? step(new Expr.Constant(Value.of(operator == Syntax.Operator.AND)), known)
                    : children.get(0);
        }
        List<Step> deciding = !chain
                ? children
                : children.stream()
                        .filter(child -> child.isTrue() == Boolean.TRUE.equals(holds))
                        .limit(operator == Syntax.Operator.OR && Boolean.TRUE.equals(holds) ? 1 : children.size())
                        .toList();
        return group(
                operator == Syntax.Operator.EQUAL
                        ? WhyMessage.BOTH_OR_NEITHER.of()
                        : WhyMessage.AS_IS.of(operator.sign()),
                holds,
                children,
                deciding);
    }

    /** Without those that decide nothing, of which templates leave many. */
    private Stream<Expr> operands(List<Expr> written, Syntax.Operator operator) {
        return written.stream()
                .flatMap(operand -> operand instanceof Expr.Operation inner && inner.operator() == operator
                        ? operands(inner.operands(), operator)
                        : Stream.of(operand))
                .filter(operand -> !probes.condition(operand).equals(Scalars.of(operator == Syntax.Operator.AND)));
    }

    private static Step group(Text name, @Nullable Boolean holds, List<Step> children, List<Step> deciding) {
        List<Step> aboutRecord =
                deciding.stream().filter(step -> !step.subject().isEmpty()).toList();
        Text reason = (aboutRecord.isEmpty() ? deciding : aboutRecord)
                .stream()
                        .map(Step::reason)
                        .distinct()
                        .limit(MOST_REASONS)
                        .reduce(WhyMessage.BOTH::of)
                        .orElse(WhyMessage.IS_TRUE.of("TRUE"));
        return new Step(
                name,
                holds,
                List.of(),
                children,
                reason,
                deciding.stream()
                        .flatMap(step -> step.subject().stream())
                        .distinct()
                        .toList());
    }

    /** Empty where its rows are groups, or the first few by some order, and so cannot be looked at one by one. */
    private Optional<Step> rows(Expr.InQuery in, @Nullable Boolean holds, Known known) {
        if (in.query() instanceof BoundQuery.UnionAll union) {
            List<Step> branches = union.branches().stream()
                    .map(branch -> step(new Expr.InQuery(in.values(), branch), known))
                    .toList();
            return Optional.of(group(
                    WhyMessage.AS_IS.of("OR"),
                    holds,
                    branches,
                    Boolean.TRUE.equals(holds)
                            ? branches.stream().filter(Step::isTrue).limit(1).toList()
                            : branches));
        }
        BoundQuery.Select select = (BoundQuery.Select) in.query();
        boolean constant = select.outputs().stream().allMatch(Expr.Constant.class::isInstance);
        if (select.groupBy() != null
                || select.from() == null
                || (select.top() != null && (!constant || select.top() == 0))) {
            return Optional.empty();
        }
        List<Expr> conditions = Stream.concat(
                        Stream.ofNullable(select.where()),
                        IntStream.range(0, in.values().size())
                                .mapToObj(index -> new Expr.Operation(
                                        Syntax.Operator.EQUAL,
                                        List.of(
                                                select.outputs().get(index),
                                                in.values().get(index)),
                                        Types.BOOLEAN)))
                .toList();
        List<String> tables =
                ExprText.tables(select.from()).map(ExprText::name).distinct().toList();
        Step found = new RowSearch(this, probes.scope(select.block(), select.from(), conditions), Scalars.TRUE, known)
                .ofSubquery(tables);
        // A condition that is NULL leaves no row, so it cannot stand in for the IN, which is then false.
        if (holds != null && found.holds() == null) {
            return Optional.of(group(WhyMessage.SOME_ROW.of(tables), holds, List.of(found), List.of(found)));
        }
        // A NULL among the values makes IN unknown, where no row matches.
        return Optional.of(
                holds == null && !found.isTrue()
                        ? new Step(
                                found.text(), null, found.values(), found.children(), found.reason(), found.subject())
                        : found);
    }

    private static boolean isConnective(Expr value) {
        return value instanceof Expr.Operation operation
                && (operation.operator() == Syntax.Operator.AND || operation.operator() == Syntax.Operator.OR);
    }

    /** Without the CASE that only turns a condition into a value. */
    private static Expr plain(Expr value) {
        return value instanceof Expr.Case choice
                        && choice.subject() == null
                        && choice.branches().size() == 1
                        && choice.branches().get(0).result().equals(new Expr.Constant(Value.TRUE))
                        && choice.otherwise().equals(new Expr.Constant(Value.FALSE))
                        && choice.branches().get(0).condition() instanceof Expr.InQuery in
                        && in.values().stream().allMatch(Expr.Constant.class::isInstance)
                ? in
                : value;
    }
}
