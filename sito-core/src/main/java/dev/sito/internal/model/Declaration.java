package dev.sito.internal.model;

import dev.sito.internal.text.Names;
import dev.sito.internal.text.Place;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/**
 * What a configuration says of one object, before the standard fields are added.
 *
 * @param periodicity of an information register's Period, or of the numbers of an object
 * @param standardDomains the types of Code, Description, Number, Owner, Order and Value, for those that the object has
 * @param links the objects it is tied to: a document's registers, a journal's or a sequence's documents, a register's
 *     chart, a business process's task, a chart's types of extra dimensions or base calculation types
 * @param items its predefined items, enumeration values or route points
 */
public record Declaration(
        ObjectName name,
        Identity identity,
        Set<Trait> traits,
        Periodicity periodicity,
        Map<Standard, Domain> standardDomains,
        List<ObjectName> links,
        List<Field> fields,
        List<Section> sections,
        List<JournalColumn> columns,
        List<Item> items,
        Details details) {
    public enum Trait {
        HIERARCHICAL,
        HAS_FOLDERS,
        PRESENTED_BY_CODE,
        AUTONUMBERING,
        POSTABLE,
        PRIVILEGED_POSTING,
        PRIVILEGED_UNPOSTING,
        HAS_RECORDER,
        KEEPS_BALANCE,
        CORRESPONDENCE,
        ACTION_PERIOD,
        BASE_PERIOD
    }

    /** A tabular section. A standard one brings only the fields that the configuration adds to it. */
    public record Section(String name, Identity identity, List<Field> fields) {}

    /** A column of a journal, with the attribute that fills it for each kind of document. */
    public record JournalColumn(String name, Identity identity, Map<ObjectName, String> attributes) {}

    /**
     * A named record.
     *
     * @param fields its values as text, by field name
     * @param rows the same for the rows of its tabular sections
     */
    public record Item(
            String name,
            UUID id,
            Identity identity,
            Map<String, String> fields,
            Map<String, List<Map<String, String>>> rows,
            Place place) {
        public static Item named(
                ObjectName type, String name, Identity identity, Map<String, String> fields, Place place) {
            return new Item(name, Value.Ref.labelled(type, Names.fold(name)).id(), identity, fields, Map.of(), place);
        }

        Item withId(UUID stored) {
            return new Item(name, stored, identity, fields, rows, place);
        }
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    public List<ObjectName> linked(Kind kind) {
        return links.stream().filter(link -> link.kind() == kind).toList();
    }
}
