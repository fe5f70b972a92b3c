package dev.sito.internal.edit;

import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Role;
import dev.sito.internal.model.Targets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Edits one role in the text of a {@code sito.yaml}, which may spell its objects and rights in any language. */
final class YamlRoleText {
    private final YamlEditor editor;
    private final Metadata metadata;
    private final Role role;

    YamlRoleText(String text, Metadata metadata, Role role) {
        this.editor = new YamlEditor(text);
        this.metadata = metadata;
        this.role = role;
    }

    String edited(RoleEdit edit) {
        edit.rights().forEach(this::apply);
        edit.templates().forEach(this::apply);
        return editor.text();
    }

    private void apply(RoleEdit.RightChange change) {
        List<YamlEditor.Key> object = path(
                "rights",
                new YamlEditor.Key(
                        change.target().name(),
                        name -> Targets.named(metadata, name)
                                .key()
                                .equals(change.target().key())));
        List<YamlEditor.Key> right = Stream.concat(
                        object.stream(),
                        Stream.of(new YamlEditor.Key(
                                change.right().toString(),
                                name -> change.right().word().matches(name, metadata.language()))))
                .toList();
        // YAML has no way to write a restriction on a right that is not given.
        List<RoleEdit.Condition> restrictions = change.value() ? change.restrictions() : List.of();
        if (new RoleEdit.RightChange(change.target(), change.right(), change.value(), restrictions).isDefaultOf(role)) {
            editor.remove(editor.holdsOnly(right) ? object : right);
        } else if (restrictions.isEmpty()) {
            editor.set(right, change.value());
        } else if (restrictions.size() == 1 && restrictions.get(0).fields().isEmpty()) {
            editor.set(right, restrictions.get(0).text());
        } else {
            editor.set(
                    right,
                    restrictions.stream()
                            .map(own -> {
                                Map<String, Object> item = new LinkedHashMap<>();
                                if (!own.fields().isEmpty()) {
                                    item.put("fields", own.fields());
                                }
                                item.put("restriction", own.text());
                                return item;
                            })
                            .toList());
        }
    }

    private void apply(RoleEdit.TemplateChange change) {
        List<YamlEditor.Key> path = path(
                "templates",
                new YamlEditor.Key(
                        change.heading(),
                        name -> RoleEdit.TemplateChange.keyOf(name).equals(change.key())));
        Role.Template stated = role.templates().get(change.key());
        String body = change.text();
        if (body == null || (stated != null && !RoleEdit.heading(stated).equals(change.heading()))) {
            editor.remove(path);
        }
        if (body != null) {
            editor.set(path, body);
        }
    }

    private List<YamlEditor.Key> path(String part, YamlEditor.Key last) {
        return List.of(YamlEditor.Key.of("roles"), YamlEditor.Key.of(role.name()), YamlEditor.Key.of(part), last);
    }
}
