package dev.sito.internal.cli;

import java.io.PrintWriter;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.logging.Formatter;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogManager;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.regex.Pattern;

/**
 * The log of {@code sito serve}: the warnings and errors of Sito and of its libraries. An entry is one line with its time, level
 * and source. Only a stack trace adds lines, and each of those begins with a tab.
 */
final class ServerLog extends Handler {
    private static final int ATTEMPTS = 100;
    private static final long PAUSE_MILLIS = 100;
    private static final int LONGEST_TEXT = 2_000;
    private static final int MOST_FRAMES = 40;
    private static final Formatter MESSAGES = new SimpleFormatter();

    /** The first group of each is kept. */
    private static final Pattern[] SECRETS = {
        // Any setting of a JDBC URL may be one.
        Pattern.compile("(jdbc:[^\\s?;]*[?;])\\S+"),
        Pattern.compile("(//)[^\\s/@]*(?=@)"),
        Pattern.compile("(?i)((?:password|passwd|pwd|token|secret)\"?\\s*[=:]\\s*)(?:\"(?:\\\\.|[^\"\\\\])*+\"|\\S+)"),
        Pattern.compile("(?i)(\\b(?:Bearer|Basic)\\s+)\\S+")
    };

    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

    private final PrintWriter out;

    ServerLog(PrintWriter out) {
        this.out = out;
    }

    /** SLF4J picks its provider when it is first used, so call it before any pool is made. */
    static void start(PrintWriter out) {
        System.setProperty("slf4j.provider", LibraryLog.class.getName());
        System.setProperty("slf4j.internal.verbosity", "WARN");
        LogManager.getLogManager().reset();
        Logger root = Logger.getLogger("");
        root.setLevel(Level.WARNING);
        root.addHandler(new ServerLog(out));
        Thread.setDefaultUncaughtExceptionHandler(ServerLog::logUncaught);
    }

    /** A full heap ends threads, and leaves no room to say so. It clears as soon as the request that filled it has failed. */
    private static void logUncaught(Thread thread, Throwable thrown) {
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            try {
                Logger.getLogger("dev.sito").log(Level.SEVERE, thread.getName().concat(" has failed"), thrown);
                return;
            } catch (VirtualMachineError | LinkageError stillFull) {
                pause();
            }
        }
    }

    private static void pause() {
        try {
            Thread.sleep(PAUSE_MILLIS);
        } catch (InterruptedException exiting) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void publish(LogRecord entry) {
        StringBuilder text = new StringBuilder()
                .append(entry.getInstant().truncatedTo(ChronoUnit.MILLIS))
                .append(entry.getLevel().intValue() >= Level.SEVERE.intValue() ? " ERROR " : " WARN ")
                .append(entry.getLoggerName())
                .append(' ')
                .append(safe(MESSAGES.formatMessage(entry)));
        Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Throwable cause = entry.getThrown(); cause != null && seen.add(cause); cause = cause.getCause()) {
            text.append(seen.size() == 1 ? ": " : "; caused by ").append(safe(cause.toString()));
        }
        if (entry.getLevel().intValue() >= Level.SEVERE.intValue()) {
            appendTrace(text, entry);
        }
        out.println(text);
        out.flush();
    }

    private static void appendTrace(StringBuilder text, LogRecord entry) {
        Throwable thrown = entry.getThrown();
        if (thrown == null) {
            return;
        }
        Throwable cause = thrown.getCause();
        StackTraceElement[] frames = (cause == null ? thrown : cause).getStackTrace();
        for (int index = 0; index < Math.min(frames.length, MOST_FRAMES); index++) {
            text.append(System.lineSeparator()).append("\tat ").append(frames[index]);
        }
    }

    /** A message may quote a URL, a header, or anything that a client has sent. */
    private static String safe(String message) {
        String text = String.valueOf(message);
        text = text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "…" : text;
        for (Pattern secret : SECRETS) {
            text = secret.matcher(text).replaceAll("$1***");
        }
        return UNPRINTABLE
                .matcher(text)
                .replaceAll(letter -> "\\\\u%04x".formatted(letter.group().codePointAt(0)));
    }

    @Override
    public void flush() {
        out.flush();
    }

    @Override
    public void close() {
        flush();
    }
}
