package dev.sito.internal.bsl.run;

import static dev.sito.internal.model.Value.UNDEFINED;

import dev.sito.internal.bsl.collection.BslArray;
import dev.sito.internal.bsl.library.GlobalContext;
import dev.sito.internal.bsl.syntax.Expression;
import dev.sito.internal.bsl.syntax.Name;
import dev.sito.internal.bsl.syntax.Operator;
import dev.sito.internal.bsl.value.Arguments;
import dev.sito.internal.bsl.value.BslType;
import dev.sito.internal.bsl.value.Conversions;
import dev.sito.internal.bsl.value.Numbers;
import dev.sito.internal.bsl.value.Operators;
import dev.sito.internal.bsl.value.PlatformObject;
import dev.sito.internal.bsl.value.Presenter;
import dev.sito.internal.bsl.value.RunMessage;
import dev.sito.internal.bsl.value.ScriptException;
import dev.sito.internal.bsl.value.Unsupported;
import dev.sito.internal.bsl.value.Variable;
import dev.sito.internal.bsl.value.Vocabulary;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Computes the expressions of one frame. Before each operation it notes the place, for whatever that throws. */
final class Evaluator {
    private final Frame frame;
    private final Presenter presenter;

    /** A property or an item that is passed as an argument. Assigning to the parameter sets it, if it can be set. */
    private static final class Passed extends Variable {
        private final Consumer<Object> store;

        Passed(Object value, Consumer<Object> store) {
            super(value);
            this.store = store;
        }

        @Override
        public void set(Object changed) {
            super.set(changed);
            store.accept(changed);
        }
    }

    Evaluator(Frame frame) {
        this.frame = frame;
        this.presenter = frame.machine.session.presenter();
    }

    Object value(Expression expression) {
        if (expression instanceof Expression.Literal literal) {
            return Conversions.ofScalar(literal.value());
        }
        if (expression instanceof Expression.Identifier identifier) {
            frame.call.moveTo(identifier.at());
            return frame.read(identifier.name());
        }
        frame.meter.enter();
        try {
            return Numbers.normal(compound(expression));
        } finally {
            frame.meter.leave();
        }
    }

    boolean isTrue(Expression condition) {
        Object value = value(condition);
        frame.call.moveTo(condition.at());
        return Conversions.toBoolean(value);
    }

    String text(Expression expression) {
        return presenter.text(value(expression));
    }

    void assign(Expression target, Expression source) {
        if (target instanceof Expression.Property property) {
            Object owner = value(property.owner());
            Object value = value(source);
            members(owner, property.at(), property.name()).set(property.name(), value);
        } else if (target instanceof Expression.Index item) {
            Object owner = value(item.owner());
            Object index = value(item.index());
            Object value = value(source);
            members(owner, item.at(), "[]").setAt(index, value);
        } else if (target instanceof Expression.Identifier identifier) {
            Object value = value(source);
            frame.call.moveTo(identifier.at());
            frame.variable(identifier.name()).set(value);
        } else {
            throw new IllegalArgumentException("not a target: " + target);
        }
    }

    private Object compound(Expression expression) {
        if (expression instanceof Expression.Property || expression instanceof Expression.Index) {
            return variable(expression).get();
        }
        if (expression instanceof Expression.Call call) {
            return call(call);
        }
        if (expression instanceof Expression.Chain chain) {
            return chain(chain);
        }
        if (expression instanceof Expression.Unary unary) {
            return unary(unary);
        }
        if (expression instanceof Expression.Conditional choice) {
            return value(isTrue(choice.condition()) ? choice.then() : choice.otherwise());
        }
        if (expression instanceof Expression.New creation) {
            return create(creation);
        }
        if (expression instanceof Expression.Omitted) {
            return UNDEFINED;
        }
        frame.call.moveTo(expression.at());
        throw Unsupported.of("Await");
    }

    private Object chain(Expression.Chain chain) {
        Object result = value(chain.first());
        for (Expression.Link link : chain.links()) {
            frame.meter.step();
            Operator operator = link.operator();
            if (operator == Operator.AND || operator == Operator.OR) {
                frame.call.moveTo(link.at());
                boolean left = Conversions.toBoolean(result);
                if (left == (operator == Operator.OR)) {
                    return left;
                }
                result = isTrue(link.operand());
            } else {
                Object right = value(link.operand());
                frame.call.moveTo(link.at());
                result = Operators.apply(operator, result, right, presenter);
            }
        }
        return result;
    }

    private Object unary(Expression.Unary unary) {
        if (unary.operator() == Operator.NOT) {
            return !isTrue(unary.operand());
        }
        Object operand = value(unary.operand());
        frame.call.moveTo(unary.at());
        return Operators.apply(unary.operator(), BigDecimal.ZERO, operand, presenter);
    }

    private Object call(Expression.Call call) {
        Object owner = call.owner() == null ? null : value(call.owner());
        Arguments arguments = arguments(call.name(), call.arguments());
        frame.call.moveTo(call.at());
        if (owner == null) {
            return frame.invoke(arguments);
        }
        Object result = members(owner, call.at(), call.name()).call(Vocabulary.english(call.name()), arguments);
        if (result == null) {
            throw Unsupported.member(owner, call.name());
        }
        return result;
    }

    private Object create(Expression.New creation) {
        Name type = creation.type();
        Arguments given = arguments(type == null ? Name.of("New") : type, creation.arguments());
        frame.call.moveTo(creation.at());
        GlobalContext globals = frame.machine.globals;
        if (type != null) {
            return globals.create(type.text(), given);
        }
        List<@Nullable Variable> variables = new ArrayList<>();
        if (given.has(1)) {
            given.as(1, BslArray.class).items().forEach(value -> variables.add(new Variable(value)));
        }
        Arguments arguments = new Arguments(
                Name.of(given.get(0) instanceof BslType ? given.get(0).toString() : given.text(0)),
                variables,
                presenter);
        return given.get(0) instanceof BslType computed
                ? globals.create(computed, arguments)
                : globals.create(given.text(0), arguments);
    }

    private Arguments arguments(Name method, List<Expression> written) {
        List<@Nullable Variable> variables = new ArrayList<>(written.size());
        for (Expression argument : written) {
            variables.add(argument instanceof Expression.Omitted ? null : variable(argument));
        }
        return new Arguments(method, variables, presenter);
    }

    /** Where the value of an expression is kept, so that it can be passed by reference. */
    private Variable variable(Expression expression) {
        if (expression instanceof Expression.Property property) {
            Name name = property.name();
            PlatformObject owner = members(value(property.owner()), property.at(), name);
            return new Passed(owner.get(name), changed -> owner.assign(name, changed));
        }
        if (expression instanceof Expression.Index item) {
            Object collection = value(item.owner());
            Object index = value(item.index());
            PlatformObject owner = members(collection, item.at(), "[]");
            return new Passed(owner.at(index), changed -> owner.assignAt(index, changed));
        }
        Variable named =
                expression instanceof Expression.Identifier identifier ? frame.existing(identifier.name()) : null;
        return named == null ? new Variable(value(expression)) : named;
    }

    private PlatformObject members(Object owner, int at, Object member) {
        frame.call.moveTo(at);
        PlatformObject members = frame.machine.globals.membersOf(owner);
        if (members == null) {
            throw new ScriptException(RunMessage.NOT_AN_OBJECT.of(BslType.of(owner), member));
        }
        return members;
    }
}
