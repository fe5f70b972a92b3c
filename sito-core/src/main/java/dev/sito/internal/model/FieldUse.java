package dev.sito.internal.model;

/** A field together with its table, which tells a tabular section's field from its owner's. */
public record FieldUse(Table table, Field field) {}
