package dev.sito;

/** What a field of several types holds when it is not set. It is not NULL, and it equals itself in a query. */
public enum Undefined {
    /** The one value. */
    VALUE
}
