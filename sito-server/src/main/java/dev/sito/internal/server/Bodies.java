package dev.sito.internal.server;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import dev.sito.internal.json.JsonErrors;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.Values;
import dev.sito.internal.text.Budget;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import dev.sito.internal.yaml.Node;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;

/** Reads a request's JSON into the nodes that data files are made of, so that both have the same checks and messages. */
final class Bodies {
    static final int LARGEST = 4 << 20;
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(32).build())
            .build();

    private Bodies() {}

    static Node.Mapping empty() {
        return new Node.Mapping(List.of(), at(""));
    }

    static Node.Mapping read(Context context, int largest) throws IOException {
        if (!Objects.toString(context.contentType(), "").matches("(?i)application/json\\s*(;.*)?")) {
            throw new Problem(Problem.Code.NOT_JSON, ServerMessage.NOT_JSON.of());
        }
        byte[] bytes = context.req().getInputStream().readNBytes(largest + 1);
        if (bytes.length > largest) {
            throw new Problem(Problem.Code.TOO_LARGE, ServerMessage.BODY_TOO_LARGE.of(largest));
        }
        try (JsonParser parser = JSON.createParser(bytes)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw Failure.badInput(Message.EXPECTED_MAPPING.of());
            }
            Node.Mapping body = node(parser, "").mapping();
            if (parser.nextToken() != null) {
                throw Failure.badInput(ServerMessage.BROKEN_JSON.of(parser.getText()));
            }
            return body;
        } catch (JsonProcessingException exception) {
            throw Failure.badInput(ServerMessage.BROKEN_JSON.of(JsonErrors.problem(exception)), exception);
        } catch (java.io.CharConversionException exception) {
            throw Failure.badInput(ServerMessage.BROKEN_JSON.of(String.valueOf(exception.getMessage())), exception);
        }
    }

    static Node.Scalar text(String text, String where) {
        return new Node.Scalar(text, Node.Style.QUOTED, at(where));
    }

    /** {@code fallback} where the member is absent. */
    static int number(Node.Mapping body, String name, int fallback, int least, int most) {
        return body.find(name)
                .map(Node::text)
                .map(text -> {
                    if (!text.matches("\\d{1,10}") || Long.parseLong(text) < least || Long.parseLong(text) > most) {
                        throw Failure.badInput(
                                Message.WRONG_VALUE.of(text, name, Message.A_WHOLE_NUMBER.of(least, most)));
                    }
                    return Integer.parseInt(text);
                })
                .orElse(fallback);
    }

    static Optional<String> optional(Node.Mapping body, String name) {
        return body.find(name).filter(node -> !node.isNull()).map(Node::text);
    }

    static List<String> texts(Node list) {
        return list.list().stream().map(Node::text).toList();
    }

    static UUID uuid(String text) {
        return Values.uuid(text)
                .orElseThrow(() -> Failure.badInput(Message.WRONG_VALUE.of(text, "id", Primitive.UUID)));
    }

    /** An error names the member that it is about. */
    private static Node node(JsonParser parser, String member) throws IOException {
        Budget.checkCurrent();
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            List<Node.Entry> entries = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                String name = parser.currentName();
                parser.nextToken();
                entries.add(new Node.Entry(text(name, member), node(parser, name)));
            }
            return new Node.Mapping(entries, at(member));
        }
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            List<Node> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(node(parser, member));
            }
            return new Node.Sequence(items, at(member));
        }
        return new Node.Scalar(
                parser.getText(),
                parser.currentToken() == JsonToken.VALUE_STRING ? Node.Style.QUOTED : Node.Style.PLAIN,
                at(member));
    }

    private static Node.Position at(String member) {
        return new Node.Position(member, List.of(), 0, -1);
    }
}
