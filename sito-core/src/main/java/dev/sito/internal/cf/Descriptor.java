package dev.sito.internal.cf;

import dev.sito.internal.binary.Brace;
import dev.sito.internal.text.Failure;
import dev.sito.internal.xml.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** Rewrites one object's descriptor as a dump has it. */
final class Descriptor {
    private static final UUID NONE = new UUID(0, 0);

    // An extension names the properties of what it adopts by these ids.
    private static final String TYPE = "b1053250-abe6-11d4-9434-004095e12fc7";
    private static final String SYNONYM = "cf4abea3-37b2-11d4-940f-008048da11f9";
    private static final String RIGHTS = "3245b9fe-57f9-43dc-9c11-030f0617ce16";
    private static final Map<String, String> LENGTHS = Map.of(
            "CodeLength", "37f2fa9d-b276-11d4-9435-004095e12fc7",
            "DescriptionLength", "37f2fa9f-b276-11d4-9435-004095e12fc7",
            "NumberLength", "490eb6bd-24c4-4943-82aa-d0c4b666861b");

    private final Contents contents;
    private final Listed object;
    private final Element at;
    private final TypePatterns types;

    Descriptor(Contents contents, Listed object) {
        this.contents = contents;
        this.object = object;
        this.at = contents.at(object.fullName());
        this.types = new TypePatterns(contents, at);
    }

    Element element() {
        Brace descriptor = contents.descriptor(object);
        Brace body = object.objectClass().body(descriptor);
        Header header = Header.in(body);
        Element element = described(
                object.kind(),
                header,
                properties(header, body, object.objectClass().slots()),
                Member.collectionsOf(descriptor));
        if (!header.changes(RIGHTS)) {
            return element;
        }
        Element state = at.made("PropertyState", List.of(at.made("Property", "Rights")));
        return element.adding(List.of(at.made("InternalInfo", List.of(state))));
    }

    private Element described(String kind, Header header, List<Element> properties, List<Brace> collections) {
        if (object.objectClass().hasTable()) {
            collections.forEach(this::reportIfUnknown);
        }
        List<Element> members = new ArrayList<>();
        for (Member member : Member.inside(collections)) {
            List<Element> own = properties(
                    member.header(), member.body(), member.memberClass().slots());
            members.add(described(member.kind(), member.header(), own, member.collections()));
        }
        return at.made(kind, List.of(at.made("Properties", properties), at.made("ChildObjects", members)))
                .marked("uuid", header.id().toString());
    }

    /** Forms and templates are listed by UUID, and everything else stands in the descriptor itself. */
    private void reportIfUnknown(Brace collection) {
        String classId = collection.get(0).uuid().toString();
        if (MemberClass.withId(classId).isEmpty()
                && collection.countedToEnd(1).stream().anyMatch(Brace::isList)) {
            contents.report(Failure.badInput(CfMessage.UNKNOWN_CLASS.of(at.file(), classId)));
        }
    }

    private List<Element> properties(Header header, Brace body, List<Slot> slots) {
        List<Element> properties = new ArrayList<>(naming(header, at));
        for (Slot slot : slots) {
            if (!header.isAdopted() || isStated(header, slot)) {
                properties.add(property(slot, header, body));
            }
        }
        header.addedValues()
                .forEach((property, value) -> added(header, property, value).ifPresent(properties::add));
        return properties;
    }

    /** The properties that a header has. */
    static List<Element> naming(Header header, Element at) {
        List<Element> synonym = new ArrayList<>();
        if (!header.isAdopted() || header.states(SYNONYM)) {
            header.synonym()
                    .forEach((language, text) -> synonym.add(at.made(
                            "item", List.of(at.made("lang", language), at.made("content", Lines.unified(text))))));
        }
        return List.of(
                at.made("Name", header.name()),
                at.made("Synonym", synonym),
                at.made("ObjectBelonging", header.isAdopted() ? "Adopted" : "Native"));
    }

    /** An adopted object holds defaults for what it does not state. A list is empty then, but a length is not. */
    private static boolean isStated(Header header, Slot slot) {
        return switch (slot.form()) {
            case LINKS, USES -> true;
            case NUMBER -> header.states(LENGTHS.getOrDefault(slot.property(), ""));
            default -> false;
        };
    }

    private Optional<Element> added(Header header, String property, Brace value) {
        if (property.equals(TYPE)) {
            return Optional.of(at.made("Type", List.of(at.made("ExtendValue", types.parts(value.get(2))))));
        }
        Failure unknown = Failure.badInput(CfMessage.UNKNOWN_CHANGE.of(at.file(), header.name(), property));
        // It may be a separator that now separates more tables.
        if (object.kind().equals("CommonAttribute")) {
            throw unknown;
        }
        contents.report(unknown);
        return Optional.empty();
    }

    private Element property(Slot slot, Header header, Brace body) {
        Brace value = body.get(slot.index());
        return switch (slot.form()) {
            case CHOICE ->
                at.made(
                        slot.property(),
                        slot.choices().get(Slot.choice(value, slot.choices().size())));
            case NUMBER -> at.made(slot.property(), String.valueOf(value.integer()));
            case LINK -> at.made(slot.property(), linked(value.uuid()));
            case LINKS -> at.made(slot.property(), links(value));
            case PATTERN -> type(value);
            case OWN_PATTERN -> type(header.pattern());
            case USES -> at.made(slot.property(), uses(value, header));
        };
    }

    /** Outside tables, a type may be an object, a manager or any other of the platform's, none of which Sito has. */
    private Element type(Brace pattern) {
        boolean stored = !object.kind().equals("DefinedType") && !object.kind().equals("SessionParameter");
        return at.made("Type", types.parts(pattern)).marked(BinaryConfiguration.STORED, String.valueOf(stored));
    }

    private List<Element> links(Brace list) {
        return list.countedToEnd(1).stream()
                .map(link -> at.made("Item", linked(link.get(2).get(1).uuid())))
                .toList();
    }

    /** Auto is the default, which in an adopted attribute must not replace what the base says of the object. */
    private List<Element> uses(Brace content, Header header) {
        List<String> uses = List.of("Auto", "Use", "DontUse");
        return Header.pairs(content, 1).stream()
                .filter(pair -> !header.isAdopted() || !pair.get(1).get(1).is("0"))
                .map(pair -> at.made(
                        "Item",
                        List.of(
                                at.made("Metadata", linkedObject(pair.get(0).uuid())),
                                at.made("Use", uses.get(Slot.choice(pair.get(1).get(1), uses.size()))))))
                .toList();
    }

    /** Only tasks and journals name members, which are slow to find. A dump writes the UUID of what is not there. */
    private String linked(UUID id) {
        if (id.equals(NONE)) {
            return "";
        }
        return object.kind().equals("Task") || object.kind().equals("DocumentJournal")
                ? contents.fullName(id).orElseGet(id::toString)
                : linkedObject(id);
    }

    private String linkedObject(UUID id) {
        return contents.object(id).map(Listed::fullName).orElseGet(id::toString);
    }
}
