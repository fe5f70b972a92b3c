package dev.sito.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sito.Session;
import dev.sito.Sito;
import dev.sito.internal.text.TextFiles;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** One small configuration and its extension, each written as a dump and as an EDT project. */
public final class Forms {
    private Forms() {}

    /** The text of each file by its path. {@code name} is dump, edt, dump-extension or edt-extension. */
    public static Map<String, String> files(String name) {
        Map<String, String> files = new LinkedHashMap<>();
        String all = TextFiles.read(Fixtures.ROOT.resolve("sito-core/src/test/resources/forms/" + name + ".txt"));
        Pattern.compile("^--- ", Pattern.MULTILINE)
                .splitAsStream(all)
                .skip(1)
                .forEach(file ->
                        files.put(file.substring(0, file.indexOf('\n')), file.substring(file.indexOf('\n') + 1)));
        return files;
    }

    /** Writes them into {@code parent/name}, and returns that. */
    public static Path write(Path parent, String name) {
        files(name).forEach((file, text) -> Fixtures.write(parent.resolve(name), file, text));
        return parent.resolve(name);
    }

    public static void replace(Path folder, String file, String old, String replacement) {
        String text = TextFiles.read(folder.resolve(file));
        assertThat(text).contains(old);
        Fixtures.write(folder, file, text.replace(old, replacement));
    }

    /** The first column of what a role reads. */
    public static List<String> read(Sito sito, String role, String query) {
        try (Session session = sito.session().roles(role).open()) {
            return session.query(query).list().stream()
                    .map(row -> String.valueOf(row.get(0)))
                    .toList();
        }
    }
}
