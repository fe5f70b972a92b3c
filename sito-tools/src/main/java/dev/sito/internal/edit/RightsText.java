package dev.sito.internal.edit;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Role;
import dev.sito.internal.model.Targets;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Spelled;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Edits the text of a {@code Rights.xml} or {@code Rights.rights}, in the file's own indents and line ends. */
final class RightsText {
    /** A comment, a CDATA section, an instruction, or a tag. */
    private static final Pattern MARKUP = Pattern.compile(
            "(?s)<!--.*?-->|<!\\[CDATA\\[.*?]]>|<\\?.*?\\?>|<(/?)([\\w:.-]++)(?:[^>\"']++|\"[^\"]*+\"|'[^']*+')*+>");

    /** Where an element lies. An empty-element tag has its content at its end. */
    private record Span(String name, int start, int contentStart, int contentEnd, int end, List<Span> children) {
        List<Span> all(String child) {
            return children.stream().filter(own -> own.name.equals(child)).toList();
        }

        Span get(String child) {
            return all(child).get(0);
        }
    }

    private final Metadata metadata;
    private final Role role;
    private final boolean layered;
    private final String newline;
    private final String newlineInText;
    private final String unit;
    private String text;

    /** In a {@code layered} role, leaving a right out would mean what the earlier layer says, and not the default. */
    RightsText(String text, Metadata metadata, Role role, boolean layered) {
        this.text = text;
        this.metadata = metadata;
        this.role = role;
        this.layered = layered;
        this.newline = text.contains(">\r\n") ? "\r\n" : "\n";
        // The Designer ends the lines of a condition with a bare line feed, whatever the file's own are.
        this.newlineInText = Pattern.compile("(?<!\r)\n").matcher(text).find() ? "\n" : newline;
        Matcher indent = Pattern.compile("\n([ \t]+)<").matcher(text);
        this.unit = indent.find() ? indent.group(1) : "\t";
    }

    String edited(RoleEdit edit) {
        edit.rights().forEach(this::apply);
        edit.templates().forEach(this::apply);
        return text;
    }

    private void apply(RoleEdit.RightChange change) {
        Span root = root();
        List<Span> objects = root.all("object").stream()
                .filter(object -> Targets.keyInDump(value(object.get("name")))
                        .equals(change.target().key()))
                .toList();
        boolean omitted = !layered && change.isDefaultOf(role);
        for (Span object : objects) {
            for (Span right : object.all("right")) {
                if (change.right().word().matches(value(right.get("name")), Language.EN)) {
                    if (omitted) {
                        remove(object.all("right").size() == 1 ? object : right);
                    } else {
                        update(right, change);
                    }
                    return;
                }
            }
        }
        if (omitted) {
            return;
        }
        String right = element(
                2,
                "right",
                leaf(3, "name", change.right().toString())
                        + leaf(3, "value", String.valueOf(change.value()))
                        + restrictions(change));
        if (objects.isEmpty()) {
            String name = change.target().equals(Targets.CONFIGURATION)
                    ? "Configuration." + metadata.name()
                    : change.target().name();
            insert(
                    root,
                    child -> !child.name.equals("restrictionTemplate"),
                    element(1, "object", leaf(2, "name", name) + right));
        } else {
            insert(
                    objects.get(0),
                    child -> !child.name.equals("right")
                            || Spelled.find(Right.values(), value(child.get("name")), Language.EN)
                                    .filter(other -> other.compareTo(change.right()) < 0)
                                    .isPresent(),
                    right);
        }
    }

    /** From the end backwards, so that the spans before each change hold. */
    private void update(Span right, RoleEdit.RightChange change) {
        List<Span> stated = right.all("restrictionByCondition");
        List<RoleEdit.Condition> wanted = change.restrictions();
        if (wanted.size() > stated.size()) {
            insert(
                    right,
                    child -> true,
                    wanted.subList(stated.size(), wanted.size()).stream()
                            .map(this::restriction)
                            .collect(joining()));
        }
        for (int index = stated.size() - 1; index >= 0; index--) {
            Span own = stated.get(index);
            if (index >= wanted.size()) {
                remove(own);
            } else if (own.all("field").stream()
                    .map(this::value)
                    .toList()
                    .equals(wanted.get(index).fields())) {
                setContent(own.get("condition"), wanted.get(index).text());
            } else {
                splice(own.start, own.end, restriction(wanted.get(index)).strip());
            }
        }
        if (right.all("value").isEmpty()) {
            splice(right.get("name").end, right.get("name").end, leaf(3, "value", String.valueOf(change.value())));
        } else {
            setContent(right.get("value"), String.valueOf(change.value()));
        }
    }

    private void apply(RoleEdit.TemplateChange change) {
        Span root = root();
        Span stated = root.all("restrictionTemplate").stream()
                .filter(template -> RoleEdit.TemplateChange.keyOf(value(template.get("name")))
                        .equals(change.key()))
                .reduce((earlier, later) -> later)
                .orElse(null);
        String body = change.text();
        if (body == null) {
            if (stated != null) {
                remove(stated);
            }
        } else if (stated == null) {
            insert(
                    root,
                    child -> true,
                    element(1, "restrictionTemplate", leaf(2, "name", change.heading()) + leaf(2, "condition", body)));
        } else {
            setContent(stated.get("condition"), body);
            if (!new RoleEdit.TemplateChange(value(stated.get("name")), null)
                    .heading()
                    .equals(change.heading())) {
                setContent(stated.get("name"), change.heading());
            }
        }
    }

    private String restrictions(RoleEdit.RightChange change) {
        return change.restrictions().stream().map(this::restriction).collect(joining());
    }

    private String restriction(RoleEdit.Condition condition) {
        return element(
                3,
                "restrictionByCondition",
                condition.fields().stream()
                                .map(field -> leaf(4, "field", field))
                                .collect(joining())
                        + leaf(4, "condition", condition.text()));
    }

    private String element(int depth, String name, String children) {
        String margin = newline + unit.repeat(depth);
        return margin + "<" + name + ">" + children + margin + "</" + name + ">";
    }

    private String leaf(int depth, String name, String content) {
        return newline + unit.repeat(depth) + "<" + name + ">" + escaped(content) + "</" + name + ">";
    }

    /** EDT escapes quotes and leaves {@code >}, and the Designer does the reverse. A text that is edited in part must keep to its file's way. */
    private String escaped(String content) {
        String safe = content.replace("&", "&amp;").replace("<", "&lt;");
        return (text.contains("&quot;") && !text.contains("&gt;")
                        ? safe.replace("\"", "&quot;").replace("]]>", "]]&gt;")
                        : safe.replace(">", "&gt;"))
                .replace("\n", newlineInText);
    }

    private void setContent(Span element, String content) {
        if (!content(element).equals(content)) {
            splice(element.start, element.end, "<" + element.name + ">" + escaped(content) + "</" + element.name + ">");
        }
    }

    private String value(Span element) {
        return content(element).strip();
    }

    private String content(Span element) {
        return text.substring(element.contentStart, element.contentEnd)
                .replace("\r\n", "\n")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&quot;", "\"")
                .replace("&apos;", "'")
                .replace("&amp;", "&");
    }

    /** After the last child that it is to follow. */
    private void insert(Span parent, Predicate<Span> follows, String added) {
        int at = parent.children.stream()
                .filter(follows)
                .mapToInt(Span::end)
                .max()
                .orElse(parent.contentStart);
        splice(at, at, added);
    }

    private void remove(Span element) {
        splice(text.substring(0, element.start).stripTrailing().length(), element.end, "");
    }

    private void splice(int from, int to, String added) {
        text = text.substring(0, from) + added + text.substring(to);
    }

    /** The text has been read as a role already, so it is well formed. */
    private Span root() {
        Deque<Span> open = new ArrayDeque<>(List.of(new Span("", 0, 0, 0, 0, new ArrayList<>())));
        for (Matcher tag = MARKUP.matcher(text); tag.find(); ) {
            if (tag.group(2) == null) {
                continue;
            }
            boolean closes = !tag.group(1).isEmpty();
            if (!closes) {
                open.push(new Span(
                        tag.group(2).replaceFirst(".*:", ""), tag.start(), tag.end(), 0, 0, new ArrayList<>()));
            }
            if (closes || tag.group().endsWith("/>")) {
                Span own = open.pop();
                open.element()
                        .children
                        .add(new Span(
                                own.name,
                                own.start,
                                own.contentStart,
                                closes ? tag.start() : tag.end(),
                                tag.end(),
                                own.children));
            }
        }
        return open.element().children.get(0);
    }
}
