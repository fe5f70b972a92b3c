package dev.sito.internal.importing;

import dev.sito.internal.text.Failure;
import dev.sito.internal.text.FileFailures;
import dev.sito.internal.text.Memory;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Phrase;
import dev.sito.internal.text.Place;
import dev.sito.internal.yaml.Node;
import dev.sito.internal.yaml.Yaml;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file of data, and its form. Only a YAML one is read yet, which needs no configuration. */
public record DataPath(Path path, Form form, @Nullable Node yaml) {
    public enum Form {
        YAML,
        CSV,
        XLSX,
        XML,
        ODATA
    }

    private static final Map<String, Form> FORMS = Map.of(
            "yaml", Form.YAML, "yml", Form.YAML, "json", Form.YAML, "csv", Form.CSV, "tsv", Form.CSV, "txt", Form.CSV,
            "xlsx", Form.XLSX, "xlsm", Form.XLSX, "xml", Form.XML);
    private static final Set<String> OTHER_WORKBOOKS = Set.of("xls", "xlsb", "ods", "mxl");

    private static final Set<Phrase> TOO_LARGE =
            Set.of(Message.FILE_TOO_LARGE, Message.TOO_MANY_NODES, Message.FILE_OUT_OF_MEMORY);

    /** A folder stands for the data files in it, by name. */
    public static List<DataPath> open(List<Path> paths) {
        return paths.stream()
                .flatMap(path -> Files.isDirectory(path) ? inFolder(path).stream() : Stream.of(path))
                .map(path -> Memory.reading(path, () -> of(path)))
                .toList();
    }

    /** Its name without the extension. */
    String stem() {
        return String.valueOf(path.getFileName()).replaceFirst("\\.[^.]*$", "");
    }

    private static DataPath of(Path path) {
        if (OTHER_WORKBOOKS.contains(extension(path))) {
            throw Place.of(path.toString(), 0)
                    .failure(ImportMessage.BROKEN_WORKBOOK.of(extension(path)))
                    .advising(ImportMessage.SAVE_AS_XLSX.of());
        }
        Form form = extension(path).equals("json") && OdataInput.isOdata(new TextFile(path))
                ? Form.ODATA
                : FORMS.getOrDefault(extension(path), Form.YAML);
        try {
            return new DataPath(path, form, form == Form.YAML ? Yaml.read(path) : null);
        } catch (Failure failure) {
            throw TOO_LARGE.contains(failure.problem().phrase())
                    ? failure.advising(ImportMessage.CSV_IS_STREAMED.of())
                    : failure;
        }
    }

    private static List<Path> inFolder(Path folder) {
        try (Stream<Path> all = Files.list(folder)) {
            // Editors and spreadsheets keep lock files beside those that are open.
            List<Path> files = all.filter(file -> FORMS.containsKey(extension(file))
                            && !String.valueOf(file.getFileName()).matches("[.~].*"))
                    .sorted()
                    .toList();
            if (files.isEmpty()) {
                throw Failure.badInput(ImportMessage.NO_DATA_FILES.of(folder));
            }
            return files;
        } catch (IOException | UncheckedIOException exception) {
            throw FileFailures.unreadable(folder.toString(), exception);
        }
    }

    private static String extension(Path path) {
        return Names.fold(String.valueOf(path.getFileName())).replaceFirst(".*\\.", "");
    }
}
