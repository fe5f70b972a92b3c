package dev.sito.internal.importing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import dev.sito.internal.access.References;
import dev.sito.internal.json.JsonErrors;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Table;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Limits;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Place;
import dev.sito.internal.xml.Element;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An answer of the platform's OData interface: one entity, or a list of them. */
final class OdataInput implements Input {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.FILE_NESTING)
                    .build())
            .build();
    private static final String RECORD_SET = "RecordSet";
    private static final String METADATA = "odata.metadata";

    private interface Reading<T> {
        T from(JsonParser json) throws IOException;
    }

    private final Metadata metadata;
    private final TextFile file;
    private final Omissions omissions;
    private final OdataMembers members;
    private final Table table;
    private final boolean isList;

    OdataInput(Metadata metadata, DataPath path, Omissions omissions) {
        this.omissions = omissions;
        this.members = new OdataMembers(metadata);
        this.metadata = metadata;
        this.file = new TextFile(path.path());
        Map<String, String> top = reading(file, OdataInput::top);
        Place place = Place.of(file.toString(), 0);
        if (top.containsKey("odata.error")) {
            throw place.failure(ImportMessage.ODATA_ERROR.of());
        }
        String name = top.containsKey(METADATA)
                ? decoded(top.get(METADATA)).replaceFirst("^.*#", "").replaceFirst("[/&(].*", "")
                : path.stem();
        this.table = TableNames.underscored(metadata, name)
                .or(() -> TableNames.dotted(metadata, name))
                .orElseThrow(() -> TableNames.unknown(metadata, name).at(place));
        // One entity may have a field called Value, in any case.
        this.isList = top.containsKey("value")
                && !top.containsKey("Ref_Key")
                && !top.getOrDefault(METADATA, "").endsWith("@Element");
    }

    /** Broken JSON is left to the reader of Sito's own files, unless it has shown itself to be OData by then. */
    static boolean isOdata(TextFile file) {
        try (JsonParser json = JSON.createParser(file.open())) {
            for (boolean inObject = json.nextToken() == JsonToken.START_OBJECT;
                    inObject && json.nextToken() == JsonToken.FIELD_NAME;
                    json.skipChildren()) {
                if (json.currentName().matches("odata\\..*|value|Ref_Key")) {
                    return true;
                }
                json.nextToken();
            }
            return false;
        } catch (JsonProcessingException broken) {
            return false;
        } catch (IOException exception) {
            throw file.unreadable(exception);
        }
    }

    @Override
    public void read(References references, Sink sink) {
        sink.table(table);
        PlatformRecords records = new PlatformRecords(metadata, references, sink, omissions);
        reading(file, json -> {
            json.nextToken();
            if (!isList) {
                pass(entity(json, table, ""), records);
            }
            while (isList && json.nextToken() == JsonToken.FIELD_NAME) {
                boolean wanted = json.currentName().equals("value");
                if (json.nextToken() != JsonToken.START_ARRAY && wanted) {
                    throw Failure.badInput(Message.EXPECTED_LIST.of());
                }
                while (wanted && json.nextToken() != JsonToken.END_ARRAY) {
                    pass(entity(json, table, ""), records);
                }
                json.skipChildren();
            }
            return json;
        });
    }

    private void pass(Element entity, PlatformRecords records) {
        List<Element> set = entity.all(RECORD_SET);
        if (set.isEmpty() || !table.object().kind().isRegister()) {
            records.record(table, entity, false);
        } else {
            records.set(
                    table,
                    entity,
                    entity.children().stream()
                            .filter(member -> !member.name().equals(RECORD_SET))
                            .toList(),
                    set.stream().filter(record -> !record.children().isEmpty()).toList());
        }
    }

    /** A list of rows or records repeats its name for each. */
    private Element entity(JsonParser json, Table of, String name) throws IOException {
        Element entity = element(json, name, "");
        if (json.currentToken() != JsonToken.START_OBJECT) {
            throw entity.place().failure(Message.EXPECTED_MAPPING.of());
        }
        List<Element> found = new ArrayList<>();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String key = json.currentName();
            JsonToken token = json.nextToken();
            if (key.contains("@") || key.startsWith("odata.") || token == JsonToken.START_OBJECT) {
                // A link, what $expand has brought along, or a description of types.
                json.skipChildren();
            } else if (token == JsonToken.START_ARRAY) {
                found.addAll(list(json, of, key));
            } else {
                found.add(element(json, key, token == JsonToken.VALUE_NULL ? "" : json.getText()));
            }
        }
        return entity.holding(members.elements(of, found));
    }

    private List<Element> list(JsonParser json, Table owner, String key) throws IOException {
        Element empty = element(json, key, "");
        Table rows = owner.section(key)
                .orElse(key.equals(RECORD_SET) && owner.object().kind().isRegister() ? owner : null);
        List<Element> items = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            // Of any other list it matters only that it is a structure.
            items.add(rows == null ? empty.holding(List.of(empty)) : entity(json, rows, key));
            json.skipChildren();
        }
        return items.isEmpty() ? List.of(empty) : items;
    }

    private Element element(JsonParser json, String name, String text) {
        return new Element(
                name,
                Map.of(),
                text,
                List.of(),
                file.toString(),
                json.currentTokenLocation().getLineNr());
    }

    /** The outermost members, with the text of those that have one. */
    private static Map<String, String> top(JsonParser json) throws IOException {
        Map<String, String> members = new HashMap<>();
        json.nextToken();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String name = json.currentName();
            json.nextToken();
            members.put(name, json.getText());
            json.skipChildren();
        }
        if (json.nextToken() != null) {
            throw Failure.badInput(Message.SECOND_YAML_DOCUMENT.of());
        }
        return members;
    }

    private static String decoded(String address) {
        try {
            return java.net.URLDecoder.decode(address, UTF_8);
        } catch (IllegalArgumentException notEncoded) {
            return address;
        }
    }

    private static <T> T reading(TextFile file, Reading<T> work) {
        try (JsonParser json = JSON.createParser(file.open())) {
            try {
                return work.from(json);
            } catch (JsonProcessingException exception) {
                throw Place.of(file.toString(), json.currentLocation().getLineNr())
                        .failure(ImportMessage.BROKEN_JSON.of(JsonErrors.problem(exception)));
            } catch (Failure failure) {
                throw failure.isOfDatabase()
                        ? failure
                        : failure.at(
                                Place.of(file.toString(), json.currentLocation().getLineNr()));
            }
        } catch (IOException exception) {
            throw file.unreadable(exception);
        }
    }
}
