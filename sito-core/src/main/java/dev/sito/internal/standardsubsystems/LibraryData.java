package dev.sito.internal.standardsubsystems;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.code.Host;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Value;
import dev.sito.internal.result.Result;
import dev.sito.internal.result.TableSpace;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Source;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the library's tables for one session, by the names of its edition. */
record LibraryData(Library library, Library.Session session) {
    String name(LibraryName name) {
        return name.in(library.edition());
    }

    String name(LibraryParameter parameter) {
        return parameter.in(library.edition());
    }

    Metadata metadata() {
        return library.metadata();
    }

    ObjectName object(LibraryName name) {
        return metadata().objects().get(name(name));
    }

    Optional<Value> known(LibraryParameter parameter) {
        return metadata().findSessionParameter(name(parameter)).flatMap(session::known);
    }

    boolean hasRole(LibraryName role) {
        return session.host().roles().stream().anyMatch(held -> Names.same(held, name(role)));
    }

    boolean isOn(LibraryName constant) {
        return rows("SELECT T.Value FROM " + name(constant) + " AS T", Value.NULL)
                .equals(List.of(List.of(Value.TRUE)));
    }

    /** The text may read {@code argument} as {@code &Argument}. */
    List<List<Value>> rows(String text, Value argument) {
        List<Result> results = session.host()
                .query(
                        Source.of("query", 1, text),
                        Map.of("Argument", argument),
                        new TableSpace(),
                        Host.Mode.PRIVILEGED);
        return results.get(results.size() - 1).rows();
    }

    /** The first column. */
    List<Value> values(String text, Value argument) {
        return rows(text, argument).stream().map(row -> row.get(0)).toList();
    }

    /** Words as the library lists them, so that a template can look for {@code ,word,}. */
    static String lines(Stream<String> words) {
        return words.map(word -> "," + word + ",").collect(joining("\n"));
    }

    String templateVersions() {
        return lines(Stream.of(name(LibraryName.TEMPLATE_VERSIONS).split(" ", -1)));
    }
}
