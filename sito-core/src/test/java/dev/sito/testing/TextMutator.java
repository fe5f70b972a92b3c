package dev.sito.testing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Edits a text by its tokens, lines and bracketed groups, so that most results get past a reader's first checks. */
final class TextMutator {
    private static final int LONGEST = 200_000;
    private static final Pattern TOKEN = Pattern.compile("[\\p{L}\\p{N}_]++|\\S");
    private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*+");
    private static final Pattern VALUE =
            Pattern.compile("\\d++(?:[-.:T]\\d++){0,5}|(?<=[>\"'])[^<>\"'\\n]++(?=[<\"'])|(?<=: )[^\\n,{}\\[\\]]++");
    private static final Pattern LINE = Pattern.compile("[^\\n]*+\\n|[^\\n]++");
    private static final Pattern BRACKET = Pattern.compile("([(\\[{]|<\\w[^<>]*+(?<!/)>)|[)\\]}]|</[^<>]*+>");
    private static final List<Integer> REPEATS = List.of(2, 2, 3, 20, 70, 300, 3_000);
    private static final List<String> ODD_VALUES = List.of(
            "",
            " ",
            "0",
            "-1",
            "1.5",
            ".",
            "39",
            "65536",
            "2147483647",
            "2147483648",
            "99999999999999999999",
            "1e999",
            "1E-999999999",
            "9".repeat(400),
            "0000-00-00",
            "9999-12-31T23:59:59",
            "2024-02-30",
            "00000000-0000-0000-0000-000000000000",
            "null",
            "true",
            "[]",
            "{}",
            "[[a]]",
            "{a: b}",
            "*a",
            "&a ",
            "\"",
            "'",
            "\\",
            "%",
            "$1",
            "{0}",
            "#",
            "//",
            "/*",
            "&#0;",
            "\0",
            "\t",
            "\r",
            "\n",
            "\u00A0",
            "\u2028",
            "\uFEFF",
            "\uD83D\uDE00",
            "İ",
            "ß",
            "٣",
            "a.b.c.d",
            "я".repeat(2_000));

    /** {@code open} and {@code close} are the lengths of a group's brackets. */
    private record Span(int from, int to, int open, int close) {
        String in(String text) {
            return text.substring(from, to);
        }

        String replaced(String text, String replacement) {
            return text.substring(0, from) + replacement + text.substring(to);
        }
    }

    private final List<String> samples;

    TextMutator(List<String> samples) {
        this.samples = samples;
    }

    String mutate(String text, SplittableRandom random) {
        int unit = random.nextInt(6);
        Span span = span(text, unit, random);
        String own = span.in(text);
        String donor = random.nextBoolean() ? text : pick(samples, random);
        String other = span(donor, unit, random).in(donor);
        int repeats = Math.min(pick(REPEATS, random), 1 + LONGEST / (own.length() + 1));
        String changed = switch (random.nextInt(12)) {
            case 0, 1 -> span.replaced(text, "");
            case 2, 3, 4, 5 -> span.replaced(text, other);
            case 6 -> span.replaced(text, other + (other.endsWith("\n") ? "" : " ") + own);
            case 7, 8 -> span.replaced(text, pick(ODD_VALUES, random));
            case 9 -> span.replaced(text, pick(ODD_VALUES, random) + own);
            case 10 ->
                span.replaced(
                        text,
                        span.open() > 0 && random.nextBoolean() ? nested(own, span, repeats) : own.repeat(repeats));
            default -> random.nextInt(4) == 0 ? text.substring(0, span.from()) : span.replaced(text, own.repeat(2));
        };
        return changed.length() > LONGEST + text.length() ? text : changed;
    }

    private static String nested(String group, Span span, int depth) {
        return group.substring(0, span.open()).repeat(depth)
                + group
                + group.substring(group.length() - span.close()).repeat(depth);
    }

    private static Span span(String text, int unit, SplittableRandom random) {
        List<Span> spans = switch (unit) {
            case 0 -> matches(WORD, text);
            case 1 -> matches(VALUE, text);
            case 2 -> matches(LINE, text);
            case 3 -> groups(text);
            default -> List.of();
        };
        if (!spans.isEmpty()) {
            return pick(spans, random);
        }
        List<Span> tokens = matches(TOKEN, text);
        if (tokens.isEmpty()) {
            return new Span(0, text.length(), 0, 0);
        }
        // A run of tokens takes the blanks after it, so that it can be repeated.
        int first = random.nextInt(tokens.size());
        int next = first + 1 + (random.nextBoolean() ? 0 : random.nextInt(8));
        return new Span(
                tokens.get(first).from(),
                next < tokens.size() ? tokens.get(next).from() : text.length(),
                0,
                0);
    }

    private static List<Span> matches(Pattern pattern, String text) {
        return pattern.matcher(text)
                .results()
                .map(match -> new Span(match.start(), match.end(), 0, 0))
                .toList();
    }

    /** What stands in brackets, and XML elements. */
    private static List<Span> groups(String text) {
        List<Span> groups = new ArrayList<>();
        Deque<MatchResult> opened = new ArrayDeque<>();
        BRACKET.matcher(text).results().forEach(bracket -> {
            if (bracket.group(1) != null) {
                opened.push(bracket);
            } else if (!opened.isEmpty()) {
                MatchResult open = opened.pop();
                groups.add(new Span(
                        open.start(),
                        bracket.end(),
                        open.group().length(),
                        bracket.group().length()));
            }
        });
        return groups;
    }

    private static <T> T pick(List<T> choices, SplittableRandom random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
