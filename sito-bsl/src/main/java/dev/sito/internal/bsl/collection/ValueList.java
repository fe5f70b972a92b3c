package dev.sito.internal.bsl.collection;

import static dev.sito.internal.model.Value.UNDEFINED;
import static java.util.stream.Collectors.joining;

import dev.sito.internal.bsl.syntax.Name;
import dev.sito.internal.bsl.value.Arguments;
import dev.sito.internal.bsl.value.BslType;
import dev.sito.internal.bsl.value.Conversions;
import dev.sito.internal.bsl.value.Meter;
import dev.sito.internal.bsl.value.Operators;
import dev.sito.internal.bsl.value.PlatformObject;
import dev.sito.internal.bsl.value.Presenter;
import dev.sito.internal.bsl.value.Vocabulary;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A list of values, each with a presentation and a check mark. */
public final class ValueList extends OrderedCollection<ValueList.Item> {
    private TypeDescription valueType = TypeDescription.ANY;
    private final Presenter presenter;

    /** One value of the list. */
    public final class Item extends PlatformObject {
        private Object value = UNDEFINED;
        private String presentation = "";
        private boolean check;

        @Override
        public BslType type() {
            return BslType.named("ValueListItem");
        }

        @Override
        public @Nullable Object property(Name name) {
            return switch (Vocabulary.english(name)) {
                case "Value" -> value;
                case "Presentation" -> presentation;
                case "Check" -> check;
                default -> null;
            };
        }

        @Override
        public boolean assign(Name name, Object changed) {
            switch (Vocabulary.english(name)) {
                case "Value" -> value = valueType.adjust(changed, presenter);
                case "Presentation" -> presentation = presenter.text(changed);
                case "Check" -> check = Conversions.toBoolean(changed);
                default -> {
                    return false;
                }
            }
            return true;
        }

        @Override
        public List<String> fieldNames() {
            return List.of("Value", "Presentation", "Check");
        }

        @Override
        public String text(Presenter given) {
            return presentation.isEmpty() ? textOf(value) : presentation;
        }
    }

    public ValueList(Presenter presenter) {
        Meter.items(1);
        this.presenter = presenter;
    }

    public List<Object> values() {
        return members.stream().map(item -> item.value).toList();
    }

    @Override
    public BslType type() {
        return BslType.named("ValueList");
    }

    @Override
    public @Nullable Object property(Name name) {
        return Vocabulary.english(name).equals("ValueType") ? valueType : null;
    }

    @Override
    public boolean assign(Name name, Object value) {
        if (Vocabulary.english(name).equals("ValueType") && value instanceof TypeDescription types) {
            valueType = types;
            return true;
        }
        return false;
    }

    @Override
    public @Nullable Object call(String method, Arguments arguments) {
        return switch (method) {
            case "Add" -> insert(members.size(), arguments, 0);
            case "Insert" -> insert(insertionPoint(arguments), arguments, 1);
            case "FindByValue" ->
                members.stream()
                        .filter(item -> item.value.equals(arguments.get(0)))
                        .<Object>map(item -> item)
                        .findFirst()
                        .orElse(UNDEFINED);
            case "UnloadValues" -> BslArray.of(values());
            case "Copy" -> copy(UnaryOperator.identity());
            case "LoadValues" -> {
                members.clear();
                arguments.as(0, BslArray.class).items().forEach(value -> insert(members.size(), value));
                yield UNDEFINED;
            }
            case "FillChecks" -> {
                members.forEach(item -> item.check = arguments.flag(0));
                yield UNDEFINED;
            }
            case "SortByValue" -> sort(item -> item.value, arguments);
            case "SortByPresentation" -> sort(item -> item.text(presenter), arguments);
            default -> super.call(method, arguments);
        };
    }

    @Override
    public String text(Presenter given) {
        return members.stream().map(item -> item.text(presenter)).collect(joining("; "));
    }

    @Override
    protected PlatformObject copy() {
        return copy(PlatformObject::copyOf);
    }

    private ValueList copy(UnaryOperator<Object> copyValue) {
        ValueList copy = new ValueList(presenter);
        for (Item item : members) {
            Item added = copy.insert(copy.members.size(), copyValue.apply(item.value));
            added.presentation = item.presentation;
            added.check = item.check;
        }
        copy.valueType = valueType;
        return copy;
    }

    /** A list may hold itself. */
    private String textOf(Object value) {
        Meter meter = Meter.current();
        meter.enter();
        try {
            String text = presenter.text(value);
            Meter.characters(text.length() + 2L);
            return text;
        } finally {
            meter.leave();
        }
    }

    private Item insert(int index, Arguments arguments, int first) {
        Item item = insert(index, arguments.get(first));
        item.presentation = arguments.text(first + 1);
        item.check = arguments.flag(first + 2, false);
        return item;
    }

    private Item insert(int index, Object value) {
        Meter.items(1);
        Item item = new Item();
        item.value = valueType.adjust(value, presenter);
        members.add(index, item);
        return item;
    }

    private Object sort(Function<Item, Object> key, Arguments arguments) {
        Comparator<Item> order =
                Comparator.comparing(key, (left, right) -> Operators.compareForSort(left, right, presenter));
        members.sort(arguments.choice(0, "SortDirection", "Asc").equals("Asc") ? order : order.reversed());
        return UNDEFINED;
    }
}
