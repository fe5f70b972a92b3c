package dev.sito;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One closing date. The day itself is closed.
 *
 * @param user null for everyone. A user's own date wins over everyone's
 * @param organization null for all. Of two dates of one user, or two of everyone's, an organization's own wins
 * @param date null to close nothing, where a more general date would
 */
public record ClosingDate(
        @Nullable String user,
        @Nullable Reference organization,
        @Nullable LocalDate date) {}
