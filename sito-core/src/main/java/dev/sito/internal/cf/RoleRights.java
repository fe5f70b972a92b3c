package dev.sito.internal.cf;

import dev.sito.internal.binary.BinaryMessage;
import dev.sito.internal.binary.Brace;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Targets;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Spelled;
import dev.sito.internal.xml.Element;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Rewrites the rights of one role as a dump's {@code Rights.xml}. They are stored as
 *
 * <pre>
 * {version, {count,{target,rights}…}, {count,{"Template","text"}…},
 *  setForNewObjects, setForAttributesByDefault, independentRightsOfChildObjects, …}
 * </pre>
 */
final class RoleRights {
    static final String SUFFIX = ".0";

    private static final int NEWEST_VERSION = 10;

    /** The version of a configuration's body from 8.3.17, whose platform has the rights of window modes and data history. */
    private static final int WITH_LATER_RIGHTS = 59;

    /** A role that was saved before the platform had these gives them. */
    private static final Set<Right> GIVEN_BY_OLD_ROLES = EnumSet.of(
            Right.MAIN_WINDOW_MODE_NORMAL,
            Right.MAIN_WINDOW_MODE_WORKPLACE,
            Right.MAIN_WINDOW_MODE_EMBEDDED_WORKPLACE,
            Right.MAIN_WINDOW_MODE_FULLSCREEN_WORKPLACE,
            Right.MAIN_WINDOW_MODE_KIOSK,
            Right.ANALYTICS_SYSTEM_CLIENT);

    private final Contents contents;
    private final RoleTargets targets;
    private final Brace file;
    private final String role;
    private final Element at;
    private final boolean forObjects;
    private final boolean forFields;

    RoleRights(Contents contents, Listed role, Brace file) {
        int version = file.get(0).integer();
        if (version > NEWEST_VERSION) {
            throw Failure.badInput(CfMessage.NEWER_VERSION.of(file.file(), version, NEWEST_VERSION))
                    .advising(CfMessage.USE_DUMP.of());
        }
        this.contents = contents;
        this.targets = new RoleTargets(contents);
        this.file = file;
        this.role = role.fullName();
        this.at = contents.at(this.role);
        this.forObjects = flag(3);
        this.forFields = flag(4);
    }

    /** False is stored in several ways. Old versions end before the last flag. */
    private boolean flag(int index) {
        return (index < 5 || index < file.size()) && file.get(index).number() == 1;
    }

    Element element() {
        List<Element> parts = new ArrayList<>(List.of(
                at.made("setForNewObjects", String.valueOf(forObjects)),
                at.made("setForAttributesByDefault", String.valueOf(forFields)),
                at.made("independentRightsOfChildObjects", String.valueOf(flag(5)))));
        for (Brace entry : file.get(1).countedToEnd(0)) {
            if (entry.size() != 2) {
                throw entry.unexpected(BinaryMessage.A_COUNTED_LIST.of());
            }
            object(entry.get(0), StoredRights.of(entry.get(1))).ifPresent(parts::add);
        }
        for (Brace template : file.get(2).countedToEnd(0)) {
            String heading = template.get(0).string();
            Element condition = condition("#" + heading.split("\\(", -1)[0].strip(), template.get(1));
            parts.add(condition.made("restrictionTemplate", List.of(at.made("name", heading), condition)));
        }
        return at.made("Rights", parts);
    }

    private Optional<Element> object(Brace target, StoredRights stored) {
        boolean byDefault = targets.isField(target) ? forFields : forObjects;
        // In an extension, a value that equals its own default still replaces the base's.
        boolean matters = contents.isExtension || stored.differsFrom(byDefault);
        if (!matters && !target.get(1).uuid().equals(contents.rootId)) {
            return Optional.empty();
        }
        // If such an entry were passed over, what it closes would stay open.
        boolean closes = stored.differsFrom(true) && (byDefault || contents.isExtension);
        Optional<String> owner = targets.owner(target);
        if (owner.isEmpty()) {
            Optional<Failure> gap = closes ? contents.members().gap() : Optional.empty();
            if (gap.isPresent()) {
                throw gap.get();
            }
            return Optional.empty();
        }
        Optional<String> name = targets.fullName(owner.get(), target);
        if (name.isEmpty()) {
            Failure unknown = at.place().failure(CfMessage.UNKNOWN_STANDARD.of(owner.get(), target.counted(2)));
            if (closes) {
                throw unknown;
            }
            contents.report(unknown);
        }
        return name.flatMap(known -> object(known, stored, byDefault));
    }

    private Optional<Element> object(String name, StoredRights stored, boolean byDefault) {
        Map<String, Boolean> values = new LinkedHashMap<>();
        stored.values().forEach((id, value) -> values.put(nameOfRight(id), value));
        Map<String, List<Brace>> restrictions = new HashMap<>();
        stored.restrictions().forEach((id, own) -> {
            restrictions.put(nameOfRight(id), own);
            values.putIfAbsent(nameOfRight(id), byDefault && !contents.isExtension);
        });
        unstated(name, stored)
                .forEach((right, value) -> values.putIfAbsent(right.word().english(), value));
        List<Element> parts = new ArrayList<>(List.of(at.made("name", name)));
        values.forEach((right, value) -> {
            if (value != byDefault || restrictions.containsKey(right) || contents.isExtension) {
                parts.add(right(name, right, value, restrictions.getOrDefault(right, List.of())));
            }
        });
        return parts.size() == 1 ? Optional.empty() : Optional.of(at.made("object", parts));
    }

    /** An unknown right goes by its UUID, and is then treated as one with an unknown name in a dump. */
    private static String nameOfRight(String id) {
        return RightIds.find(id).map(right -> right.word().english()).orElse(id);
    }

    /** The rights that do not simply follow the role's default where an entry leaves them out. */
    private Map<Right, Boolean> unstated(String name, StoredRights stored) {
        Map<Right, Boolean> values = new EnumMap<>(Right.class);
        Set<Right> denied = EnumSet.noneOf(Right.class);
        stored.values().forEach((id, value) -> {
            if (!value) {
                denied.addAll(RightIds.find(id).map(Set::of).orElse(RightIds.WITHOUT_ID));
            }
        });
        denied.forEach(right -> values.put(right, false));
        List<String> parts = Names.split(name);
        if (contents.isExtension || parts.size() != 2 || contents.body.get(0).integer() < WITH_LATER_RIGHTS) {
            return values;
        }
        if (parts.get(0).equals("Configuration")) {
            GIVEN_BY_OLD_ROLES.forEach(right -> values.putIfAbsent(right, true));
        } else if (denied.contains(Right.READ)) {
            Spelled.find(Kind.withTables(), parts.get(0), Language.EN)
                    .ifPresent(kind -> historyRights(new ObjectName(kind, parts.get(1)))
                            .forEach(right -> values.put(right, false)));
        }
        return values;
    }

    /** A role that was saved before the platform had these gives them only together with Read. */
    private static Set<Right> historyRights(ObjectName object) {
        Set<Right> rights = EnumSet.range(Right.READ_DATA_HISTORY, Right.SWITCH_TO_DATA_HISTORY_VERSION);
        rights.remove(Right.UPDATE_DATA_HISTORY_SETTINGS);
        rights.retainAll(Targets.of(object).rights());
        return rights;
    }

    private Element right(String object, String right, boolean value, List<Brace> restrictions) {
        List<Element> parts = new ArrayList<>(List.of(at.made("name", right), at.made("value", String.valueOf(value))));
        for (Brace restriction : restrictions) {
            List<Element> own = new ArrayList<>();
            restriction.countedToEnd(2).stream()
                    .map(field -> targets.listedField(object, field))
                    .sorted()
                    .forEach(field -> own.add(at.made("field", field)));
            own.add(condition(object + "/" + right, restriction.get(1)));
            parts.add(at.made("restrictionByCondition", own));
        }
        return at.made("right", parts);
    }

    /** Its lines count from its own start, as the Designer shows them. */
    private Element condition(String where, Brace text) {
        return new Element(
                "condition",
                Map.of(),
                Lines.unified(text.string()),
                List.of(),
                contents.files.shownAs(role + "/" + where),
                1);
    }
}
