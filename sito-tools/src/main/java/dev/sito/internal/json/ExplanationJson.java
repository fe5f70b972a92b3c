package dev.sito.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.sito.internal.explain.Culprits;
import dev.sito.internal.explain.Explanation;
import dev.sito.internal.explain.Shown;
import dev.sito.internal.explain.ShownParameter;
import dev.sito.internal.explain.Step;
import dev.sito.internal.model.Right;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Text;
import java.io.IOException;
import java.util.List;

/** Writes explanations as JSON. */
public record ExplanationJson(JsonGenerator json, Language language) {
    public void write(Explanation explanation, Right right) throws IOException {
        json.writeStartObject();
        json.writeBooleanField("allowed", explanation.allowed());
        json.writeStringField("summary", explanation.summary().in(language));
        Json.objects(json, "roles", explanation.verdicts(right).entrySet(), role -> {
            json.writeStringField("name", role.getKey());
            json.writeBooleanField("allowed", role.getValue());
        });
        Json.objects(json, "checks", explanation.checks(), check -> {
            json.writeStringField("right", check.right().toString());
            json.writeBooleanField("afterChange", check.afterChange());
            verdict(check.allowed(), check.reason());
            Json.objects(json, "roles", check.roles(), role -> {
                json.writeStringField("name", role.name());
                json.writeBooleanField("grants", role.grants());
                verdict(role.allowed(), role.reason());
                Json.objects(json, "restrictions", role.restrictions(), this::members);
            });
        });
        parameters(explanation.parameters());
        json.writeEndObject();
    }

    public void write(Culprits.Report report) throws IOException {
        json.writeStartObject();
        json.writeBooleanField("allowed", !report.refused());
        json.writeStringField("summary", report.summary().in(language));
        Json.objects(json, "tables", report.tables(), table -> {
            json.writeStringField("table", table.table().toString());
            summaries("records", table.records());
            json.writeBooleanField("complete", table.complete());
        });
        parameters(report.parameters());
        json.writeEndObject();
    }

    public void parameters(List<ShownParameter> parameters) throws IOException {
        Json.objects(json, "parameters", parameters, parameter -> {
            json.writeStringField("name", parameter.name());
            json.writeStringField("value", parameter.value());
            json.writeStringField("origin", parameter.origin().kind().toString());
            json.writeBooleanField("certain", parameter.origin().certain());
            json.writeStringField(
                    "description", parameter.origin().description().in(language));
        });
    }

    public void summaries(String name, List<Explanation> explanations) throws IOException {
        Json.strings(
                json,
                name,
                explanations.stream()
                        .map(record -> record.summary().in(language))
                        .toList());
    }

    private void members(Explanation.Traced restriction) throws IOException {
        json.writeStringField("file", restriction.place().file());
        json.writeNumberField("line", restriction.place().line());
        Json.strings(json, "fields", restriction.fields());
        verdict(restriction.allowed(), restriction.reason());
        Json.objects(json, "branches", restriction.branches(), branch -> {
            json.writeStringField("condition", branch.condition());
            json.writeBooleanField("taken", branch.taken());
            values(branch.settings());
        });
        if (restriction.condition() != null) {
            json.writeObjectFieldStart("condition");
            members(restriction.condition());
            json.writeEndObject();
        }
    }

    private void members(Step step) throws IOException {
        json.writeStringField("text", step.text().in(language));
        json.writeObjectField("holds", step.holds());
        values(step.values());
        Json.objects(json, "children", step.children(), this::members);
    }

    private void values(List<Shown> values) throws IOException {
        Json.objects(json, "values", values, shown -> {
            json.writeStringField("name", shown.name());
            json.writeStringField("value", shown.value());
        });
    }

    private void verdict(boolean allowed, Text reason) throws IOException {
        json.writeBooleanField("allowed", allowed);
        json.writeStringField("reason", reason.in(language));
    }
}
