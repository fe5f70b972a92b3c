package dev.sito.internal.bsl.library;

import dev.sito.internal.bsl.value.BslType;
import dev.sito.internal.bsl.value.Presenter;
import dev.sito.internal.bsl.value.Unsupported;
import dev.sito.internal.bsl.value.ValueObject;
import java.util.List;
import java.util.stream.Stream;

/** A font, a colour, a border or a picture. Code may keep one for its forms, and stops if it looks inside. */
final class Appearance extends ValueObject {
    private final String origin;
    private final List<Object> description;

    /** {@code origin} is the type that New has made, or the global property that the value is from. */
    Appearance(String origin, List<Object> description) {
        this.origin = origin;
        this.description = description;
    }

    @Override
    public BslType type() {
        return BslType.named(Stream.of("Font", "Color", "Border")
                .filter(origin::contains)
                .findFirst()
                .orElse("Picture"));
    }

    @Override
    public String text(Presenter presenter) {
        throw Unsupported.of("String(" + type() + ")");
    }

    @Override
    protected Object content() {
        return List.of(origin, description);
    }
}
