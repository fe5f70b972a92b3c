package dev.sito.internal.cf;

import dev.sito.internal.binary.Brace;
import dev.sito.internal.binary.NamedFiles;
import dev.sito.internal.model.SourceCode;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Source;
import dev.sito.internal.xml.Element;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** A configuration or an extension in the platform's binary form. Only the names of its objects are read at once. */
public final class BinaryConfiguration {
    /** An element of a type description, for a type that this layer has no name for. */
    public static final String TYPE_ID = "TypeId";

    /** An attribute of a type description: true if a table holds its values, so that a type with no name is a loss. */
    public static final String STORED = "stored";

    private static final String CONFIGURATION = "Configuration";

    // Places in the bodies of the configuration and of a subsystem.
    private static final int VERSION = 15;
    private static final int IN_COMMAND_INTERFACE = 4;

    private final Contents contents;
    private final Element configuration;

    public BinaryConfiguration(NamedFiles files) {
        contents = new Contents(DynamicUpdate.applied(files));
        Element at = contents.at(CONFIGURATION);
        List<Element> properties = new ArrayList<>(Descriptor.naming(contents.header, at));
        properties.add(at.made("ScriptVariant", Slot.choice(contents.body.get(3), 2) == 0 ? "English" : "Russian"));
        if (contents.body.size() > VERSION && contents.body.get(VERSION).isString()) {
            properties.add(at.made("Version", contents.body.get(VERSION).string()));
        }
        if (contents.isExtension) {
            properties.add(at.made("ConfigurationExtensionPurpose", ""));
        }
        List<Element> listed = contents.objects().stream()
                .map(object -> contents.at(object.fullName()).made(object.kind(), object.name()))
                .toList();
        configuration =
                at.made(CONFIGURATION, List.of(at.made("Properties", properties), at.made("ChildObjects", listed)));
    }

    public Element configuration() {
        return configuration;
    }

    /** Here and below, the object must be one that {@link #configuration} lists. */
    public Element descriptor(String kind, String name) {
        return kind.equals(CONFIGURATION)
                ? configuration
                : new Descriptor(contents, contents.object(kind, name)).element();
    }

    public Optional<SourceCode.Subsystem> subsystem(List<String> path) {
        Brace descriptor = contents.descriptor(contents.object("Subsystem", path.get(0)));
        Brace body = descriptor.get(1);
        List<Member> children = Member.inFiles(Member.collectionsOf(descriptor), contents.files, id -> true);
        for (String name : path.subList(1, path.size())) {
            Optional<Member> inner = children.stream()
                    .filter(child -> child.header().name().equals(name))
                    .findFirst();
            if (inner.isEmpty()) {
                return Optional.empty();
            }
            body = inner.get().body();
            children = Member.inFiles(inner.get().collections(), contents.files, id -> true);
        }
        return Optional.of(new SourceCode.Subsystem(
                body.get(IN_COMMAND_INTERFACE).is("1"),
                children.stream().map(child -> child.header().name()).toList()));
    }

    public Optional<Element> rights(String role) {
        Listed listed = contents.object("Role", role);
        if (listed.unreadable() != null) {
            throw listed.unreadable();
        }
        return contents.part(listed, RoleRights.SUFFIX).map(file -> new RoleRights(contents, listed, file).element());
    }

    public Failure rightsNotFound(String role) {
        return contents.files.missing(contents.object("Role", role).id() + RoleRights.SUFFIX);
    }

    public Optional<Element> flowchart(String process) {
        Listed listed = contents.object("BusinessProcess", process);
        return contents.part(listed, Flowchart.SUFFIX)
                .map(chart -> Flowchart.element(chart, contents.at(listed.fullName() + "/Flowchart")));
    }

    public Optional<Element> predefined(String kind, String name) {
        return new PredefinedData(contents, contents.object(kind, name)).element();
    }

    public Optional<Source> module(String kind, String name, String module) {
        ModuleFiles modules = new ModuleFiles(contents.files);
        if (kind.equals(CONFIGURATION)) {
            return modules.read(kind, contents.header.id(), kind, module);
        }
        Listed owner = contents.object(kind, name);
        return modules.read(kind, owner.id(), owner.fullName(), module);
    }

    /** Each object's texts are read as the stream reaches it. */
    public Stream<SourceCode.ObjectTexts> texts() {
        return Stream.concat(
                Stream.of(contents).map(own -> new ObjectCode(own).ofConfiguration()),
                contents.objects().stream().map(object -> new ObjectCode(contents).of(object)));
    }

    /** What a dump calls each type, such as {@code CatalogRef.Users}, by its id. */
    public Map<UUID, String> typeNames() {
        return Collections.unmodifiableMap(contents.typeNames());
    }

    /** What has been passed over so far. */
    public List<Failure> flaws() {
        return contents.flaws();
    }
}
