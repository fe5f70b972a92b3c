package dev.sito.internal.bind;

import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.parse.Syntax;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** Finds the table that a path starts from, among those of a SELECT and of the queries around it. */
final class Scopes {
    /** {@code skipped} is how many of the path's names only named the table. */
    record Start(Occurrence occurrence, int skipped) {}

    private final Metadata metadata;
    private final Source source;

    Scopes(Metadata metadata, Source source) {
        this.metadata = metadata;
        this.source = source;
    }

    /**
     * An alias wins over a field, even an outer alias over an inner field. Otherwise {@code R.Item = Item.Ref} in a
     * subquery would compare R with itself, and be true of every record.
     */
    Start start(List<Syntax.Name> names, Block block) {
        Syntax.Name first = names.get(0);
        return qualified(names, names.size() - 1, block)
                .or(() -> nearest(block, first, candidate -> has(candidate.occurrence(), first.text()) ? 0 : -1))
                .or(() -> byShortName(names, names.size() - 1, block))
                .or(() -> names.size() == 1 && Paths.PRESENTATION.matches(first.text(), metadata.language())
                        ? nearest(block, first, candidate -> has(candidate.occurrence(), "Ref") ? 0 : -1)
                        : Optional.empty())
                .or(() -> nearest(
                        block,
                        first,
                        candidate -> pointInTime(candidate.occurrence(), names).isEmpty() ? -1 : 0))
                .orElseThrow(() -> notFound(names, block));
    }

    /** The fields that the names stand for if they are the table's PointInTime; otherwise none. */
    List<String> pointInTime(Occurrence occurrence, List<Syntax.Name> names) {
        return names.size() == 1
                        && PointsInTime.NAME.matches(names.get(0).text(), metadata.language())
                        && !has(occurrence, names.get(0).text())
                ? PointsInTime.parts(name -> has(occurrence, name))
                : List.of();
    }

    /** The table that at most {@code most} of the first names stand for: by its alias, or by its full name. */
    Optional<Start> qualified(List<Syntax.Name> names, int most, Block block) {
        Syntax.Name first = names.get(0);
        return nearest(block, first, candidate -> opensWith(names, most, candidate.alias()))
                .or(() -> nearest(
                        block,
                        first,
                        candidate -> candidate.alias().isEmpty() || candidate.isRecord()
                                ? fullName(names, most, candidate)
                                : -1))
                .or(() -> nearest(block, first, candidate -> fullName(names, most, candidate)));
    }

    Optional<Start> byShortName(List<Syntax.Name> names, int most, Block block) {
        return nearest(
                block,
                names.get(0),
                candidate -> candidate.alias().isEmpty() && candidate.occurrence() instanceof Occurrence.Stored stored
                        ? opensWith(
                                names,
                                most,
                                List.of(
                                        stored.table().isSection()
                                                ? stored.table().sectionName()
                                                : stored.table().object().name()))
                        : -1);
    }

    List<String> members(Occurrence occurrence) {
        if (occurrence instanceof Occurrence.Stored stored) {
            return stored.table().memberNames();
        }
        if (occurrence instanceof Occurrence.Nested nested) {
            return nested.columns().stream()
                    .flatMap(column -> column.spellings().stream())
                    .toList();
        }
        return metadata.objects().of(Kind.CONSTANT).stream()
                .map(ObjectName::name)
                .toList();
    }

    boolean has(Occurrence occurrence, String name) {
        if (occurrence instanceof Occurrence.Stored stored) {
            return stored.table().field(name).isPresent()
                    || stored.table().section(name).isPresent();
        }
        return members(occurrence).stream().anyMatch(member -> Names.same(member, name));
    }

    /** The innermost table for which {@code match} gives a count of names and not -1. */
    private Optional<Start> nearest(Block innermost, Syntax.Name first, ToIntFunction<Block.Source> match) {
        for (Block block = innermost; block != null; block = block.parent) {
            Start found = null;
            for (int index = 0; index < block.sources.size(); index++) {
                Block.Source candidate = block.sources.get(index);
                int skipped = match.applyAsInt(candidate);
                if (skipped > 0 && index < block.firstVisible) {
                    throw source.failure(first.at(), Message.OUTSIDE_JOIN.of(first.text()));
                }
                if (skipped >= 0 && index >= block.firstVisible) {
                    if (found != null) {
                        throw source.failure(first.at(), Message.AMBIGUOUS_FIELD.of(first.text()));
                    }
                    found = new Start(candidate.occurrence(), skipped);
                }
            }
            if (found != null) {
                return Optional.of(found);
            }
        }
        return Optional.empty();
    }

    private static int opensWith(List<Syntax.Name> names, int most, List<String> qualifier) {
        if (qualifier.isEmpty() || qualifier.size() > most) {
            return -1;
        }
        for (int index = 0; index < qualifier.size(); index++) {
            if (!Names.same(qualifier.get(index), names.get(index).text())) {
                return -1;
            }
        }
        return qualifier.size();
    }

    private int fullName(List<Syntax.Name> names, int most, Block.Source candidate) {
        if (most < 2
                || !(candidate.occurrence() instanceof Occurrence.Stored stored)
                || !metadata.objects()
                        .find(names.get(0).text(), names.get(1).text())
                        .equals(Optional.of(stored.table().object()))) {
            return -1;
        }
        if (!stored.table().isSection()) {
            return 2;
        }
        return most > 2 && stored.table().main().section(names.get(2).text()).equals(Optional.of(stored.table()))
                ? 3
                : -1;
    }

    private Failure notFound(List<Syntax.Name> names, Block innermost) {
        List<String> known = new ArrayList<>();
        for (Block block = innermost; block != null; block = block.parent) {
            for (Block.Source visible : block.visible()) {
                known.addAll(names.size() > 1 ? visible.alias() : List.of());
                known.addAll(members(visible.occurrence()));
            }
        }
        Syntax.Name first = names.get(0);
        return source.failure(first.at(), Message.UNKNOWN_FIELD.of(first.text()))
                .suggesting(first.text(), known);
    }
}
