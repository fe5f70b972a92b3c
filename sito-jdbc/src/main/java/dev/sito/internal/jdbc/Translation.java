package dev.sito.internal.jdbc;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.parse.Keyword;
import dev.sito.internal.parse.Parser;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Source;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A 1C query, from one that may have what SQL tools write: {@code ?}, quoted names, strings in single quotes, and a LIMIT.
 *
 * @param parameters each {@code ?} and each distinct {@code &Name}, in their order
 * @param most how many rows to give after the {@code skipped} ones
 */
record Translation(String text, List<String> parameters, long skipped, long most) {
    private static final String NAME = "[\\p{L}_](?:[\\p{L}\\p{M}\\d_]++|['’](?=\\p{L}))*+";
    private static final String DATE = "'(\\d{4})-(\\d\\d)-(\\d\\d)(?:[ T](\\d\\d):(\\d\\d):(\\d\\d)(?:\\.0+)?)?'";
    private static final Pattern TOKEN = Pattern.compile("(?i)(?:\\{\\s*(?:ts|d)\\s*|(?:TIMESTAMP|DATE)\\s+)" + DATE
            + "(?:\\s*})?|//.*|--\\s.*|/\\*(?s:.*?)(?:\\*/|\\z)|\"(?:[^\"]++|\"\")*+\"|'(?:[^']++|'')*+'|`[^`]*+`|&?"
            + NAME
            + "|\\d++|!=|\\s++|(?s:.)");
    private static final Pattern WRITING =
            Pattern.compile("(?i)INSERT|UPDATE|DELETE|MERGE|CREATE|ALTER|TRUNCATE|GRANT|REVOKE");
    private static final Pattern PAGING = Pattern.compile(
            "(?i)(?: LIMIT (?<limit>\\d{1,15}))?(?: OFFSET (?<offset>\\d{1,15})(?: ROWS?)?)?(?: FETCH (?:FIRST|NEXT) (?<fetch>\\d{1,15}) ROWS? ONLY)?(?: ;)?$");

    /** @param mostRows the statement's own limit; 0 for none */
    static Translation of(String written, long mostRows) throws SQLException {
        String text = Parser.unquoted(Source.of("query", 1, written)).text();
        List<String> tokens = new ArrayList<>();
        List<Integer> words = new ArrayList<>();
        for (Matcher token = TOKEN.matcher(text); token.find(); ) {
            // Line ends stay, so that an error points at the line that was written.
            String own = token.group(1) != null
                    ? date(token)
                    : token.group().matches("(?s)(//|--\\s).*|/\\*.*\\*/")
                            ? " " + token.group().replaceAll("[^\\n]", "")
                            : token.group();
            if (!own.isBlank()) {
                words.add(tokens.size());
            }
            tokens.add(own);
        }
        if (!words.isEmpty() && WRITING.matcher(tokens.get(words.get(0))).matches()) {
            throw State.READ_ONLY.error(JdbcMessage.READ_ONLY.of());
        }
        Matcher paging = PAGING.matcher(words.stream()
                .skip(Math.max(1, words.size() - 12))
                .map(index -> " " + tokens.get(index))
                .collect(joining()));
        paging.find();
        paging.group()
                .chars()
                .filter(letter -> letter == ' ')
                .forEach(space -> tokens.set(words.remove(words.size() - 1), ""));
        long skipped = Long.parseLong(Objects.toString(paging.group("offset"), "0"));
        long most = Stream.of(paging.group("limit"), paging.group("fetch"))
                .filter(Objects::nonNull)
                .mapToLong(Long::parseLong)
                .reduce(mostRows == 0 ? Long.MAX_VALUE : mostRows, Math::min);
        List<String> parameters = rewrite(tokens, words);
        if (most <= Integer.MAX_VALUE) {
            addTop(tokens, words, skipped + Math.max(1, most));
        }
        return new Translation(String.join("", tokens), parameters, skipped, most);
    }

    private static List<String> rewrite(List<String> tokens, List<Integer> words) throws SQLException {
        // No 1C string stands next to a dot or after FROM. A tool that writes a name so writes every name so.
        boolean quotesNames = IntStream.range(1, words.size()).anyMatch(at -> {
            String before = tokens.get(words.get(at - 1));
            String own = tokens.get(words.get(at));
            return (own.startsWith("\"") && before.matches("(?i)\\.|FROM|JOIN"))
                    || (before.startsWith("\"") && own.equals("."));
        });
        List<String> parameters = new ArrayList<>();
        Set<String> named = new HashSet<>();
        for (int index : words) {
            String token = tokens.get(index);
            String inside = token.length() < 2 ? "" : token.substring(1, token.length() - 1);
            if (token.equals("?")) {
                parameters.add("SitoParameter" + (parameters.size() + 1));
                named.add(Names.fold(parameters.get(parameters.size() - 1)));
                tokens.set(index, "&" + parameters.get(parameters.size() - 1) + " ");
            } else if (token.equals("!=")) {
                tokens.set(index, "<>");
            } else if (token.length() > 1 && token.startsWith("&") && named.add(Names.fold(token.substring(1)))) {
                parameters.add(token.substring(1));
            } else if (token.length() > 1 && token.startsWith("'")) {
                tokens.set(index, '"' + inside.replace("''", "'").replace("\"", "\"\"") + '"');
            } else if (token.startsWith("`") || (quotesNames && token.startsWith("\""))) {
                if (!Names.split(inside).stream().allMatch(Names::isName)) {
                    throw State.BAD_QUERY.error(JdbcMessage.NOT_A_NAME.of(token));
                }
                tokens.set(index, " " + inside + " ");
            }
        }
        return parameters;
    }

    /** Lets the database stop early. Only in a lone SELECT does TOP mean the same as taking the first rows. */
    private static void addTop(List<String> tokens, List<Integer> words, long rows) {
        Function<Keyword, Long> count = keyword -> words.stream()
                .filter(index -> keyword.word().matches(tokens.get(index).strip(), Language.UK))
                .count();
        if (count.apply(Keyword.SELECT) == 1
                && Keyword.SELECT.word().matches(tokens.get(words.get(0)), Language.UK)
                && Stream.of(Keyword.TOP, Keyword.TOTALS, Keyword.INTO, Keyword.HIERARCHY)
                        .allMatch(keyword -> count.apply(keyword) == 0)) {
            int last = words.stream()
                    .takeWhile(index -> Stream.of(Keyword.SELECT, Keyword.ALLOWED, Keyword.DISTINCT)
                            .anyMatch(keyword -> keyword.word().matches(tokens.get(index), Language.UK)))
                    .reduce(0, Math::max);
            tokens.set(last, tokens.get(last) + " TOP " + rows + " ");
        }
    }

    private static String date(Matcher literal) {
        return IntStream.rangeClosed(1, 6)
                .mapToObj(literal::group)
                .filter(Objects::nonNull)
                .map(part -> String.valueOf(Integer.parseInt(part)))
                .collect(joining(", ", "DATETIME(", ")"));
    }
}
