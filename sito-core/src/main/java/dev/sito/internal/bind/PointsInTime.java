package dev.sito.internal.bind;

import dev.sito.internal.model.Types;
import dev.sito.internal.text.Word;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The field PointInTime: a date, and then the document. It is a string that sorts so. */
final class PointsInTime {
    static final Word NAME = Word.of("PointInTime", "МоментВремени", "МоментЧасу");

    private PointsInTime() {}

    /** The two fields that it is made of, among those that a table {@code has}; none if it lacks them. */
    static List<String> parts(Predicate<String> has) {
        return Stream.of(List.of("Period", "Recorder"), List.of("Date", "Ref"))
                .filter(names -> names.stream().allMatch(has))
                .findFirst()
                .orElse(List.of());
    }

    static Expr of(List<Expr> parts) {
        return new Expr.Call(Builtin.POINT_IN_TIME, parts, null, Types.STRING);
    }

    static boolean is(Expr value) {
        return value instanceof Expr.Call call && call.function() == Builtin.POINT_IN_TIME;
    }
}
