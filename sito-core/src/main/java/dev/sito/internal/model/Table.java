package dev.sito.internal.model;

import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The table of a metadata object, or of one of its tabular sections. There is one instance of each. */
public final class Table {
    private final Declaration declaration;
    private final @Nullable Table owner;
    private final List<String> sectionSpellings;
    private final Identity identity;
    private final List<Field> fields;
    private final Map<String, Field> fieldsByName = new HashMap<>();
    private final Map<Standard, Field> standardFields = new EnumMap<>(Standard.class);
    private final List<Field> key;
    private final List<Table> sections = new ArrayList<>();

    Table(Declaration declaration, List<Field> fields) {
        this(declaration, null, List.of(), declaration.identity(), fields);
    }

    private Table(
            Declaration declaration,
            @Nullable Table owner,
            List<String> sectionSpellings,
            Identity identity,
            List<Field> fields) {
        this.identity = identity;
        this.declaration = declaration;
        this.owner = owner;
        this.sectionSpellings = sectionSpellings;
        this.fields = List.copyOf(fields);
        // Standard fields come first, so a declared name wins over a translation of a standard one.
        for (Field field : fields) {
            field.spellings().forEach(spelling -> fieldsByName.put(Names.fold(spelling), field));
            if (field.standard() != null) {
                standardFields.putIfAbsent(field.standard(), field);
            }
        }
        this.key = findKey();
    }

    void addSection(List<String> spellings, Identity known, List<Field> sectionFields) {
        sections.add(new Table(declaration, this, spellings, known, sectionFields));
    }

    /** The object that this table belongs to. Rights are given on it. */
    public ObjectName object() {
        return declaration.name();
    }

    public Declaration declaration() {
        return declaration;
    }

    public Identity identity() {
        return identity;
    }

    public boolean isSection() {
        return owner != null;
    }

    /** The owner of a tabular section; otherwise this table. */
    public Table main() {
        return owner == null ? this : owner;
    }

    public String sectionName() {
        return sectionSpellings.get(0);
    }

    public List<Field> fields() {
        return fields;
    }

    public List<Table> sections() {
        return Collections.unmodifiableList(sections);
    }

    public Optional<Field> field(String name) {
        return Optional.ofNullable(fieldsByName.get(Names.fold(name)));
    }

    public Optional<Field> field(Standard standard) {
        return Optional.ofNullable(standardFields.get(standard));
    }

    public Field requiredField(String name) {
        return field(name)
                .orElseThrow(() -> Failure.badInput(Message.UNKNOWN_FIELD_OF.of(name, this))
                        .suggesting(name, memberNames()));
    }

    /** A standard field that the table is known to have. */
    public Field get(Standard standard) {
        return field(standard).orElseThrow();
    }

    public Field ref() {
        return get(Standard.REF);
    }

    public Table requiredSection(String name) {
        return section(name)
                .orElseThrow(() -> Failure.badInput(Message.UNKNOWN_SECTION.of(name, this))
                        .suggesting(
                                name, sections.stream().map(Table::sectionName).toList()));
    }

    /** The fields that an object is shown by: its description or code, or else its number and date. */
    public List<Field> presentedBy() {
        Optional<Field> code = field(Standard.CODE);
        Optional<Field> name = declaration.has(Declaration.Trait.PRESENTED_BY_CODE) && code.isPresent()
                ? code
                : field(Standard.DESCRIPTION).or(() -> code);
        return name.map(List::of)
                .orElseGet(() -> Stream.concat(field(Standard.NUMBER).stream(), field(Standard.DATE).stream())
                        .toList());
    }

    public List<Table> withSections() {
        return Stream.concat(Stream.of(this), sections.stream()).toList();
    }

    public Optional<Table> section(String name) {
        return sections.stream()
                .filter(section -> section.sectionSpellings.stream().anyMatch(spelling -> Names.same(spelling, name)))
                .findFirst();
    }

    /** The fields that tell one record from another. */
    public List<Field> key() {
        return key;
    }

    private List<Field> findKey() {
        if (field(Standard.REF).isPresent()) {
            return isSection() ? List.of(ref(), get(Standard.LINE_NUMBER)) : List.of(ref());
        }
        if (field(Standard.LINE_NUMBER).isPresent()) {
            return List.of(get(Standard.RECORDER), get(Standard.LINE_NUMBER));
        }
        return Stream.of(
                        field(Standard.RECORDER).stream(),
                        fields.stream().filter(field -> field.purpose() == Field.Purpose.DIMENSION),
                        field(Standard.PERIOD).stream())
                .flatMap(Function.identity())
                .toList();
    }

    /** The names of fields and tabular sections, for suggestions. */
    public List<String> memberNames() {
        return Stream.concat(
                        fields.stream().map(Field::spellings),
                        sections.stream().map(section -> section.sectionSpellings))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public String toString() {
        return isSection() ? object() + "." + sectionName() : object().toString();
    }
}
