package dev.sito.internal.edit;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.model.Right;
import dev.sito.internal.model.Role;
import dev.sito.internal.model.Target;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Source;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Changes to one role, made to the {@code version} of its source that was read. */
public record RoleEdit(String role, String version, List<RightChange> rights, List<TemplateChange> templates) {
    /** What neither XML nor YAML can hold as it is. */
    private static final Pattern UNFIT = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF&&[^\\n\\t]]");

    /** A restriction as text. With no fields, it is for the other fields. */
    public record Condition(List<String> fields, String text) {
        public Condition {
            fields = fields.stream().map(RoleEdit::checked).toList();
            text = checked(text);
        }
    }

    /** All that a right is to be. */
    public record RightChange(Target target, Right right, boolean value, List<Condition> restrictions) {
        public RightChange {
            target.checked(right);
            if (!restrictions.isEmpty() && !right.takesRestriction()) {
                throw Failure.badInput(Message.RIGHT_TAKES_NO_RESTRICTION.of(right));
            }
            if (right != Right.READ
                    && (restrictions.size() > 1
                            || restrictions.stream()
                                    .anyMatch(own -> !own.fields().isEmpty()))) {
                throw Failure.badInput(Message.FIELD_LISTS_FOR_READ.of());
            }
        }

        /** Whether the role would say the same with no word of this right. */
        boolean isDefaultOf(Role role) {
            Role silent = new Role(
                    role.name(), role.setForNewObjects(), role.exceptions(), role.fields(), Map.of(), Map.of());
            return restrictions.isEmpty() && silent.grant(target, right).value() == value;
        }
    }

    /** With no text, the template goes. */
    public record TemplateChange(String heading, @Nullable String text) {
        public TemplateChange {
            Role.Template template = Role.Template.headed(heading, Source.of("", 1, ""));
            if (!Names.isName(template.name())
                    || !template.parameters().stream().allMatch(Names::isName)) {
                throw Failure.badInput(Message.NOT_A_NAME.of(heading));
            }
            heading = RoleEdit.heading(template);
            text = text == null ? null : checked(text);
        }

        String key() {
            return keyOf(heading);
        }

        static String keyOf(String heading) {
            return Names.fold(
                    Role.Template.headed(heading, Source.of("", 1, "")).name());
        }
    }

    public static String heading(Role.Template template) {
        return template.name()
                + (template.parameters().isEmpty() ? "" : "(" + String.join(", ", template.parameters()) + ")");
    }

    /** For the audit log. */
    public String summary() {
        return role + ": "
                + Stream.concat(
                                rights.stream()
                                        .map(change -> change.right() + " on " + change.target()
                                                + (change.value()
                                                        ? change.restrictions().isEmpty() ? " given" : " restricted"
                                                        : " taken")),
                                templates.stream().map(change -> "template " + change.heading()))
                        .collect(joining(", "));
    }

    private static String checked(String written) {
        String text = written.replace("\r\n", "\n").replace('\r', '\n');
        Matcher unfit = UNFIT.matcher(text);
        if (unfit.find()) {
            throw Failure.badInput(EditMessage.BAD_CHARACTER.of("%04X".formatted(text.codePointAt(unfit.start()))));
        }
        return text;
    }
}
