package dev.sito.internal.check;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.text.Failure;
import dev.sito.internal.text.FileFailures;
import dev.sito.internal.text.Place;
import dev.sito.internal.text.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Findings that are known and accepted. Its file has a line for each: the rule's id, a space, and the subject. */
public record Baseline(Set<String> lines) {
    public static final Baseline NONE = new Baseline(Set.of());

    private static final String HEADING =
            "# Findings that sito check leaves out. Delete a line to see its finding again.";

    public static Baseline of(List<Finding> findings) {
        return new Baseline(findings.stream().map(Baseline::line).collect(Collectors.toSet()));
    }

    public static Baseline read(Path file) {
        List<String> lines = TextFiles.read(file).lines().map(String::strip).toList();
        Set<String> kept = new HashSet<>();
        for (int index = 0; index < lines.size(); index++) {
            String line = lines.get(index);
            if (!line.isEmpty() && !line.startsWith("#")) {
                try {
                    Rule.withId(line.split(" ", 2)[0]);
                } catch (Failure failure) {
                    throw failure.at(Place.of(file.toString(), index + 1));
                }
                kept.add(line);
            }
        }
        return new Baseline(kept);
    }

    /** Replaces only a file that is a baseline already, so that a slip in the name loses nothing. */
    public void write(Path file) {
        if (Files.exists(file)) {
            read(file);
        }
        Path draft = file.resolveSibling(file.getFileName() + "." + UUID.randomUUID());
        try {
            Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
            try {
                Files.writeString(
                        draft,
                        Stream.concat(Stream.of(HEADING), lines.stream().sorted())
                                .collect(joining("\n", "", "\n")));
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException exception) {
            throw FileFailures.unwritable(file, exception);
        }
    }

    public boolean holds(Finding finding) {
        return lines.contains(line(finding));
    }

    private static String line(Finding finding) {
        return (finding.rule().id() + " " + finding.subject()).strip();
    }
}
