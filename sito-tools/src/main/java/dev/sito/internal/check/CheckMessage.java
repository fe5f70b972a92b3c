package dev.sito.internal.check;

import dev.sito.internal.text.Phrase;

/** The findings of a check. */
public enum CheckMessage implements Phrase {
    FAILURE("{0}"),
    ASSEMBLED("Not compiled, because {0}."),
    OUTSIDE_TABLE("Not compiled, because the temporary table \"{0}\" is made elsewhere."),
    RESTRICTIONS_COMPILED("Restrictions: {0} of {1} compile."),
    QUERIES_COMPILED(
            "Queries: {0} of {1} whole texts compile. Counted apart: {2} that code assembles, and {3} that read a temporary table made elsewhere."),
    IN_BRANCH("{0}\n  in the branch where {1}"),
    UNFIT_BRANCH(
            "Role {0}, {1} on {2}: {3} branch(es) of a template do not compile for this table. A session takes one where {4}, and gets: {5}."),
    UNREACHED_BRANCH(
            "Role {0}, {1} on {2}: {4} branch(es) were not reached in a text that compiles, such as where {5}."),
    RESTRICTED_FULL_ACCESS("Role {0} gives administration or full access, yet restricts {1} on {2}."),
    ALWAYS_TRUE("Role {0}, {1} on {2}: the restriction allows every record, whatever the settings."),
    ALWAYS_FALSE("Role {0}, {1} on {2}: the restriction allows no record, whatever the settings."),
    BEYOND_DIMENSIONS("Role {0}, {1} on {2}: the restriction uses {3}, which the totals of the register do not keep."),
    HIDDEN_FOLDERS("Role {0}, {1} on {2}: every folder is hidden, because a folder has NULL in {3}."),
    MISSING_INDEX("{0} is searched by {1} with no index, as in role {2}, {3} on {4}."),
    OPEN_UPDATE(
            "Role {0} restricts Read on {1} but not Update, so a record can be changed into one that its author cannot read."),
    OPEN_INSERT("Role {0} restricts Update on {1} but not Insert, so any record can be added."),
    OPEN_WRITES("Role {0}, {1} on {2}: where {3}, Read can be restricted while this right allows every record."),
    HIDDEN_REFERENCES("Role {0} reads {1} whatever it refers to, but hides some records of {2}."),
    CANCELLED_RESTRICTION(
            "User {0}: role {1} gives {2} on every record of {3}, and so cancels the restriction of {4}."),
    OPEN_BESIDE_RESTRICTED(
            "Role {0} gives {1} on every record of {2}, which role {3} restricts. A user with both has no restriction."),
    DIFFERENT_RESTRICTIONS(
            "Role {0} restricts {1} on {2} otherwise than role {3}. A user with both gets what either allows."),
    TEMPLATE_DRIFT("In role {0} the template {1} differs from its copy in role {2}, which {3} role(s) have."),
    DANGEROUS_RIGHT("Role {0} is not for administrators, yet gives {1} on {2}."),
    SETS_PARAMETER("Role {0} gives {1} on {2}, which restrictions read, so code that runs as its user can lift them."),
    FOREIGN_RIGHT("Role {0} gives {1} on {2}, whose kind has no such right."),
    MISSING_DEPENDENCY("Role {0} gives {1} on {2} without {3}, so it works only together with another role."),
    REPORT_WITHOUT_ALLOWED("A report reads {0} without ALLOWED, so it fails for a user who has a hidden record there."),
    UNKNOWN_RULE("there is no rule \"{0}\""),
    MORE_ALIKE("and {0} more like it; --all lists them"),
    FINDING_COUNT("Errors: {0}. Warnings: {1}. Notes: {2}. Findings that are alike count as one."),
    ACCEPTED("Left out by the baseline: {0}."),
    DEAD_BRANCH("Role {0}, {1} on {2}: {4} branch(es) can never be taken, such as where {5}."),
    CHANGES_MODULE("Role {0} gives {1} on {2}, so its users can lift their own restrictions"),
    LEFT_ALONE("Role {0} has no Administration, and fullAccess lifts a module's restrictions from it"),
    SWITCH_OFF("The switch {0} is off, so it restricts nobody"),
    IN_NO_GROUP("User {0} is in no user group, and sees no restricted record");

    private final String english;

    CheckMessage(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
