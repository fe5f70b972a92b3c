package dev.sito.internal.exporting;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.data.DataFile;
import dev.sito.internal.data.Entry;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.starter.YamlText;
import dev.sito.internal.store.Account;
import dev.sito.internal.store.UserTables;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One of Sito's own data files, with a record to a line. */
final class YamlOutput implements Output {
    private final Spelling spelling;
    private final Writer out;
    private final boolean withIds;
    private @Nullable Table current;

    YamlOutput(Metadata metadata, Writer out) {
        this.spelling = new Spelling(metadata);
        this.out = out;
        // Only a configuration's code knows a user by their UUID.
        this.withIds = metadata.isDump() || !metadata.code().sessionModule().isEmpty();
    }

    /** With no passwords. */
    void users(List<Account> accounts, List<UserTables.Parameter> parameters) throws IOException {
        Map<String, List<UserTables.Parameter>> byUser =
                parameters.stream().collect(Collectors.groupingBy(UserTables.Parameter::user));
        if (byUser.containsKey(UserTables.GUESSED)) {
            out.write(DataFile.GUESSES + ": " + parameters(byUser.get(UserTables.GUESSED)) + "\n");
        }
        out.write("parameters: " + parameters(byUser.getOrDefault(UserTables.EVERYONE, List.of())) + "\nusers:\n");
        for (Account account : accounts) {
            List<UserTables.Parameter> own = byUser.getOrDefault(Account.keyOf(account.name()), List.of());
            out.write("  " + YamlText.scalar(account.name()) + ": {" + (withIds ? "id: " + account.id() + ", " : "")
                    + "roles: "
                    + YamlText.list(account.roles().keySet().stream().map(YamlText::scalar))
                    + (own.isEmpty() ? "" : ", parameters: " + parameters(own))
                    + (account.disabled() ? ", disabled: true" : "") + "}\n");
        }
    }

    @Override
    public int add(Entry entry) throws IOException {
        Table table = entry.table();
        if (!table.equals(current)) {
            current = table;
            out.write(YamlText.scalar(spelling.name(table)) + (table.object().kind() == Kind.CONSTANT ? ": " : ":\n"));
        }
        out.write((table.object().kind() == Kind.CONSTANT
                        ? value(entry, table.get(Standard.VALUE))
                        : "  - " + record(entry))
                + "\n");
        return 1;
    }

    @Override
    public void close() throws IOException {
        out.flush();
    }

    /** What is empty is left out, except where the configuration would fill it in. */
    private String record(Entry entry) {
        Table table = entry.table();
        boolean whole = table.object().kind().hasPredefinedItems()
                && !table.isSection()
                && spelling.named(entry.ref()).isPresent();
        Stream<String> fields = Spelling.fields(table).stream()
                .filter(field ->
                        !(table.isSection() && field.isKeptByEngine()) && !(entry.get(field) instanceof Value.Null))
                .filter(field -> whole || !entry.get(field).equals(Entry.emptyOf(field)))
                .map(field -> YamlText.scalar(spelling.name(field)) + ": " + value(entry, field));
        Stream<String> sections = table.sections().stream()
                .filter(section -> whole || !entry.rows(section).isEmpty())
                .map(section -> YamlText.scalar(section.sectionName()) + ": "
                        + YamlText.list(entry.rows(section).stream().map(this::record)));
        return Stream.concat(fields, sections).collect(joining(", ", "{", "}"));
    }

    private String value(Entry entry, Field field) {
        return field.types().isMany() ? stated(entry.get(field)) : scalar(entry.get(field));
    }

    private String parameters(List<UserTables.Parameter> parameters) {
        return parameters.stream()
                .map(parameter -> YamlText.scalar(parameter.name()) + ": " + stated(parameter.value()))
                .collect(joining(", ", "{", "}"));
    }

    private String stated(Value value) {
        if (value instanceof Value.Items list) {
            return YamlText.list(list.values().stream().map(this::stated));
        }
        return value instanceof Value.Null
                ? "null"
                : "{" + YamlText.scalar(Spelling.type(value)) + ": " + scalar(value) + "}";
    }

    private String scalar(Value value) {
        String text = spelling.text(value);
        return value instanceof Value.Num
                        || value instanceof Value.Bool
                        || Values.uuid(text).isPresent()
                ? text
                : YamlText.scalar(text);
    }
}
