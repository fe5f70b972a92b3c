package dev.sito.internal.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.sito.internal.check.Check;
import dev.sito.internal.check.CheckMessage;
import dev.sito.internal.check.Finding;
import dev.sito.internal.check.QueryCheck;
import dev.sito.internal.check.Rule;
import dev.sito.internal.json.Json;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Text;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Prints what a check has found. */
record CheckPrinter(Check check, Language language, PrintWriter out) {
    private static final int SHOWN_OF_A_GROUP = 3;
    private static final List<String> COLUMNS = List.of("rule", "severity", "file", "line", "message", "remedy", "id");

    /** The worst come last, where a terminal leaves them in view. A remedy is told once, after its rule's findings. */
    void text(boolean all, boolean withQueries) {
        Map<Rule, List<List<Finding>>> byRule = check.groups().stream()
                .collect(Collectors.groupingBy(
                        group -> group.get(0).rule(),
                        () -> new TreeMap<>(Comparator.<Rule>reverseOrder()),
                        Collectors.toList()));
        byRule.forEach((rule, groups) -> {
            for (List<Finding> group : groups) {
                int shown = all || group.size() == SHOWN_OF_A_GROUP + 1
                        ? group.size()
                        : Math.min(group.size(), SHOWN_OF_A_GROUP);
                for (int index = 0; index < shown; index++) {
                    Finding finding = group.get(index);
                    String place = finding.file() + (finding.line() > 0 ? ":" + finding.line() : "") + ": ";
                    line(
                            index == 0 ? place + rule.severity() + " [" + rule.id() + "] " : "    " + place,
                            finding.message());
                }
                if (shown < group.size()) {
                    line("    ", CheckMessage.MORE_ALIKE.of(group.size() - shown));
                }
            }
            line("  → ", rule.remedy());
            out.println();
        });
        line("", CheckMessage.RESTRICTIONS_COMPILED.of(check.compiled(), check.restrictions()));
        QueryCheck queries = check.queries();
        if (withQueries) {
            line(
                    "",
                    CheckMessage.QUERIES_COMPILED.of(
                            queries.compiled(), queries.whole(), queries.assembled(), queries.outside()));
        }
        line(
                "",
                CheckMessage.FINDING_COUNT.of(Stream.of(Rule.Severity.values())
                        .map(severity -> check.groups().stream()
                                .filter(group -> group.get(0).rule().severity() == severity)
                                .count())
                        .toArray()));
        if (check.accepted() > 0) {
            line("", CheckMessage.ACCEPTED.of(check.accepted()));
        }
    }

    void json() throws IOException {
        JsonGenerator json = Json.open(out);
        json.writeStartObject();
        json.writeObjectFieldStart("restrictions");
        json.writeNumberField("total", check.restrictions());
        json.writeNumberField("compiled", check.compiled());
        json.writeEndObject();
        json.writeObjectFieldStart("queries");
        json.writeNumberField("total", check.queries().whole());
        json.writeNumberField("compiled", check.queries().compiled());
        json.writeNumberField("assembled", check.queries().assembled());
        json.writeNumberField("outside", check.queries().outside());
        json.writeEndObject();
        json.writeNumberField("accepted", check.accepted());
        json.writeFieldName("findings");
        new Listing(
                        Stream.concat(COLUMNS.stream(), Stream.of("alike")).toList(),
                        check.groups().stream()
                                .map(group -> {
                                    List<@Nullable Object> row = new ArrayList<>(row(group.get(0)));
                                    row.add(listing(group.subList(1, group.size())));
                                    return row;
                                })
                                .toList())
                .write(json);
        json.writeEndObject();
        Json.finish(json);
    }

    Listing listing(List<Finding> findings) {
        return new Listing(COLUMNS, findings.stream().map(this::row).toList());
    }

    private List<@Nullable Object> row(Finding finding) {
        return Arrays.<@Nullable Object>asList(
                finding.rule().id(),
                finding.rule().severity().toString(),
                finding.file(),
                finding.line(),
                finding.message().in(language),
                finding.rule().remedy().in(language),
                finding.fingerprint());
    }

    private void line(String lead, Text text) {
        out.println(Terminal.oneLine(lead) + Terminal.printable(text.in(language)));
    }
}
