package dev.sito;

/**
 * Makes the register records of one kind of document. It runs in the transaction that posts, under the user's rights unless
 * the document is marked privileged for that. If it throws, nothing of the posting is stored.
 */
@FunctionalInterface
public interface PostingHandler {
    /** Fills the record sets. The document is already written, and its earlier register records are gone. */
    void post(Posting posting);

    /** Runs before the document's register records are removed. Record sets that it fills are not written. */
    default void unpost(Posting posting) {}
}
