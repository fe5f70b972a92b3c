package dev.sito.internal.standardsubsystems;

import dev.sito.internal.model.Value;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Text;
import java.util.List;
import java.util.stream.Stream;

/** Whether the library restricts access and in which mode, and the other parameters that both modes share. */
record Switches(LibraryData data, CurrentUser user) {
    Library.Found find(LibraryParameter parameter) {
        return switch (parameter) {
            case IS_UNIVERSAL -> storedMode();
            case IN_USE ->
                isUniversal()
                        ? new Library.Found(Value.of(""), LibraryMessage.NOT_IN_THIS_MODE.of())
                        : new Library.Found(
                                Value.of(restricts()), LibraryMessage.FROM.of(data.name(LibraryName.RESTRICT)));
            case TEMPLATE_VERSIONS -> new Library.Found(Value.of(data.templateVersions()), LibraryMessage.FIXED.of());
            // On a server the library adds texts here that change the plans of queries, and none of their rows.
            case PLAN_HINTS -> new Library.Found(Value.of(""), LibraryMessage.FIXED.of());
            case RIGHTS_TO_DATES -> new Library.Found(Value.of(rightsToDates()), LibraryMessage.FROM_ROLES.of());
            default -> throw new IllegalArgumentException(parameter.name());
        };
    }

    boolean isUniversal() {
        return data.known(LibraryParameter.IS_UNIVERSAL)
                .orElseGet(() -> storedMode().value())
                .equals(Value.TRUE);
    }

    /** False opens every record, so it fails where that is in doubt. */
    boolean restricts() {
        // The universal mode does not read this parameter, so false in it must not open that mode.
        if (data.known(LibraryParameter.IN_USE).orElse(null) instanceof Value.Bool given
                && (given.value() || !isUniversal())) {
            return given.value();
        }
        if (data.isOn(LibraryName.RESTRICT)) {
            return true;
        }
        if (!Value.of(isUniversal()).equals(storedMode().value())) {
            throw Failure.badInput(LibraryMessage.OFF_IN_OTHER_MODE.of(data.name(LibraryName.RESTRICT)));
        }
        user.requireStored();
        return false;
    }

    Text turnedOff() {
        return LibraryMessage.TURNED_OFF.of(data.name(LibraryName.RESTRICT));
    }

    private Library.Found storedMode() {
        if (data.library().edition() == Language.EN) {
            return new Library.Found(Value.TRUE, LibraryMessage.ALWAYS_UNIVERSAL.of());
        }
        List<LibraryName> constants = List.of(LibraryName.RESTRICT_UNIVERSALLY, LibraryName.FIRST_UPDATE_COMPLETED);
        return new Library.Found(
                Value.of(constants.stream().allMatch(data::isOn)),
                LibraryMessage.FROM.of(constants.stream().map(data::name).toList()));
    }

    private String rightsToDates() {
        Stream<LibraryName> rights = Stream.concat(
                rights(
                        LibraryName.ROLE_READ_CLOSING_DATES,
                        LibraryName.ROLE_EDIT_CLOSING_DATES,
                        LibraryName.RIGHT_EDIT_CLOSING_DATES),
                rights(
                        LibraryName.ROLE_READ_IMPORT_DATES,
                        LibraryName.ROLE_EDIT_IMPORT_DATES,
                        LibraryName.RIGHT_EDIT_IMPORT_DATES));
        return LibraryData.lines(rights.map(data::name));
    }

    /** The right to read has the name of the role that gives it. */
    private Stream<LibraryName> rights(LibraryName reader, LibraryName editor, LibraryName rightToEdit) {
        if (data.hasRole(editor) || data.hasRole(LibraryName.FULL_ACCESS)) {
            return Stream.of(reader, rightToEdit);
        }
        return data.hasRole(reader) ? Stream.of(reader) : Stream.empty();
    }
}
