package dev.sito.internal.config;

import dev.sito.internal.model.Identity;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Role;
import dev.sito.internal.text.Failure;
import dev.sito.internal.xml.Element;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Makes each role from its layers. */
final class DumpRoles {
    private final Layers layers;

    DumpRoles(Layers layers) {
        this.layers = layers;
        layers.names("Role").stream()
                .map(role -> listings(role).get(0))
                .filter(first -> first.layer().isExtension())
                .forEach(DumpRoles::refuseIfAdopted);
    }

    /** Any role of the base may be this one under a new name, and would go without what the extension takes from it. */
    private static void refuseIfAdopted(Layers.Listing role) {
        Optional<Element> adopted = adoptedDescriptor(role);
        if (adopted.isPresent()) {
            throw Adoption.notInBase(adopted.get(), role.fullName());
        }
    }

    /** A descriptor that cannot be read fails its own object when that is needed. */
    private static Optional<Element> adoptedDescriptor(Layers.Listing listing) {
        try {
            return Optional.of(listing.descriptor()).filter(Adoption::isAdopted);
        } catch (Failure unreadable) {
            return Optional.empty();
        }
    }

    Role read(String name) {
        List<Layers.Listing> listings = listings(name);
        Role role = own(listings.get(0));
        for (Layers.Listing later : listings.subList(1, listings.size())) {
            role = adopted(role, later);
        }
        return role;
    }

    Identity identity(String name) {
        return DumpObject.identityOf(listings(name).get(0).descriptor());
    }

    private List<Layers.Listing> listings(String role) {
        return layers.of("Role." + role);
    }

    private Role own(Layers.Listing listing) {
        Optional<Role> stated = stated(listing);
        if (stated.isEmpty()) {
            layers.report(listing.place().failure(ConfigMessage.NO_RIGHTS_FILE.of(listing.name())));
            return new Role(listing.name(), false, Role.FieldRights.USUAL, Map.of(), Map.of());
        }
        Role role = stated.get();
        if (!listing.layer().isExtension()) {
            return role;
        }
        // Its defaults must not reach the base's objects and fields, nor Administration.
        Role.FieldRights fields = new Role.FieldRights(
                role.fields().byDefault(),
                role.fields().independent() && !role.fields().byDefault());
        return over(new Role(role.name(), false, fields, Map.of(), Map.of()), role, listing.layer());
    }

    private Role adopted(Role earlier, Layers.Listing listing) {
        boolean changesRights = layers.checkedDescriptor(listing, true).under("InternalInfo").stream()
                .anyMatch(state -> state.value("Property").equals("Rights"));
        Optional<Role> stated = stated(listing);
        if (stated.isEmpty() && changesRights) {
            // The lost file may have taken rights away.
            throw listing.layer().rightsNotFound(listing.name()).at(listing.place());
        }
        stated.ifPresent(role -> role.grants().forEach(this::refuseIfAstray));
        return stated.map(role -> over(earlier, role, listing.layer())).orElse(earlier);
    }

    /** A limit on an adopted object that the base lacks may be meant for one that has been renamed. */
    private void refuseIfAstray(String key, Map<Right, Role.Grant> rights) {
        if (rights.values().stream()
                .anyMatch(grant -> !grant.value() || !grant.restrictions().isEmpty())) {
            layers.of(key).stream()
                    .limit(1)
                    .filter(first -> first.layer().isExtension())
                    .forEach(DumpRoles::refuseIfAdopted);
        }
    }

    /** An extension's default speaks only for the objects that it brings: it lists next to none of the others. */
    private Role over(Role earlier, Role later, Layer layer) {
        Map<String, Map<Right, Role.Grant>> grants = new HashMap<>(earlier.grants());
        later.grants().forEach((key, rights) -> {
            Map<Right, Role.Grant> merged = new EnumMap<>(Right.class);
            merged.putAll(grants.getOrDefault(key, Map.of()));
            merged.putAll(rights);
            grants.put(key, merged);
        });
        Map<String, Role.Template> templates = new HashMap<>(earlier.templates());
        templates.putAll(later.templates());
        Set<String> exceptions = new HashSet<>(earlier.exceptions());
        if (later.setForNewObjects() != earlier.setForNewObjects()) {
            layers.broughtBy(layer).forEach(exceptions::add);
        }
        return new Role(earlier.name(), earlier.setForNewObjects(), exceptions, earlier.fields(), grants, templates);
    }

    private Optional<Role> stated(Layers.Listing listing) {
        return listing.reading(() -> listing.layer().rights(listing.name()))
                .map(file -> new RightsFile(layers, listing.name()).read(file));
    }
}
