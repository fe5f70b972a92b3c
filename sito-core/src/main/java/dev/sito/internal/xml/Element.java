package dev.sito.internal.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Limits;
import dev.sito.internal.text.Memory;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Place;
import dev.sito.internal.text.Source;
import dev.sito.internal.text.TextFiles;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** An XML element, with names stripped of their namespaces. */
public record Element(
        String name, Map<String, String> attributes, String text, List<Element> children, String file, int line) {
    private static final XMLInputFactory FACTORY = factory();

    /** Reads a file of a dump, leaving out the elements named in {@code skipped}. */
    public static Element read(byte[] bytes, String file, Set<String> skipped) {
        return Memory.reading(file, () -> parsed(bytes, file, skipped));
    }

    private static Element parsed(byte[] bytes, String file, Set<String> skipped) {
        try {
            try {
                return root(FACTORY.createXMLStreamReader(new ByteArrayInputStream(bytes)), file, skipped);
            } catch (XMLStreamException exception) {
                // An editor that saves a file in another encoding leaves its declaration of UTF-8 as it was.
                return root(open(new StringReader(TextFiles.decode(bytes, file))), file, skipped);
            }
        } catch (XMLStreamException exception) {
            throw broken(exception, file, bytes).advising(Message.DUMP_AGAIN.of());
        }
    }

    /** For a file that is read an element at a time. It takes no DTD and no external entity. */
    public static XMLStreamReader open(Reader text) throws XMLStreamException {
        return FACTORY.createXMLStreamReader(text);
    }

    /** Like {@link #open(Reader)}, in the encoding that the file declares. */
    public static XMLStreamReader open(InputStream bytes) throws XMLStreamException {
        return FACTORY.createXMLStreamReader(bytes);
    }

    private static Element root(XMLStreamReader reader, String file, Set<String> skipped) throws XMLStreamException {
        try {
            reader.nextTag();
            Element element = element(reader, file, skipped);
            while (reader.hasNext()) {
                reader.next();
            }
            return element;
        } finally {
            reader.close();
        }
    }

    /** The element at whose start the reader stands. */
    public static Element element(XMLStreamReader reader, String file, Set<String> skipped) throws XMLStreamException {
        String name = reader.getLocalName();
        int line = reader.getLocation().getLineNumber();
        Map<String, String> attributes = reader.getAttributeCount() == 0 ? Map.of() : new HashMap<>();
        for (int index = 0; index < reader.getAttributeCount(); index++) {
            attributes.put(reader.getAttributeLocalName(index), reader.getAttributeValue(index));
        }
        List<Element> children = new ArrayList<>(0);
        List<String> texts = new ArrayList<>(1);
        while (reader.next() != XMLStreamConstants.END_ELEMENT) {
            if (reader.isStartElement() && skipped.contains(reader.getLocalName())) {
                ((org.codehaus.stax2.XMLStreamReader2) reader).skipElement();
            } else if (reader.isStartElement()) {
                children.add(element(reader, file, skipped));
            } else if (reader.isCharacters() && (children.isEmpty() || !reader.isWhiteSpace())) {
                texts.add(reader.getText());
            }
        }
        return new Element(
                name, attributes, texts.size() == 1 ? texts.get(0) : String.join("", texts), children, file, line);
    }

    /** {@code bytes} are the file's, if its line is to be quoted. */
    public static Failure broken(XMLStreamException exception, String file, byte[] bytes) {
        String problem = String.valueOf(exception.getMessage())
                .lines()
                .findFirst()
                .orElse("")
                .replaceFirst("\\.$", "");
        Place place = Place.of(file, 0);
        if (exception.getLocation() != null && exception.getLocation().getLineNumber() > 0) {
            int line = exception.getLocation().getLineNumber();
            place = Place.of(
                    file,
                    line,
                    new String(bytes, UTF_8).lines().skip(line - 1L).findFirst().orElse(""),
                    -1);
        }
        return place.failure(Message.BROKEN_XML.of(problem));
    }

    private static XMLInputFactory factory() {
        XMLInputFactory factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);
        factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, Limits.FILE_NESTING);
        // Lazy parsing would report broken text as an unchecked exception, from anywhere.
        factory.setProperty(org.codehaus.stax2.XMLInputFactory2.P_LAZY_PARSING, false);
        return factory;
    }

    /** The root of a file, if it is the one that the file's name promises. */
    public Element expecting(String wanted) {
        if (!name.equals(wanted)) {
            throw place().failure(XmlMessage.WRONG_CONTENT.of(name, wanted)).advising(Message.DUMP_AGAIN.of());
        }
        return this;
    }

    public Element called(String other) {
        return new Element(other, attributes, text, children, file, line);
    }

    public Element holding(List<Element> others) {
        return new Element(name, attributes, text, others, file, line);
    }

    public Element adding(List<Element> more) {
        return holding(Stream.concat(children.stream(), more.stream()).toList());
    }

    public Element marked(String attribute, String value) {
        return new Element(name, Map.of(attribute, value), text, children, file, line);
    }

    /** A new element at the place of this one. */
    public Element made(String other, List<Element> content) {
        return new Element(other, Map.of(), "", content, file, line);
    }

    public Element made(String other, String content) {
        return new Element(other, Map.of(), content, List.of(), file, line);
    }

    public Place place() {
        return Place.of(file, line);
    }

    public String attribute(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    public List<Element> all(String child) {
        return children.stream().filter(element -> element.name.equals(child)).toList();
    }

    public Optional<Element> find(String child) {
        for (Element element : children) {
            if (element.name.equals(child)) {
                return Optional.of(element);
            }
        }
        return Optional.empty();
    }

    public Element get(String child) {
        return find(child)
                .orElseThrow(() ->
                        place().failure(Message.ELEMENT_MISSING.of(name, child)).advising(Message.DUMP_AGAIN.of()));
    }

    /** The children of a child, or none where it is absent. */
    public List<Element> under(String child) {
        return find(child).map(Element::children).orElse(List.of());
    }

    public String value() {
        return text.strip();
    }

    public String value(String child) {
        return find(child).map(Element::value).orElse("");
    }

    public boolean flag(String child) {
        return switch (value(child)) {
            case "true", "1" -> true;
            case "false", "0", "" -> false;
            default -> throw get(child).place().failure(Message.EXPECTED_BOOLEAN.of());
        };
    }

    public int number(String child) {
        String value = value(child);
        if (!value.matches("\\d{0,9}")) {
            throw get(child).place().failure(Message.WRONG_VALUE.of(value, child, Primitive.NUMBER));
        }
        return value.isEmpty() ? 0 : Integer.parseInt(value);
    }

    public Source source() {
        return Source.of(file, line, text);
    }
}
