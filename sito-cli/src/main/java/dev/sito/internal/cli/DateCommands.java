package dev.sito.internal.cli;

import dev.sito.internal.access.Dates;
import dev.sito.internal.access.References;
import dev.sito.internal.data.ValueReader;
import dev.sito.internal.engine.Presentations;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands of {@code sito access} for closing dates. */
final class DateCommands {
    private DateCommands() {}

    @Command(name = "dates", description = "List the closing dates.")
    static final class ListDates extends StoredCommand {
        @Mixin
        private FormatOption format = new FormatOption();

        @Override
        void run(UserSession session) throws IOException {
            List<Dates.Closing> dates = new Dates(session).list();
            Presentations presentations = Presentations.of(
                    session, dates.stream().flatMap(date -> Stream.<Value>ofNullable(date.organization())));
            new Listing(
                            List.of("user", "organization", "date"),
                            dates.stream()
                                    .map(date -> Arrays.<@Nullable Object>asList(
                                            date.user(),
                                            date.organization() == null
                                                    ? null
                                                    : presentations.text(date.organization()),
                                            date.date() == null
                                                    ? null
                                                    : date.date().toString()))
                                    .toList())
                    .print(format.get(), out());
        }
    }

    abstract static class OfOneDate extends StoredCommand {
        @Option(names = "--for", paramLabel = "USER", order = 30, description = "Default: everyone.")
        @Nullable
        String user;

        @Option(
                names = "--organization",
                paramLabel = "KEY",
                order = 31,
                description = "A label, UUID, code or description. Default: all.")
        private @Nullable String organization;

        Value.@Nullable Ref organization(UserSession session) {
            return organization == null
                    ? null
                    : References.find(session, new Dates(session).organizations(), organization);
        }
    }

    @Command(name = "close", description = "Close everything up to a date, and that day too.")
    static final class Close extends OfOneDate {
        @Parameters(
                paramLabel = "DATE",
                description = "Such as 2024-12-31. \"none\" closes nothing, where a more general date would.")
        private String date = "";

        @Override
        void run(UserSession session) {
            LocalDate day = date.equalsIgnoreCase("none")
                    ? null
                    : ValueReader.date(date)
                            .map(value -> ((Value.Date) value).value().toLocalDate())
                            .orElseThrow(() -> Failure.badInput(Message.WRONG_VALUE.of(date, "DATE", "2024-12-31")));
            new Dates(session).set(new Dates.Closing(user, organization(session), day));
            out().println(say(AccessCliMessage.DATE_SET.of()));
        }
    }

    @Command(name = "reopen", description = "Remove a closing date.")
    static final class Reopen extends OfOneDate {
        @Override
        void run(UserSession session) {
            new Dates(session).remove(user, organization(session));
            out().println(say(AccessCliMessage.DATE_REMOVED.of()));
        }
    }
}
