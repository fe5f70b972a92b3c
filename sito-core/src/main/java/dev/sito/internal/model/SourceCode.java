package dev.sito.internal.model;

import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Source;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The modules of a configuration, in the platform's language. Nothing is read until it is asked for, and nothing is kept.
 * A module has one text from each layer that gives it any: the configuration's own, then its extensions' in their order.
 * A module that is supplied without its text fails by name.
 */
public interface SourceCode {
    SourceCode NONE = new SourceCode() {};

    /** {@code extension} is the name of the layer, and empty for the configuration itself. */
    record ModuleText(String extension, Source source) {}

    /**
     * All the code of one object, with its forms and commands.
     *
     * @param queries those of its dynamic lists and report schemas
     */
    record ObjectTexts(boolean ofReport, List<Source> modules, List<Source> queries, List<Failure> unreadable) {}

    /** What code asks of a subsystem, to learn which parts of a library the configuration has. */
    record Subsystem(boolean inCommandInterface, List<String> children) {}

    /** {@code path} has the declared names of those around it, and then its own. */
    default Optional<Subsystem> findSubsystem(List<String> path) {
        return Optional.empty();
    }

    /** The configuration's own version. Empty where its form has no such property. */
    default Optional<String> version() {
        return Optional.empty();
    }

    /** The names of the languages of its interface. Empty where they are not known. */
    default List<String> languageNames() {
        return List.of();
    }

    /** What a session parameter keeps of a date that code gives it: {@code Date}, {@code Time} or {@code DateTime}. */
    default String dateFractions(String parameter) {
        return "DateTime";
    }

    /** The values that a predefined item of a chart of characteristic types describes, where the source tells. */
    default Optional<Domain> predefinedValueType(ObjectName chart, String item) {
        return Optional.empty();
    }

    default List<ModuleText> sessionModule() {
        return List.of();
    }

    /** Of an object with a full name in English, such as {@code Catalog.Users} or {@code DataProcessor.Import}. */
    default List<ModuleText> managerModule(String object) {
        return List.of();
    }

    default List<String> commonModuleNames() {
        return List.of();
    }

    default Optional<CommonModule> findCommonModule(String name) {
        return Optional.empty();
    }

    default List<ModuleText> commonModule(String name) {
        return List.of();
    }

    /** The code that lies in binary files, and so in none of the {@linkplain Declarations#sourceFolders source folders}. */
    default Stream<ObjectTexts> inBinaryFiles() {
        return Stream.empty();
    }
}
