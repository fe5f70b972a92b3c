package dev.sito.internal.edit;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.config.FileDrafts;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Role;
import dev.sito.internal.text.Failure;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The files that a configuration's roles are written in. A role with several layers is edited in the last. */
public record RoleSources(Path config, List<Path> extensions) {
    /** A role as it is written, without what modules add. Its {@code version} is empty if it cannot be saved. */
    public record Stored(Role role, String version) {}

    /** The configuration as it would be after some edits. */
    public static final class Draft {
        private final Metadata metadata;
        private final Map<SourceFile, byte[]> contents;

        private Draft(Metadata metadata, Map<SourceFile, byte[]> contents) {
            this.metadata = metadata;
            this.contents = contents;
        }

        public Metadata metadata() {
            return metadata;
        }

        /** Fails, and changes nothing, if a file has been changed since the draft was made. */
        public void save() {
            SourceFile.replace(contents);
        }
    }

    /** As the files are now. Each role is read from the very bytes that its version stands for. */
    public List<Stored> read(List<String> roles) {
        Map<String, List<Path>> paths = FileDrafts.ofRoles(config, extensions, roles);
        Map<Path, SourceFile> files = open(paths);
        Metadata metadata = metadata(files, Map.of());
        return roles.parallelStream()
                .map(role -> new Stored(
                        metadata.writtenRole(role),
                        last(paths, role)
                                .map(files::get)
                                .map(SourceFile::version)
                                .orElse("")))
                .toList();
    }

    /** Fails if a source has changed since its version, or a restriction that the edits bear on would not compile. */
    public Draft draft(List<RoleEdit> edits) {
        Map<String, List<Path>> paths = FileDrafts.ofRoles(
                config, extensions, edits.stream().map(RoleEdit::role).toList());
        Map<Path, SourceFile> files = open(paths);
        Metadata before = metadata(files, Map.of());
        Map<SourceFile, String> texts = new LinkedHashMap<>();
        for (RoleEdit edit : edits) {
            SourceFile file = last(paths, edit.role())
                    .map(files::get)
                    .orElseThrow(() -> Failure.badInput(EditMessage.NO_SOURCE.of(edit.role())));
            if (!file.version().equals(edit.version())) {
                throw file.changedMeanwhile();
            }
            String text = texts.containsKey(file) ? texts.get(file) : file.text();
            Role role = before.writtenRole(edit.role());
            boolean layered = requireNonNull(paths.get(edit.role())).size() > 1;
            texts.put(
                    file,
                    before.isDump()
                            ? new RightsText(text, before, role, layered).edited(edit)
                            : new YamlRoleText(text, before, role).edited(edit));
        }
        Map<SourceFile, byte[]> contents = new LinkedHashMap<>();
        texts.forEach((file, text) -> {
            if (!text.equals(file.text())) {
                contents.put(file, file.encode(text));
            }
        });
        Metadata after = metadata(files, contents);
        new EditCheck(before, after).verify(edits);
        return new Draft(after, contents);
    }

    private static Optional<Path> last(Map<String, List<Path>> paths, String role) {
        return paths.getOrDefault(role, List.of()).stream().reduce((earlier, later) -> later);
    }

    private static Map<Path, SourceFile> open(Map<String, List<Path>> paths) {
        return paths.keySet().stream()
                .flatMap(role -> last(paths, role).stream())
                .distinct()
                .collect(Collectors.toMap(path -> path, SourceFile::new));
    }

    private Metadata metadata(Map<Path, SourceFile> files, Map<SourceFile, byte[]> changed) {
        return FileDrafts.read(
                config,
                extensions,
                files.values().stream()
                        .collect(Collectors.toMap(
                                file -> file.path,
                                file -> changed.containsKey(file) ? changed.get(file) : file.bytes())));
    }
}
