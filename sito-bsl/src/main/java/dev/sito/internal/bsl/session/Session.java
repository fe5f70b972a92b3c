package dev.sito.internal.bsl.session;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.bsl.value.Arguments;
import dev.sito.internal.bsl.value.Meter;
import dev.sito.internal.bsl.value.Presenter;
import dev.sito.internal.bsl.value.RunMessage;
import dev.sito.internal.bsl.value.ScriptException;
import dev.sito.internal.bsl.value.Unsupported;
import dev.sito.internal.code.Host;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Target;
import dev.sito.internal.model.Targets;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.result.Result;
import dev.sito.internal.result.TableSpace;
import dev.sito.internal.text.Budget;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Source;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the code of one session shares: its host, what it has written, and the call that is running. */
public final class Session {
    /** Runs the exported methods of manager modules. */
    public interface Managers {
        /** Null where the module of the object, named in English, has no such method. */
        @Nullable
        Object call(String object, Arguments arguments);
    }

    private final Metadata metadata;
    private final Host host;
    private final Managers managers;
    private final Records records = new Records(this);
    private final Changes changes = new Changes();
    private final Presenter presenter;
    private final ModelValues values;
    private @Nullable CallState call;

    public Session(Metadata metadata, Host host, Managers managers) {
        this.metadata = metadata;
        this.host = host;
        this.managers = managers;
        this.presenter = new Presenter(metadata.language(), records::presentation);
        this.values = new ModelValues(metadata, presenter);
    }

    public Metadata metadata() {
        return metadata;
    }

    public Host host() {
        return host;
    }

    public Managers managers() {
        return managers;
    }

    public Records records() {
        return records;
    }

    public Changes changes() {
        return changes;
    }

    public Presenter presenter() {
        return presenter;
    }

    public ModelValues values() {
        return values;
    }

    /** That of the platform's own names in this configuration. */
    public Language script() {
        return metadata.language() == Language.EN ? Language.EN : Language.RU;
    }

    public CallState call() {
        return requireNonNull(call);
    }

    /** Runs a call, and gives its place to what ends it. */
    public <T> T within(CallState callee, Supplier<T> work) {
        Meter meter = Meter.current();
        meter.enter();
        CallState caller = call;
        call = callee;
        try {
            return work.get();
        } catch (ScriptException exception) {
            throw callee.locate(exception);
        } catch (Failure failure) {
            // A query that has been cancelled fails as if the database had.
            Failure told = failure.isOfDatabase() ? meter.stop().orElse(failure) : failure;
            throw told.isOfDatabase() || told.place().isPresent() ? told : told.at(callee.place());
        } catch (Budget.Stopped stopped) {
            throw meter.stop().orElseThrow(() -> stopped).at(callee.place());
        } finally {
            call = caller;
            meter.leave();
        }
    }

    /**
     * Runs a query in the mode of the running call, with what the code has written. Only a refusal is the code's own
     * exception: any other failure may be a limit of Sito's that the platform does not have.
     */
    public List<Result> query(Source text, Map<String, Value> arguments, TableSpace tables) {
        Map<String, Value> all = new HashMap<>(arguments);
        all.putAll(changes.arguments());
        try {
            List<Result> results =
                    host.query(text, all, tables, call().isPrivileged() ? Host.Mode.PRIVILEGED : Host.Mode.RESTRICTED);
            for (Result result : results) {
                Meter.items(1 + (long) result.rows().size() * result.columns().size());
                Meter.characters(result.rows().stream()
                        .flatMap(List::stream)
                        .mapToLong(Values::length)
                        .sum());
            }
            return results;
        } catch (Failure failure) {
            throw failure.reason() == Failure.Reason.DENIED && !call().isPrivileged()
                    ? new ScriptException(failure.problem())
                    : failure;
        }
    }

    public void require(Target target, Right right) {
        if (!call().isPrivileged() && !host.hasRight(target, right)) {
            throw new ScriptException(RunMessage.NO_RIGHT.of(right, target));
        }
    }

    /** Restrictions are checked on stored records, which the code's writes never become. */
    public void requireWritable(Table table) {
        if (!call().isPrivileged()) {
            require(Targets.of(table), Right.UPDATE);
            throw Unsupported.of(RunMessage.IN_SAFE_MODE.of(table + ".Write"));
        }
    }
}
