package dev.sito.internal.config;

import dev.sito.internal.model.Right;
import dev.sito.internal.model.Role;
import dev.sito.internal.model.Targets;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Source;
import dev.sito.internal.xml.Element;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads what one layer says of one role: a dump's {@code Rights.xml}, or a project's {@code Rights.rights}. */
record RightsFile(Layers layers, String role) {
    private static final Map<String, Right> RIGHTS = Stream.of(Right.values())
            .flatMap(right ->
                    right.word().spellings(Language.EN).stream().map(name -> Map.entry(Names.fold(name), right)))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue, (first, second) -> first));

    Role read(Element file) {
        Map<String, Map<Right, Role.Grant>> grants = new HashMap<>();
        Map<String, Role.Template> templates = new HashMap<>();
        for (Element child : file.children()) {
            if (child.name().equals("object")) {
                readObject(child, grants.computeIfAbsent(key(child.get("name")), unused -> new EnumMap<>(Right.class)));
            } else if (child.name().equals("restrictionTemplate")) {
                Role.Template template = template(child);
                templates.put(Names.fold(template.name()), template);
            } else if (!child.children().isEmpty()) {
                throw unknown(child, "object", "restrictionTemplate");
            }
        }
        return new Role(
                role,
                file.flag("setForNewObjects"),
                new Role.FieldRights(
                        file.flag("setForAttributesByDefault"), file.flag("independentRightsOfChildObjects")),
                grants,
                templates);
    }

    private String key(Element name) {
        String key = Targets.keyInDump(name.value());
        if (!key.equals(Targets.CONFIGURATION.key())
                && layers.of(Role.objectOf(key)).isEmpty()) {
            layers.report(name.place().failure(ConfigMessage.MISSING_LINK.of("Role." + role, name.value())));
        }
        return key.intern();
    }

    private void readObject(Element object, Map<Right, Role.Grant> rights) {
        for (Element right : object.children()) {
            if (right.name().equals("right")) {
                readRight(right, rights);
            } else if (!right.name().equals("name")) {
                throw unknown(right, "right");
            }
        }
    }

    private void readRight(Element right, Map<Right, Role.Grant> rights) {
        String name = right.get("name").value();
        Right known = RIGHTS.get(Names.fold(name));
        Role.Grant grant = grant(right);
        if (known == null) {
            Failure failure = right.place().failure(Message.UNKNOWN_RIGHT.of(name));
            // Newer platforms bring new rights, but only the four basic ones take a restriction.
            if (!grant.restrictions().isEmpty()) {
                throw failure;
            }
            layers.report(failure);
        } else if (rights.put(known, grant) != null) {
            throw right.place().failure(Message.GIVEN_TWICE.of(known));
        }
    }

    private static Role.Grant grant(Element right) {
        List<Role.Restriction> restrictions = new ArrayList<>();
        for (Element child : right.children()) {
            if (child.name().equals("restrictionByCondition")) {
                restrictions.add(new Role.Restriction(
                        child.all("field").stream().map(Element::value).toList(),
                        child.get("condition").source()));
            } else if (!child.name().equals("name") && !child.name().equals("value")) {
                throw unknown(child, "restrictionByCondition");
            }
        }
        return new Role.Grant(right.flag("value"), List.copyOf(restrictions));
    }

    private static Role.Template template(Element element) {
        Element condition = element.get("condition");
        // Hundreds of roles carry copies of the same templates.
        return Role.Template.headed(
                element.get("name").value(),
                Source.of(element.file(), condition.line(), condition.text().intern()));
    }

    /** A misspelt element would otherwise drop a restriction, and leave its right. */
    private static Failure unknown(Element element, String... known) {
        return element.place()
                .failure(Message.UNKNOWN_KEY.of(element.name()))
                .suggesting(element.name(), List.of(known));
    }
}
