package dev.sito.property;

/** The evaluator has no answer: the language allows several, or finding it would take too long. Such a query is not run. */
@SuppressWarnings("serial")
final class Undecided extends RuntimeException {
    Undecided(String reason) {
        super(reason, null, false, false);
    }
}
