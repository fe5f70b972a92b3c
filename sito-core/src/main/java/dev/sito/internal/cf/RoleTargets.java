package dev.sito.internal.cf;

import dev.sito.internal.binary.Brace;
import dev.sito.internal.text.Names;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Names what a role gives rights on, and the fields that its restrictions list, as a dump does. */
record RoleTargets(Contents contents) {
    private static final String STANDARD_ATTRIBUTE = "03f171e8-326f-41c6-9fa5-932a0b12cddf";
    private static final String STANDARD_SECTION = "28db313d-dbc2-4b83-8c4a-d2aeee708062";
    private static final String EXT_DIMENSION = "91162600-3161-4326-89a0-4a7cecd5092a";
    private static final String EXT_DIMENSION_TYPE = "b3b48b29-d652-47ab-9d21-7e06768c31b5";

    /** The object or member of a target, which is {@code {1,uuid,count,step…,isField}}. Empty if it has been deleted. */
    Optional<String> owner(Brace target) {
        UUID id = target.get(1).uuid();
        return id.equals(contents.rootId)
                ? Optional.of("Configuration." + contents.header.name())
                : contents.fullName(id);
    }

    /** Whether a role's default for attributes holds for it, and not its default for objects. */
    boolean isField(Brace target) {
        int steps = target.counted(2).size();
        UUID id = target.get(1).uuid();
        if (steps > 0 || id.equals(contents.rootId)) {
            return steps > 0;
        }
        return contents.object(id)
                .map(object -> object.kind().equals("CommonAttribute"))
                .orElseGet(() -> target.get(3).is("1"));
    }

    /** Follows the steps, each {@code {code,class}}, from the owner to a standard attribute. Empty if a code is unknown. */
    Optional<String> fullName(String owner, Brace target) {
        List<Brace> steps = target.counted(2);
        if (steps.isEmpty()) {
            return Optional.of(owner);
        }
        List<String> classes = steps.stream().map(step -> step.get(1).token()).toList();
        int first = steps.get(0).get(0).integer();
        int last = steps.get(steps.size() - 1).get(0).integer();
        String kind = kindOf(owner);
        Optional<String> name = Optional.empty();
        if (classes.equals(List.of(STANDARD_ATTRIBUTE))) {
            name = Names.split(owner).size() == 2
                    ? StandardCodes.attribute(kind, first)
                    : StandardCodes.sectionAttribute(kind, first);
        } else if (classes.equals(List.of(STANDARD_ATTRIBUTE, EXT_DIMENSION)) && first >= 0) {
            name = Optional.of("ExtDimension" + (first + 1L));
        } else if (classes.equals(List.of(STANDARD_ATTRIBUTE, EXT_DIMENSION_TYPE)) && first >= 0) {
            name = Optional.of("ExtDimensionType" + (first + 1L));
        } else if (classes.equals(List.of(STANDARD_SECTION))) {
            return StandardCodes.section(kind, first).map(section -> owner + ".StandardTabularSection." + section);
        } else if (classes.equals(List.of(STANDARD_SECTION, STANDARD_ATTRIBUTE))) {
            return StandardCodes.section(kind, first)
                    .flatMap(section -> StandardCodes.attribute(section, last)
                            .map(own -> owner + ".StandardTabularSection." + section + ".StandardAttribute." + own));
        }
        return name.map(own -> owner + ".StandardAttribute." + own);
    }

    /**
     * A field is {@code {section,field}}, where each part is {@code {0}} for none, {@code {0,uuid}} or {@code {code}}. One that
     * cannot be named keeps its brace text, which is no field's name, so that the right fails when it is used.
     */
    String listedField(String object, Brace field) {
        Optional<String> name = field.size() == 2 ? named(object, field.get(0), field.get(1)) : Optional.empty();
        return name.orElseGet(field::toString);
    }

    private Optional<String> named(String object, Brace section, Brace field) {
        String kind = kindOf(object);
        if (isNone(section)) {
            return isCode(field) ? StandardCodes.attribute(kind, field.get(0).integer()) : memberName(object, field);
        }
        Optional<String> sectionName =
                isCode(section) ? StandardCodes.section(kind, section.get(0).integer()) : memberName(object, section);
        if (isNone(field) || sectionName.isEmpty()) {
            return sectionName;
        }
        Optional<String> own;
        if (!isCode(field)) {
            own = memberName(object, field);
        } else if (isCode(section)) {
            own = StandardCodes.attribute(sectionName.get(), field.get(0).integer());
        } else {
            own = StandardCodes.sectionAttribute(kind, field.get(0).integer());
        }
        return own.map(name -> sectionName.get() + "." + name);
    }

    private Optional<String> memberName(String object, Brace part) {
        if (part.size() != 2 || !part.get(0).is("0")) {
            return Optional.empty();
        }
        return contents.fullName(part.get(1).uuid())
                .filter(name -> name.startsWith(object + ".") || name.startsWith("CommonAttribute."))
                .map(name -> name.substring(name.lastIndexOf('.') + 1));
    }

    private static boolean isNone(Brace part) {
        return part.size() == 1 && part.get(0).is("0");
    }

    private static boolean isCode(Brace part) {
        return part.size() == 1;
    }

    private static String kindOf(String fullName) {
        return Names.split(fullName).get(0);
    }
}
