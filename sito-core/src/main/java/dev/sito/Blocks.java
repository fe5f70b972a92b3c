package dev.sito;

/** Lets one implementation serve both kinds of block. */
final class Blocks {
    private Blocks() {}

    static <X extends Exception> Work<Boolean, X> asWork(Action<X> action) {
        return () -> {
            action.run();
            return true;
        };
    }
}
