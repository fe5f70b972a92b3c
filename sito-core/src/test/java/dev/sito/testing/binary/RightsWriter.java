package dev.sito.testing.binary;

import dev.sito.internal.model.Field;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Role;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Targets;
import dev.sito.internal.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes the rights of one role. */
record RightsWriter(WrittenIds ids, Metadata metadata, Role role) {
    private static final String STANDARD_ATTRIBUTE = "03f171e8-326f-41c6-9fa5-932a0b12cddf";
    private static final Pattern EXT_DIMENSION = Pattern.compile("standardattribute\\.extdimension(type)?(\\d+)$");

    /** A kind, then names, each with its code. */
    private static final Map<String, String> CODES =
            """
            Catalog Code=-2 Description=-3 Parent=-4 Owner=-5 IsFolder=-6 DeletionMark=-7 Ref=-8 DataVersion=-9 Predefined=-10 PredefinedDataName=-13
            Document Number=-2 Date=-3 DeletionMark=-4 Ref=-5 DataVersion=-6 Posted=-7
            BusinessProcess Number=-2 Date=-3 DeletionMark=-4 Ref=-5 Completed=-7 HeadTask=-8 Started=-9
            Task Number=-2 Date=-3 DeletionMark=-4 Ref=-5 BusinessProcess=-7 RoutePoint=-8 Description=-9 Executed=-10
            DocumentJournal Number=-2 DeletionMark=-4 Posted=-7 Date=-100 Ref=-101 Type=-60003
            ChartOfCharacteristicTypes Ref=-2 DeletionMark=-4 Predefined=-5 Parent=-6 IsFolder=-7 Code=-8 Description=-9 ValueType=-11 PredefinedDataName=-14
            ChartOfAccounts Ref=-2 DataVersion=-3 DeletionMark=-4 Predefined=-5 Parent=-6 Code=-7 Description=-8 Type=-10 OffBalance=-11 Order=-17 PredefinedDataName=-28
            ChartOfCalculationTypes Code=-2 Description=-3 ActionPeriodIsBasic=-4 DeletionMark=-5 Ref=-6 Predefined=-8 PredefinedDataName=-11
            ExchangePlan Code=-2 Description=-3 DeletionMark=-4 Ref=-6 SentNo=-9 ReceivedNo=-10 ThisNode=-13 ExchangeDate=-14
            InformationRegister Period=-2 Recorder=-3 LineNumber=-4 Active=-5
            AccumulationRegister Period=-2 Recorder=-3 LineNumber=-4 Active=-5 RecordType=-9
            AccountingRegister Period=-2 Recorder=-3 LineNumber=-4 Active=-5 RecordType=-9 Account=-10
            CalculationRegister Recorder=-2 LineNumber=-3 CalculationType=-4 ActionPeriod=-5 BegOfActionPeriod=-6 EndOfActionPeriod=-7 BegOfBasePeriod=-8 EndOfBasePeriod=-9 Active=-10 ReversingEntry=-11 RegistrationPeriod=-13
            """.lines().collect(Collectors.toMap(line -> line.substring(0, line.indexOf(' ')), Names::fold));

    String text() {
        List<String> entries = new ArrayList<>();
        new TreeMap<>(role.grants())
                .forEach((key, rights) -> entries.add(Braces.list(target(key), rights(key, rights))));
        List<String> templates = new TreeMap<>(role.templates())
                .values().stream()
                        .map(template -> Braces.list(
                                Braces.quoted(heading(template)),
                                Braces.quoted(template.source().text())))
                        .toList();
        // An extension's role has a default of its own only for what the extension brings.
        boolean forNewObjects = role.setForNewObjects() == role.exceptions().isEmpty();
        return Braces.list(
                10,
                Braces.list(Braces.counted(entries)),
                Braces.list(Braces.counted(templates)),
                forNewObjects ? 1L : 4294967295L,
                role.fields().byDefault(),
                role.fields().independent(),
                4294967295L);
    }

    private static String heading(Role.Template template) {
        return template.name()
                + (template.parameters().isEmpty() ? "" : "(" + String.join(", ", template.parameters()) + ")");
    }

    private String target(String key) {
        List<String> parts = Names.split(key);
        Matcher extDimension = EXT_DIMENSION.matcher(key);
        if (extDimension.find()) {
            int place = Integer.parseInt(extDimension.group(2)) - 1;
            String sort = extDimension.group(1) == null
                    ? "91162600-3161-4326-89a0-4a7cecd5092a"
                    : "b3b48b29-d652-47ab-9d21-7e06768c31b5";
            return Braces.list(
                    1,
                    ids.of(Role.objectOf(key)),
                    2,
                    Braces.list(place, STANDARD_ATTRIBUTE),
                    Braces.list(place, sort),
                    1);
        }
        if (parts.size() == 4 && parts.get(2).equals("standardattribute")) {
            String step = Braces.list(code(table(key), parts.get(3)), STANDARD_ATTRIBUTE);
            return Braces.list(1, ids.of(Role.objectOf(key)), 1, step, 1);
        }
        return Braces.list(1, ids.of(key), 0, parts.size() > 2);
    }

    private String rights(String key, Map<Right, Role.Grant> rights) {
        List<Object> values = new ArrayList<>();
        List<String> restricted = new ArrayList<>();
        new TreeMap<>(rights).forEach((right, grant) -> {
            values.addAll(List.of(PlatformIds.of(right.name()), grant.value() ? 1 : -1));
            if (!grant.restrictions().isEmpty()) {
                List<String> own = grant.restrictions().stream()
                        .map(one -> restriction(key, one))
                        .toList();
                restricted.add(Braces.list(PlatformIds.of(right.name()), Braces.list(Braces.counted(own))));
            }
        });
        return restricted.isEmpty()
                ? Braces.list(0, values)
                : Braces.list(1, rights.size(), values, Braces.counted(restricted));
    }

    private String restriction(String key, Role.Restriction restriction) {
        List<String> fields = restriction.fields().stream()
                .map(name -> field(table(key), name))
                .toList();
        return Braces.list(1, Braces.quoted(restriction.source().text()), Braces.counted(fields));
    }

    private String field(Table main, String name) {
        List<String> parts = Names.split(name);
        Table table = main.section(parts.get(0)).orElse(main);
        String section = table.isSection() ? Braces.list(0, ids.of(Targets.of(table))) : "{0}";
        if (table.isSection() && parts.size() == 1) {
            return Braces.list(section, "{0}");
        }
        Field field = table.requiredField(parts.get(parts.size() - 1));
        return Braces.list(
                section,
                field.standard() == null
                        ? Braces.list(0, ids.of(ids.fullName(table, field)))
                        : Braces.list(table.isSection() ? -10 : code(table, field.name())));
    }

    private Table table(String key) {
        return metadata.table(metadata.objects().get(Role.objectOf(key)));
    }

    private static String code(Table table, String name) {
        Matcher code = Pattern.compile(" " + Names.fold(name) + "=(\\S+)")
                .matcher(CODES.getOrDefault(table.object().kind().word().english(), ""));
        if (!code.find()) {
            throw new IllegalArgumentException("the writer has no code for " + table + "." + name);
        }
        return code.group(1);
    }
}
