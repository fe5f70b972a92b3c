package dev.sito.internal.parse;

import dev.sito.internal.text.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Takes out the {@code {…}} blocks, which tell a report what its user may add to a query. */
final class ReportBlocks {
    private ReportBlocks() {}

    /** A block that joins a table stays, without its braces, if the query itself reads that table. */
    static List<Token> removed(List<Token> tokens) {
        List<Token> outside = new ArrayList<>();
        List<List<Token>> blocks = new ArrayList<>();
        List<Integer> places = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int index = 0; index < tokens.size(); index++) {
            Token token = tokens.get(index);
            if (token.is("{")) {
                start = depth++ == 0 ? index : start;
            } else if (depth == 0) {
                outside.add(token);
            } else if (token.is("}") && --depth == 0) {
                blocks.add(tokens.subList(start + 1, index));
                places.add(outside.size());
            }
        }
        if (depth > 0) {
            // The parser will stop at the brace that is not closed.
            outside.addAll(tokens.subList(start, tokens.size()));
        }
        Set<String> qualifiers = blocks.isEmpty() ? Set.of() : qualifiers(outside);
        for (int index = blocks.size() - 1; index >= 0; index--) {
            List<Token> block = blocks.get(index);
            if (!Collections.disjoint(joinedAliases(block), qualifiers)) {
                outside.addAll(places.get(index), block);
                qualifiers.addAll(qualifiers(block));
            }
        }
        // A join may hold blocks of its own.
        return outside.stream().anyMatch(token -> token.is("{")) && depth == 0 && outside.size() < tokens.size()
                ? withoutBraces(outside)
                : outside;
    }

    private static List<Token> withoutBraces(List<Token> tokens) {
        int[] depth = {0};
        return tokens.stream()
                .filter(token -> {
                    depth[0] += token.is("{") ? 1 : 0;
                    boolean kept = depth[0] == 0;
                    depth[0] -= token.is("}") && depth[0] > 0 ? 1 : 0;
                    return kept;
                })
                .toList();
    }

    private static Set<String> qualifiers(List<Token> tokens) {
        return IntStream.range(1, tokens.size())
                .filter(index -> tokens.get(index).is("."))
                .mapToObj(index -> Names.fold(tokens.get(index - 1).text()))
                .collect(Collectors.toCollection(HashSet::new));
    }

    private static Set<String> joinedAliases(List<Token> block) {
        if (block.stream().limit(3).noneMatch(token -> token.is(Keyword.JOIN))) {
            return Set.of();
        }
        Set<String> aliases = new HashSet<>();
        int depth = 0;
        for (int index = 1; index < block.size(); index++) {
            depth += block.get(index).is("(") ? 1 : block.get(index).is(")") ? -1 : 0;
            if (depth == 0 && block.get(index - 1).is(Keyword.AS)) {
                aliases.add(Names.fold(block.get(index).text()));
            }
        }
        return aliases;
    }
}
