package dev.sito.internal.explain;

/** A field or a parameter, with its value as a person would read it. */
public record Shown(String name, String value) {
    @Override
    public String toString() {
        return name + " = " + value;
    }
}
