package dev.sito.internal.config;

import dev.sito.internal.model.SourceCode;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Place;
import dev.sito.internal.text.Source;
import dev.sito.internal.xml.Element;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** One configuration or one extension. Whatever its form, it gives the elements of a Designer dump. */
interface Layer {
    String CONFIGURATION = "Configuration";

    /** Its own descriptor, whose children list its objects. */
    Element configuration();

    Element descriptor(String kind, String name);

    /** Synonyms are much of a descriptor, and few commands need them. The kind may be {@link #CONFIGURATION}. */
    Element descriptorWithSynonyms(String kind, String name);

    /** The first name of the path must be one that {@link #listed} has. Empty where this layer lacks a nested one. */
    Optional<SourceCode.Subsystem> subsystem(List<String> path);

    Optional<Element> rights(String role);

    Failure rightsNotFound(String role);

    Optional<Element> flowchart(String process);

    Optional<Element> predefined(String kind, String name);

    /** {@code module} is the name of its file in a dump, such as {@code ManagerModule}. The kind may be {@link #CONFIGURATION}. */
    Optional<Source> module(String kind, String name, String module);

    default Optional<Path> sourceFolder() {
        return Optional.empty();
    }

    /** See {@link SourceCode#inBinaryFiles}. */
    default Stream<SourceCode.ObjectTexts> binaryTexts() {
        return Stream.empty();
    }

    /** What a dump calls each of the layer's types, such as {@code CatalogRef.Users}, by its id. */
    default Map<UUID, String> typeNames() {
        return Map.of();
    }

    /** What it has passed over so far. */
    default List<Failure> flaws() {
        return List.of();
    }

    default String name() {
        return configuration().get("Properties").value("Name");
    }

    default Place place() {
        return configuration().place();
    }

    default boolean isExtension() {
        return Adoption.isAdopted(configuration())
                || configuration()
                        .get("Properties")
                        .find("ConfigurationExtensionPurpose")
                        .isPresent();
    }

    default Language language() {
        return configuration().get("Properties").value("ScriptVariant").equals("English") ? Language.EN : Language.RU;
    }

    /** An element for each object, named for its kind. */
    default List<Element> listed() {
        return configuration().under("ChildObjects");
    }
}
