package dev.sito.internal.inspect;

import dev.sito.internal.engine.Inspector;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.OtherKind;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.Role;
import dev.sito.internal.model.Setting;
import dev.sito.internal.standardsubsystems.Library;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Scanning;
import dev.sito.internal.text.Source;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which session parameters are worth looking at. */
public final class ParameterNames {
    private ParameterNames() {}

    /** All those that can hold a value which a restriction can read, in their declared order. */
    public static List<String> all(Metadata metadata) {
        return metadata.readableSessionParameters().stream()
                .filter(parameter ->
                        parameter.domain().types().all().stream().anyMatch(type -> type != Primitive.UNDEFINED))
                .map(Setting::name)
                .toList();
    }

    /**
     * As {@link #all}, except on the Standard Subsystems Library. Its dozens of service parameters would each need its whole
     * session module to be run, so they are left out unless they have been given or a role of the session names them.
     */
    public static List<String> of(Inspector inspector) {
        Metadata metadata = inspector.session().metadata();
        Library library = inspector.code().library().orElse(null);
        if (library == null) {
            return all(metadata);
        }
        Set<String> named = namedBy(
                metadata, RoleRestriction.of(metadata, inspector.session().roles()));
        return all(metadata).stream()
                .filter(name -> library.gives(name) || named.contains(name) || inspector.isGiven(name))
                .toList();
    }

    /** Those that a restriction names, or a template of a role that has one. */
    public static Set<String> namedBy(Metadata metadata, List<RoleRestriction> restrictions) {
        return namedIn(
                metadata,
                restrictions.stream()
                        .flatMap(found -> Stream.concat(
                                Stream.of(found.restriction().source()),
                                found.role().templates().values().stream().map(Role.Template::source)))
                        .map(Source::text)
                        .distinct()
                        .map(text -> Scanning.withoutComments(text, metadata.language(), true)));
    }

    /** The declared names of those that texts without comments name. */
    public static Set<String> namedIn(Metadata metadata, Stream<String> texts) {
        Set<String> words =
                texts.flatMap(text -> Scanning.markedWords(text).stream()).collect(Collectors.toSet());
        return metadata.names(OtherKind.SESSION_PARAMETER).stream()
                .filter(name -> words.contains("&" + Names.fold(name)))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
