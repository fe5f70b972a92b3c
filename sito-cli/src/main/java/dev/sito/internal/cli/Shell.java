package dev.sito.internal.cli;

import dev.sito.internal.engine.Accounts;
import dev.sito.internal.engine.Cursor;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.Inspector;
import dev.sito.internal.engine.Login;
import dev.sito.internal.engine.Presentations;
import dev.sito.internal.engine.Request;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.explain.Culprits;
import dev.sito.internal.explain.Explainer;
import dev.sito.internal.explain.RecordKey;
import dev.sito.internal.inspect.Completions;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Targets;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.restrict.Verdicts;
import dev.sito.internal.result.Level;
import dev.sito.internal.result.Result;
import dev.sito.internal.result.TableSpace;
import dev.sito.internal.store.Account;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The state of a shell, and what each line does to it. */
final class Shell {
    private static final int SHOWN_ROWS = 1_000;

    private enum Order {
        USER("NAME", DebugMessage.HELP_USER),
        ROLE("NAME…", DebugMessage.HELP_ROLE),
        SET("NAME=VALUE", DebugMessage.HELP_PARAMETER),
        TABLES("[TABLE]", DebugMessage.HELP_TABLES),
        WHY("[ROW [COLUMN] | TABLE KEY]", DebugMessage.HELP_WHY),
        HELP("", DebugMessage.HELP_HELP),
        QUIT("", DebugMessage.HELP_QUIT);

        final String operands;
        final DebugMessage help;

        Order(String operands, DebugMessage help) {
            this.operands = operands;
            this.help = help;
        }

        String typed() {
            return "\\" + name().toLowerCase(Locale.ROOT);
        }
    }

    private final Main main;
    private final Engine engine;
    private final UserSession first;
    private final boolean signedIn;
    private final Map<String, Value> arguments;
    private final StringBuilder typed = new StringBuilder();
    private Login login;
    private UserSession session;
    private TableSpace tables = new TableSpace();
    private @Nullable Request lastQuery;
    private Result lastResult = new Result(List.of(), List.of(), false);
    private boolean ended;

    /** One who has {@code signedIn} can become nobody else, unless they are an administrator. */
    Shell(Main main, Engine engine, Login login, boolean signedIn, Map<String, Value> arguments) {
        this.main = main;
        this.engine = engine;
        this.login = login;
        this.signedIn = signedIn;
        this.arguments = arguments;
        this.session = engine.session(login);
        this.first = session;
    }

    String prompt() {
        String who = Objects.toString(session.user(), "") + (login.roles() == null ? "" : login.roles());
        return (typed.isEmpty() ? who + "> " : " ".repeat(Terminal.width(who)) + "… ");
    }

    boolean hasEnded() {
        return ended;
    }

    void forgetTyped() {
        typed.setLength(0);
    }

    /** Returns the exit status that it would have as a command. */
    int accept(String line) {
        if (line.strip().startsWith("\\")) {
            return reporting(() -> obey(line.strip()));
        }
        typed.append(typed.isEmpty() && line.isBlank() ? "" : line + "\n");
        String code = typed.toString().replaceAll("\"[^\"]*+\"|//[^\\n]*+", "");
        return code.strip().endsWith(";") && !code.contains("\"") ? finish() : Main.DONE;
    }

    /** Runs what has been typed. */
    int finish() {
        String text = typed.toString();
        forgetTyped();
        return text.replaceAll("//[^\\n]*+", "").isBlank() ? Main.DONE : reporting(() -> run(text));
    }

    List<String> completions(String line, String word) {
        try {
            if (word.startsWith("\\")) {
                return Arrays.stream(Order.values()).map(Order::typed).toList();
            }
            if (line.startsWith(Order.ROLE.typed())) {
                return engine.metadata().roleNames();
            }
            return line.startsWith(Order.USER.typed())
                    ? new Accounts(administrator())
                            .list().stream().map(Account::name).toList()
                    : new Completions(engine.metadata()).of(typed + line, word);
        } catch (Failure unavailable) {
            return List.of();
        }
    }

    private int reporting(Runnable work) {
        try {
            work.run();
            return Main.DONE;
        } catch (Failure failure) {
            return main.report(failure);
        }
    }

    private void run(String text) {
        Request request = Request.of(Source.of("query", 1, text), arguments);
        lastQuery = request.using(new TableSpace().become(tables));
        lastResult = new Result(List.of(), List.of(), false);
        List<List<Value>> rows = new ArrayList<>();
        List<Level> levels = new ArrayList<>();
        try (Cursor cursor = session.open(request.using(tables))) {
            while (rows.size() < SHOWN_ROWS && cursor.hasNext()) {
                rows.add(cursor.next());
                levels.add(cursor.level());
            }
            lastResult = new Result(cursor.columns(), rows, false);
            if (cursor.columns().isEmpty()) {
                return;
            }
            new TextTable(Stream.concat(Stream.of("#"), cursor.columns().stream())
                            .toList())
                    .lines(
                            IntStream.range(0, rows.size())
                                    .mapToObj(index -> Stream.concat(
                                                    Stream.of(Value.of((index + 1)
                                                            + (levels.get(index).total()
                                                                    ? " "
                                                                            + Values.text(RowPrinter.AsTable.outline(
                                                                                    levels.get(index)))
                                                                    : ""))),
                                                    rows.get(index).stream())
                                            .toList())
                                    .toList(),
                            Presentations.of(session, lastResult)::text)
                    .forEach(main.out()::println);
            main.out()
                    .println(CliMessage.ROW_COUNT
                            .of(rows.size() + (cursor.hasNext() ? "+" : ""))
                            .in(main.language()));
        }
    }

    private void obey(String line) {
        String[] words = line.replaceFirst(";$", "").split("\\s+", 2);
        String rest = words.length > 1 ? words[1].strip() : "";
        Order order = Arrays.stream(Order.values())
                .filter(known -> words[0].length() > 1 && known.typed().startsWith(Names.fold(words[0])))
                .findFirst()
                .orElseThrow(() -> Failure.badInput(DebugMessage.SHELL_UNKNOWN.of(words[0]))
                        .suggesting(
                                words[0],
                                Arrays.stream(Order.values()).map(Order::typed).toList()));
        switch (order) {
            case USER -> become(rest, null);
            case ROLE -> become(login.user(), rest.isEmpty() ? null : List.of(rest.split("[\\s,]+")));
            case SET -> arguments.putAll(ArgumentsOption.read(engine.metadata(), order.typed(), List.of(rest)));
            case TABLES -> list(rest);
            case WHY -> why(rest);
            case HELP ->
                Arrays.stream(Order.values())
                        .forEach(known -> main.out()
                                .println(Terminal.padded(known.typed() + " " + known.operands, 34, false)
                                        + known.help.of().in(main.language())));
            case QUIT -> ended = true;
        }
    }

    /** What one user has put in a temporary table, or has been shown, is not for the next. */
    private void become(@Nullable String user, @Nullable List<String> roles) {
        if (signedIn && !first.can(Targets.CONFIGURATION, Right.ADMINISTRATION)) {
            throw Failure.denied(DebugMessage.SIGNED_IN.of());
        }
        Login next = new Login(user, roles, login.parameters(), false, login.filterOnly(), login.specialise());
        session = engine.session(next);
        login = next;
        tables = new TableSpace();
        lastQuery = lastQuery == null ? null : lastQuery.using(new TableSpace());
    }

    private void list(String name) {
        Metadata metadata = engine.metadata();
        if (name.isEmpty()) {
            Stream.concat(metadata.objects().all().stream().map(ObjectName::toString), tables.names().stream())
                    .map(Terminal::oneLine)
                    .forEach(main.out()::println);
            return;
        }
        new TextTable(List.of("field", "type"))
                .lines(
                        Verdicts.allFields(metadata.table(metadata.objects().get(name))).stream()
                                .map(use -> List.of(
                                        Value.of((use.table().isSection()
                                                        ? use.table().sectionName() + "."
                                                        : "")
                                                + use.field().in(metadata.language())),
                                        Value.of(use.field().domain().toString())))
                                .toList(),
                        Values::text)
                .forEach(main.out()::println);
    }

    private void why(String what) {
        Inspector inspector = Inspector.open(administrator(), login);
        ExplanationText text = new ExplanationText(main.out(), main.language(), false);
        String[] words = what.split("\\s+", 2);
        if (what.isEmpty()) {
            text.print(Culprits.of(
                    inspector,
                    Optional.ofNullable(lastQuery)
                            .orElseThrow(() -> Failure.badInput(DebugMessage.NO_LAST_QUERY.of()))));
            return;
        }
        Metadata metadata = engine.metadata();
        Value.Ref cell = words[0].matches("\\d{1,9}")
                ? cell(Integer.parseInt(words[0]), words.length > 1 ? words[1] : null)
                : null;
        text.print(new Explainer(inspector)
                .of(
                        cell != null
                                ? RecordKey.find(
                                        inspector,
                                        metadata.table(cell.object()),
                                        cell.id().toString(),
                                        false)
                                : RecordKey.find(
                                        inspector,
                                        metadata.table(metadata.objects().get(words[0])),
                                        words.length > 1 ? words[1] : null,
                                        false),
                        Right.READ));
    }

    private Value.Ref cell(int row, @Nullable String column) {
        return IntStream.range(
                        0,
                        row < 1 || row > lastResult.rows().size()
                                ? 0
                                : lastResult.columns().size())
                .filter(index ->
                        column == null || Names.same(lastResult.columns().get(index), column))
                .mapToObj(index -> lastResult.rows().get(row - 1).get(index))
                .filter(value -> value instanceof Value.Ref reference
                        && !reference.isEmpty()
                        && reference.object().kind().hasObjects())
                .map(Value.Ref.class::cast)
                .findFirst()
                .orElseThrow(() -> Failure.badInput(DebugMessage.NO_SUCH_CELL.of()));
    }

    /** On a stored database, it is whoever has opened the shell. */
    private UserSession administrator() {
        return engine.isStored() || signedIn ? first : AskerOptions.unnamed(engine, false);
    }
}
