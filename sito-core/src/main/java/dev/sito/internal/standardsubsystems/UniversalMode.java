package dev.sito.internal.standardsubsystems;

import dev.sito.internal.binary.Brace;
import dev.sito.internal.infobase.ValueStorage;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Names;
import java.util.List;
import java.util.UUID;

/** The parameters of the mode that restricts by access keys. The library keeps all of them in its tables. */
record UniversalMode(LibraryData data, CurrentUser user, Switches switches) {
    /** The set that stands for "no access group is needed" has this UUID in every infobase. */
    private static final UUID BLANK_SET = UUID.fromString("b5bc5b29-a11d-11e8-8787-b06ebfbf08c7");

    Library.Found lists(LibraryParameter parameter) {
        boolean ofUnrestricted = parameter == LibraryParameter.UNRESTRICTED_LISTS;
        if (!switches.isUniversal()) {
            return new Library.Found(
                    Value.of(ofUnrestricted ? data.name(LibraryName.UNDEFINED) : ""),
                    LibraryMessage.NOT_IN_THIS_MODE.of());
        }
        if (!switches.restricts()) {
            return new Library.Found(Value.of(ofUnrestricted ? data.name(LibraryName.ALL) : ""), switches.turnedOff());
        }
        String register = data.name(LibraryName.STORED_PARAMETERS);
        String field =
                data.name(user.isExternal() ? LibraryName.STORED_FOR_EXTERNAL_USERS : LibraryName.STORED_FOR_USERS);
        String text = "SELECT TOP 1 T.%s FROM %s AS T ORDER BY T.%s DESC"
                .formatted(field, register, data.name(LibraryName.STORED_VERSION));
        List<Value> newest = data.values(text, Value.NULL);
        if (newest.isEmpty()
                || !(newest.get(0) instanceof Value.Binary stored)
                || stored.base64().isEmpty()) {
            throw Failure.badInput(LibraryMessage.NOT_FILLED.of(register));
        }
        Brace whole = ValueStorage.read(stored.bytes(), register + "." + field);
        String versions = string(member(whole, data.name(LibraryName.STORED_TEMPLATE_VERSIONS)));
        if (!versions.lines()
                .filter(line -> !line.isEmpty())
                .toList()
                .equals(data.templateVersions().lines().toList())) {
            throw Failure.badInput(LibraryMessage.STORED_FOR_OTHER_TEMPLATES.of(register));
        }
        Brace lists = member(whole, data.name(LibraryName.STORED_LISTS));
        return new Library.Found(
                Value.of(string(member(lists, data.name(parameter)))), LibraryMessage.FROM.of(register + "." + field));
    }

    Library.Found sets(LibraryParameter parameter) {
        ObjectName sets = data.object(LibraryName.GROUP_SETS);
        if (!switches.isUniversal()) {
            return new Library.Found(Value.emptyOf(sets), LibraryMessage.NOT_IN_THIS_MODE.of());
        }
        if (parameter == LibraryParameter.ALLOWED_BLANK_SET) {
            return new Library.Found(new Value.Ref(sets, BLANK_SET), LibraryMessage.FIXED.of());
        }
        if (data.hasRole(LibraryName.FULL_ACCESS)) {
            return new Library.Found(
                    Value.emptyOf(sets), LibraryMessage.FULL_USER.of(data.name(LibraryName.FULL_ACCESS)));
        }
        Value.Ref own = new Value.Ref(sets, user.item().id());
        if (parameter == LibraryParameter.ALLOWED_USER) {
            return new Library.Found(own, LibraryMessage.SET_OF_USER.of(sets));
        }
        // The set's attributes have the names of the parameters.
        String attribute = data.name(parameter);
        return data.values("SELECT T.%s FROM %s AS T WHERE T.Ref = &Argument".formatted(attribute, sets), own).stream()
                .findFirst()
                .map(value -> new Library.Found(value, LibraryMessage.FROM.of(sets + "." + attribute)))
                .orElseGet(() -> new Library.Found(Value.emptyOf(sets), LibraryMessage.NO_SET_OF_USER.of(sets)));
    }

    /** A stored structure is {@code {"#",type,{count,{{"S","key"},value},…}}}. */
    private static Brace member(Brace structure, String key) {
        return structure.get(2).countedToEnd(0).stream()
                .filter(pair -> Names.same(string(pair.get(0)), key))
                .findFirst()
                .orElseThrow(() -> structure.unexpected(LibraryMessage.A_MEMBER.of(key)))
                .get(1);
    }

    private static String string(Brace value) {
        return value.get(1).string();
    }
}
