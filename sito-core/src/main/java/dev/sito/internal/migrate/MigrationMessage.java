package dev.sito.internal.migrate;

import dev.sito.internal.text.Phrase;

/** The steps of a migration, its losses and its errors. */
public enum MigrationMessage implements Phrase {
    SET_UP("set the database up, with {0} table(s)"),
    RESUME("finish the migration that was cut short"),
    ADD("add {0}"),
    REMOVE("remove {0}"),
    RENAME("rename {0} to {1}"),
    CHANGE_TYPE("change {0} from {1} to {2}"),
    CONVERT("convert the values of {0}"),
    MAKE_ORDINARY("keep {0} as an item that is not predefined"),
    REDEFINE("record the new definition of {0}"),
    RECORDS_REMOVED("{0} is removed with its {1} record(s)"),
    VALUES_REMOVED("{0} is removed, and {1} record(s) have a value in it"),
    VALUES_UNFIT("{0} cannot hold {1} of its stored value(s), which would be cut, rounded or emptied"),
    KEYS_MERGE("{1} record(s) of {0} would have the key of another, and be removed"),
    FOREIGN_COLUMN("the table of {0} has a column \"{1}\" that Sito did not make, and would not keep"),
    ROLE_REMOVED("the user {0} has the role {1}, which is removed"),
    ADMINISTRATOR_LOST("no enabled user would have the Administration right"),
    PARAMETER_REMOVED("the stored value of the session parameter {0}, for {1}, has no place any more"),
    EVERYONE("everyone"),
    WOULD_LOSE("nothing was changed, because the migration would lose data in {1} place(s). The first: {0}"),
    LOSS_ADVICE("If something was renamed, say so with renamedFrom. To accept the loss, use --allow-loss."),
    OTHER_TARGET(
            "a migration to another version of the configuration was cut short. Finish it with that version first"),
    CHANGE_SOME_TYPES("among the types of {0}, change {1} to {2}"),
    UNREADABLE("nothing is migrated, because the stored {0} depends on a file that cannot be read. {1}");

    private final String english;

    MigrationMessage(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
