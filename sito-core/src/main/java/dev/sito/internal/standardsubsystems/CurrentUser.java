package dev.sito.internal.standardsubsystems;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.code.Host;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.Failure;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the item of the users or the external users that a session is for. */
record CurrentUser(LibraryData data) {
    Library.Found find(LibraryParameter parameter) {
        Library.Found found = authorized();
        if (parameter == LibraryParameter.AUTHORIZED_USER) {
            return found;
        }
        ObjectName catalog = data.object(
                parameter == LibraryParameter.CURRENT_USER ? LibraryName.USERS : LibraryName.EXTERNAL_USERS);
        return catalog.equals(found.value().type())
                ? found
                : new Library.Found(
                        Value.emptyOf(catalog),
                        LibraryMessage.OTHER_SORT_OF_USER.of(((Value.Ref) found.value()).object()));
    }

    Value.Ref item() {
        return (Value.Ref) authorized().value();
    }

    boolean isExternal() {
        return item().object().equals(data.object(LibraryName.EXTERNAL_USERS));
    }

    /**
     * Fails unless the data is evidently the library's own. The library starts no session for a user without an item, so
     * where there is none, an empty constant may only mean that the data is incomplete.
     */
    void requireStored() {
        boolean stored;
        if (data.session().host().user().isEmpty() && given().isEmpty()) {
            String text = "SELECT TOP 1 T.Ref FROM %s AS T WHERE T.%s <> &Argument"
                    .formatted(data.name(LibraryName.USERS), data.name(LibraryName.USER_ID));
            stored = !data.rows(text, new Value.Id(Value.EMPTY_ID)).isEmpty();
        } else {
            Value.Ref item = item();
            stored = !data.rows("SELECT T.Ref FROM " + item.object() + " AS T WHERE T.Ref = &Argument", item)
                    .isEmpty();
        }
        if (!stored) {
            throw Failure.badInput(
                    LibraryMessage.OFF_IN_DOUBT.of(data.name(LibraryName.RESTRICT), data.name(LibraryName.USERS)));
        }
    }

    private Library.Found authorized() {
        return given().orElseGet(this::byId);
    }

    /** One typed parameter is enough to say who the user is. */
    private Optional<Library.Found> given() {
        for (LibraryParameter parameter : List.of(
                LibraryParameter.AUTHORIZED_USER,
                LibraryParameter.CURRENT_USER,
                LibraryParameter.CURRENT_EXTERNAL_USER)) {
            if (data.known(parameter).orElse(null) instanceof Value.Ref item && !item.isEmpty()) {
                return Optional.of(new Library.Found(item, LibraryMessage.SAME_AS.of(data.name(parameter))));
            }
        }
        return Optional.empty();
    }

    private Library.Found byId() {
        Host.User user = data.session().host().user().orElseThrow(() -> Failure.badInput(LibraryMessage.NO_USER.of()));
        String field = data.name(LibraryName.USER_ID);
        List<Value> items = data.values(
                Stream.of(LibraryName.USERS, LibraryName.EXTERNAL_USERS)
                        .map(catalog ->
                                "SELECT T.Ref FROM %s AS T WHERE T.%s = &Argument".formatted(data.name(catalog), field))
                        .collect(joining(" UNION ALL ")),
                new Value.Id(user.id()));
        if (items.isEmpty()) {
            throw Failure.badInput(
                    LibraryMessage.NO_ITEM.of(data.name(LibraryName.USERS), field, user.id(), user.name()));
        }
        if (items.size() > 1) {
            throw Failure.badInput(LibraryMessage.SEVERAL_ITEMS.of(items.size(), field, user.name()));
        }
        Value.Ref item = (Value.Ref) items.get(0);
        if (data.object(LibraryName.EXTERNAL_USERS).equals(item.object())
                && !data.isOn(LibraryName.USE_EXTERNAL_USERS)) {
            throw Failure.badInput(
                    LibraryMessage.EXTERNAL_USERS_OFF.of(user.name(), data.name(LibraryName.USE_EXTERNAL_USERS)));
        }
        return new Library.Found(item, LibraryMessage.ITEM_BY_ID.of(item.object(), field));
    }
}
