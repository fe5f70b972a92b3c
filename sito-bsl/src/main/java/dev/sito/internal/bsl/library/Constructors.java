package dev.sito.internal.bsl.library;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.bsl.collection.BslArray;
import dev.sito.internal.bsl.collection.BslMap;
import dev.sito.internal.bsl.collection.Qualifiers;
import dev.sito.internal.bsl.collection.Structure;
import dev.sito.internal.bsl.collection.TypeDescription;
import dev.sito.internal.bsl.collection.ValueList;
import dev.sito.internal.bsl.collection.ValueStorage;
import dev.sito.internal.bsl.collection.ValueTable;
import dev.sito.internal.bsl.collection.ValueTree;
import dev.sito.internal.bsl.data.Manager;
import dev.sito.internal.bsl.query.Query;
import dev.sito.internal.bsl.query.TempTablesManager;
import dev.sito.internal.bsl.session.Session;
import dev.sito.internal.bsl.value.Arguments;
import dev.sito.internal.bsl.value.BslType;
import dev.sito.internal.bsl.value.Meter;
import dev.sito.internal.bsl.value.Properties;
import dev.sito.internal.bsl.value.RunMessage;
import dev.sito.internal.bsl.value.ScriptException;
import dev.sito.internal.bsl.value.SystemValue;
import dev.sito.internal.bsl.value.Unsupported;
import dev.sito.internal.bsl.value.Vocabulary;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.SystemEnum;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Spelled;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/** Finds types by their names, and makes values of them. */
final class Constructors {
    /** What follows the kind in the name of a type that a metadata object brings. */
    private static final Set<String> OF_OBJECTS =
            Set.of("Ref", "Object", "Manager", "Selection", "RecordSet", "RecordManager", "RecordKey");

    private final Session session;

    Constructors(Session session) {
        this.session = session;
    }

    /** The platform has more types than are known here, so any well-formed name is taken for one. */
    BslType named(String written) {
        List<String> parts = Names.split(written.strip());
        if (parts.size() == 1) {
            String english = Vocabulary.english(parts.get(0));
            if (Vocabulary.isType(english) || SystemValue.enumeration(english) != null) {
                return Spelled.find(SystemEnum.values(), english, Language.EN)
                        .map(stored -> BslType.ofModel(stored.type()))
                        .orElse(BslType.named(english));
            }
        }
        if (parts.size() == 2) {
            String start = Names.fold(parts.get(0));
            for (Kind kind : Kind.withTables()) {
                for (String spelling : kind.word().spellings(Language.RU)) {
                    String word = start.startsWith(Names.fold(spelling))
                            ? Vocabulary.english(start.substring(spelling.length()))
                            : "";
                    if (OF_OBJECTS.contains(word)) {
                        return BslType.of(object(kind, parts.get(1)), word);
                    }
                }
            }
        }
        if (!parts.stream().allMatch(Names::isName)) {
            throw new ScriptException(RunMessage.BAD_NAME.of(written));
        }
        return BslType.unknown(written.strip());
    }

    private ObjectName object(Kind kind, String name) {
        return session.metadata()
                .objects()
                .find(kind, name)
                .orElseThrow(() -> new ScriptException(Message.UNKNOWN_OBJECT.of(new ObjectName(kind, name))));
    }

    Object create(BslType type, Arguments arguments) {
        Meter.items(1);
        ObjectName object = type.object().orElse(null);
        return switch (type.word()) {
            case "Array" -> BslArray.create(arguments);
            case "FixedArray" -> BslArray.fixed(arguments.as(0, BslArray.class).items());
            case "Structure", "FixedStructure" -> Structure.create(type, arguments);
            case "Map", "FixedMap" -> BslMap.create(type, arguments);
            case "ValueList" -> new ValueList(session.presenter());
            case "ValueTable" -> new ValueTable(List.of(), session.presenter());
            case "ValueTree" -> new ValueTree(List.of(), session.presenter());
            case "TypeDescription" -> TypeDescription.create(arguments, this::named);
            case "NumberQualifiers", "StringQualifiers", "DateQualifiers" -> Qualifiers.create(type.word(), arguments);
            case "ValueStorage" -> ValueStorage.of(arguments.get(0));
            case "Deflation", "CompareValues" -> Properties.of(type.word(), Map.of());
            case "Font", "Color" -> new Appearance(type.word(), arguments.values());
            case "UUID" -> uuid(arguments);
            case "Query" -> new Query(session, arguments.text(0));
            case "TempTablesManager" -> new TempTablesManager();
            case "DataLock" -> new DataLock();
            case "UserMessage" -> new UserMessage();
            case "Ref" -> Value.emptyOf(requireNonNull(object));
            case "Manager" -> Manager.of(session, requireNonNull(object));
            default -> throw Unsupported.of("New " + arguments.method());
        };
    }

    private static UUID uuid(Arguments arguments) {
        return arguments.has(0)
                ? Values.uuid(arguments.text(0).strip()).orElseThrow(() -> arguments.wrong(0))
                : UUID.randomUUID();
    }
}
