package dev.sito.internal.cli;

import org.jspecify.annotations.Nullable;
import org.slf4j.ILoggerFactory;
import org.slf4j.Marker;
import org.slf4j.event.Level;
import org.slf4j.helpers.LegacyAbstractLogger;
import org.slf4j.helpers.MessageFormatter;
import org.slf4j.helpers.NOP_FallbackServiceProvider;

/**
 * Passes the libraries' warnings and errors from SLF4J to {@link ServerLog}. It is not registered as a service, so every command
 * but {@code serve} stays quiet, and starts no logging at all.
 */
public final class LibraryLog extends NOP_FallbackServiceProvider {
    @Override
    public ILoggerFactory getLoggerFactory() {
        return Forwarding::new;
    }

    @SuppressWarnings("serial")
    private static final class Forwarding extends LegacyAbstractLogger {
        Forwarding(String name) {
            this.name = name;
        }

        @Override
        protected void handleNormalizedLoggingCall(
                Level level,
                @Nullable Marker marker,
                String pattern,
                Object @Nullable [] arguments,
                @Nullable Throwable thrown) {
            System.getLogger(name)
                    .log(
                            level == Level.ERROR ? System.Logger.Level.ERROR : System.Logger.Level.WARNING,
                            MessageFormatter.basicArrayFormat(pattern, arguments),
                            thrown);
        }

        @Override
        protected @Nullable String getFullyQualifiedCallerName() {
            return null;
        }

        @Override
        public boolean isTraceEnabled() {
            return false;
        }

        @Override
        public boolean isDebugEnabled() {
            return false;
        }

        @Override
        public boolean isInfoEnabled() {
            return false;
        }

        @Override
        public boolean isWarnEnabled() {
            return true;
        }

        @Override
        public boolean isErrorEnabled() {
            return true;
        }
    }
}
