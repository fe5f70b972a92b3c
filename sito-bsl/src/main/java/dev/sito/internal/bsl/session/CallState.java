package dev.sito.internal.bsl.session;

import dev.sito.internal.bsl.value.Arguments;
import dev.sito.internal.bsl.value.RunMessage;
import dev.sito.internal.bsl.value.ScriptException;
import dev.sito.internal.text.Place;
import dev.sito.internal.text.Source;
import org.jspecify.annotations.Nullable;

/** Where one call has got to, and its modes. A call starts with its caller's modes, and what it changes ends with it. */
public final class CallState {
    private final Source source;
    private final boolean inheritsPrivilege;
    private final boolean inheritsSafety;
    private int at;
    private int privilegeSwitches;
    private int safetySwitches;
    private int exemptions;
    private @Nullable ScriptException handled;

    private CallState(Source source, @Nullable CallState caller) {
        this.source = source;
        this.inheritsPrivilege = caller == null || caller.inheritsPrivilege || caller.privilegeSwitches > 0;
        this.inheritsSafety = caller != null && caller.isSafe();
        this.handled = caller == null ? null : caller.handled;
    }

    /** A call by the platform. It is privileged and not safe, whatever code has caused it. */
    public static CallState first(Source source) {
        return new CallState(source, null);
    }

    public CallState calling(Source callee) {
        return new CallState(callee, this);
    }

    /** For what the platform itself reads at this place, whatever the modes are. */
    public CallState privileged() {
        CallState privileged = first(source);
        privileged.at = at;
        return privileged;
    }

    public void moveTo(int offset) {
        at = offset;
    }

    public Place place() {
        return source.place(at);
    }

    /** A text that the code has computed, whose lines are shown after the line that runs it. */
    public Source computed(String name, String text) {
        // A compiled query outlives the session, so this must hold nothing of the call.
        Source module = source;
        int offset = at;
        return Source.of(name, 1, text).relocated(inner -> module.place(offset).then(inner));
    }

    public ScriptException locate(ScriptException exception) {
        return exception.at(source, at);
    }

    /** Safe mode masks privileged mode. */
    public boolean isPrivileged() {
        return (inheritsPrivilege || privilegeSwitches > 0) && !isSafe();
    }

    public boolean isSafe() {
        return (inheritsSafety || safetySwitches > 0) && exemptions == 0;
    }

    public void switchPrivilege(Arguments arguments) {
        privilegeSwitches = switched(privilegeSwitches, arguments);
    }

    public void switchSafety(Arguments arguments) {
        safetySwitches = switched(safetySwitches, arguments);
    }

    /** SetSafeModeDisabled, which a configuration's own code may call to do trusted work for outside code. */
    public void switchExemption(Arguments arguments) {
        exemptions = switched(exemptions, arguments);
    }

    /** The exception whose Except block is running, here or in a caller. */
    public @Nullable ScriptException handled() {
        return handled;
    }

    public void handle(@Nullable ScriptException exception) {
        handled = exception;
    }

    private static int switched(int count, Arguments arguments) {
        boolean on = arguments.as(0, Boolean.class);
        if (!on && count == 0) {
            throw new ScriptException(RunMessage.MODE_NOT_ON.of(arguments.method()));
        }
        return count + (on ? 1 : -1);
    }
}
