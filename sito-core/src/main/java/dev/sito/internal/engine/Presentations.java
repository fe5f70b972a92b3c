package dev.sito.internal.engine;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.model.Declaration;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Targets;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.text.Source;
import dev.sito.internal.text.Word;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How references are shown. They are read by ordinary queries with ALLOWED, so a hidden object stays hidden. */
public final class Presentations {
    public static final String NOT_FOUND = "<Object not found>";

    private static final int BATCH = 10_000;
    private static final Word DATED = Word.of("dated", "от", "від");
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("dd.MM.uuuu", Locale.ROOT);

    private final UserSession session;
    private final Metadata metadata;
    private final Map<Value.Ref, String> texts = new HashMap<>();

    private Presentations(UserSession session) {
        this.session = session;
        this.metadata = session.metadata();
    }

    /** Reads the presentations of the references among {@code values}. */
    public static Presentations of(UserSession session, Stream<Value> values) {
        Presentations presentations = new Presentations(session);
        values.filter(Value.Ref.class::isInstance)
                .map(Value.Ref.class::cast)
                .filter(reference -> !reference.isEmpty())
                .distinct()
                .collect(Collectors.groupingBy(Value.Ref::object, LinkedHashMap::new, Collectors.toList()))
                .forEach(presentations::read);
        return presentations;
    }

    public static Presentations of(UserSession session, Result result) {
        return of(session, result.rows().stream().flatMap(List::stream));
    }

    /** Any value as a person would see it. */
    public String text(Value value) {
        if (value instanceof Value.Ref reference) {
            return reference.isEmpty() ? "" : texts.getOrDefault(reference, NOT_FOUND);
        }
        return Values.text(value);
    }

    private void read(ObjectName type, List<Value.Ref> references) {
        if (type.kind() == Kind.ENUM || !type.kind().hasReferences()) {
            metadata.namedValues(type).forEach(value -> texts.put(value.reference(), value.name()));
            return;
        }
        if (!session.can(Targets.of(type), Right.READ)) {
            return;
        }
        Table table = metadata.table(type);
        List<Field> fields = fields(table);
        String query = "SELECT ALLOWED T.Ref"
                + fields.stream().map(field -> ", T." + field.name()).collect(joining()) + " FROM " + type
                + " AS T WHERE T.Ref IN (&References)";
        for (int from = 0; from < references.size(); from += BATCH) {
            Value batch =
                    new Value.Items(List.copyOf(references.subList(from, Math.min(references.size(), from + BATCH))));
            for (List<Value> row : session.calls()
                    .within(
                            CallStack.Sort.CODE,
                            () -> session.list(Source.of(type.toString(), 1, query), Map.of("References", batch)))
                    .rows()) {
                texts.put((Value.Ref) row.get(0), describe(type, row.subList(1, row.size())));
            }
        }
    }

    private static List<Field> fields(Table table) {
        Optional<Field> code = table.field(Standard.CODE);
        Optional<Field> name = table.declaration().has(Declaration.Trait.PRESENTED_BY_CODE) && code.isPresent()
                ? code
                : table.field(Standard.DESCRIPTION).or(() -> code);
        return name.map(List::of)
                .orElseGet(
                        () -> Stream.concat(table.field(Standard.NUMBER).stream(), table.field(Standard.DATE).stream())
                                .toList());
    }

    private String describe(ObjectName type, List<Value> fields) {
        if (fields.isEmpty()) {
            return type.name();
        }
        if (!(fields.get(fields.size() - 1) instanceof Value.Date date)) {
            return Values.text(fields.get(0));
        }
        return type.name() + (fields.size() > 1 ? " " + Values.text(fields.get(0)) : "") + " "
                + DATED.in(metadata.language()) + " " + DATE.format(date.value());
    }
}
