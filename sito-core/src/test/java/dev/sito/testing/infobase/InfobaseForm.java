package dev.sito.testing.infobase;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The forms in which people have an infobase. */
public enum InfobaseForm {
    DT_2,
    DT_3,
    FILE_8_2_14,
    FILE_8_3_8,
    FILE_TWO_LEVELS,
    ZIPPED_DT,
    ZIPPED_FILE;

    /** Writes into a new folder under {@code parent}, and returns the file. */
    public Path write(PlatformBase base, Path parent) {
        try {
            Path folder = Files.createTempDirectory(parent, "base");
            Path dt = folder.resolve("backup.dt");
            Path database = folder.resolve("1Cv8.1CD");
            return switch (this) {
                case DT_2 -> DtWriter.write(base, '2', dt);
                case DT_3 -> DtWriter.write(base, '3', dt);
                case FILE_8_2_14 -> FileDatabaseWriter.write(base, FileDatabaseWriter.Version.V8_2_14, database);
                case FILE_8_3_8 -> FileDatabaseWriter.write(base, FileDatabaseWriter.Version.V8_3_8, database);
                case FILE_TWO_LEVELS ->
                    FileDatabaseWriter.write(base, FileDatabaseWriter.Version.V8_3_8_TWO_LEVELS, database);
                case ZIPPED_DT -> zipped(DT_3.write(base, folder));
                case ZIPPED_FILE -> zipped(FILE_8_3_8.write(base, folder));
            };
        } catch (IOException exception) {
            throw new UncheckedIOException(exception);
        }
    }

    /** In a folder with a Cyrillic name, as Windows would pack it. */
    private static Path zipped(Path file) throws IOException {
        Path archive = file.resolveSibling("base.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive), Charset.forName("IBM866"))) {
            zip.putNextEntry(new ZipEntry("База/" + file.getFileName()));
            Files.copy(file, zip);
        }
        Files.delete(file);
        return archive;
    }
}
