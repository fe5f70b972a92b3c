package dev.sito.internal.starter;

import dev.sito.internal.code.Interpreter;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.infobasefile.InfobaseFile;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.parameters.ConfigurationCode;
import dev.sito.internal.standardsubsystems.Library;
import dev.sito.internal.store.Database;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.FileFailures;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a starter data file and case file into a folder: both, or neither. */
public final class StarterFiles {
    static final String DATA = "data.yaml";
    private static final String CASES = "cases.yaml";

    private final Path folder;
    private final Library.@Nullable Mode mode;

    /** Fails at once if either file is there. {@code mode} is for a configuration on the Standard Subsystems Library. */
    public StarterFiles(Path folder, Library.@Nullable Mode mode) {
        this.mode = mode;
        this.folder = folder;
        for (Path file : List.of(data(), cases())) {
            if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                throw Failure.badInput(StarterMessage.FILE_EXISTS.of(file)).advising(StarterMessage.OTHER_FOLDER.of());
            }
        }
    }

    public Path data() {
        return folder.resolve(DATA).normalize();
    }

    public Path cases() {
        return folder.resolve(CASES).normalize();
    }

    /** Returns what to tell the user. {@code config} and {@code extensions} are where the metadata was read from. */
    public List<Text> write(Metadata metadata, Path config, List<Path> extensions, Language language) {
        ConfigurationCode code = new ConfigurationCode(metadata, Interpreter::find);
        Supplier<Engine> empty = () -> new Engine(metadata, Database.inMemory(metadata), code);
        return write(code, empty, "config: " + relative(config), extensions, language);
    }

    /** The starter data is then laid over the infobase's own. */
    public List<Text> write(InfobaseFile infobase, String area, List<Path> extensions, Language language) {
        String source =
                "infobase: " + relative(infobase.path()) + (area.isEmpty() ? "" : "\narea: " + YamlText.quoted(area));
        ConfigurationCode code = new ConfigurationCode(infobase.metadata(), Interpreter::find);
        return write(code, () -> infobase.engine(code), source, extensions, language);
    }

    /** {@code source} is the case file's line that says what {@code engines} are opened on. */
    private List<Text> write(
            ConfigurationCode code, Supplier<Engine> engines, String source, List<Path> extensions, Language language) {
        Starter starter = new Starter(code, engines, mode, language);
        String cases = "# " + StarterMessage.CASES_HEADING.of().in(language) + "\n" + source
                + (extensions.isEmpty()
                        ? ""
                        : "\nextensions: " + YamlText.list(extensions.stream().map(this::relative)))
                + "\ndata: [" + DATA + "]\ncases:" + starter.cases();
        writeBoth(starter.data(), cases);
        return Stream.concat(starter.report().stream(), Stream.of(StarterMessage.WRITTEN.of(data(), cases())))
                .toList();
    }

    private void writeBoth(String data, String cases) {
        try {
            Files.createDirectories(folder);
            Files.writeString(data(), data, StandardOpenOption.CREATE_NEW);
            try {
                Files.writeString(cases(), cases, StandardOpenOption.CREATE_NEW);
            } catch (IOException exception) {
                Files.delete(data());
                throw exception;
            }
        } catch (IOException exception) {
            throw FileFailures.unwritable(folder, exception);
        }
    }

    /** Relative, so that the files can be committed beside the configuration. On Windows, another drive has no such path. */
    private String relative(Path path) {
        Path from = folder.toAbsolutePath().normalize();
        Path to = path.toAbsolutePath().normalize();
        String written = (Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to).toString();
        return YamlText.scalar(
                written.isEmpty() ? "." : written.replace(path.getFileSystem().getSeparator(), "/"));
    }
}
