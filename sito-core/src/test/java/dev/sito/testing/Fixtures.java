package dev.sito.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.junit.jupiter.api.Assumptions;
import org.tukaani.xz.XZInputStream;

/** The examples, and the real configurations that lie outside the repository. */
public final class Fixtures {
    public static final Path ROOT = Path.of(System.getProperty("sito.root"));
    public static final Path TRADE = ROOT.resolve("examples/trade");

    private Fixtures() {}

    /** A file of the shared folder. Without that folder the test is skipped, unless the build requires it. */
    public static Path shared(String file) {
        Path path = Path.of(System.getProperty("sito.shared")).resolve(file).normalize();
        if (!Files.exists(path)) {
            String message = "SKIPPED: this test needs " + path + " (set -Dsito.shared=FOLDER)";
            assertThat(Boolean.getBoolean("sito.shared.required"))
                    .as("%s is required, and absent", path)
                    .isFalse();
            System.err.println(message);
            Assumptions.abort(message);
        }
        return path;
    }

    /** A real dump, unpacked into the build folder. */
    public static synchronized Path dump(String name) {
        Path archive = shared("corpus/" + name + ".tar.xz");
        Path folder = ROOT.resolve("target/corpus").normalize();
        Path done = folder.resolve(name + ".unpacked");
        try (FileChannel lock = FileChannel.open(
                Files.createDirectories(folder).resolve(name + ".lock"),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE)) {
            // Another JVM of the same run may be unpacking it.
            lock.lock();
            if (!Files.exists(done)
                    || Files.getLastModifiedTime(done).compareTo(Files.getLastModifiedTime(archive)) < 0) {
                unpack(archive, folder);
                Files.writeString(done, "");
            }
        } catch (IOException exception) {
            throw new UncheckedIOException(exception);
        }
        return folder.resolve(name);
    }

    public static Path write(Path folder, String name, String text) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException exception) {
            throw new UncheckedIOException(exception);
        }
    }

    private static void unpack(Path archive, Path folder) throws IOException {
        try (TarArchiveInputStream tar =
                new TarArchiveInputStream(new XZInputStream(Files.newInputStream(archive)), "UTF-8")) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                if (entry.isFile()) {
                    Path file = entry.resolveIn(folder);
                    Files.createDirectories(file.getParent());
                    Files.write(file, tar.readAllBytes());
                }
            }
        }
    }
}
