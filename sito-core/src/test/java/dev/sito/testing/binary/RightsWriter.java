package dev.sito.testing.binary;

import dev.sito.internal.model.Field;
import dev.sito.internal.model.Kind;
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

/** Writes the rights of one role. */
record RightsWriter(WrittenIds ids, Metadata metadata, Role role) {
    private static final String STANDARD_ATTRIBUTE = "03f171e8-326f-41c6-9fa5-932a0b12cddf";
    private static final String REGISTER = "- - Period Recorder LineNumber Active - - - RecordType Account";

    /** A name's place is its code without the minus. */
    private static final Map<Kind, String> CODES = Map.of(
            Kind.CATALOG,
                    "- - Code Description Parent Owner IsFolder DeletionMark Ref DataVersion Predefined - - PredefinedDataName",
            Kind.DOCUMENT, "- - Number Date DeletionMark Ref DataVersion Posted",
            Kind.BUSINESS_PROCESS, "- - Number Date DeletionMark Ref - Completed HeadTask Started",
            Kind.TASK, "- - Number Date DeletionMark Ref - BusinessProcess RoutePoint Description Executed",
            Kind.CHART_OF_CHARACTERISTIC_TYPES,
                    "- - Ref - DeletionMark Predefined Parent IsFolder Code Description - ValueType - - PredefinedDataName",
            Kind.EXCHANGE_PLAN,
                    "- - Code Description DeletionMark - Ref - - SentNo ReceivedNo - - ThisNode ExchangeDate",
            Kind.INFORMATION_REGISTER, REGISTER,
            Kind.ACCUMULATION_REGISTER, REGISTER,
            Kind.ACCOUNTING_REGISTER, REGISTER);

    private static final Map<String, Integer> JOURNAL_CODES =
            Map.of("number", -2, "deletionmark", -4, "posted", -7, "date", -100, "ref", -101, "type", -60_003);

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

    private static int code(Table table, String name) {
        if (table.object().kind() == Kind.DOCUMENT_JOURNAL) {
            return JOURNAL_CODES.get(Names.fold(name));
        }
        int place = List.of(Names.fold(CODES.getOrDefault(table.object().kind(), ""))
                        .split(" "))
                .indexOf(Names.fold(name));
        if (place < 0) {
            throw new IllegalArgumentException("the writer has no code for " + table + "." + name);
        }
        return -place;
    }
}
