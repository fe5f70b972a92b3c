package dev.sito.internal.standardsubsystems;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Primitive;
import dev.sito.internal.model.Setting;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Language;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The parameters of the mode that restricts by the values of access groups. Only the Russian edition has this mode. */
record StandardMode(LibraryData data, CurrentUser user, Switches switches, Handlers handlers) {
    static final String USED_KINDS = "InformationRegister.ИспользуемыеВидыДоступа";
    static final String KIND_TYPE = "ТипЗначенийДоступа";

    /** Versions before 3.1.10 lack this field, and keep a row only for a kind that is used. */
    static final String IS_USED = "Используется";

    private static final String OBJECT_IDS = "Catalog.ИдентификаторыОбъектовМетаданных";
    private static final String EXTENSION_OBJECT_IDS = "Catalog.ИдентификаторыОбъектовРасширений";
    private static final String DEFAULTS = "InformationRegister.ЗначенияГруппДоступаПоУмолчанию";

    Library.Found find(LibraryParameter parameter, Setting.SessionParameter declared) {
        if (switches.isUniversal()) {
            return new Library.Found(empty(declared), LibraryMessage.NOT_IN_THIS_MODE.of());
        }
        if (!switches.restricts()) {
            return new Library.Found(empty(declared), switches.turnedOff());
        }
        if (data.library().edition() == Language.EN) {
            throw Failure.badInput(LibraryMessage.ALWAYS_UNIVERSAL.of());
        }
        return switch (parameter) {
            case ALL_KINDS -> ofKinds(handlers.names(kinds(), kind -> true));
            case KINDS_WITHOUT_GROUPS -> ofKinds(handlers.names(kinds(), AccessKind::hasNoGroups));
            case KINDS_WITH_ONE_GROUP -> ofKinds(handlers.names(kinds(), AccessKind::hasOneGroup));
            case TYPES_WITH_GROUPS ->
                ofKinds(emptyReferences(kinds().stream().flatMap(kind -> kind.typesWithGroups().stream())));
            case DISABLED_KINDS -> disabledKinds();
            case RIGHTS_OWNER_TYPES -> ofRights(emptyReferences(rights().owners().stream()));
            case OWN_RIGHTS_TABLES -> ofRights(tables(rights().tables().stream()));
            case OWN_RIGHTS_TABLE_IDS ->
                ofRights(new Value.Items(rights().tables().stream()
                        .flatMap(table -> idOf(table).stream())
                        .toList()));
            case EXTENSION_TABLES -> extensionTables();
            default -> throw new IllegalArgumentException(parameter.name());
        };
    }

    /** A kind is disabled if it is not used, or if all the user's access groups allow all its values. */
    private Library.Found disabledKinds() {
        List<AccessKind> kinds = kinds();
        Set<Value> used = usedKinds();
        Set<Value> unlimited = unlimitedKinds();
        Predicate<AccessKind> disabled = kind -> !used.contains(kind.key()) || unlimited.contains(kind.key());
        return new Library.Found(
                kinds.stream().allMatch(disabled)
                        ? Value.of(data.name(LibraryName.ALL))
                        : handlers.names(kinds, disabled),
                LibraryMessage.FROM.of(List.of(USED_KINDS, DEFAULTS)));
    }

    /** The library always lists the users' kind, so an empty register has never been filled. It would disable every kind. */
    private Set<Value> usedKinds() {
        boolean hasFlag = data.metadata()
                .table(data.metadata().objects().get(USED_KINDS))
                .field(IS_USED)
                .isPresent();
        String text =
                "SELECT T." + KIND_TYPE + " FROM " + USED_KINDS + " AS T" + (hasFlag ? " WHERE T." + IS_USED : "");
        List<Value> used = data.values(text, Value.NULL);
        if (used.isEmpty()) {
            throw Failure.badInput(LibraryMessage.NOT_FILLED.of(USED_KINDS));
        }
        return Set.copyOf(used);
    }

    private Set<Value> unlimitedKinds() {
        String text = """
                SELECT DISTINCT D.ТипЗначенийДоступа, D.ВсеРазрешеныБезИсключений
                FROM %s AS D
                WHERE D.ГруппаДоступа IN (
                    SELECT M.Ref FROM Catalog.ГруппыДоступа.Пользователи AS M
                    WHERE M.Пользователь IN (
                        SELECT G.ГруппаПользователей FROM InformationRegister.СоставыГруппПользователей AS G
                        WHERE G.Пользователь = &Argument))
                """.formatted(DEFAULTS);
        Map<Value, Boolean> allowsAll = new HashMap<>();
        data.rows(text, user.item())
                .forEach(row -> allowsAll.merge(row.get(0), row.get(1).equals(Value.TRUE), Boolean::logicalAnd));
        allowsAll.values().removeIf(all -> !all);
        return allowsAll.keySet();
    }

    private Library.Found extensionTables() {
        String text = "SELECT T.ПолноеИмя FROM " + EXTENSION_OBJECT_IDS
                + " AS T WHERE NOT T.БезДанных AND NOT T.DeletionMark";
        Stream<String> names = data.values(text, Value.NULL).stream()
                .map(Values::text)
                .filter(name -> data.metadata().objects().find(name).isPresent());
        return new Library.Found(tables(names), LibraryMessage.FROM.of(EXTENSION_OBJECT_IDS));
    }

    /** A table that has no item yet is in no stored record either, so nothing is lost with it. */
    private Optional<Value> idOf(String table) {
        List<Value> ids = data.values(
                Stream.of(OBJECT_IDS, EXTENSION_OBJECT_IDS)
                        .map(catalog -> "SELECT T.Ref FROM " + catalog
                                + " AS T WHERE T.ПолноеИмя = &Argument AND NOT T.DeletionMark")
                        .collect(joining(" UNION ALL ")),
                Value.of(table));
        if (ids.size() > 1) {
            throw Failure.badInput(LibraryMessage.NO_SINGLE_ID.of(OBJECT_IDS, ids.size(), table));
        }
        return ids.stream().findFirst();
    }

    private List<AccessKind> kinds() {
        return handlers.accessKinds(data.session()::evaluate);
    }

    private Handlers.ObjectRights rights() {
        return handlers.objectRights(data.session()::evaluate);
    }

    private static Library.Found ofKinds(Value value) {
        return new Library.Found(value, LibraryMessage.FROM_HANDLERS.of(Handlers.OF_KINDS));
    }

    private static Library.Found ofRights(Value value) {
        return new Library.Found(value, LibraryMessage.FROM_HANDLERS.of(Handlers.OF_RIGHTS));
    }

    private static Value empty(Setting.SessionParameter parameter) {
        return Value.emptyOf(parameter.domain().types().has(Primitive.LIST) ? Primitive.LIST : Primitive.STRING);
    }

    private static Value emptyReferences(Stream<ObjectName> types) {
        return new Value.Items(types.distinct().map(Value::emptyOf).toList());
    }

    /** A template looks for {@code |name;}. */
    private static Value tables(Stream<String> names) {
        return Value.of(names.sorted().map(name -> "|" + name + ";\n").collect(joining()));
    }
}
