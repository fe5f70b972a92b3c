package dev.sito.internal.config;

import dev.sito.internal.model.Role;
import dev.sito.internal.model.Targets;
import dev.sito.internal.xml.Element;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Reads the synonyms of an object and its members when the first of them is asked for. */
final class Synonyms {
    private final Layers layers;

    /** By the key of the object, and then by that of the object or member. */
    private final Map<String, Map<String, Map<String, String>>> known = new ConcurrentHashMap<>();

    Synonyms(Layers layers) {
        this.layers = layers;
    }

    Map<String, String> of(String fullName) {
        String key = Targets.keyInDump(fullName);
        return known.computeIfAbsent(Role.objectOf(key), this::read).getOrDefault(key, Map.of());
    }

    private Map<String, Map<String, String>> read(String object) {
        Map<String, Map<String, String>> found = new HashMap<>();
        if (object.equals(Targets.CONFIGURATION.key())) {
            Layer base = layers.all().get(0);
            collect(base.descriptorWithSynonyms(Layer.CONFIGURATION, base.name()), object, found);
        }
        for (Layers.Listing listing : layers.of(object)) {
            collect(listing.layer().descriptorWithSynonyms(listing.kind(), listing.name()), object, found);
        }
        return found;
    }

    /** An extension states a synonym only where it changes it. */
    private static void collect(Element described, String fullName, Map<String, Map<String, String>> found) {
        for (Element item : described.get("Properties").under("Synonym")) {
            if (!item.value("content").isEmpty()) {
                found.computeIfAbsent(Targets.keyInDump(fullName), key -> new LinkedHashMap<>())
                        .put(item.value("lang"), item.value("content"));
            }
        }
        for (Element member : Adoption.membersOf(described)) {
            collect(member, fullName + "." + member.name() + "." + DumpObject.nameOf(member), found);
        }
    }
}
