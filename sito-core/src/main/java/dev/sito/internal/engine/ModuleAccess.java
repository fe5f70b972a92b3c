package dev.sito.internal.engine;

import dev.sito.internal.code.Host;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Setting;
import dev.sito.internal.model.Target;
import dev.sito.internal.model.Value;
import dev.sito.internal.parameters.ParameterValue;
import dev.sito.internal.parameters.SessionAccess;
import dev.sito.internal.restrict.Rights;
import dev.sito.internal.result.Result;
import dev.sito.internal.result.TableSpace;
import dev.sito.internal.store.UserTables;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Source;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A session as the configuration's own code sees it. */
record ModuleAccess(UserSession session, Settings settings) implements SessionAccess {
    @Override
    public Optional<Host.User> user() {
        return Optional.ofNullable(session.principal().account())
                .map(account -> new Host.User(
                        account.id(), account.name(), session.engine().fullName(account), roles()));
    }

    @Override
    public List<Host.User> users() {
        return session.transactions().consult(UserTables::all).stream()
                .map(account -> new Host.User(
                        account.id(),
                        account.name(),
                        session.engine().fullName(account),
                        account.roles().keySet().stream()
                                .flatMap(role -> session.metadata().findRoleName(role).stream())
                                .toList()))
                .toList();
    }

    @Override
    public List<String> roles() {
        return DerivedParameters.roleNames(session.principal().standing());
    }

    @Override
    public boolean hasRight(Target target, Right right) {
        return new Rights(session.principal().standing().roles(), false).has(target, right);
    }

    @Override
    public List<Result> query(Source text, Map<String, Value> arguments, TableSpace tables, Host.Mode mode) {
        CallStack.Sort sort = mode == Host.Mode.PRIVILEGED ? CallStack.Sort.INITIALIZER : CallStack.Sort.SAFE;
        Request request = Request.of(text, arguments).using(tables);
        List<Result> results = session.calls().within(sort, () -> session.listAllWithoutLocks(request));
        settings.watcher()
                .ran(
                        text,
                        name -> request.arguments().getOrDefault(Names.fold(name), Value.NULL),
                        BatchRun.last(results).rows());
        return results;
    }

    @Override
    public Optional<Value> earlier(Setting.SessionParameter parameter) {
        return settings.earlier(parameter).map(ParameterValue::value);
    }

    @Override
    public boolean hasEarlier(Setting.SessionParameter parameter) {
        return settings.hasEarlier(parameter);
    }
}
