package dev.sito.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.sito.internal.check.Finding;
import dev.sito.internal.check.Rule;
import dev.sito.internal.json.Json;
import dev.sito.internal.sources.RolePlaces;
import dev.sito.internal.text.Language;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.List;

/** Writes findings as SARIF 2.1.0, which code hosts and editors show beside the lines. */
record Sarif(JsonGenerator json, RolePlaces places, Language language) {
    void write(List<Finding> findings) throws IOException {
        json.writeStartObject();
        json.writeStringField("version", "2.1.0");
        json.writeArrayFieldStart("runs");
        json.writeStartObject();
        json.writeObjectFieldStart("tool");
        driver();
        json.writeEndObject();
        json.writeArrayFieldStart("results");
        for (Finding finding : findings) {
            result(finding);
        }
        json.writeEndArray();
        json.writeEndObject();
        json.writeEndArray();
        json.writeEndObject();
        Json.finish(json);
    }

    private void driver() throws IOException {
        json.writeObjectFieldStart("driver");
        json.writeStringField("name", "Sito");
        json.writeArrayFieldStart("rules");
        for (Rule rule : Rule.values()) {
            json.writeStartObject();
            json.writeStringField("id", rule.id());
            single("help", "text", rule.remedy().in(language));
            single("defaultConfiguration", "level", rule.severity().toString());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void result(Finding finding) throws IOException {
        json.writeStartObject();
        json.writeStringField("ruleId", finding.rule().id());
        json.writeNumberField("ruleIndex", List.of(Rule.values()).indexOf(finding.rule()));
        json.writeStringField("level", finding.rule().severity().toString());
        // In a message, brackets would make a link of a user's text, and braces a placeholder.
        single(
                "message",
                "text",
                finding.message()
                        .in(language)
                        .replaceAll("[\\\\\\[\\]]", "\\\\$0")
                        .replaceAll("[{}]", "$0$0"));
        single("partialFingerprints", "sito/v1", finding.fingerprint());
        if (!finding.file().isEmpty()) {
            json.writeArrayFieldStart("locations");
            json.writeStartObject();
            json.writeObjectFieldStart("physicalLocation");
            single("artifactLocation", "uri", uri(finding.file()));
            if (finding.line() > 0) {
                single("region", "startLine", finding.line());
            }
            json.writeEndObject();
            json.writeEndObject();
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    /** Relative to the current folder where the file lies under it, as a code host wants it. */
    private String uri(String file) {
        URI here = Path.of("").toAbsolutePath().toUri();
        return places.onDisk(file)
                .map(path -> here.relativize(path.toAbsolutePath().normalize().toUri())
                        .toASCIIString())
                .orElseGet(
                        () -> URLEncoder.encode(file, UTF_8).replace("+", "%20").replace("%2F", "/"));
    }

    private void single(String name, String member, Object value) throws IOException {
        json.writeObjectFieldStart(name);
        json.writeObjectField(member, value);
        json.writeEndObject();
    }
}
