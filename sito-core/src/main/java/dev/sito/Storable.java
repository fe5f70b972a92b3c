package dev.sito;

/** What {@link Records#save} takes: an object or a record set. */
public sealed interface Storable permits DataObject, RecordSet {}
