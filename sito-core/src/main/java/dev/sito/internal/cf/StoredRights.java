package dev.sito.internal.cf;

import dev.sito.internal.binary.Brace;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a role says of one target.
 *
 * <pre>
 * rights       {0, right,value…}  or  {1, count, right,value…, count, {right,{count,restriction…}}…}
 * restriction  {1, "text", count, field…}
 * </pre>
 *
 * @param values by the right's UUID. One that an extension leaves unset is not here
 * @param restrictions by the right's UUID, without those that have neither text nor fields
 */
record StoredRights(Map<String, Boolean> values, Map<String, List<Brace>> restrictions) {
    static StoredRights of(Brace rights) {
        boolean restricted = Slot.choice(rights.get(0), 2) == 1;
        int first = restricted ? 2 : 1;
        int end = restricted ? first + 2 * rights.counted(1).size() : rights.size();
        Map<String, Boolean> values = new LinkedHashMap<>();
        for (int index = first; index < end; index += 2) {
            Brace value = rights.get(index + 1);
            if (!value.is("1") && !value.is("-1") && !value.is("0")) {
                throw value.unexpected(CfMessage.A_RIGHTS_VALUE.of());
            }
            if (!value.is("0") && values.put(rights.get(index).uuid().toString(), value.is("1")) != null) {
                throw value.unexpected(CfMessage.ANOTHER_RIGHT.of());
            }
        }
        return new StoredRights(values, restricted ? restrictions(rights.countedToEnd(end)) : Map.of());
    }

    private static Map<String, List<Brace>> restrictions(List<Brace> byRight) {
        Map<String, List<Brace>> restrictions = new LinkedHashMap<>();
        for (Brace ofRight : byRight) {
            List<Brace> own = ofRight.get(1).countedToEnd(0).stream()
                    .filter(StoredRights::saysSomething)
                    .toList();
            if (ofRight.size() != 2 || restrictions.put(ofRight.get(0).uuid().toString(), own) != null) {
                throw ofRight.unexpected(CfMessage.ANOTHER_RIGHT.of());
            }
        }
        restrictions.values().removeIf(List::isEmpty);
        return restrictions;
    }

    private static boolean saysSomething(Brace restriction) {
        if (!restriction.get(0).is("1")) {
            throw restriction.unexpected(CfMessage.A_RESTRICTION.of());
        }
        boolean hasFields = !restriction.countedToEnd(2).isEmpty();
        return !restriction.get(1).string().isEmpty() || hasFields;
    }

    /** Whether it says anything but {@code byDefault}. */
    boolean differsFrom(boolean byDefault) {
        return !restrictions.isEmpty() || values.containsValue(!byDefault);
    }
}
