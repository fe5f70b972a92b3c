package dev.sito.internal.scenario;

import dev.sito.internal.text.Message;
import dev.sito.internal.text.TextFiles;
import dev.sito.internal.yaml.Node;
import dev.sito.internal.yaml.Yaml;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A file of cases. Only its shape is checked here: names and values need the configuration, and may be what a case tests.
 *
 * @param config and the other paths are already resolved against the file's folder
 */
public record CaseFile(
        Path path,
        @Nullable Path config,
        @Nullable Path infobase,
        String area,
        List<Path> extensions,
        List<Path> data,
        List<Case> cases) {
    private static final List<String> SESSION_KEYS = List.of("name", "user", "roles", "parameters", "privileged");
    private static final List<String> STEP_KEYS = List.of(
            "query", "load", "write", "delete", "arguments", "privileged", "interactive", "rows", "denied", "error");

    /** {@code session} is the case's own mapping. */
    record Case(String name, Node.Mapping session, List<Step> steps) {
        boolean writes() {
            return steps.stream().anyMatch(step -> step.action() == Action.WRITE || step.action() == Action.DELETE);
        }
    }

    enum Action {
        QUERY,
        LOAD,
        WRITE,
        DELETE;

        String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** {@code body} is what stands under the action's key. */
    record Step(
            Action action,
            Node body,
            List<Node.Entry> arguments,
            boolean privileged,
            boolean interactive,
            Expectation expectation) {}

    sealed interface Expectation {}

    record Success() implements Expectation {}

    record Rows(List<List<Node>> rows) implements Expectation {}

    record Denied() implements Expectation {}

    record ErrorText(String part) implements Expectation {}

    public static CaseFile read(Path path) {
        Node.Mapping file = Yaml.read(path).mapping().only("config", "infobase", "area", "extensions", "data", "cases");
        Function<Node, Path> beside = name -> name.locating(
                () -> TextFiles.resolve(path.resolveSibling(""), name.text()).normalize());
        if (file.find("config").isPresent() && file.find("infobase").isPresent()) {
            throw file.get("infobase").failure(CaseMessage.CONFIG_OR_INFOBASE.of());
        }
        List<Case> cases = nonEmpty(file.get("cases")).stream()
                .map(node -> readCase(node.mapping()))
                .toList();
        return new CaseFile(
                path,
                file.find("config").map(beside).orElse(null),
                file.find("infobase").map(beside).orElse(null),
                file.find("area").map(Node::text).orElse(""),
                file.itemsOf("extensions").stream().map(beside).toList(),
                file.itemsOf("data").stream().map(beside).toList(),
                cases);
    }

    private static Case readCase(Node.Mapping node) {
        Optional<Node> steps = node.find("steps");

        node.only(Stream.concat(
                        SESSION_KEYS.stream(),
                        Stream.concat(Stream.of("steps"), steps.isPresent() ? Stream.empty() : STEP_KEYS.stream()))
                .distinct()
                .toList());
        node.find("user").ifPresent(Node::text);
        node.entriesOf("parameters");
        node.flag("privileged");
        return new Case(
                node.get("name").text(),
                node,
                steps.map(list -> nonEmpty(list).stream()
                                .map(step -> readStep(step.mapping().only(STEP_KEYS)))
                                .toList())
                        .orElseGet(() -> List.of(readStep(node))));
    }

    private static Step readStep(Node.Mapping node) {
        List<Expectation> expectations = new ArrayList<>();
        node.find("rows")
                .ifPresent(rows -> expectations.add(
                        new Rows(list(rows).stream().map(CaseFile::list).toList())));
        node.find("error").ifPresent(error -> {
            if (error.text().isBlank()) {
                throw error.failure(Message.EXPECTED_TEXT.of());
            }
            expectations.add(new ErrorText(error.text()));
        });
        if (node.flag("denied")) {
            expectations.add(new Denied());
        }
        if (expectations.size() > 1) {
            throw node.failure(CaseMessage.ONE_EXPECTATION.of());
        }
        List<Action> actions = Arrays.stream(Action.values())
                .filter(action -> node.find(action.key()).isPresent())
                .toList();
        if (actions.size() != 1) {
            throw node.failure(CaseMessage.ONE_ACTION.of());
        }
        Node body = node.get(actions.get(0).key());
        if (actions.get(0) == Action.QUERY) {
            body.text();
        } else if (node.find("rows").or(() -> node.find("arguments")).isPresent()) {
            throw node.failure(CaseMessage.FOR_QUERIES.of());
        } else {
            nonEmpty(body, body.mapping().entries());
        }
        return new Step(
                actions.get(0),
                body,
                node.entriesOf("arguments"),
                node.flag("privileged"),
                node.flag("interactive"),
                expectations.isEmpty() ? new Success() : expectations.get(0));
    }

    /** A key with nothing after it is a slip, and not an empty list. */
    private static List<Node> list(Node node) {
        if (node.isNull()) {
            throw node.failure(Message.EXPECTED_LIST.of());
        }
        return node.list();
    }

    private static List<Node> nonEmpty(Node node) {
        return nonEmpty(node, node.list());
    }

    static <T> List<T> nonEmpty(Node node, List<T> content) {
        if (content.isEmpty()) {
            throw node.failure(CaseMessage.NOTHING_TO_RUN.of());
        }
        return content;
    }
}
