package dev.sito.internal.config;

import dev.sito.internal.model.Right;
import dev.sito.internal.model.Role;
import dev.sito.internal.model.Targets;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Source;
import dev.sito.internal.text.Spelled;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads a role's {@code Rights.xml}. */
final class DumpRoles {
    private DumpRoles() {}

    static Role read(String name, Element file) {
        Map<String, Map<Right, Role.Grant>> grants = new HashMap<>();
        for (Element object : file.all("object")) {

            Map<Right, Role.Grant> rights = grants.computeIfAbsent(
                    Targets.keyInDump(object.get("name").value()), unused -> new EnumMap<>(Right.class));
            for (Element right : object.all("right")) {
                Optional<Right> known =
                        Spelled.find(Right.values(), right.get("name").value(), Language.EN);
                if (known.isPresent() && rights.put(known.get(), grant(right)) != null) {
                    throw right.place().failure(Message.GIVEN_TWICE.of(known.get()));
                }
            }
        }
        Map<String, Role.Template> templates = new HashMap<>();
        for (Element element : file.all("restrictionTemplate")) {
            // Hundreds of roles carry copies of the same templates.
            String text = element.get("condition").text().intern();
            Role.Template template = Role.Template.headed(
                    element.get("name").value(),
                    Source.of(element.file(), element.get("condition").line(), text));
            templates.put(Names.fold(template.name()), template);
        }
        return new Role(
                name,
                file.flag("setForNewObjects"),
                new Role.FieldRights(
                        file.flag("setForAttributesByDefault"), file.flag("independentRightsOfChildObjects")),
                grants,
                templates);
    }

    private static Role.Grant grant(Element right) {
        List<Role.Restriction> restrictions = new ArrayList<>();
        // A misspelt element here would otherwise drop a restriction, and leave its right.
        for (Element child : right.children()) {
            if (child.name().equals("restrictionByCondition")) {
                restrictions.add(new Role.Restriction(
                        child.all("field").stream().map(Element::value).toList(),
                        child.get("condition").source()));
            } else if (!child.name().equals("name") && !child.name().equals("value")) {
                throw child.place()
                        .failure(Message.UNKNOWN_KEY.of(child.name()))
                        .suggesting(child.name(), List.of("restrictionByCondition"));
            }
        }
        return new Role.Grant(right.flag("value"), restrictions);
    }
}
