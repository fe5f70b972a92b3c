package dev.sito.internal.check;

import dev.sito.internal.text.Phrase;

/** What to do about the findings of each {@link Rule}, under the same name. */
enum Remedy implements Phrase {
    BROKEN_SOURCE("Mend the file, or dump the configuration again."),
    BROKEN_RESTRICTION("Mend the text: each query that needs it fails."),
    MISSING_TEMPLATE("Copy the template into the role, or mend its name."),
    MISSING_OBJECT("Restore the object, or remove what names it."),
    BROKEN_QUERY("Mend the query."),
    CANCELLED_RESTRICTION("Take the open role from the user, or restrict it too."),
    DIFFERENT_RESTRICTIONS("Give the roles one restriction, or make sure that nobody gets both by accident."),
    TEMPLATE_DRIFT("Copy the right text into every role, or give the other one its own name."),
    OPEN_UPDATE("Put the restriction on Update too."),
    OPEN_INSERT("Put the restriction on Insert too."),
    OPEN_WRITES("Make sure that code checks these writes, as it must with access keys. Sito runs no such code."),
    RESTRICTED_FULL_ACCESS("Remove the restriction, or move it to an ordinary role."),
    ALWAYS_TRUE("Mend the condition, or remove it: it cancels the restrictions of other roles."),
    ALWAYS_FALSE("Mend the condition, unless the right is there only so that queries do not fail."),
    HIDDEN_FOLDERS("Add OR IsFolder, or lists will show no tree."),
    HIDDEN_REFERENCES("Restrict the document by that field too, or accept <Object not found> in it."),
    MISSING_DEPENDENCY("Give the needed right in the same role, or take this one away."),
    FOREIGN_RIGHT("Remove the right: it gives nothing."),
    DANGEROUS_RIGHT("Take the right away, or give the role only to those who are trusted with all the data."),
    MISSING_INDEX(
            "Index one of the fields, unless the table stays small. In sito.yaml, give a string a length of at most 600."),
    BEYOND_DIMENSIONS("Restrict by dimensions only, and on an accounting register by balance ones."),
    UNFIT_BRANCH("Mend the template, unless the code that sets the parameter never asks for that branch."),
    REPORT_WITHOUT_ALLOWED("Write SELECT ALLOWED, unless the report runs privileged."),
    UNREACHED_BRANCH(
            "Such a branch is not checked. Remove it if it can never be taken; otherwise fix its parameters with -s."),
    ASSEMBLED_QUERY("Try the finished text with sito query."),
    OUTSIDE_TABLE("Try the whole batch with sito query."),
    MODULE_BYPASSED("Take the right away, or give the role only to those who may see and change everything."),
    MODULE_OFF("Turn it on with sito access switch."),
    USER_IN_NO_GROUP("Add the user to a group with sito access set.");

    private final String english;

    Remedy(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
