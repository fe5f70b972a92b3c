package dev.sito.internal.importing;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.access.References;
import dev.sito.internal.data.Draft;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Language;
import dev.sito.internal.xml.Element;
import java.io.IOException;
import java.io.Reader;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The platform's XML unload: objects, record sets and constants, alone or inside any wrapping such as {@code V8Exch:Data}. */
record XmlInput(Metadata metadata, TextFile file, Omissions omissions) implements Input {
    private static final Pattern ITEM = Pattern.compile("(\\w+?)(Object|RecordSet|ValueManager)(\\..+)");

    @Override
    public void read(References references, Sink sink) {
        PlatformRecords records = new PlatformRecords(metadata, references, sink, omissions);
        try (Reader text = file.open()) {
            XMLStreamReader xml = Element.open(text);
            for (boolean atRoot = true; xml.hasNext(); ) {
                if (xml.next() == XMLStreamReader.START_ELEMENT) {
                    boolean wraps = (atRoot && !ITEM.matcher(xml.getLocalName()).matches())
                            || xml.getLocalName().equals("Data");
                    atRoot = false;
                    if (!wraps) {
                        Element element = Element.element(xml, file.toString(), Set.of());
                        PlatformRecords.located(element, () -> item(element, records, sink));
                    }
                }
            }
        } catch (XMLStreamException exception) {
            throw Element.broken(exception, file.toString(), new byte[0]);
        } catch (IOException exception) {
            throw file.unreadable(exception);
        }
    }

    private void item(Element element, PlatformRecords records, Sink sink) {
        if (element.name().equals("PredefinedData")) {
            element.children().forEach(table -> predefined(table, sink));
            return;
        }
        Matcher name = ITEM.matcher(element.name());
        if (!name.matches()) {
            throw Failure.badInput(ImportMessage.UNKNOWN_ELEMENT.of(element.name()));
        }
        Table table = Draft.writableTable(metadata, name.group(1) + name.group(3));
        sink.table(table);
        if (!name.group(2).equals("RecordSet")) {
            records.record(table, element, true);
            return;
        }
        records.set(
                table,
                element,
                element.under("Filter").stream().map(XmlInput::filterItem).toList(),
                element.children().stream()
                        .filter(child -> !child.name().equals("Filter"))
                        .flatMap(child -> child.name().equals("Records") ? child.children().stream() : Stream.of(child))
                        .toList());
    }

    /** XDTO writes a name and a value, where the other serializer writes the field itself. */
    private static Element filterItem(Element item) {
        return item.name().equals("FilterItem") ? item.get("Value").called(item.value("Name")) : item;
    }

    private void predefined(Element table, Sink sink) {
        metadata.objects()
                .find(table.name())
                .ifPresent(type -> table.children()
                        .forEach(item -> Values.uuid(attribute(item, Standard.REF))
                                .ifPresent(id -> sink.predefined(
                                        new Value.Ref(type, id), attribute(item, Standard.PREDEFINED_DATA_NAME)))));
    }

    private static String attribute(Element item, Standard name) {
        return name.word().spellings(Language.UK).stream()
                .distinct()
                .map(item::attribute)
                .collect(joining());
    }
}
