package dev.sito.internal.sources;

import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.SourceCode;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.FileFailures;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Place;
import dev.sito.internal.text.Source;
import dev.sito.internal.text.Text;
import dev.sito.internal.text.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Whether a text is whole is told from the sources alone, before anything tries to compile it. */
public final class QueryFinder {
    private static final int ANY_CASE = Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE;
    private static final String MARGIN = "(?:\\s++|//[^\\n]*+)*+";

    /** In another case the word is as likely to be a caption, unless FROM follows. */
    private static final Pattern QUERY = Pattern.compile(
            MARGIN
                    + "(?:(?:ВЫБРАТЬ|SELECT|УНИЧТОЖИТЬ)\\s++\\S|DROP\\s++\\S++\\s*+(?:;|\\z)|(?iu:выбрать|select)\\s(?s:.*)\\s(?iu:из|from)\\s++[\\p{L}]++\\.\\p{L})");

    private static final Pattern HOLDS_QUERY =
            Pattern.compile("(?<![\\p{L}\\p{N}_])(?:ВЫБРАТЬ|SELECT)\\s(?s:.*)\\s(?:ИЗ|FROM)\\s");

    /** What the language has no use for outside its strings and comments. */
    private static final Pattern PLACEHOLDER = Pattern.compile(
            "\"[^\"]*+\"|//[^\\n]*+|(#[\\p{L}_]\\w*+|%[\\p{L}\\d]\\w*+|\\[[\\p{L}_]\\w*+])",
            Pattern.UNICODE_CHARACTER_CLASS);

    private static final Pattern MARKER =
            Pattern.compile("\\W*+\\p{L}{2}.*+", Pattern.UNICODE_CHARACTER_CLASS | Pattern.DOTALL);
    private static final Pattern XML_FILE = Pattern.compile("(?:form|template)\\.xml|.*\\.(?:dcs|form)", ANY_CASE);
    private static final Pattern XML_QUERY = Pattern.compile("query|querytext", ANY_CASE);

    private final Path root;
    private final Consumer<Failure> unreadable;

    private QueryFinder(Path root, Consumer<Failure> unreadable) {
        this.root = root;
        this.unreadable = unreadable;
    }

    /** Those of the folders, and then those of the binary files. */
    public static List<FoundQuery> in(Metadata metadata, Consumer<Failure> unreadable) {
        return Stream.concat(
                        metadata.sourceFolders().stream().flatMap(folder -> in(folder, unreadable).stream()),
                        metadata.code().inBinaryFiles().flatMap(object -> in(object, unreadable).stream()))
                .toList();
    }

    /** In the order of their files. */
    public static List<FoundQuery> in(Path root, Consumer<Failure> unreadable) {
        QueryFinder finder = new QueryFinder(root, unreadable);
        try (Stream<Path> files = Files.walk(root)) {
            // An object's code often changes the query of its own form or report.
            return files
                    .filter(Files::isRegularFile)
                    .sorted()
                    .collect(Collectors.groupingBy(finder::objectOf, LinkedHashMap::new, Collectors.toList()))
                    .values()
                    .stream()
                    .flatMap(own -> finder.inObject(own).stream())
                    .toList();
        } catch (IOException | UncheckedIOException exception) {
            throw FileFailures.unreadable(root, exception);
        }
    }

    private Path objectOf(Path file) {
        Path inside = root.relativize(file);
        return inside.subpath(0, Math.min(2, inside.getNameCount()));
    }

    private List<FoundQuery> inObject(List<Path> files) {
        List<Source> modules = new ArrayList<>();
        List<Source> stored = new ArrayList<>();
        for (Path file : files) {
            String name = String.valueOf(file.getFileName());
            try {
                if (Names.fold(name).endsWith(".bsl")) {
                    modules.add(Source.of(
                            shown(file), 1, TextFiles.decode(TextFiles.bytes(file, shown(file)), shown(file))));
                } else if (XML_FILE.matcher(name).matches()) {
                    stored.addAll(inXml(file));
                }
            } catch (Failure failure) {
                unreadable.accept(failure);
            }
        }
        boolean ofReport = objectOf(files.get(0)).startsWith("Reports");
        return in(new SourceCode.ObjectTexts(ofReport, modules, stored, List.of()), unreadable);
    }

    private static List<FoundQuery> in(SourceCode.ObjectTexts object, Consumer<Failure> unreadable) {
        object.unreadable().forEach(unreadable);
        List<List<ModuleStrings.Literal>> modules =
                object.modules().stream().map(ModuleStrings::of).toList();
        List<ModuleStrings.Literal> markers = modules.stream()
                .flatMap(List::stream)
                .filter(literal -> literal.replaced()
                        && MARKER.matcher(literal.value().text()).matches())
                .toList();
        boolean ofReport = object.ofReport();
        List<FoundQuery> found = new ArrayList<>();
        modules.forEach(literals -> {
            for (ModuleStrings.Literal literal : literals) {
                String text = literal.value().text();
                boolean whole = QUERY.matcher(text).lookingAt();
                if (!literal.replaced() && (whole || HOLDS_QUERY.matcher(text).find())) {
                    found.add(new FoundQuery(
                            literal.value(),
                            !whole
                                    ? SourceMessage.PIECE.of()
                                    : literal.joined()
                                            ? SourceMessage.JOINED.of()
                                            : assembly(
                                                    text,
                                                    markers,
                                                    marker -> marker.procedure() == literal.procedure()
                                                            && literals.contains(marker)),
                            ofReport));
                }
            }
        });
        object.queries()
                .forEach(text ->
                        found.add(new FoundQuery(text, assembly(text.text(), markers, marker -> false), ofReport)));
        return found;
    }

    /** A plain word that is replaced counts only {@code near} the text. One with a sign, such as {@code &Table}, counts anywhere in the object. */
    private static @Nullable Text assembly(
            String text, List<ModuleStrings.Literal> markers, Predicate<ModuleStrings.Literal> near) {
        return PLACEHOLDER
                .matcher(text)
                .results()
                .flatMap(match -> Stream.ofNullable(match.group(1)))
                .findFirst()
                .map(SourceMessage.PLACEHOLDER::of)
                .or(() -> markers.stream()
                        .filter(marker -> text.contains(marker.value().text())
                                && (marker.value().text().contains("&") || near.test(marker)))
                        .findFirst()
                        .map(marker -> SourceMessage.REPLACED.of(marker.value()
                                .text()
                                .strip()
                                .lines()
                                .findFirst()
                                .orElse(""))))
                .orElse(null);
    }

    private List<Source> inXml(Path file) {
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        List<Source> texts = new ArrayList<>();
        try (InputStream stream = Files.newInputStream(file)) {
            XMLStreamReader xml = factory.createXMLStreamReader(stream);
            for (int elements = 0; xml.hasNext(); ) {
                if (xml.next() != XMLStreamConstants.START_ELEMENT) {
                    continue;
                }
                // Other templates can be very large, and hold no queries.
                if (elements++ == 0 && !Set.of("Form", "DataCompositionSchema").contains(xml.getLocalName())) {
                    break;
                }
                if (XML_QUERY.matcher(xml.getLocalName()).matches()) {
                    texts.add(Source.of(shown(file), xml.getLocation().getLineNumber(), xml.getElementText()));
                }
            }
        } catch (IOException | XMLStreamException exception) {
            throw Place.of(shown(file), 0)
                    .failure(Message.FILE_UNREADABLE.of(
                            shown(file),
                            String.valueOf(exception.getMessage())
                                    .lines()
                                    .findFirst()
                                    .orElse("")));
        }
        return texts.stream().filter(text -> !text.text().isBlank()).toList();
    }

    private String shown(Path file) {
        return root.relativize(file).toString().replace('\\', '/');
    }
}
