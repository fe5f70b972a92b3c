package dev.sito.internal.cli;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.sito.internal.diff.Change;
import dev.sito.internal.diff.DiffMessage;
import dev.sito.internal.diff.RecordDiff;
import dev.sito.internal.diff.Verdict;
import dev.sito.internal.json.Json;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Text;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Prints changes of access, and the records that they move. */
record DiffPrinter(List<Change> changes, List<RecordDiff.Shift> shifts, Language language, PrintWriter out) {
    private static final int RECORDS_SHOWN = 20;

    boolean mayWiden() {
        return changes.stream().anyMatch(change -> change.verdict().mayWiden()) || count(RecordDiff.Effect.GAINED) > 0;
    }

    /** The rights of an object that have changed in the same way share a line. */
    void text(boolean withData) {
        int width = Stream.of(Verdict.values())
                .mapToInt(verdict -> name(verdict).length())
                .max()
                .orElse(0);
        for (List<Change> ofRole : grouped(changes, Change::role)) {
            line(
                    ofRole.get(0).role().isEmpty()
                            ? DiffMessage.EVERY_ROLE.of().in(language)
                            : ofRole.get(0).role());
            for (List<Change> alike : grouped(
                    ofRole, change -> List.of(change.verdict(), change.object(), change.fields(), change.reason()))) {
                Change first = alike.get(0);
                line("  " + Terminal.padded(name(first.verdict()), width, false) + "  "
                        + about(
                                first.object(),
                                alike.stream().map(Change::right).collect(joining(", ")),
                                first.fields())
                        + first.reason().in(language));
            }
        }
        for (List<RecordDiff.Shift> ofUser : grouped(shifts, RecordDiff.Shift::user)) {
            line(DiffMessage.USER.of(ofUser.get(0).user()).in(language));
            grouped(ofUser, shift -> List.of(shift.table(), shift.right(), shift.fields(), shift.effect()))
                    .forEach(this::records);
        }
        line(DiffMessage.CHANGE_COUNT
                .of(Stream.of(Verdict.values())
                        .map(verdict -> changes.stream()
                                .filter(change -> change.verdict() == verdict)
                                .count())
                        .toArray())
                .in(language));
        if (withData) {
            line(DiffMessage.RECORD_COUNT
                    .of(count(RecordDiff.Effect.GAINED), count(RecordDiff.Effect.LOST))
                    .in(language));
        }
    }

    void json() throws IOException {
        JsonGenerator json = Json.open(out);
        json.writeStartObject();
        json.writeBooleanField("mayWiden", mayWiden());
        json.writeFieldName("changes");
        new Listing(
                        List.of("role", "object", "right", "fields", "verdict", "reason"),
                        changes.stream().map(this::row).toList())
                .write(json);
        json.writeFieldName("records");
        new Listing(
                        List.of("user", "table", "right", "fields", "effect", "presentation", "key"),
                        shifts.stream().map(this::row).toList())
                .write(json);
        json.writeEndObject();
        Json.finish(json);
    }

    void csv() throws IOException {
        new Listing(
                        List.of("who", "object", "right", "fields", "change", "detail"),
                        Stream.concat(
                                        changes.stream().map(this::row),
                                        shifts.stream().map(shift -> row(shift).subList(0, 6)))
                                .toList())
                .print(FormatOption.Format.CSV, out);
    }

    private void records(List<RecordDiff.Shift> alike) {
        RecordDiff.Shift first = alike.get(0);
        List<Object> shown = Stream.<Object>concat(
                        alike.stream().limit(RECORDS_SHOWN).map(RecordDiff.Shift::shown),
                        Stream.of("…").limit(alike.size() > RECORDS_SHOWN ? 1 : 0))
                .toList();
        Text text = switch (first.effect()) {
            case GAINED -> DiffMessage.GAINED.of(alike.size(), shown);
            case LOST -> DiffMessage.LOST.of(alike.size(), shown);
            case FAILED -> DiffMessage.FAILED.of(shown);
        };
        line("  " + about(first.table().toString(), first.right().toString(), first.fields()) + text.in(language));
    }

    private String about(String object, String rights, List<String> fields) {
        String about = Stream.of(
                        object,
                        rights,
                        fields.isEmpty()
                                ? ""
                                : DiffMessage.FOR_FIELDS.of(fields).in(language))
                .filter(part -> !part.isEmpty())
                .collect(joining(" "));
        return about.isEmpty() ? "" : about + " — ";
    }

    private List<@Nullable Object> row(Change change) {
        return Arrays.<@Nullable Object>asList(
                change.role(),
                change.object(),
                change.right(),
                change.fields(),
                change.verdict().toString(),
                change.reason().in(language));
    }

    private List<@Nullable Object> row(RecordDiff.Shift shift) {
        return Arrays.<@Nullable Object>asList(
                shift.user(),
                shift.table().toString(),
                shift.right().toString(),
                shift.fields(),
                shift.effect().toString(),
                shift.shown().in(language),
                shift.key());
    }

    private String name(Verdict verdict) {
        return DiffMessage.valueOf(verdict.name()).of().in(language);
    }

    private long count(RecordDiff.Effect effect) {
        return shifts.stream().filter(shift -> shift.effect() == effect).count();
    }

    private void line(String text) {
        out.println(Terminal.oneLine(text));
    }

    private static <T> Collection<List<T>> grouped(List<T> items, Function<T, Object> key) {
        return items.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values();
    }
}
