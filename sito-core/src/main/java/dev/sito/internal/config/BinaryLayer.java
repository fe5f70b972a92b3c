package dev.sito.internal.config;

import dev.sito.internal.binary.Container;
import dev.sito.internal.binary.NamedFiles;
import dev.sito.internal.cf.BinaryConfiguration;
import dev.sito.internal.model.SourceCode;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Source;
import dev.sito.internal.xml.Element;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** A {@code .cf} or {@code .cfe} file, or the configuration or an extension inside an infobase. */
final class BinaryLayer implements Layer {
    private final BinaryConfiguration binary;

    BinaryLayer(NamedFiles files) {
        binary = new BinaryConfiguration(files);
    }

    /** A file on disk is read in place, since it may be larger than the memory. */
    static BinaryLayer open(FileTree file) {
        return new BinaryLayer(
                file instanceof DiskTree ? Container.open(file.onDisk()) : Container.of(file.bytes(), file.toString()));
    }

    @Override
    public Element configuration() {
        return binary.configuration();
    }

    @Override
    public Element descriptor(String kind, String name) {
        return binary.descriptor(kind, name);
    }

    @Override
    public Element descriptorWithSynonyms(String kind, String name) {
        return binary.descriptor(kind, name);
    }

    @Override
    public Optional<SourceCode.Subsystem> subsystem(List<String> path) {
        return binary.subsystem(path);
    }

    @Override
    public Optional<Element> rights(String role) {
        return binary.rights(role);
    }

    @Override
    public Failure rightsNotFound(String role) {
        return binary.rightsNotFound(role);
    }

    @Override
    public Optional<Element> flowchart(String process) {
        return binary.flowchart(process);
    }

    @Override
    public Optional<Element> predefined(String kind, String name) {
        return binary.predefined(kind, name);
    }

    @Override
    public Optional<Source> module(String kind, String name, String module) {
        return binary.module(kind, name, module);
    }

    @Override
    public Stream<SourceCode.ObjectTexts> binaryTexts() {
        return binary.texts();
    }

    @Override
    public Map<UUID, String> typeNames() {
        return binary.typeNames();
    }

    @Override
    public List<Failure> flaws() {
        return binary.flaws();
    }
}
