package dev.sito.internal.model;

/**
 * A common attribute that divides an infobase into data areas.
 *
 * @param independent whether queries never see it, so that no table has it as a field
 */
public record Separator(String name, Identity identity, Domain domain, boolean independent) {}
