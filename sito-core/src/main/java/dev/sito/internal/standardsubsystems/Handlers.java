package dev.sito.internal.standardsubsystems;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Runs the two events in which a configuration lists its kinds of access and the rights that can be set on its objects.
 * The base keeps only hash sums of these lists. They are the same for every user, so each is made once. Safe for threads.
 */
final class Handlers {
    static final String OF_KINDS = "ПриЗаполненииВидовДоступа";
    static final String OF_RIGHTS = "ПриЗаполненииВозможныхПравДляНастройкиПравОбъектов";

    /** The library's own subsystems answer through the first, and the configuration through the second. */
    private static final List<String> MODULES = List.of("ИнтеграцияПодсистемБСП", "УправлениеДоступомПереопределяемый");

    /** These kinds always go by groups of users, and the groups themselves are values of them. */
    private static final Map<String, String> USER_GROUPS = Map.of(
            "Пользователи", "Catalog.ГруппыПользователей", "ВнешниеПользователи", "Catalog.ГруппыВнешнихПользователей");

    private static final String LIST_KINDS = """
            Rows = New ValueTable;
            Rows.Columns.Add("Имя", New TypeDescription("String"));
            Rows.Columns.Add("Представление", New TypeDescription("String"));
            Rows.Columns.Add("ТипЗначений");
            Rows.Columns.Add("ТипГруппЗначений");
            Rows.Columns.Add("НесколькоГруппЗначений", New TypeDescription("Boolean"));
            Rows.Columns.Add("ДополнительныеТипы", New TypeDescription("ValueTable"));
            %s
            Kinds = New Array;
            For Each Row In Rows Do
                Kind = New Array;
                Kind.Add(Row.Имя);
                Kind.Add(Row.НесколькоГруппЗначений);
                Kind.Add(Row.ТипЗначений);
                Kind.Add(Row.ТипГруппЗначений);
                For Each More In Row.ДополнительныеТипы Do
                    Kind.Add(More.ТипЗначений);
                    Kind.Add(More.ТипГруппЗначений);
                EndDo;
                Kinds.Add(Kind);
            EndDo;
            Return Kinds;
            """;

    private static final String LIST_RIGHTS = """
            Rows = New ValueTable;
            For Each Name In StrSplit("ВладелецПрав,Имя,Заголовок,Подсказка", ",") Do
                Rows.Columns.Add(Name, New TypeDescription("String"));
            EndDo;
            Rows.Columns.Add("НачальноеЗначение");
            For Each Name In StrSplit("ТребуемыеПрава,ЧтениеВТаблицах,ИзменениеВТаблицах", ",") Do
                Rows.Columns.Add(Name, New TypeDescription("Array"));
            EndDo;
            %s
            Rights = New Array;
            For Each Row In Rows Do
                Names = New Array;
                Names.Add(Row.ВладелецПрав);
                For Each Name In Row.ИзменениеВТаблицах Do
                    Names.Add(Name);
                EndDo;
                Rights.Add(Names);
            EndDo;
            Return Rights;
            """;

    /** The objects that rights are set on, and the full names of the tables that have rights of their own among those. */
    record ObjectRights(List<ObjectName> owners, List<String> tables) {}

    private final Metadata metadata;
    private final KindCombinations combinations = new KindCombinations();
    private volatile @Nullable List<AccessKind> kinds;
    private volatile @Nullable ObjectRights rights;

    Handlers(Metadata metadata) {
        this.metadata = metadata;
    }

    List<AccessKind> accessKinds(Function<Source, Value> interpreter) {
        List<AccessKind> known = kinds;
        if (known == null) {
            known = run(interpreter, LIST_KINDS, OF_KINDS).stream()
                    .map(this::kind)
                    .toList();
            kinds = known;
        }
        return known;
    }

    /** None, unless a session has needed them and the handlers have run. */
    List<AccessKind> listedKinds() {
        return Objects.requireNonNullElse(kinds, List.of());
    }

    ObjectRights objectRights(Function<Source, Value> interpreter) {
        ObjectRights known = rights;
        if (known == null) {
            List<List<Value>> rows = run(interpreter, LIST_RIGHTS, OF_RIGHTS);
            known = new ObjectRights(
                    rows.stream()
                            .map(row -> metadata.objects().get(Values.text(row.get(0))))
                            .distinct()
                            .toList(),
                    rows.stream()
                            .flatMap(row -> row.stream().skip(1))
                            .map(Values::text)
                            .filter(table -> !table.equals("*"))
                            .distinct()
                            .toList());
            rights = known;
        }
        return known;
    }

    /** The names of some kinds, as a session parameter holds them. */
    Value names(List<AccessKind> all, Predicate<AccessKind> wanted) {
        return combinations.of(all.stream().filter(wanted).map(AccessKind::name).toList());
    }

    private List<List<Value>> run(Function<Source, Value> interpreter, String statements, String event) {
        for (String module : MODULES) {
            if (metadata.code().commonModule(module).isEmpty()) {
                throw Failure.badInput(LibraryMessage.NO_MODULE.of(module, event));
            }
        }
        String calls =
                MODULES.stream().map(module -> module + "." + event + "(Rows);").collect(joining("\n"));
        Value rows = interpreter.apply(Source.of(event, 1, statements.formatted(calls)));
        return ((Value.Items) rows)
                .values().stream().map(row -> ((Value.Items) row).values()).toList();
    }

    /** A row has the name, the flag of several groups, and then each type of values with the type of its groups. */
    private AccessKind kind(List<Value> row) {
        String name = Values.text(row.get(0));
        ObjectName type = referenceType(row.get(2))
                .orElseThrow(() -> Failure.badInput(LibraryMessage.KIND_WITHOUT_TYPE.of(name)));
        if (USER_GROUPS.containsKey(name)) {
            return new AccessKind(name, type, List.of(type, metadata.objects().get(USER_GROUPS.get(name))), true);
        }
        List<ObjectName> withGroups = new ArrayList<>();
        for (int index = 2; index < row.size(); index += 2) {
            if (referenceType(row.get(index + 1)).isPresent()) {
                withGroups.add(referenceType(row.get(index))
                        .orElseThrow(() -> Failure.badInput(LibraryMessage.KIND_WITHOUT_TYPE.of(name))));
            }
        }
        return new AccessKind(name, type, withGroups, row.get(1).equals(Value.TRUE));
    }

    private static Optional<ObjectName> referenceType(Value value) {
        return value instanceof Value.OfType type && type.value() instanceof ObjectName object
                ? Optional.of(object)
                : Optional.empty();
    }
}
