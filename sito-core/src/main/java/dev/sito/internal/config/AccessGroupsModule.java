package dev.sito.internal.config;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.sito.internal.model.AccessModules;
import dev.sito.internal.model.AccessModules.AccessKind;
import dev.sito.internal.model.Declaration;
import dev.sito.internal.model.Declarations;
import dev.sito.internal.model.Domain;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Standard;
import dev.sito.internal.model.Table;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Spelled;
import dev.sito.internal.yaml.Node;
import dev.sito.internal.yaml.Yaml;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out which fields of a table each kind of access bears on, and writes the restriction that asks one group to allow them all. */
final class AccessGroupsModule implements Module {
    private static final int USUAL_DEPTH = 5;
    private static final int GREATEST_DEPTH = 16;
    private static final Set<Standard> IN_LISTS = EnumSet.of(
            Standard.REF,
            Standard.CODE,
            Standard.DESCRIPTION,
            Standard.PARENT,
            Standard.OWNER,
            Standard.IS_FOLDER,
            Standard.DELETION_MARK,
            Standard.PREDEFINED);

    final List<AccessKind> kinds = new ArrayList<>();

    /** The attributes that it has to add to catalogs. */
    final Map<ObjectName, Field> attributes = new HashMap<>();

    private final Declarations base;
    private final Options options;
    private final Set<Object> also = new HashSet<>();
    private final int depth;
    private @Nullable Metadata metadata;

    AccessGroupsModule(Node.Mapping body, Declarations base) {
        this.base = base;
        this.options = new Options(body.only("kinds", "fullAccess", "except", "also", "depth"));
        this.depth =
                body.find("depth").map(node -> node.wholeNumber(GREATEST_DEPTH)).orElse(USUAL_DEPTH);
        YamlConfiguration.named(body.get("kinds").mapping().entries()).forEach(this::addKind);
        if (kinds.isEmpty()) {
            throw body.get("kinds").failure(ModuleMessage.NO_KINDS.of());
        }
    }

    void resolve(Metadata whole) {
        metadata = whole;
        options.body.itemsOf("also").forEach(name -> also.add(Options.member(whole, name)));
    }

    @Override
    public Options options() {
        return options;
    }

    @Override
    public List<Node.Mapping> definitions() {
        Function<Function<AccessKind, String>, String> each =
                text -> kinds.stream().map(text).collect(joining(", "));
        String own =
                "enums: {%s: [%s]}\nconstants: {%s}\ndefinedTypes: {SitoAccessValue: [%s]}\ncatalogs: {%s}\ntemplates:\n%s"
                        .formatted(
                                AccessModules.KINDS.name(),
                                each.apply(kind -> '"' + kind.name() + '"'),
                                each.apply(kind -> kind.constant().name() + ": Boolean"),
                                each.apply(kind -> kind.listed().toString()),
                                kinds.stream()
                                        .filter(kind -> attributes.containsKey(kind.catalog()))
                                        .map(kind -> kind.listed().name() + ": {}")
                                        .collect(joining(", ")),
                                kinds.stream()
                                        .map(kind -> "  " + testOf(kind) + "(Value, Flag): |\n"
                                                + template(kind).indent(4) + "  " + templateOf(kind)
                                                + "(Value, Flag): |\n"
                                                + ("#If &" + kind.constant().name() + " #Then\n" + template(kind)
                                                                + "\n#Else TRUE #EndIf")
                                                        .indent(4))
                                        .collect(joining()));
        return List.of(
                Module.resource("access-groups.yaml"),
                Yaml.parse("accessGroups.kinds", own).mapping());
    }

    @Override
    public List<Demand> demands(Table table, Right right) {
        if (right != Right.READ) {
            return restriction(table, "Write").map(text -> new Demand(List.of(), text)).stream()
                    .toList();
        }
        List<Demand> demands =
                new ArrayList<>(restriction(table, "Read").map(text -> new Demand(List.of(), text)).stream()
                        .toList());
        if (!demands.isEmpty() && kindOf(table.object()).isPresent()) {
            demands.add(new Demand(
                    table.fields().stream()
                            .filter(field -> field.standard() != null && IN_LISTS.contains(field.standard()))
                            .toList(),
                    restriction(table, "Visible").orElseThrow()));
        }
        return demands;
    }

    private void addKind(Node.Entry entry) {
        Node.Mapping body = entry.value() instanceof Node.Mapping mapping ? mapping.only("catalog", "through") : null;
        Node name = body == null ? entry.value() : body.get("catalog");
        ObjectName catalog = name.locating(() -> base.objects().get(Kind.CATALOG, name.text()));
        Node through = body == null ? null : body.find("through").orElse(null);
        ObjectName listed = through == null ? catalog : groupsOf(catalog, through, entry.name());
        // A listed value says which kind it is of only by its type.
        if (kinds.stream()
                .anyMatch(other ->
                        other.catalog().equals(catalog) || other.listed().equals(listed))) {
            throw entry.key().failure(ModuleMessage.KIND_TWICE.of(listed));
        }
        kinds.add(new AccessKind(entry.name(), catalog, through == null ? null : through.text(), listed));
    }

    /** A catalog that lacks the attribute gets it, with a catalog of groups of its own. */
    private ObjectName groupsOf(ObjectName catalog, Node attribute, String kind) {
        YamlConfiguration.checkNames(List.of(attribute));
        Field own = Stream.concat(base.declaration(catalog).fields().stream(), base.commonAttributes(catalog).stream())
                .filter(field -> Names.same(field.name(), attribute.text()))
                .findFirst()
                .orElse(null);
        if (own == null
                && Spelled.find(Standard.values(), attribute.text(), base.language())
                        .isEmpty()) {
            ObjectName groups = new ObjectName(Kind.CATALOG, "Sito" + kind + "Groups");
            attributes.put(
                    catalog,
                    Field.declared(
                            attribute.text(), Domain.of(groups), Field.Purpose.ATTRIBUTE, Field.Use.ITEMS, true));
            return groups;
        }
        if (own == null
                || !own.types().isSingle()
                || !(own.types().single() instanceof ObjectName type)
                || type.kind() != Kind.CATALOG) {
            throw attribute.failure(ModuleMessage.THROUGH_ONE_CATALOG.of(attribute.text(), catalog));
        }
        return type;
    }

    /** As {@link #templateOf}, for where the kind's switch is known to be on. */
    private static String testOf(AccessKind kind) {
        return "SitoTests" + kind.name();
    }

    private static String templateOf(AccessKind kind) {
        return "SitoAllows" + kind.name();
    }

    /** A restriction cannot follow a hierarchy, so each level has a join of its own. Each is found by an index, from either end. */
    private String template(AccessKind kind) {
        List<String> ways = new ArrayList<>(List.of("#SitoIgnores(\"" + kind.name() + "\")"));
        boolean inherits = base.objects().all().contains(kind.listed())
                && base.declaration(kind.listed()).has(Declaration.Trait.HIERARCHICAL);
        String joins = "";
        String reached = "V.Value";
        for (int level = 0; level <= (inherits ? depth : 0); level++) {
            ways.add(
                    kind.through() == null
                            ? lists(joins, reached, "#Value")
                            : lists(
                                    joins + " JOIN " + kind.catalog() + " AS C ON C." + kind.through() + " = "
                                            + reached,
                                    "C.Ref",
                                    "#Value"));
            joins += " JOIN " + kind.listed() + " AS P" + level + " ON P" + level + ".Parent = " + reached
                    + (level == 0 ? " AND V.Inherited" : "");
            reached = "P" + level + ".Ref";
        }
        if (kind.through() != null) {
            ways.add("#Value = VALUE(" + kind.catalog() + ".EmptyRef) AND "
                    + lists("", "V.Value", "VALUE(" + kind.listed() + ".EmptyRef)"));
        }
        return "(" + String.join("\n OR ", ways) + ")";
    }

    private static String lists(String joins, String reached, String wanted) {
        return Stream.of("#Flag", joins.strip(), reached, wanted)
                .map(Module::quoted)
                .collect(joining(", ", "#SitoLists(", ")"));
    }

    /** Empty for a table that no kind bears on. */
    private Optional<String> restriction(Table table, String flag) {
        Set<AccessKind> used = new LinkedHashSet<>();
        List<String> terms = new ArrayList<>();
        if (table.object().kind() != Kind.DOCUMENT_JOURNAL) {
            terms.addAll(terms(table, "T", flag, used));
        }
        // A journal shows just the documents that their own tables do, whichever columns it has.
        for (Table document : table.object().kind() != Kind.DOCUMENT_JOURNAL || options.excepts(table)
                ? List.<Table>of()
                : requireNonNull(metadata).tables(table.declaration().linked(Kind.DOCUMENT))) {
            terms(document, "CAST(T.Ref AS " + document + ")", flag, used)
                    .forEach(term -> terms.add("(NOT T.Ref REFS " + document + " OR " + term + ")"));
        }
        if (used.size() == 1) {
            used.forEach(kind ->
                    terms.replaceAll(term -> term.replace("#" + templateOf(kind) + "(", "#" + testOf(kind) + "(")));
        }
        return terms.isEmpty()
                ? Optional.empty()
                : Optional.of("#If &" + AccessModules.MAIN_SWITCH.name()
                        + used.stream()
                                .map(kind -> "&" + kind.constant().name())
                                .collect(joining(" OR ", " AND (", ")"))
                        + " #Then\n#SitoSomeGroup(" + Module.quoted(String.join(" AND ", terms)) + ")\n#EndIf");
    }

    private List<String> terms(Table table, String record, String flag, Set<AccessKind> used) {
        List<String> terms = new ArrayList<>();
        for (Table own : options.excepts(table) ? List.<Table>of() : table.withSections()) {
            List<String> ofFields = new ArrayList<>();
            for (Field field : own.fields()) {
                for (AccessKind kind : kinds.stream()
                        .filter(candidate -> field.types().has(candidate.catalog()) && bearsOn(own, field))
                        .toList()) {
                    used.add(kind);
                    ofFields.add(term(own, field, own.isSection() ? "L" : record, kind, flag));
                }
            }
            if (!own.isSection()) {
                terms.addAll(ofFields);
            } else if (!ofFields.isEmpty()) {
                terms.add("NOT TRUE IN (SELECT TOP 1 TRUE FROM " + own + " AS L WHERE L.Ref = T.Ref AND NOT ("
                        + String.join(" AND ", ofFields) + "))");
            }
        }
        return terms;
    }

    private static String term(Table table, Field field, String row, AccessKind kind, String flag) {
        String value = row + "." + field.name();
        List<String> ways = new ArrayList<>();
        if (field.isNullable()) {
            ways.add(value + " IS NULL");
        }
        if (field.types().isMany()) {
            ways.add("NOT " + value + " REFS " + kind.catalog());
        }
        // Without its folders, nobody could find an item in a list.
        if (field.is(Standard.REF) && table.field(Standard.IS_FOLDER).isPresent() && flag.equals("Visible")) {
            ways.add(row + ".IsFolder");
        }
        ways.add("#" + templateOf(kind) + "(" + Module.quoted(value) + ", " + Module.quoted(flag) + ")");
        return "(" + String.join(" OR ", ways) + ")";
    }

    private boolean bearsOn(Table table, Field field) {
        if (options.excepts(table)
                || options.excepts(field)
                || table.object().equals(AccessModules.GROUPS)
                || table.object().equals(AccessModules.DATES)
                || (table.isSection() && field.is(Standard.REF))) {
            return false;
        }
        return also.contains(field)
                || switch (table.object().kind()) {
                    case DOCUMENT, BUSINESS_PROCESS, TASK, INFORMATION_REGISTER, CALCULATION_REGISTER, SEQUENCE -> true;
                    case ACCUMULATION_REGISTER, ACCOUNTING_REGISTER -> field.purpose() == Field.Purpose.DIMENSION;
                    default ->
                        field.is(Standard.REF)
                                || field.is(Standard.OWNER)
                                || (also.contains(table) && !field.is(Standard.PARENT));
                };
    }

    private Optional<AccessKind> kindOf(ObjectName catalog) {
        return kinds.stream().filter(kind -> kind.catalog().equals(catalog)).findFirst();
    }
}
