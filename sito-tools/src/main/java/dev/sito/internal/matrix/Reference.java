package dev.sito.internal.matrix;

import dev.sito.internal.model.Field;
import dev.sito.internal.model.Table;

/** A field that can hold a reference to some table. */
public record Reference(Table table, Field field) {}
