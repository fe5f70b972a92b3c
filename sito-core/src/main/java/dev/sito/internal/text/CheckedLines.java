package dev.sito.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A small file of a cache: lines of any text, and a digest of them. It is either read whole or taken as absent. */
public final class CheckedLines {
    private CheckedLines() {}

    public static Optional<List<String>> read(Path file) {
        try {
            String[] digestAndBody = Files.readString(file).split("\n", 2);
            if (digestAndBody.length < 2 || !digestAndBody[0].equals(Digests.of(digestAndBody[1].getBytes(UTF_8)))) {
                return Optional.empty();
            }
            return Optional.of(digestAndBody[1]
                    .lines()
                    .map(line -> URLDecoder.decode(line, UTF_8))
                    .toList());
        } catch (IOException absentOrDamaged) {
            return Optional.empty();
        }
    }

    /** Writers that race must have the same lines. */
    public static void write(Path file, List<String> lines) {
        String body = lines.stream()
                .map(line -> URLEncoder.encode(line, UTF_8) + "\n")
                .collect(joining());
        try {
            Files.writeString(file, Digests.of(body.getBytes(UTF_8)) + "\n" + body);
        } catch (IOException exception) {
            throw Failure.database(FileFailures.unwritable(file, exception).problem(), exception);
        }
    }
}
