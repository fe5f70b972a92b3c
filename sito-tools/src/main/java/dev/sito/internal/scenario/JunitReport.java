package dev.sito.internal.scenario;

import dev.sito.internal.text.FileFailures;
import dev.sito.internal.text.Language;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes outcomes as JUnit XML, which CI servers show: one suite for each case file. */
public final class JunitReport {
    private static final Pattern NOT_XML =
            Pattern.compile("[^\\t\\n\\r\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");

    private final XMLStreamWriter xml;
    private final Language language;

    private JunitReport(XMLStreamWriter xml, Language language) {
        this.xml = xml;
        this.language = language;
    }

    public static void write(List<Outcome> outcomes, Path file, Language language) {
        try {
            Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
            try (OutputStream stream = Files.newOutputStream(file)) {
                XMLStreamWriter xml = XMLOutputFactory.newFactory().createXMLStreamWriter(stream, "UTF-8");
                new JunitReport(xml, language).document(outcomes);
                xml.close();
            }
        } catch (IOException | XMLStreamException exception) {
            throw FileFailures.unwritable(file, exception);
        }
    }

    private void document(List<Outcome> outcomes) throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        open("testsuites", 0);
        totals(outcomes);
        for (List<Outcome> ofFile : outcomes.stream()
                .collect(Collectors.groupingBy(Outcome::file, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            open("testsuite", 1);
            attribute("name", ofFile.get(0).file());
            totals(ofFile);
            for (Outcome outcome : ofFile) {
                testCase(outcome);
            }
            close(1);
        }
        close(0);
        xml.writeEndDocument();
    }

    private void testCase(Outcome outcome) throws XMLStreamException {
        open("testcase", 2);
        attribute("name", outcome.name());
        attribute("classname", outcome.file());
        attribute("time", seconds(outcome.time()));
        if (!outcome.passed()) {
            xml.writeStartElement("failure");
            attribute("message", outcome.message(language).lines().findFirst().orElse(""));
            xml.writeCharacters(legal(outcome.message(language)));
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }

    private void totals(List<Outcome> outcomes) throws XMLStreamException {
        attribute("tests", outcomes.size());
        attribute(
                "failures",
                outcomes.stream().filter(outcome -> !outcome.passed()).count());
        attribute("errors", 0);
        attribute("time", seconds(outcomes.stream().map(Outcome::time).reduce(Duration.ZERO, Duration::plus)));
    }

    private void open(String element, int depth) throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth));
        xml.writeStartElement(element);
    }

    private void close(int depth) throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth));
        xml.writeEndElement();
    }

    private void attribute(String name, Object value) throws XMLStreamException {
        xml.writeAttribute(name, legal(value.toString()));
    }

    private static String legal(String text) {
        return NOT_XML.matcher(text).replaceAll("\uFFFD");
    }

    private static BigDecimal seconds(Duration time) {
        return BigDecimal.valueOf(time.toMillis(), 3);
    }
}
