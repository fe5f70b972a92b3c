package dev.sito.internal.config;

import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Names;
import dev.sito.internal.xml.Element;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Lays an extension's descriptor of an adopted object over the earlier one. It only ever adds. */
final class Adoption {
    private static final Set<String> LISTS =
            Set.of("Owners", "RegisterRecords", "RegisteredDocuments", "Documents", "BaseCalculationTypes", "Content");
    private static final Set<String> LENGTHS = Set.of("CodeLength", "DescriptionLength", "NumberLength");
    private static final Set<String> MEMBERS = Set.of(
            "Attribute",
            "AddressingAttribute",
            "AccountingFlag",
            "ExtDimensionAccountingFlag",
            "Dimension",
            "Resource",
            "TabularSection",
            "EnumValue",
            "Column");

    private Adoption() {}

    static boolean isAdopted(Element descriptor) {
        return descriptor.get("Properties").value("ObjectBelonging").equals("Adopted");
    }

    static Failure notInBase(Element descriptor, String name) {
        return descriptor
                .place()
                .failure(ConfigMessage.NOT_IN_BASE.of(name))
                .advising(ConfigMessage.MATCH_VERSIONS.of());
    }

    static Element merge(Element base, Element adopted, Consumer<Failure> flaws) {
        List<Element> parts = new ArrayList<>(List.of(
                properties(base.get("Properties"), adopted.get("Properties")),
                base.made("ChildObjects", members(base, adopted, flaws))));
        parts.addAll(base.all(DumpItems.PREDEFINED));
        parts.addAll(adopted.all(DumpItems.PREDEFINED));
        return base.holding(parts);
    }

    /** Any other property of an adopted object is only a copy, for the platform to compare. */
    private static Element properties(Element base, Element adopted) {
        List<Element> merged = new ArrayList<>(base.children());
        for (Element property : adopted.children()) {
            String name = property.name();
            Optional<Element> extended = property.find("ExtendValue");
            if (name.equals("Type")) {
                extended.ifPresent(types -> merged.add(types.made(name, types.children())));
            } else if (LISTS.contains(name) || name.equals("References")) {
                merged.removeIf(earlier -> earlier.name().equals(name));
                merged.add(property.holding(base.under(name))
                        .adding(extended.orElse(property).children()));
            } else if (LENGTHS.contains(name) && base.number(name) > 0) {
                int length = Math.max(
                        base.number(name),
                        extended.isPresent() ? property.number("ExtendValue") : adopted.number(name));
                merged.removeIf(earlier -> earlier.name().equals(name));
                merged.add(property.made(name, String.valueOf(length)));
            }
        }
        return base.holding(merged);
    }

    private static List<Element> members(Element base, Element adopted, Consumer<Failure> flaws) {
        Map<String, Element> members = new LinkedHashMap<>();
        membersOf(base).forEach(member -> members.put(Names.fold(DumpObject.nameOf(member)), member));
        for (Element member : membersOf(adopted)) {
            String name = DumpObject.nameOf(member);
            Element earlier = members.get(Names.fold(name));
            if (!isAdopted(member) && earlier != null) {
                throw member.place().failure(ConfigMessage.NAME_TAKEN.of(name));
            }
            if (!isAdopted(member)) {
                members.put(Names.fold(name), member);
            } else if (earlier == null || !earlier.name().equals(member.name())) {
                flaws.accept(notInBase(member, DumpObject.nameOf(base) + "." + name));
            } else {
                members.put(Names.fold(name), merge(earlier, member, flaws));
            }
        }
        return List.copyOf(members.values());
    }

    static List<Element> membersOf(Element owner) {
        return owner.under("ChildObjects").stream()
                .filter(child -> MEMBERS.contains(child.name()))
                .toList();
    }
}
