package dev.sito.internal.config;

import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Role;
import dev.sito.internal.model.Target;
import dev.sito.internal.model.Targets;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Source;
import dev.sito.internal.yaml.Node;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the roles of a {@code sito.yaml}. */
final class YamlRoles {
    private final Metadata metadata;

    YamlRoles(Metadata metadata) {
        this.metadata = metadata;
    }

    Role role(Node.Entry entry) {
        Node.Mapping body = entry.value()
                .mapping()
                .only(
                        "setForNewObjects",
                        "setForAttributesByDefault",
                        "templates",
                        "rights",
                        YamlConfiguration.RENAMED_FROM);
        Map<String, Role.Template> templates = new HashMap<>();
        for (Node.Entry definition : body.entriesOf("templates")) {
            Role.Template template = Role.Template.headed(definition.name(), text(definition.value()));
            if (!Names.isName(template.name())
                    || !template.parameters().stream().allMatch(Names::isName)) {
                throw definition.key().failure(Message.NOT_A_NAME.of(definition.name()));
            }
            if (templates.put(Names.fold(template.name()), template) != null) {
                throw definition.key().failure(Message.GIVEN_TWICE.of(template.name()));
            }
        }
        Map<String, Map<Right, Role.Grant>> grants = new HashMap<>();
        for (Node.Entry object : body.entriesOf("rights")) {
            if (grants.put(objectKey(object.key()), rights(object.value().mapping())) != null) {
                throw object.key().failure(Message.GIVEN_TWICE.of(object.name()));
            }
        }
        return new Role(
                entry.name(),
                body.flag("setForNewObjects"),
                new Role.FieldRights(
                        body.find("setForAttributesByDefault").map(Node::bool).orElse(true), false),
                grants,
                templates);
    }

    private String objectKey(Node name) {
        Target target = name.locating(() -> Targets.named(metadata, name.text()));
        if (target.rights().isEmpty()) {
            throw name.failure(Message.ENUM_HAS_NO_RIGHTS.of());
        }
        return target.key();
    }

    private Map<Right, Role.Grant> rights(Node.Mapping body) {
        Map<Right, Role.Grant> rights = new EnumMap<>(Right.class);
        for (Node.Entry entry : body.entries()) {
            Right right = entry.key().locating(() -> Right.named(entry.name(), metadata.language()));
            if (rights.put(right, grant(right, entry.value())) != null) {
                throw entry.key().failure(Message.GIVEN_TWICE.of(right));
            }
        }
        return rights;
    }

    private static Role.Grant grant(Right right, Node node) {
        if (node.asBoolean().isPresent()) {
            return new Role.Grant(node.bool(), List.of());
        }
        if (!right.takesRestriction()) {
            throw node.failure(Message.RIGHT_TAKES_NO_RESTRICTION.of(right));
        }
        if (!(node instanceof Node.Sequence list)) {
            return new Role.Grant(true, List.of(new Role.Restriction(List.of(), text(node))));
        }
        if (right != Right.READ || list.nodes().isEmpty()) {
            throw node.failure(Message.FIELD_LISTS_FOR_READ.of());
        }
        List<Role.Restriction> restrictions = new ArrayList<>();
        for (Node item : list.nodes()) {
            Node.Mapping restriction = item.mapping().only("fields", "restriction");
            restrictions.add(new Role.Restriction(
                    restriction.itemsOf("fields").stream().map(Node::text).toList(),
                    text(restriction.get("restriction"))));
        }
        return new Role.Grant(true, restrictions);
    }

    /** YAML takes an unquoted template call for a comment, and what is left must not pass for "no restriction". */
    private static Source text(Node node) {
        if (node.isNull()) {
            throw node.failure(Message.RESTRICTION_MISSING.of()).advising(Message.QUOTE_HASH.of());
        }
        if (node.isCutByComment()) {
            throw node.failure(Message.RESTRICTION_CUT.of()).advising(Message.QUOTE_HASH.of());
        }
        if (node.isFolded() && node.text().contains("//")) {
            throw node.failure(Message.COMMENT_IN_FOLDED_TEXT.of());
        }
        return node.source();
    }
}
