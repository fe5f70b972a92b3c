package dev.sito.internal.cf;

import dev.sito.internal.binary.Brace;
import java.util.List;

/**
 * The place of one property in the body of an object or a member.
 *
 * @param property its name in a dump
 * @param choices what a dump writes for 0, 1 and so on
 */
record Slot(String property, int index, Form form, List<String> choices) {
    enum Form {
        CHOICE,
        NUMBER,
        /** The UUID of an object or a member, or zeros for none. */
        LINK,
        /** {@code {0,count,{"#",type,{1,uuid}}…}} */
        LINKS,
        PATTERN,
        /** The pattern that stands beside the header, wherever that is. */
        OWN_PATTERN,
        /** Which objects have a common attribute: {@code {version,count,uuid,{2,use,…}…}} */
        USES
    }

    static Slot choice(String property, int index, String... choices) {
        return new Slot(property, index, Form.CHOICE, List.of(choices));
    }

    static Slot flag(String property, int index) {
        return choice(property, index, "false", "true");
    }

    static Slot number(String property, int index) {
        return new Slot(property, index, Form.NUMBER, List.of());
    }

    static Slot link(String property, int index) {
        return new Slot(property, index, Form.LINK, List.of());
    }

    static Slot links(String property, int index) {
        return new Slot(property, index, Form.LINKS, List.of());
    }

    static Slot pattern(int index) {
        return new Slot("Type", index, Form.PATTERN, List.of());
    }

    static Slot ownPattern() {
        return new Slot("Type", 0, Form.OWN_PATTERN, List.of());
    }

    static Slot uses(int index) {
        return new Slot("Content", index, Form.USES, List.of());
    }

    static Slot indexing(int index) {
        return choice("Indexing", index, "DontIndex", "Index", "IndexWithAdditionalOrder");
    }

    /** A number from 0 that is below {@code count}. */
    static int choice(Brace value, int count) {
        int number = value.integer();
        if (number < 0 || number >= count) {
            throw value.unexpected(CfMessage.A_CHOICE.of(count - 1));
        }
        return number;
    }
}
