package dev.sito.internal.model;

import dev.sito.internal.text.Language;
import dev.sito.internal.text.Word;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How PRESENTATION and STRING put a value into words. */
public final class Wording {
    public static final String NOT_FOUND = "<Object not found>";

    /** A document is presented with this much of its date. */
    public static final int DAY_LENGTH = 10;

    private static final Word DATED = Word.of("dated", "от", "від");
    private static final Word YES = Word.of("Yes", "Да", "Так");
    private static final Word NO = Word.of("No", "Нет", "Ні");
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("dd.MM.uuuu HH:mm:ss", Locale.ROOT);

    /** A field of an object, or else a fixed text. */
    public record Piece(@Nullable Field field, String text) {}

    private Wording() {}

    /** Of anything but a reference. */
    public static String of(Value value, Language language) {
        if (value instanceof Value.Bool bool) {
            return (bool.value() ? YES : NO).in(language);
        }
        if (value instanceof Value.Date date) {
            return DATE.format(date.value());
        }
        return value instanceof Value.Undefined || value instanceof Value.Binary ? "" : Values.text(value);
    }

    /** What an object's presentation is put together from. */
    public static List<Piece> pieces(Table table, Language language) {
        List<Field> fields = table.presentedBy();
        if (fields.isEmpty() || !fields.get(fields.size() - 1).is(Standard.DATE)) {
            return List.of(fields.isEmpty() ? new Piece(null, table.object().name()) : new Piece(fields.get(0), ""));
        }
        List<Piece> pieces =
                new ArrayList<>(List.of(new Piece(null, table.object().name())));
        for (Field field : fields) {
            pieces.add(new Piece(null, field.is(Standard.DATE) ? " " + DATED.in(language) + " " : " "));
            pieces.add(new Piece(field, ""));
        }
        return pieces;
    }
}
