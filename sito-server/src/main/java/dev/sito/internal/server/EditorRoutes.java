package dev.sito.internal.server;

import dev.sito.internal.engine.Inspector;
import dev.sito.internal.engine.Login;
import dev.sito.internal.engine.Rehearsal;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.inspect.Completions;
import dev.sito.internal.inspect.RoleRestriction;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.OtherKind;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Standard;
import dev.sito.internal.parse.Keyword;
import dev.sito.internal.print.Sql;
import dev.sito.internal.restrict.Verdicts;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Spelled;
import dev.sito.internal.text.Word;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the console's editors need: words, completions, errors, and what a query comes to. */
final class EditorRoutes {
    private static final int COMPLETIONS = 300;

    private EditorRoutes() {}

    static List<Route> routes() {
        return List.of(
                Route.of(
                        Route.Caller.USER,
                        "GET /api/console/words",
                        "Keywords, kinds, rights and standard fields in each language",
                        "",
                        "Any",
                        call -> Wire.object(
                                "keywords",
                                Stream.of(Keyword.values())
                                        .collect(Collectors.toMap(
                                                Keyword::name,
                                                keyword -> Wire.object(
                                                        "all",
                                                        keyword.word()
                                                                .spellings(call.metadata()
                                                                        .language()),
                                                        "own",
                                                        keyword.word()
                                                                .in(call.metadata()
                                                                        .language())))),
                                "names",
                                Stream.<Spelled[]>of(
                                                Kind.values(),
                                                OtherKind.values(),
                                                Right.values(),
                                                Standard.values(),
                                                Primitive.values())
                                        .flatMap(Stream::of)
                                        .map(Spelled::word)
                                        .collect(Collectors.toMap(
                                                Word::english,
                                                word -> Map.of("uk", word.in(Language.UK), "ru", word.in(Language.RU)),
                                                (first, second) -> first)),
                                "language",
                                call.metadata().language().code(),
                                "accessGroups",
                                !call.metadata().modules().kinds().isEmpty(),
                                "closingDates",
                                call.metadata().modules().closingDates())),
                Route.of(
                        Route.Caller.USER,
                        "POST /api/console/completions",
                        "What a word of a text might become",
                        "Completion",
                        "Any",
                        call -> Map.of(
                                "options",
                                new Completions(call.metadata())
                                                .of(
                                                        call.body.get("text").text(),
                                                        call.body.get("word").text())
                                                .stream()
                                                .limit(COMPLETIONS)
                                                .toList())),
                Route.action(
                        Route.Caller.USER,
                        "POST /api/console/query/check",
                        "Compile a query, and run nothing",
                        "Text",
                        call -> Rehearsal.scans(call.metadata(), call.text())),
                Route.of(
                        Route.Caller.ADMINISTRATOR,
                        "POST /api/console/query/explain",
                        "The restrictions that a user's query meets, and its SQL. It is audited",
                        "QueryOfUser",
                        "Any",
                        EditorRoutes::explain));
    }

    private static Object explain(Call call) {
        String user = call.body.get("user").text();
        Inspector inspector =
                Inspector.open(call.session(), new Login(user, null, Map.of(), false, call.filtersFor(user), true));
        UserSession session = inspector.session();
        Set<RoleRestriction> applied = new LinkedHashSet<>();
        inspector.watch((records, right, used) -> session.roles().forEach(role -> {
            Verdicts.Part part = inspector.part(role, records.table(), right, used);
            part.restrictions().stream()
                    .filter(unused -> part.grants())
                    .forEach(restriction -> applied.add(
                            new RoleRestriction(role, records.table().object(), right, restriction, true)));
        }));
        Sql sql = session.sql(call.text(), Wire.arguments(call.metadata(), call.body));
        return Wire.object(
                "sql",
                sql.text(),
                "restrictions",
                List.copyOf(applied).stream()
                        .map(own -> Wire.object(
                                "role",
                                own.role().name(),
                                "table",
                                own.table().toString(),
                                "fields",
                                own.restriction().fields(),
                                "text",
                                own.text(session)))
                        .toList());
    }
}
