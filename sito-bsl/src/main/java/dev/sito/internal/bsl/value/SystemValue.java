package dev.sito.internal.bsl.value;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value of one of the platform's own enumerations, such as SortDirection.Asc. */
public final class SystemValue extends ValueObject {
    private static final Map<String, List<String>> ENUMERATIONS = Map.ofEntries(
            Map.entry("AllowedLength", List.of("Variable", "Fixed")),
            Map.entry("AllowedSign", List.of("Any", "Nonnegative")),
            Map.entry("DateFractions", List.of("Date", "Time", "DateTime")),
            Map.entry("RoundMode", List.of("Round15as10", "Round15as20")),
            Map.entry("SortDirection", List.of("Asc", "Desc")),
            Map.entry("SearchDirection", List.of("FromBegin", "FromEnd")),
            Map.entry("QueryResultIteration", List.of("Linear", "ByGroups", "ByGroupsWithHierarchy")),
            Map.entry("QueryRecordType", List.of("DetailRecord", "GroupTotal", "TotalByHierarchy", "Overall")),
            Map.entry("EventLogLevel", List.of("Information", "Error", "Warning", "Note")),
            Map.entry("EventLogEntryTransactionMode", List.of("Independent", "Transactional")),
            Map.entry(
                    "MessageStatus",
                    List.of("WithoutStatus", "Ordinary", "Information", "Attention", "Important", "VeryImportant")),
            Map.entry("DataLockMode", List.of("Shared", "Exclusive")),
            Map.entry("DataLockControlMode", List.of("Automatic", "Managed")),
            Map.entry("DocumentWriteMode", List.of("Write", "Posting", "UndoPosting")),
            Map.entry("DocumentPostingMode", List.of("Regular", "RealTime")),
            Map.entry("CommonAttributeDataSeparation", List.of("Separate", "DontUse")),
            Map.entry("ComparisonType", List.of("Equal", "NotEqual", "InList")));

    private final String enumeration;
    private final String name;

    /** Both names are English. */
    public SystemValue(String enumeration, String name) {
        this.enumeration = enumeration;
        this.name = name;
    }

    /** The global property whose own properties are the values. */
    public static @Nullable PlatformObject enumeration(String english) {
        List<String> names = ENUMERATIONS.get(english);
        return names == null
                ? null
                : new Properties(english, name -> {
                    // One Russian word is both a register's record and this mode of writing.
                    String value = Vocabulary.english(name).replaceFirst("^Record$", "Write");
                    return names.contains(value) ? new SystemValue(english, value) : null;
                });
    }

    public String enumeration() {
        return enumeration;
    }

    public String name() {
        return name;
    }

    @Override
    public BslType type() {
        return BslType.named(enumeration);
    }

    @Override
    public String text(Presenter presenter) {
        return Vocabulary.spelled(name, presenter.language());
    }

    @Override
    protected Object content() {
        return List.of(enumeration, name);
    }
}
