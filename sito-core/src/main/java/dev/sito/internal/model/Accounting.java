package dev.sito.internal.model;

import dev.sito.internal.text.Word;

/** The words that the fields of an accounting register are named with. */
public final class Accounting {
    public static final Word DEBIT = Word.of("Dr", "Дт", "Дт");
    public static final Word CREDIT = Word.of("Cr", "Кт", "Кт");
    public static final Word EXT_DIMENSION = Word.of("ExtDimension", "Субконто", "Субконто");

    private Accounting() {}
}
