package dev.sito.internal.plan;

import java.util.List;

/** What a {@link Scalar.Call} does. Unless it is said otherwise, a NULL operand gives NULL. */
public enum Op {
    AND,
    OR,
    NOT,
    IS_NULL,
    COALESCE,
    /** The second operand, or NULL where the first is. */
    UNLESS_NULL,
    /** Its operand, in a form that no index can serve. */
    UNINDEXED,
    EQUAL,
    /** These two compare the first half of their operands with the second, as rows. */
    LESS,
    LESS_OR_EQUAL,
    /** Whether some bit is set in every operand, each a {@link Scalar.Mask}. */
    SHARE_A_BIT,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    FLOOR,
    TRUNCATE,
    /** The greater of two numbers, and the lesser. */
    GREATEST,
    LEAST,
    /** Rounds to a precision and a scale, given as literals, and fails if the result does not fit. */
    ROUND,
    /** Rounds to so many digits after the point. */
    ROUND_TO,
    /** These are worked out in floating point, and keep 15 digits. */
    ACOS,
    ASIN,
    ATAN,
    COS,
    SIN,
    TAN,
    EXP,
    LN,
    LOG10,
    SQRT,
    POWER,
    /** Whether {@link #POWER} of the same operands is too near to zero to have a digit that is kept. */
    POWER_VANISHES,
    TEXT_OF_NUMBER,
    TEXT_OF_DATE,
    TEXT_OF_ID,
    /** A date as text that sorts as it does, and a space. */
    SORTABLE_DATE,
    CONCAT,
    SUBSTRING,
    RIGHT,
    LENGTH,
    /** The size of a string in UTF-8, or of binary data. */
    BYTES,
    /** Where in the first string the second is, from 1; 0 for nowhere. */
    POSITION,
    TRIM_LEFT,
    TRIM_RIGHT,
    UPPER,
    LOWER,
    /** A string without case and trailing spaces. */
    FOLD,
    /** Makes a folded string sort in alphabetical order. */
    ALPHABETICAL,
    /** With a pattern in which a backslash escapes. */
    LIKE,
    /** With a regular expression for the whole text. Its only repetition is {@code .*}. */
    MATCHES,
    /** Text, regular expression, replacement with {@code $1} and {@code $2}. */
    REPLACE,
    /** Text, regular expression, plain replacement. */
    REPLACE_ANY_CASE,
    YEAR,
    QUARTER,
    MONTH,
    DAY_OF_YEAR,
    DAY,
    WEEKDAY,
    HOUR,
    MINUTE,
    SECOND,
    /** Seconds since 1970. */
    EPOCH,
    START_OF_MINUTE,
    START_OF_HOUR,
    START_OF_DAY,
    START_OF_WEEK,
    START_OF_MONTH,
    START_OF_QUARTER,
    START_OF_YEAR,
    ADD_SECONDS,
    ADD_MONTHS;

    /** A quotient is rounded to this many digits after the point. */
    public static final int QUOTIENT_DIGITS = 16;

    Part result(List<Scalar> operands) {
        return switch (this) {
            case AND, OR, NOT, IS_NULL, EQUAL, LESS, LESS_OR_EQUAL, SHARE_A_BIT, POWER_VANISHES, LIKE, MATCHES ->
                Part.BOOLEAN;
            case COALESCE, UNLESS_NULL, UNINDEXED ->
                operands.get(operands.size() - 1).part();
            case TEXT_OF_NUMBER,
                    TEXT_OF_DATE,
                    TEXT_OF_ID,
                    SORTABLE_DATE,
                    CONCAT,
                    SUBSTRING,
                    RIGHT,
                    TRIM_LEFT,
                    TRIM_RIGHT,
                    UPPER,
                    LOWER,
                    FOLD,
                    ALPHABETICAL,
                    REPLACE,
                    REPLACE_ANY_CASE -> Part.STRING;
            case START_OF_MINUTE,
                    START_OF_HOUR,
                    START_OF_DAY,
                    START_OF_WEEK,
                    START_OF_MONTH,
                    START_OF_QUARTER,
                    START_OF_YEAR,
                    ADD_SECONDS,
                    ADD_MONTHS -> Part.DATE;
            default -> Part.NUMBER;
        };
    }

    public boolean passesNull() {
        return this != AND && this != OR && this != IS_NULL && this != COALESCE;
    }
}
