package dev.sito.internal.bsl.session;

import static dev.sito.internal.model.Value.UNDEFINED;

import dev.sito.internal.binary.Brace;
import dev.sito.internal.bsl.collection.BslArray;
import dev.sito.internal.bsl.collection.BslMap;
import dev.sito.internal.bsl.collection.KeyedCollection;
import dev.sito.internal.bsl.collection.Structure;
import dev.sito.internal.bsl.syntax.DateDigits;
import dev.sito.internal.bsl.value.BslType;
import dev.sito.internal.bsl.value.Conversions;
import dev.sito.internal.bsl.value.Meter;
import dev.sito.internal.bsl.value.Unsupported;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.Failure;
import java.math.BigDecimal;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Opens a value storage that the platform has written. It holds brace text, such as {@code {"N",1.5}}, or
 * {@code {"#",type,content}} for a collection or a reference. Any type that is not listed here stops the code.
 */
record StoredValues(Metadata metadata) {
    private static final Map<String, String> TYPES = Map.of(
            "51e7a0d2-530b-11d4-b98a-008048da3034", "Array",
            "4500381b-db30-4a10-9db4-990038032acf", "FixedArray",
            "4238019d-7e49-4fc9-91db-b6b951d5cf8e", "Structure",
            "3ee983d7-ace7-40f9-bb7e-2e916fcddd56", "FixedStructure",
            "3d48feae-a9c6-4c5a-a099-9eb6477630c6", "Map",
            "220455ea-6c85-4513-996f-bbe79ed07774", "FixedMap",
            "fc01b5df-97fe-449b-83d4-218a090e681e", "UUID");

    /** The number of a table, and the five parts of a UUID in the order in which the platform stores them. */
    private static final Pattern REFERENCE =
            Pattern.compile("\\d+:(\\p{XDigit}{4})(\\p{XDigit}{12})(\\p{XDigit}{4})(\\p{XDigit}{4})(\\p{XDigit}{8})");

    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");

    Object read(Value.Binary binary) {
        return binary.base64().isEmpty()
                ? UNDEFINED
                : value(dev.sito.internal.infobase.ValueStorage.read(binary.bytes(), "ValueStorage"));
    }

    private Object value(Brace stored) {
        return switch (stored.get(0).string()) {
            case "U" -> UNDEFINED;
            case "L" -> Value.NULL;
            case "S" -> text(stored.get(1).string());
            case "B" -> stored.get(1).is("1");
            case "N" -> number(stored.get(1).token());
            case "D" -> DateDigits.parse(stored.get(1).token()).orElseThrow(() -> unknown("D"));
            case "#" -> typed(stored.get(1).uuid(), stored.get(2));
            default -> throw unknown(stored.get(0).string());
        };
    }

    private Object typed(UUID id, Brace content) {
        BslType type = BslType.named(TYPES.getOrDefault(id.toString(), ""));
        return switch (type.word()) {
            case "UUID" -> content.uuid();
            case "Array" ->
                BslArray.of(content.countedToEnd(0).stream().map(this::value).toList());
            case "FixedArray" ->
                BslArray.fixed(content.countedToEnd(0).stream().map(this::value).toList());
            case "Structure", "FixedStructure" -> withPairs(new Structure(type), content);
            case "Map", "FixedMap" -> withPairs(new BslMap(type), content);
            default -> reference(id, content);
        };
    }

    private Object withPairs(KeyedCollection collection, Brace content) {
        content.countedToEnd(0).forEach(pair -> collection.insert(value(pair.get(0)), value(pair.get(1))));
        return collection;
    }

    private Value.Ref reference(UUID type, Brace content) {
        Matcher parts = REFERENCE.matcher(content.isList() ? "" : content.token());
        if (!parts.matches() || !(metadata.typesById().get(type) instanceof ObjectName object)) {
            throw unknown(type);
        }
        return new Value.Ref(object, UUID.fromString(parts.replaceFirst("$5-$4-$3-$1-$2")));
    }

    private static String text(String text) {
        Meter.characters(text.length());
        return text.replace("\r\n", "\n");
    }

    private static BigDecimal number(String digits) {
        if (!NUMBER.matcher(digits).matches()) {
            throw unknown("N");
        }
        return Conversions.toNumber(digits);
    }

    private static Failure unknown(Object type) {
        return Unsupported.of("ValueStorage.Get(" + type + ")");
    }
}
