package dev.sito.internal.access;

import dev.sito.internal.data.DataFile;
import dev.sito.internal.data.Entry;
import dev.sito.internal.data.Keys;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.model.AccessModules;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Targets;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.text.Failure;
import dev.sito.internal.write.Change;
import dev.sito.internal.write.Writer;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The closing dates. */
public final class Dates {
    /** With no user it is everyone's, and with no organization for all. With no date it keeps a more general one from applying. */
    public record Closing(
            @Nullable String user,
            Value.@Nullable Ref organization,
            @Nullable LocalDate date) {}

    private final UserSession session;
    private final Table table;

    public Dates(UserSession session) {
        if (!session.metadata().modules().closingDates()) {
            throw Failure.badInput(AccessMessage.MODULE_OFF.of("closingDates"));
        }
        this.session = session;
        this.table = session.metadata().table(AccessModules.DATES);
    }

    /** Fails if the dates are not kept by organization. */
    public ObjectName organizations() {
        return table.field("Organization")
                .orElseThrow(() -> Failure.badInput(AccessMessage.NO_ORGANIZATIONS.of()))
                .types()
                .references()
                .get(0);
    }

    public List<Closing> list() {
        return session.records(stored -> stored.read(Keys.of(table, Map.of()), List.of(Right.READ), false)).stream()
                .map(entry -> {
                    String user = Values.text(entry.get(table.requiredField("User")));
                    LocalDateTime date = ((Value.Date) entry.get(table.requiredField("Date"))).value();
                    return new Closing(
                            user.isEmpty() ? null : user,
                            table.field("Organization")
                                    .map(field -> (Value.Ref) entry.get(field))
                                    .filter(organization -> !organization.isEmpty())
                                    .orElse(null),
                            date.equals(Value.EMPTY_DATE) ? null : date.toLocalDate());
                })
                .toList();
    }

    public void set(Closing closing) {
        session.writingAboutUsers(
                Stream.ofNullable(closing.user()).toList(),
                users -> set(users.isEmpty() ? null : users.get(0), closing));
    }

    private void set(@Nullable String user, Closing closing) {
        Map<Field, Value> key = key(user, closing.organization());
        Map<Field, Value> record = new HashMap<>(key);
        record.put(
                table.requiredField("Date"),
                Values.checked(new Value.Date(
                        closing.date() == null
                                ? Value.EMPTY_DATE
                                : closing.date().atStartOfDay())));
        replace(key, List.of(Entry.complete(table, record, Map.of())));
    }

    /** Fails if there is no such date: a slip must not pass for an exemption that has been taken away. */
    public void remove(@Nullable String user, Value.@Nullable Ref organization) {
        session.require(Targets.of(table), Right.UPDATE);
        Map<Field, Value> key = key(user == null ? null : DataFile.checkedUserName(user), organization);
        if (session.records(stored -> stored.read(Keys.of(table, key), List.of(Right.READ), false))
                .isEmpty()) {
            throw Failure.badInput(AccessMessage.NO_SUCH_DATE.of());
        }
        replace(key, List.of());
    }

    private void replace(Map<Field, Value> key, List<Entry> records) {
        new Writer(session, Map.of()).write(List.of(new Change.Replace(table, key, records)));
    }

    private Map<Field, Value> key(@Nullable String user, Value.@Nullable Ref organization) {
        Map<Field, Value> key =
                new HashMap<>(Map.of(table.requiredField("User"), Value.of(Objects.toString(user, ""))));
        if (organization != null || table.field("Organization").isPresent()) {
            Value own = organization == null ? Value.emptyOf(organizations()) : organization;
            Field field = table.field("Organization")
                    .orElseThrow(() -> Failure.badInput(AccessMessage.NO_ORGANIZATIONS.of()));
            key.put(field, field.domain().checked(own, field.name()));
        }
        return key;
    }
}
