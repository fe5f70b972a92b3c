package dev.sito.internal.bsl.library;

import static dev.sito.internal.model.Value.UNDEFINED;
import static java.util.Objects.requireNonNull;

import dev.sito.internal.bsl.metadata.MetadataObject;
import dev.sito.internal.bsl.session.Session;
import dev.sito.internal.bsl.value.Arguments;
import dev.sito.internal.bsl.value.Unsupported;
import dev.sito.internal.bsl.value.Vocabulary;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Setting;
import dev.sito.internal.model.Target;
import dev.sito.internal.model.Targets;
import dev.sito.internal.model.Value;
import dev.sito.internal.restrict.Rights;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The global functions that ask about the session, or change its modes and transactions. */
record SessionFunctions(Session session, InfobaseUsers users) {
    @Nullable
    Object call(String function, Arguments arguments) {
        return switch (function) {
            case "UserName" -> users.current().name();

            case "UserFullName" -> users.current().fullName();
            case "IsInRole" -> isInRole(arguments);
            case "AccessRight" -> hasRight(arguments.atMost(3));
            case "GetFunctionalOption" -> option(arguments);
            case "PredefinedValue" -> predefined(arguments);
            case "PrivilegedMode" -> session.call().isPrivileged();
            case "SafeMode" -> session.call().isSafe();
            case "TransactionActive" -> session.changes().inTransaction();
            case "ErrorInfo" -> errorInfo();
            case "ErrorDescription" -> errorInfo().detailed();
            case "BriefErrorDescription", "DetailErrorDescription" ->
                new ErrorInfo.Processing().call(function, arguments);
            default -> procedure(function, arguments);
        };
    }

    private @Nullable Object procedure(String name, Arguments arguments) {
        switch (name) {
            case "SetPrivilegedMode" -> session.call().switchPrivilege(arguments);
            case "SetSafeMode" -> session.call().switchSafety(arguments);
            case "SetSafeModeDisabled" -> session.call().switchExemption(arguments);
            case "BeginTransaction" -> session.changes().begin();
            case "CommitTransaction" -> session.changes().commit();
            case "RollbackTransaction" -> session.changes().rollBack();
            // What they write or lock is for others to see, and nothing of this code reaches others.
            case "Message", "WriteLogEvent", "LockDataForEdit", "UnlockDataForEdit" -> {}
            default -> {
                return null;
            }
        }
        return UNDEFINED;
    }

    private ErrorInfo errorInfo() {
        return new ErrorInfo(session.call().handled(), session.metadata().language());
    }

    /** Privileged mode makes no difference to it. */
    private boolean isInRole(Arguments arguments) {
        String name = arguments.get(0) instanceof String text
                ? text
                : users.rolesOf(arguments, 0).get(0);
        String declared = session.metadata()
                .findRoleName(name)
                .orElseThrow(() -> Failure.badInput(Message.UNKNOWN_ROLE.of(name)));
        return session.host().roles().contains(declared);
    }

    /** For the current user, privileged mode gives every right. */
    private boolean hasRight(Arguments arguments) {
        Metadata metadata = session.metadata();
        Target target =
                Targets.named(metadata, arguments.as(1, MetadataObject.class).fullName(Language.EN));
        Right right = target.checked(Right.named(arguments.text(0), metadata.language()));
        return arguments.has(2)
                ? new Rights(metadata.roles(users.rolesOf(arguments, 2)), false).has(target, right)
                : session.call().isPrivileged() || session.host().hasRight(target, right);
    }

    /** An option is read without a right on its constant. */
    private Object option(Arguments arguments) {
        if (!(session.metadata().setting(arguments.text(0)) instanceof Setting.FunctionalOption option)
                || option.constant() == null) {
            throw Unsupported.of(arguments.method() + "(\"" + arguments.text(0) + "\")");
        }
        ObjectName constant = requireNonNull(option.constant());
        return session.values()
                .fromModel(session.within(
                        session.call().privileged(), () -> session.records().constant(constant)));
    }

    private Object predefined(Arguments arguments) {
        List<String> parts = Names.split(arguments.text(0));
        if (parts.size() != 3) {
            throw arguments.unsupported(0);
        }
        ObjectName object = session.metadata()
                .objects()
                .find(parts.get(0), parts.get(1))
                .filter(found -> found.kind().hasReferences())
                .orElseThrow(() -> arguments.wrong(0));
        return Vocabulary.english(parts.get(2)).equals("EmptyRef")
                ? Value.emptyOf(object)
                : session.metadata().findNamedValue(object, parts.get(2)).orElseThrow(() -> arguments.wrong(0));
    }
}
