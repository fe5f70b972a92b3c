package dev.sito.internal.explain;

import dev.sito.internal.model.Right;
import dev.sito.internal.text.Place;
import dev.sito.internal.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Why a right holds of a record or does not. {@code summary} has the deciding fact, and {@code parameters} are those that were read. */
public record Explanation(boolean allowed, Text summary, List<Check> checks, List<ShownParameter> parameters) {
    /** A write is tested before and after it changes the record. */
    public record Check(Right right, boolean afterChange, boolean allowed, Text reason, List<RoleVerdict> roles) {}

    /** A role that {@code grants} the right allows the record if all its restrictions do. */
    public record RoleVerdict(String name, boolean grants, boolean allowed, Text reason, List<Traced> restrictions) {}

    /** One restriction, from its text to its value. It has no {@code condition} if it is broken or empty. */
    public record Traced(
            Place.Step place,
            List<String> fields,
            List<Branch> branches,
            boolean allowed,
            Text reason,
            @Nullable Step condition) {}

    /** A condition of the preprocessor. */
    public record Branch(Place.Step place, String condition, boolean taken, List<Shown> settings) {}

    /** For each role, whether it allows the record in all the checks of one right. */
    public Map<String, Boolean> verdicts(Right right) {
        Map<String, Boolean> verdicts = new LinkedHashMap<>();
        checks.stream()
                .filter(check -> check.right() == right || checks.stream().noneMatch(other -> other.right() == right))
                .flatMap(check -> check.roles().stream())
                .forEach(role -> verdicts.merge(role.name(), role.allowed(), Boolean::logicalAnd));
        return verdicts;
    }
}
