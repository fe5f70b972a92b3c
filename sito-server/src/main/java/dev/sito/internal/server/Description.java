package dev.sito.internal.server;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** The OpenAPI description: the routes, and the schemas of {@code openapi.yaml}. A body may have only the members that its schema lists. */
final class Description {
    private static final Pattern PATH_PARAMETER = Pattern.compile("\\{(\\w+)}");

    private final ObjectNode document;

    Description(List<Route> routes) {
        try (InputStream stream = requireNonNull(Description.class.getResourceAsStream("openapi.yaml"))) {
            document = Call.JSON.valueToTree(new Load(LoadSettings.builder()
                            .setMaxAliasesForCollections(Integer.MAX_VALUE)
                            .build())
                    .loadFromInputStream(stream));
        } catch (IOException exception) {
            throw new UncheckedIOException(exception);
        }
        ObjectNode paths = document.putObject("paths");
        routes.forEach(route -> describe(
                route,
                paths.withObjectProperty(route.path()).putObject(route.method().toLowerCase(Locale.ROOT))));
    }

    JsonNode document() {
        return document;
    }

    List<String> members(String schema) {
        return document.at("/components/schemas/" + schema + "/properties")
                .propertyStream()
                .map(Map.Entry::getKey)
                .toList();
    }

    private static void describe(Route route, ObjectNode operation) {
        operation.put("summary", route.summary());
        operation.putArray("tags").add(route.isInternal() ? "console" : "public");
        if (route.isInternal()) {
            operation.put("x-internal", true);
        }
        ArrayNode parameters = operation.putArray("parameters");
        PATH_PARAMETER
                .matcher(route.path())
                .results()
                .forEach(name -> parameter(parameters, name.group(1), "path", true));
        route.parameters().forEach(name -> parameter(parameters, name.replace("?", ""), "query", !name.endsWith("?")));
        if (route.caller() == Route.Caller.ANYONE) {
            operation.putArray("security");
        } else {
            Stream.of("ActAs", "Interactive")
                    .forEach(name -> parameters.addObject().put("$ref", "#/components/parameters/" + name));
        }
        if (route.caller() == Route.Caller.ADMINISTRATOR) {
            operation.put("x-administration", true).put("description", "It needs the Administration right.");
        }
        if (!route.takes().isEmpty()) {
            content(operation.putObject("requestBody").put("required", true), "application/json", route.takes());
        }
        ObjectNode responses = operation.putObject("responses");
        ObjectNode done = responses
                .putObject(route.gives().isEmpty() ? "204" : route.gives().equals("Created") ? "201" : "200")
                .put("description", "Done");
        if (!route.gives().isEmpty()) {
            content(done, route.gives().equals("Metrics") ? "text/plain" : "application/json", route.gives());
        }
        if (route.takes().equals("Query")) {
            content(done, QueryRoutes.STREAM, "Stream");
        }
        content(responses.putObject("default").put("description", "Refused"), "application/problem+json", "Problem");
    }

    private static void parameter(ArrayNode parameters, String name, String place, boolean required) {
        parameters
                .addObject()
                .put("name", name)
                .put("in", place)
                .put("required", required)
                .putObject("schema")
                .put("type", "string");
    }

    private static void content(ObjectNode holder, String type, String schema) {
        holder.withObjectProperty("content")
                .putObject(type)
                .putObject("schema")
                .put("$ref", "#/components/schemas/" + schema);
    }
}
