package dev.sito.internal.config;

import dev.sito.internal.text.Phrase;

/** What can be wrong with a dump, a project or an extension. */
enum ConfigMessage implements Phrase {
    WHAT_TO_GIVE(
            "Give a .cf file, a Designer XML dump (with Configuration.xml), an EDT project, a zip of one of those, or a folder with sito.yaml."),
    NO_EXTENSION("no extension at {0}"),
    SEVERAL_FOUND("{0} holds more than one: {1}"),
    CHOOSE_ONE("Give the path of the one you mean."),
    TOO_MANY_FOLDERS("{0} has too many folders to search"),
    GIVE_BASE("Give its configuration, and add this with --extension."),
    BROKEN_ZIP("cannot read {0} as a zip archive: {1}"),
    BAD_ZIP_ENTRY("the archive {0} has an entry that is repeated, too deep, or leads out of it: {1}"),
    ZIP_TOO_LARGE("the archive {0} holds more than the limit of {1} files or {2} GB"),
    ZIP_CHECKSUM("the checksum of {0} does not match"),
    YAML_HAS_NO_EXTENSIONS("extensions do not apply to sito.yaml"),
    EXTENSION_TWICE("extension {0} is given twice"),
    UNKNOWN_KIND("{0}.{1} is of a kind that Sito does not know, and is left out"),
    NOT_IN_BASE("the extension adopts {0}, which the configuration does not have"),
    MATCH_VERSIONS("Give the version of the configuration that the extension was made for."),
    NAME_TAKEN("the extension adds {0}, and that name is already taken"),
    MISSING_IN_TYPE("a type names {0}, which the configuration does not have, and is left out"),
    MISSING_LINK("{0} names {1}, which the configuration does not have"),
    NO_RIGHTS_FILE("role {0} has no file of rights, and gives nothing"),
    IS_INFOBASE("the file {0} is a whole infobase, and not only a configuration"),
    GIVE_INFOBASE("Give it with -i."),
    IS_UPDATE("the file {0} is an update, and holds only a part of a configuration"),
    SAVE_WHOLE("Apply it in the Designer, and choose Configuration → Save configuration to file."),
    BINARY_NOT_EDITABLE("roles cannot be saved to {0}, because Sito only reads the platform's binary files"),
    EDIT_DUMP("Leave out --edit, or dump the configuration to files in the Designer and serve that folder."),
    UNKNOWN_TYPE_ID("a type with the id {0} is not known, and is left out"),
    NO_MODULE_FILE("there is no file \"{0}\" in the configuration's folder");

    private final String english;

    ConfigMessage(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
