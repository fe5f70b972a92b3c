package dev.sito.internal.plan;

/** The identity of one input of a SELECT. The printer gives it its name. */
public final class Alias {}
