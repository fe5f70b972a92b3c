package dev.sito.internal.model;

import dev.sito.internal.text.Language;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A field of a table.
 *
 * @param name as declared; in English for a standard field
 * @param spellings all that a query may call it
 * @param listedAs what a role's field list calls it: the debit and credit sides of an attribute share one name
 */
public record Field(
        String name,
        List<String> spellings,
        String listedAs,
        @Nullable Standard standard,
        Domain domain,
        Purpose purpose,
        Use use,
        boolean indexed,
        Identity identity) {
    public enum Purpose {
        STANDARD,
        ATTRIBUTE,
        DIMENSION,
        RESOURCE,
        NON_BALANCE_DIMENSION,
        NON_BALANCE_RESOURCE,
        /** The value of an extra dimension, by its place among those of the account. */
        EXT_DIMENSION
    }

    /** Which records of a table with folders have the field; the others hold NULL in it. */
    public enum Use {
        ITEMS,
        FOLDERS,
        BOTH,
        /** A journal's column, which not every kind of document fills. */
        SOME;

        public boolean covers(boolean folder) {
            return this != (folder ? ITEMS : FOLDERS);
        }
    }

    public static Field declared(String name, Domain domain, Purpose purpose, Use use, boolean indexed) {
        return new Field(name, List.of(name), name, null, domain, purpose, use, indexed, Identity.NONE);
    }

    public Field identified(Identity known) {
        return new Field(name, spellings, listedAs, standard, domain, purpose, use, indexed, known);
    }

    public Types types() {
        return domain.types();
    }

    public String in(Language language) {
        return standard == null ? name : standard.word().in(language);
    }

    public boolean isNullable() {
        return use != Use.BOTH;
    }

    /** Whether Sito fills it, and nobody who writes a record does. */
    public boolean isKeptByEngine() {
        return is(Standard.REF) || is(Standard.DATA_VERSION) || is(Standard.LINE_NUMBER);
    }

    public boolean isDimension() {
        return purpose == Purpose.DIMENSION
                || purpose == Purpose.NON_BALANCE_DIMENSION
                || purpose == Purpose.EXT_DIMENSION;
    }

    public boolean isSummed() {
        return (purpose == Purpose.RESOURCE || purpose == Purpose.NON_BALANCE_RESOURCE) && types().equals(Types.NUMBER);
    }

    public boolean is(Standard wanted) {
        return standard == wanted;
    }

    Field usedBy(Use newUse) {
        return new Field(name, spellings, listedAs, standard, domain, purpose, newUse, indexed, identity);
    }

    // Fields are keys in every plan, and a domain may hold hundreds of types.
    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public String toString() {
        return name;
    }
}
