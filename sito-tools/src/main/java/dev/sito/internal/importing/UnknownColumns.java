package dev.sito.internal.importing;

/** What a load does with a column, an element or a key of a record that names no field. */
public enum UnknownColumns {
    REFUSE,
    IGNORE
}
