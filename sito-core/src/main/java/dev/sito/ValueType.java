package dev.sito;

/**
 * A type as a value: what TYPE and VALUETYPE give.
 *
 * @param name such as {@code String} or {@code Catalog.Users}
 */
public record ValueType(String name) {}
