package dev.sito.internal.cf;

import dev.sito.internal.binary.Brace;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The list that names an object or a member. What follows the comment is an extension's, and older versions end sooner.
 *
 * <pre>
 * {version, {1,0,uuid}, "Name", {count,"language","synonym"…}, "comment",
 *  adopted, count, property,state…, the base's uuid, count, property,state,addedValue…}
 * </pre>
 *
 * @param holder the list that it is an item of
 */
record Header(Brace list, Brace holder) {
    private static final int ADOPTED = 5;
    private static final int DEEPEST = 5;
    private static final String EXTENDED = "3";

    /** The first header inside the body of an object or a member. Its wrapping differs by kind and by version. */
    static Header in(Brace body) {
        return find(body, DEEPEST).orElseThrow(() -> body.unexpected(CfMessage.A_NAME.of()));
    }

    private static Optional<Header> find(Brace holder, int depth) {
        for (Brace item : holder.items()) {
            if (item.size() >= 3
                    && item.get(1).size() == 3
                    && item.get(1).get(2).isUuid()
                    && item.get(2).isString()) {
                return Optional.of(new Header(item, holder));
            }
            Optional<Header> inside = depth > 0 && item.isList() ? find(item, depth - 1) : Optional.empty();
            if (inside.isPresent()) {
                return inside;
            }
        }
        return Optional.empty();
    }

    UUID id() {
        return list.get(1).get(2).uuid();
    }

    String name() {
        return list.get(2).string();
    }

    /** By language. */
    Map<String, String> synonym() {
        return pairs(list.get(3), 0).stream()
                .collect(Collectors.toMap(
                        pair -> pair.get(0).string(),
                        pair -> pair.get(1).string(),
                        (first, second) -> first,
                        LinkedHashMap::new));
    }

    /** Of a field, a constant or a session parameter, which is {@code {2,header,pattern}}. */
    Brace pattern() {
        return holder.get(2);
    }

    boolean isAdopted() {
        return list.size() > ADOPTED && Slot.choice(list.get(ADOPTED), 2) == 1;
    }

    /** Whether an adopted object states the property. It holds a default value for each of the others. */
    boolean states(String property) {
        return isAdopted()
                && pairs(list, ADOPTED + 1).stream()
                        .anyMatch(pair -> pair.get(0).is(property));
    }

    boolean changes(String property) {
        return isAdopted()
                && pairs(list, ADOPTED + 1).stream()
                        .anyMatch(
                                pair -> pair.get(0).is(property) && pair.get(1).is(EXTENDED));
    }

    /** What an extension adds to the base's values, by the id of the property. */
    Map<String, Brace> addedValues() {
        Map<String, Brace> added = new LinkedHashMap<>();
        int count = isAdopted() ? ADOPTED + 3 + 2 * pairs(list, ADOPTED + 1).size() : list.size();
        for (int index = count + 1; index < list.size(); index += 3) {
            added.put(list.get(index).token(), list.get(index + 2));
        }
        return added;
    }

    /** The pairs that follow the count at {@code index}. */
    static List<List<Brace>> pairs(Brace list, int index) {
        int count = list.counted(index).size();
        return IntStream.range(0, count)
                .mapToObj(pair -> List.of(list.get(index + 1 + 2 * pair), list.get(index + 2 + 2 * pair)))
                .toList();
    }
}
