package dev.sito.internal.server;

import dev.sito.internal.check.Check;
import dev.sito.internal.diff.RecordDiff;
import dev.sito.internal.edit.RoleEdit;
import dev.sito.internal.edit.RoleSources;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.Inspector;
import dev.sito.internal.engine.Login;
import dev.sito.internal.engine.SessionMessage;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.inspect.RoleRestriction;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.OtherKind;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Role;
import dev.sito.internal.model.Target;
import dev.sito.internal.model.Targets;
import dev.sito.internal.sources.RolePlaces;
import dev.sito.internal.store.AuditLog;
import dev.sito.internal.text.Failure;
import dev.sito.internal.yaml.Node;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The console's pages of roles. */
record RoleRoutes(Site site, ServerOptions options) {
    private static final int LISTED = 200;

    List<Route> routes() {
        return List.of(
                Route.of(
                        Route.Caller.ADMINISTRATOR,
                        "GET /api/console/roles",
                        "The roles, and all that rights are given on",
                        "",
                        "Any",
                        this::overview),
                Route.of(
                        Route.Caller.ADMINISTRATOR,
                        "GET /api/console/role name",
                        "A role as its source has it now",
                        "",
                        "Any",
                        this::role),
                Route.of(
                        Route.Caller.ADMINISTRATOR,
                        "GET /api/console/grants object",
                        "What each role gives on one object",
                        "",
                        "Any",
                        this::grants),
                Route.of(
                        Route.Caller.ADMINISTRATOR,
                        "GET /api/console/findings",
                        "What sito check finds",
                        "",
                        "Any",
                        call -> Map.of(
                                "findings",
                                Check.of(call.engine, new RolePlaces(call.metadata(), site.config()), Map.of(), false)
                                        .findings()
                                        .stream()
                                        .map(finding -> Wire.object(
                                                "rule",
                                                finding.rule().id(),
                                                "severity",
                                                finding.rule().severity().toString(),
                                                "file",
                                                finding.file(),
                                                "line",
                                                finding.line(),
                                                "message",
                                                finding.message().in(call.language()),
                                                "remedy",
                                                finding.rule().remedy().in(call.language())))
                                        .toList())),
                Route.of(
                        Route.Caller.ADMINISTRATOR,
                        "POST /api/console/roles/preview",
                        "What edits would come to for a user. It is audited",
                        "RolePreview",
                        "Any",
                        this::preview),
                Route.action(
                        Route.Caller.ADMINISTRATOR,
                        "POST /api/console/roles/save",
                        "Write edits to the roles' sources, and put them in force. It is audited",
                        "RoleEdits",
                        this::save));
    }

    private Object overview(Call call) {
        Metadata metadata = call.metadata();
        List<Target> targets = Stream.of(
                        Stream.of(Targets.CONFIGURATION),
                        metadata.objects().all().stream().map(Targets::of),
                        Stream.of(OtherKind.values())
                                .flatMap(kind -> metadata.names(kind).stream().map(kind::target)))
                .flatMap(Function.identity())
                .filter(target -> !target.rights().isEmpty())
                .toList();
        Map<String, Object> kinds = new LinkedHashMap<>();
        targets.forEach(target -> kinds.computeIfAbsent(
                target.name().replaceFirst("\\..*", ""),
                unused -> target.rights().stream()
                        .sorted()
                        .map(right -> Wire.object(
                                "name",
                                right.toString(),
                                "needs",
                                right.needsOn(target).stream()
                                        .map(Right::toString)
                                        .toList(),
                                "restrictable",
                                right.takesRestriction()))
                        .toList()));
        return Wire.object(
                "editable",
                options.edits(),
                "roles",
                metadata.roleNames(),
                "kinds",
                kinds,
                "objects",
                targets.stream().map(Target::name).toList());
    }

    private Object role(Call call) {
        RoleSources.Stored stored = site.roles(List.of(call.metadata().roleName(call.parameter("name"))))
                .get(0);
        Role role = stored.role();
        Map<String, Object> grants = new TreeMap<>();
        role.grants().forEach((key, rights) -> grants.put(nameOf(call.metadata(), key), written(rights)));
        return Wire.object(
                "name",
                role.name(),
                "version",
                stored.version(),
                "setForNewObjects",
                role.setForNewObjects(),
                "exceptions",
                role.exceptions().stream()
                        .map(key -> nameOf(call.metadata(), key))
                        .toList(),
                "fieldsByDefault",
                role.fields().byDefault(),
                "grants",
                grants,
                "templates",
                role.templates().values().stream()
                        .sorted(Comparator.comparing(Role.Template::name))
                        .map(template -> Wire.object(
                                "heading",
                                RoleEdit.heading(template),
                                "text",
                                template.source().text()))
                        .toList());
    }

    /** A role may name what the configuration lacks, which the console then has no place for. */
    private static String nameOf(Metadata metadata, String key) {
        try {
            return Targets.named(metadata, key).name();
        } catch (Failure unknown) {
            return key;
        }
    }

    private Object grants(Call call) {
        Target target = Targets.named(call.metadata(), call.parameter("object"));
        List<String> readable =
                call.metadata().readableRoles().stream().map(Role::name).toList();
        return Map.of(
                "roles",
                site.roles(readable).stream()
                        .map(stored -> Wire.object(
                                "name",
                                stored.role().name(),
                                "version",
                                stored.version(),
                                "rights",
                                written(target.rights().stream()
                                        .collect(Collectors.toMap(
                                                right -> right,
                                                right -> stored.role().grant(target, right))))))
                        .toList());
    }

    private static Map<String, Object> written(Map<Right, Role.Grant> rights) {
        Map<String, Object> written = new TreeMap<>();
        rights.forEach((right, grant) -> written.put(
                right.toString(),
                Wire.object(
                        "value",
                        grant.value(),
                        "restrictions",
                        grant.restrictions().stream()
                                .map(restriction -> Wire.object(
                                        "fields",
                                        restriction.fields(),
                                        "text",
                                        restriction.source().text()))
                                .toList())));
        return written;
    }

    private Object preview(Call call) {
        String user = call.body.get("user").text();
        Inspector.open(call.session(), Login.of(user));
        List<RoleEdit> edits = edits(call);
        Engine draft =
                edits.isEmpty() ? call.engine : site.open(site.draft(edits).metadata());
        UserSession session = new Inspector(draft.session(Login.of(user))).session();
        Optional<ObjectName> object =
                Bodies.optional(call.body, "object").flatMap(draft.metadata().objects()::find);
        List<String> roles = Stream.concat(
                        edits.stream().map(RoleEdit::role),
                        call.body.itemsOf("roles").stream().map(Node::text))
                .toList();
        List<Map<String, @Nullable Object>> expansions =
                RoleRestriction.of(draft.metadata(), draft.metadata().roles(roles)).stream()
                        .filter(own -> own.granted()
                                && object.filter(own.table()::equals).isPresent())
                        .map(own -> Wire.object(
                                "role",
                                own.role().name(),
                                "right",
                                own.right().toString(),
                                "fields",
                                own.restriction().fields(),
                                "text",
                                expansion(call, own, session)))
                        .toList();
        List<String> tables = edits.stream()
                .flatMap(edit -> Stream.concat(
                        edit.rights().stream().map(change -> change.target().name()),
                        edit.templates().isEmpty()
                                ? Stream.empty()
                                : RoleRestriction.of(
                                                draft.metadata(),
                                                draft.metadata().roles(List.of(edit.role())))
                                        .stream()
                                        .map(own -> own.table().toString())))
                .toList();
        List<RecordDiff.Shift> shifts = RecordDiff.of(
                new RecordDiff.Version(call.engine, Map.of()),
                new RecordDiff.Version(draft, Map.of()),
                tables,
                List.of(user));
        return Wire.object(
                "expansions",
                expansions,
                "holds",
                session.roles().stream().map(Role::name).anyMatch(roles::contains),
                "effects",
                Stream.of(RecordDiff.Effect.values()).collect(Collectors.toMap(Object::toString, effect -> {
                    List<RecordDiff.Shift> own = shifts.stream()
                            .filter(shift -> shift.effect() == effect)
                            .toList();
                    return Wire.object(
                            "count",
                            own.size(),
                            "records",
                            own.stream()
                                    .limit(LISTED)
                                    .map(shift -> Wire.object(
                                            "table",
                                            shift.table().toString(),
                                            "right",
                                            shift.right().toString(),
                                            "fields",
                                            shift.fields(),
                                            "shown",
                                            shift.shown().in(call.language())))
                                    .toList());
                })));
    }

    /** A restriction that compiles may still need a session parameter that this user lacks. */
    private static String expansion(Call call, RoleRestriction restriction, UserSession session) {
        try {
            return restriction.text(session);
        } catch (Failure failure) {
            if (failure.isOfDatabase()) {
                throw failure;
            }
            return failure.describe(call.language());
        }
    }

    private void save(Call call) {
        if (!options.edits()) {
            throw new Problem(Problem.Code.DENIED, ServerMessage.READ_ONLY.of());
        }
        List<RoleEdit> edits = edits(call);
        synchronized (site) {
            RoleSources.Draft draft = site.draft(edits);
            Engine drafted = site.open(draft.metadata());
            if (drafted.lacksAdministrator()) {
                throw Failure.badInput(SessionMessage.NO_ADMINISTRATOR.of());
            }
            edits.forEach(edit -> call.administrator().log(AuditLog.Event.ROLE_CHANGED, edit.summary()));
            draft.save();
            // What was saved must hold even if the request is stopped now.
            site.serve(drafted);
            site.reload();
        }
    }

    private static List<RoleEdit> edits(Call call) {
        Metadata metadata = call.metadata();
        return call.body.get("edits").list().stream()
                .map(node -> node.mapping().only("role", "version", "rights", "templates"))
                .map(edit -> new RoleEdit(
                        metadata.roleName(edit.get("role").text()),
                        edit.get("version").text(),
                        edit.itemsOf("rights").stream()
                                .map(node -> right(
                                        metadata, node.mapping().only("object", "right", "value", "restrictions")))
                                .toList(),
                        edit.itemsOf("templates").stream()
                                .map(node -> node.mapping().only("heading", "text"))
                                .map(template -> new RoleEdit.TemplateChange(
                                        template.get("heading").text(),
                                        Bodies.optional(template, "text").orElse(null)))
                                .toList()))
                .toList();
    }

    private static RoleEdit.RightChange right(Metadata metadata, Node.Mapping change) {
        return new RoleEdit.RightChange(
                Targets.named(metadata, change.get("object").text()),
                Right.named(change.get("right").text(), metadata.language()),
                change.get("value").bool(),
                change.itemsOf("restrictions").stream()
                        .map(node -> node.mapping().only("fields", "text"))
                        .map(own -> new RoleEdit.Condition(
                                Bodies.texts(own.get("fields")), own.get("text").text()))
                        .toList());
    }
}
