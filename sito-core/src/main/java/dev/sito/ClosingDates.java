package dev.sito;

import dev.sito.internal.access.Dates;
import dev.sito.internal.model.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The dates of the ready-made module that closes periods. Each method needs the right to their register, which roles with Administration have. */
public final class ClosingDates {
    private final Session session;

    ClosingDates(Session session) {
        this.session = session;
    }

    /** Returns the dates that are set. */
    public List<ClosingDate> list() {
        return Errors.translating(() -> new Dates(session.state()).list()).stream()
                .map(closing -> new ClosingDate(
                        closing.user(),
                        closing.organization() == null ? null : JavaValues.toJava(closing.organization()),
                        closing.date()))
                .toList();
    }

    /**
     * Sets a date, in place of any for the same user and organization. It holds for each session's next write.
     *
     * @throws InvalidInputException if there is no such user, or the configuration does not keep dates by organization
     */
    public void set(ClosingDate date) {
        Errors.running(() -> new Dates(session.state())
                .set(new Dates.Closing(date.user(), internal(date.organization()), date.date())));
    }

    /**
     * Removes the date of a user and an organization, either of which may be null as in {@link ClosingDate}.
     *
     * @throws InvalidInputException if no such date is set
     */
    public void remove(@Nullable String user, @Nullable Reference organization) {
        Errors.running(() -> new Dates(session.state()).remove(user, internal(organization)));
    }

    private Value.@Nullable Ref internal(@Nullable Reference organization) {
        return organization == null ? null : JavaValues.object(session.state().metadata(), organization);
    }
}
