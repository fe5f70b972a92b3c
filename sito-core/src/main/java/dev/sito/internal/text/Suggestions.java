package dev.sito.internal.text;

import java.util.Collection;
import java.util.Optional;

/** Finds what somebody probably meant. */
public final class Suggestions {
    private static final int FEW = 12;
    private static final int LONGEST_NAME = 200;

    private Suggestions() {}

    static Optional<Text> advise(String written, Collection<String> candidates) {
        Optional<Text> nearest = nearest(written, candidates).map(Message.DID_YOU_MEAN::of);
        if (nearest.isPresent() || candidates.isEmpty() || candidates.size() > FEW) {
            return nearest;
        }
        return Optional.of(Message.KNOWN_NAMES.of(candidates.stream().distinct().toList()));
    }

    public static Optional<String> nearest(String written, Collection<String> candidates) {
        if (written.length() > LONGEST_NAME) {
            return Optional.empty();
        }
        String folded = Names.fold(written);
        int tolerated = Math.max(1, folded.length() / 3);
        String best = null;
        int bestDistance = tolerated + 1;
        for (String candidate : candidates) {
            String other = Names.fold(candidate);
            int distance = distance(folded, other);
            if (folded.length() > 3 && other.contains(folded)) {
                distance = Math.min(distance, tolerated);
            }
            if (distance < bestDistance) {
                best = candidate;
                bestDistance = distance;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Edit distance, in which swapping two neighbours is one edit. */
    private static int distance(String left, String right) {
        int[][] cost = new int[left.length() + 1][right.length() + 1];
        for (int i = 0; i <= left.length(); i++) {
            for (int j = 0; j <= right.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replaced = cost[i - 1][j - 1] + (left.charAt(i - 1) == right.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replaced, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && left.charAt(i - 1) == right.charAt(j - 2)
                        && left.charAt(i - 2) == right.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[left.length()][right.length()];
    }
}
