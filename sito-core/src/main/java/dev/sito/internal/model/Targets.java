package dev.sito.internal.model;

import static dev.sito.internal.model.Right.DELETE;
import static dev.sito.internal.model.Right.EDIT;
import static dev.sito.internal.model.Right.READ;
import static dev.sito.internal.model.Right.UPDATE;
import static dev.sito.internal.model.Right.USE;
import static dev.sito.internal.model.Right.VIEW;
import static java.util.Objects.requireNonNull;

import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Spelled;
import dev.sito.internal.text.Word;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Which rights each thing has, and what a full name such as {@code Catalog.X.Attribute.Y} means. */
public final class Targets {
    public static final Target CONFIGURATION =
            new Target("Configuration", EnumSet.range(Right.ADMINISTRATION, Right.REMOTE_DESKTOP_HOST), null, false);

    private static final Word CONFIGURATION_WORD = Word.of("Configuration", "Конфигурация", "Конфігурація");
    private static final Pattern SPECIAL_ATTRIBUTE =
            Pattern.compile("^([^.]+\\.[^.]+\\.)(?:addressingattribute|accountingflag)\\.");
    private static final Set<Right> OF_FIELDS = EnumSet.of(VIEW, EDIT);
    private static final Map<Kind, Set<Right>> BY_KIND =
            Arrays.stream(Kind.values()).collect(Collectors.toMap(kind -> kind, Targets::rightsOf));

    /** What an object can hold. Only fields and tabular sections are known by name: the rest is taken as written. */
    private enum Member implements Spelled {
        ATTRIBUTE(
                "Attribute AddressingAttribute AccountingFlag",
                "Реквизит РеквизитАдресации ПризнакУчета",
                "Реквізит РеквізитАдресації ОзнакаОбліку",
                VIEW,
                EDIT),
        STANDARD_ATTRIBUTE("StandardAttribute", "СтандартныйРеквизит", "СтандартнийРеквізит", VIEW, EDIT),

        EXT_DIMENSION_ACCOUNTING_FLAG(
                "ExtDimensionAccountingFlag", "ПризнакУчетаСубконто", "ОзнакаОблікуСубконто", VIEW, EDIT),
        DIMENSION("Dimension", "Измерение", "Вимір", VIEW, EDIT),
        RESOURCE("Resource", "Ресурс", "Ресурс", VIEW, EDIT),
        TABULAR_SECTION("TabularSection", "ТабличнаяЧасть", "ТабличнаЧастина", VIEW, EDIT),
        STANDARD_TABULAR_SECTION(
                "StandardTabularSection", "СтандартнаяТабличнаяЧасть", "СтандартнаТабличнаЧастина", VIEW, EDIT),
        COMMAND("Command", "Команда", "Команда", VIEW),
        SUBSYSTEM("Subsystem", "Подсистема", "Підсистема", VIEW),
        RECALCULATION("Recalculation", "Перерасчет", "Перерахунок", READ, UPDATE),
        OPERATION("Operation", "Операция", "Операція", USE),
        URL_TEMPLATE("URLTemplate", "ШаблонURL", "ШаблонURL"),
        METHOD("Method", "Метод", "Метод", USE),
        CHANNEL("IntegrationServiceChannel", "КаналСервисаИнтеграции", "КаналСервісуІнтеграції", USE);

        private final Word word;
        private final Set<Right> rights;

        Member(String english, String russian, String ukrainian, Right... rights) {
            this.word = Word.of(english, russian, ukrainian);
            this.rights = Set.of(rights);
        }

        @Override
        public Word word() {
            return word;
        }

        Target in(Target parent, String name) {
            boolean follows = rights.contains(VIEW) && this != SUBSYSTEM;
            return new Target(
                    parent + "." + word.english() + "." + name,
                    rights,
                    follows ? parent : null,
                    rights.equals(OF_FIELDS));
        }
    }

    private Targets() {}

    public static Target of(ObjectName object) {
        return new Target(object.toString(), requireNonNull(BY_KIND.get(object.kind())), null, false);
    }

    public static Target of(Table table) {
        if (!table.isSection()) {
            return of(table.object());
        }
        boolean standard = table.field(Standard.PREDEFINED).isPresent();
        return (standard ? Member.STANDARD_TABULAR_SECTION : Member.TABULAR_SECTION)
                .in(of(table.object()), table.sectionName());
    }

    public static Target of(Table table, Field field) {
        Member sort = switch (field.purpose()) {
            case STANDARD, EXT_DIMENSION -> Member.STANDARD_ATTRIBUTE;
            case ATTRIBUTE -> Member.ATTRIBUTE;
            case DIMENSION, NON_BALANCE_DIMENSION -> Member.DIMENSION;
            case RESOURCE, NON_BALANCE_RESOURCE -> Member.RESOURCE;
        };
        return sort.in(of(table), field.listedAs());
    }

    /** The {@link Target#key} of a name in a dump's role. The model keeps no sorts of attribute apart. */
    public static String keyInDump(String name) {
        String key = Names.fold(name);
        return key.startsWith(CONFIGURATION.key() + ".")
                ? CONFIGURATION.key()
                : SPECIAL_ATTRIBUTE.matcher(key).replaceFirst("$1attribute.");
    }

    public static Target named(Metadata metadata, String fullName) {
        List<String> parts = Names.split(fullName);
        if (CONFIGURATION_WORD.matches(parts.get(0), metadata.language()) && parts.size() <= 2) {
            return CONFIGURATION;
        }
        if (parts.size() % 2 != 0) {
            throw Failure.badInput(Message.NOT_A_TARGET.of(fullName));
        }
        OtherKind other = Spelled.find(OtherKind.values(), parts.get(0), metadata.language())
                .orElse(null);
        Target target;
        Table table = null;
        if (other == null) {
            ObjectName object = metadata.objects().get(parts.get(0) + "." + parts.get(1));
            target = of(object);
            table = parts.size() > 2 ? metadata.table(object) : null;
        } else {
            List<String> known = metadata.names(other);
            target = other.target(known.stream()
                    .filter(name -> Names.same(name, parts.get(1)))
                    .findFirst()
                    .orElseThrow(() -> Failure.badInput(Message.UNKNOWN_TARGET.of(fullName))
                            .suggesting(parts.get(1), known)));
        }
        for (int index = 2; index < parts.size(); index += 2) {
            Member member = Spelled.find(Member.values(), parts.get(index), metadata.language())
                    .orElseThrow(() -> Failure.badInput(Message.NOT_A_TARGET.of(fullName)));
            String name = parts.get(index + 1);
            if (table != null && (member == Member.TABULAR_SECTION || member == Member.STANDARD_TABULAR_SECTION)) {
                table = table.requiredSection(name);
                target = of(table);
            } else if (table != null
                    && member.rights.equals(OF_FIELDS)
                    && member != Member.EXT_DIMENSION_ACCOUNTING_FLAG) {
                target = field(table, member, name, fullName);
            } else {
                target = member.in(target, name);
            }
        }
        return target;
    }

    /** The wrong sort of field would find no role's entry, and so pass for one that is open by default. */
    private static Target field(Table table, Member sort, String name, String fullName) {
        Field field = table.fields().stream()
                .filter(own -> Names.same(own.listedAs(), name))
                .findFirst()
                .orElseGet(() -> table.requiredField(name));
        Target target = sort.in(of(table), field.listedAs());
        if (!of(table, field).equals(target)) {
            throw Failure.badInput(Message.UNKNOWN_TARGET.of(fullName))
                    .advising(Message.DID_YOU_MEAN.of(of(table, field)));
        }
        return target;
    }

    private static Set<Right> rightsOf(Kind kind) {
        Set<Right> rights = EnumSet.noneOf(Right.class);
        rights.addAll(
                switch (kind) {
                    case ENUM, ROUTE_POINT, SYSTEM_ENUM -> List.<Right>of();
                    case DOCUMENT_JOURNAL -> List.of(READ, VIEW);
                    case SEQUENCE -> List.of(READ, UPDATE);
                    case INFORMATION_REGISTER, ACCUMULATION_REGISTER, ACCOUNTING_REGISTER ->
                        List.of(READ, UPDATE, VIEW, EDIT, Right.TOTALS_CONTROL);
                    default -> List.of(READ, UPDATE, VIEW, EDIT);
                });
        rights.addAll(
                switch (kind) {
                    case DOCUMENT ->
                        List.of(
                                Right.POSTING,
                                Right.UNDO_POSTING,
                                Right.INTERACTIVE_POSTING,
                                Right.INTERACTIVE_POSTING_REGULAR,
                                Right.INTERACTIVE_UNDO_POSTING,
                                Right.INTERACTIVE_CHANGE_OF_POSTED);
                    case BUSINESS_PROCESS -> List.of(Right.START, Right.INTERACTIVE_START, Right.INTERACTIVE_ACTIVATE);
                    case TASK -> List.of(Right.EXECUTE, Right.INTERACTIVE_EXECUTE, Right.INTERACTIVE_ACTIVATE);
                    default -> List.<Right>of();
                });
        if (kind.hasObjects()) {
            rights.addAll(List.of(Right.INSERT, DELETE));
            rights.addAll(EnumSet.range(
                    Right.INPUT_BY_STRING,
                    kind.hasPredefinedItems()
                            ? Right.INTERACTIVE_DELETE_MARKED_PREDEFINED_DATA
                            : Right.INTERACTIVE_DELETE_MARKED));
        }
        if (kind.hasObjects() || kind == Kind.CONSTANT || kind == Kind.INFORMATION_REGISTER) {
            rights.addAll(EnumSet.range(Right.READ_DATA_HISTORY, Right.SWITCH_TO_DATA_HISTORY_VERSION));
        }
        return Collections.unmodifiableSet(rights);
    }
}
