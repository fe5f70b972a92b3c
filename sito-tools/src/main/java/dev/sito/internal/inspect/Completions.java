package dev.sito.internal.inspect;

import dev.sito.internal.bind.Binder;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Table;
import dev.sito.internal.parse.Keyword;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Spelled;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a word of a query might become. It goes by the text alone, since that is not whole yet. */
public final class Completions {
    private static final Pattern TABLE = Pattern.compile(
            "([\\p{L}]++\\.[\\p{L}\\p{N}_]++)(?:\\.([\\p{L}\\p{N}_]++))?(?:\\s++(?:(?iu:AS|КАК|ЯК)\\s++)?([\\p{L}\\p{N}_]++))?");

    private final Metadata metadata;

    public Completions(Metadata metadata) {
        this.metadata = metadata;
    }

    public static boolean isPartOfWord(char character) {
        return Character.isLetterOrDigit(character) || "_.\\'’ʼ".indexOf(character) >= 0;
    }

    public List<String> of(String text, String word) {
        int dot = word.lastIndexOf('.');
        String before = word.substring(0, dot + 1);
        Map<String, Table> tables = tablesIn(text);
        Stream<String> names = dot >= 0
                ? after(List.of(word.substring(0, dot).split("\\.", -1)), tables)
                : Stream.of(
                                tables.values().stream().flatMap(table -> table.memberNames().stream()),
                                metadata.objects().all().stream()
                                        .map(ObjectName::kind)
                                        .distinct()
                                        .flatMap(kind -> kind.word().spellings(metadata.language()).stream())
                                        .map(kind -> kind + "."),
                                Spelled.spellings(Keyword.values(), metadata.language()).stream())
                        .flatMap(Function.identity());
        return names.map(name -> before + name)
                .filter(name -> Names.fold(name).startsWith(Names.fold(word)))
                .distinct()
                .toList();
    }

    private Stream<String> after(List<String> path, Map<String, Table> tables) {
        Optional<Kind> kind = Spelled.find(Kind.values(), path.get(0), metadata.language())
                .filter(found -> !tables.containsKey(Names.fold(path.get(0))));
        if (kind.isPresent()) {
            return path.size() == 1
                    ? metadata.objects().of(kind.get()).stream().map(ObjectName::name)
                    : path.size() > 2
                            ? Stream.empty()
                            : metadata.objects().find(kind.get(), path.get(1)).map(metadata::table).stream()
                                    .flatMap(table -> Stream.concat(
                                            table.sections().stream().map(Table::sectionName),
                                            Binder.virtualTables(table, metadata.language()).stream()));
        }
        Table aliased = tables.get(Names.fold(path.get(0)));
        List<Table> reached = aliased != null ? List.of(aliased) : List.copyOf(tables.values());
        for (String name : path.subList(aliased != null ? 1 : 0, path.size())) {
            reached = reached.stream()
                    .flatMap(table -> Stream.concat(
                            table.section(name).stream(),
                            table.field(name).stream()
                                    .flatMap(field -> field.types().references().stream())
                                    .filter(type -> type.kind().hasReferences())
                                    .map(metadata::table)))
                    .distinct()
                    .toList();
        }
        return reached.stream().flatMap(table -> table.memberNames().stream());
    }

    /** By their folded aliases. */
    private Map<String, Table> tablesIn(String text) {
        Map<String, Table> tables = new LinkedHashMap<>();
        TABLE.matcher(text)
                .results()
                .forEach(match -> metadata.objects()
                        .find(match.group(1))
                        .map(metadata::table)
                        .map(table -> Optional.ofNullable(match.group(2))
                                .flatMap(table::section)
                                .orElse(table))
                        .ifPresent(table -> {
                            tables.put(Names.fold(table.toString()), table);
                            if (match.group(3) != null) {
                                tables.put(Names.fold(match.group(3)), table);
                            }
                        }));
        return tables;
    }
}
