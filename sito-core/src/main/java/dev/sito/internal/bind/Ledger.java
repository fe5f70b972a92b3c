package dev.sito.internal.bind;

import static dev.sito.internal.bind.VirtualCall.R;
import static java.util.stream.Collectors.joining;

import dev.sito.internal.model.Accounting;
import dev.sito.internal.model.Declaration;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Types;
import dev.sito.internal.parse.Syntax;
import dev.sito.internal.parse.Syntaxes;
import dev.sito.internal.text.Word;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The sides and extra dimensions of an accounting register's records, as text for a defining query. */
final class Ledger {
    private final VirtualCall call;
    private final Table table;
    private final List<Field> places;

    Ledger(VirtualCall call) {
        this.call = call;
        this.table = call.table;
        this.places = table.fields().stream()
                .filter(field -> field.purpose() == Field.Purpose.EXT_DIMENSION)
                .toList();
    }

    /** What the names of a record's fields end in. */
    List<Word> sides() {
        return table.declaration().has(Declaration.Trait.CORRESPONDENCE)
                ? List.of(Accounting.DEBIT, Accounting.CREDIT)
                : List.of(Word.NONE);
    }

    int extDimensions() {
        return places.size() / sides().size();
    }

    Types accountTypes() {
        return table.requiredField("Account" + sides().get(0).english()).types();
    }

    Types kindTypes() {
        return places.isEmpty()
                ? Types.NONE
                : kinds().get(Standard.EXT_DIMENSION_TYPE).types();
    }

    Types valueTypes() {
        return places.isEmpty() ? Types.of(Primitive.UNDEFINED) : places.get(0).types();
    }

    String account(Word side) {
        return R + ".Account" + side.english();
    }

    String value(Word side, int place) {
        return R + "." + Accounting.EXT_DIMENSION.then(side).then(place).english();
    }

    /** The value at the place of a row that {@link #join} has joined. */
    String valueAt(String alias, Word side) {
        return places.isEmpty()
                ? "UNDEFINED"
                : IntStream.rangeClosed(1, extDimensions())
                        .mapToObj(place -> " WHEN " + place + " THEN " + value(side, place))
                        .collect(joining("", "CASE " + alias + ".LineNumber", " ELSE UNDEFINED END"));
    }

    /** The rows of the chart that list the account's extra dimensions. The kind of join goes before it, and more conditions after. */
    String join(String alias, Word side) {
        return " JOIN " + kinds() + " AS " + alias + " ON " + alias + ".Ref = " + account(side);
    }

    String joinByPlace(String alias, Word side, int place) {
        return " LEFT" + join(alias, side) + " AND " + alias + ".LineNumber = " + place;
    }

    /** A condition in which a field of the two sides may stand with no side, and then means either. */
    String onEitherSide(int argument) {
        return call.argument(argument)
                .map(condition -> {
                    List<Syntax> forms = sides().stream()
                            .map(side -> Syntaxes.replace(condition, part -> onSide(part, side)))
                            .distinct()
                            .toList();
                    return forms.stream().map(call::condition).collect(joining(" OR ", "(", ")"));
                })
                .orElse("TRUE");
    }

    private Optional<Syntax> onSide(Syntax part, Word side) {
        if (!(part instanceof Syntax.Path path) || path.base() != null) {
            return Optional.empty();
        }
        Syntax.Name first = path.names().get(0);
        Matcher numbered = Pattern.compile("(.*?)(\\d*)").matcher(first.text());
        return Stream.concat(
                        Stream.of(first.text() + side.english()),
                        !numbered.matches()
                                ? Stream.empty()
                                : side.spellings(call.language).stream()
                                        .map(suffix -> numbered.group(1) + suffix + numbered.group(2)))
                .filter(name ->
                        table.field(first.text()).isEmpty() && table.field(name).isPresent())
                .findFirst()
                .map(name -> new Syntax.Path(
                        null,
                        Stream.concat(
                                        Stream.of(new Syntax.Name(name, first.at())),
                                        path.names().stream().skip(1))
                                .toList(),
                        path.at()));
    }

    private Table kinds() {
        return call.metadata()
                .table(table.declaration().linked(Kind.CHART_OF_ACCOUNTS).get(0))
                .requiredSection(Standard.EXT_DIMENSION_TYPES.word().english());
    }
}
