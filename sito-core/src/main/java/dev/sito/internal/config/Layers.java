package dev.sito.internal.config;

import dev.sito.internal.model.Kind;
import dev.sito.internal.model.OtherKind;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Place;
import dev.sito.internal.text.Spelled;
import dev.sito.internal.xml.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A configuration with its extensions over it: which objects there are, and what the layers make of each. */
final class Layers {
    /** The kinds that have neither a table nor rights. */
    private static final String OTHER_KINDS =
            "Language Role DefinedType FunctionalOption FunctionalOptionsParameter Style"
                    + " StyleItem PaletteColor CommonPicture CommonTemplate CommonModule CommandGroup Interface XDTOPackage WSReference"
                    + " WebSocketClient EventSubscription ScheduledJob SettingsStorage DocumentNumerator Bot";

    private static final Set<String> KINDS = Stream.concat(
                    Stream.of(OTHER_KINDS.split(" ")),
                    Stream.<Spelled>concat(Stream.of(Kind.withTables()), Stream.of(OtherKind.values()))
                            .map(kind -> kind.word().english()))
            .collect(Collectors.toUnmodifiableSet());

    /** An object as one layer lists it. */
    record Listing(Layer layer, String kind, String name, Place place) {
        Element descriptor() {
            return reading(() -> layer.descriptor(kind, name));
        }

        /** A file that is absent has no line to show, so the line that lists its object is shown. */
        <T> T reading(Supplier<T> read) {
            try {
                return read.get();
            } catch (Failure failure) {
                throw failure.at(place);
            }
        }

        String fullName() {
            return kind + "." + name;
        }
    }

    private final List<Layer> layers;
    private final Map<String, List<String>> namesByKind = new HashMap<>();
    private final Map<String, List<Listing>> byKey = new HashMap<>();
    private final Map<String, Failure> flaws = new ConcurrentHashMap<>();

    Layers(List<Layer> layers) {
        this.layers = layers;
        layers.forEach(layer -> layer.listed().forEach(element -> add(layer, element)));
    }

    private void add(Layer layer, Element element) {
        Listing listing = new Listing(layer, element.name(), element.value(), element.place());
        // Names become file names, so nothing else may pass for one.
        if (!Names.isName(listing.name())) {
            report(element.place().failure(Message.NOT_A_NAME.of(listing.name())));
            return;
        }
        if (!KINDS.contains(listing.kind())) {
            report(element.place().failure(ConfigMessage.UNKNOWN_KIND.of(listing.kind(), listing.name())));
        }
        List<Listing> listings = byKey.computeIfAbsent(Names.fold(listing.fullName()), key -> new ArrayList<>(1));
        if (listings.isEmpty()) {
            namesByKind
                    .computeIfAbsent(listing.kind(), kind -> new ArrayList<>())
                    .add(listing.name());
        }
        if (listings.stream().noneMatch(earlier -> earlier.layer().equals(layer))) {
            listings.add(listing);
        }
    }

    List<Layer> all() {
        return layers;
    }

    List<String> names(String kind) {
        return namesByKind.getOrDefault(kind, List.of());
    }

    /** From the layer that brings the object to the last that adopts it. Empty where there is no such object. */
    List<Listing> of(String fullName) {
        return byKey.getOrDefault(Names.fold(fullName), List.of());
    }

    /** The folded full names of the objects that a layer brings. */
    Stream<String> broughtBy(Layer layer) {
        return byKey.entrySet().stream()
                .filter(entry -> entry.getValue().get(0).layer().equals(layer))
                .map(Map.Entry::getKey);
    }

    /** Has the object's predefined items too, and all that its extensions add. */
    Element descriptor(String kind, String name) {
        List<Listing> listings = of(kind + "." + name);
        Element merged = checkedDescriptor(listings.get(0), false);
        for (Listing later : listings.subList(1, listings.size())) {
            merged = Adoption.merge(merged, checkedDescriptor(later, true), this::report);
        }
        return merged;
    }

    /** One layer's descriptor, which must be an adopted one exactly if an earlier layer has the object. */
    Element checkedDescriptor(Listing listing, boolean adopted) {
        Element descriptor = listing.descriptor();
        if (Adoption.isAdopted(descriptor) != adopted) {
            throw adopted
                    ? descriptor.place().failure(ConfigMessage.NAME_TAKEN.of(listing.fullName()))
                    : Adoption.notInBase(descriptor, listing.fullName());
        }
        if (Spelled.find(Kind.withTables(), listing.kind(), Language.EN)
                .filter(Kind::hasPredefinedItems)
                .isEmpty()) {
            return descriptor;
        }
        return descriptor.adding(
                listing.reading(() -> listing.layer().predefined(listing.kind(), listing.name())).stream()
                        .toList());
    }

    /** Keeps a flaw that stops nothing by itself. */
    void report(Failure flaw) {
        flaws.putIfAbsent(flaw.describe(Language.EN), flaw);
    }

    List<Failure> flaws() {
        layers.forEach(layer -> layer.flaws().forEach(this::report));
        return List.copyOf(new TreeMap<>(flaws).values());
    }
}
