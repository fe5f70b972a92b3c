package dev.sito.internal.model;

import dev.sito.internal.model.Declaration.Trait;
import dev.sito.internal.text.Spelled;
import dev.sito.internal.text.Word;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Gives a declared object the standard fields and tabular sections of its kind. */
final class TableBuilder {
    private static final Domain LINE_NUMBER = Domain.number(9, 0);
    private static final Set<Standard> INDEXED =
            EnumSet.of(Standard.PARENT, Standard.OWNER, Standard.DATE, Standard.PERIOD);

    private final Metadata metadata;
    private final Declaration declaration;
    private final ObjectName name;
    private final List<Field> commonAttributes;
    private final List<Field> fields = new ArrayList<>();
    private final Map<Standard, List<Field>> standardSections = new EnumMap<>(Standard.class);

    TableBuilder(Metadata metadata, Declaration declaration, List<Field> commonAttributes) {
        this.metadata = metadata;
        this.declaration = declaration;
        this.name = declaration.name();
        this.commonAttributes = commonAttributes;
    }

    Table build() {
        addCommonStandardFields();
        addFieldsOfKind();
        declaration.fields().forEach(this::addDeclared);
        commonAttributes.forEach(this::addDeclared);
        Table table = new Table(declaration, fields);
        for (Declaration.Section section : declaration.sections()) {
            Spelled.find(standardSections.keySet().toArray(Standard[]::new), section.name(), metadata.language())
                    .map(standardSections::get)
                    .ifPresentOrElse(
                            standard -> standard.addAll(section.fields()),
                            () -> table.addSection(
                                    List.of(section.name()), section.identity(), sectionFields(section.fields())));
        }
        standardSections.forEach(
                (section, own) -> table.addSection(spellings(section), Identity.NONE, sectionFields(own)));
        return table;
    }

    private void addCommonStandardFields() {
        if (name.kind().hasReferences()) {
            add(Standard.REF, Domain.of(name));
        }
        if (name.kind().hasObjects()) {
            add(Standard.DATA_VERSION, Domain.string(0));
            add(Standard.DELETION_MARK, Domain.BOOLEAN);
        }
        new TreeMap<>(declaration.standardDomains()).forEach(this::add);
        if (declaration.has(Trait.HIERARCHICAL)) {
            add(Standard.PARENT, Domain.of(name));
        }
        if (declaration.has(Trait.HAS_FOLDERS)) {
            add(Standard.IS_FOLDER, Domain.BOOLEAN);
        }
        if (name.kind().hasPredefinedItems()) {
            add(Standard.PREDEFINED, Domain.BOOLEAN);
            add(Standard.PREDEFINED_DATA_NAME, Domain.string(0));
        }
        if (name.kind().isRegister()) {
            addRegisterFields();
        }
    }

    private void addFieldsOfKind() {
        switch (name.kind()) {
            case DOCUMENT -> {
                add(Standard.DATE, Domain.DATE);
                add(Standard.POSTED, Domain.BOOLEAN);
            }
            case ENUM -> add(Standard.ORDER, LINE_NUMBER);
            case CHART_OF_CHARACTERISTIC_TYPES ->
                fields.add(standard(Standard.VALUE_TYPE, Domain.of(Primitive.BINARY)));
            case CHART_OF_ACCOUNTS -> addAccountFields();
            case CHART_OF_CALCULATION_TYPES -> addCalculationTypeFields();
            case BUSINESS_PROCESS -> {
                add(Standard.DATE, Domain.DATE);
                add(Standard.STARTED, Domain.BOOLEAN);
                add(Standard.COMPLETED, Domain.BOOLEAN);
                add(Standard.HEAD_TASK, anyOf(metadata.objects().of(Kind.TASK)));
            }
            case TASK -> {
                List<ObjectName> processes = metadata.linking(Kind.BUSINESS_PROCESS, name);
                add(Standard.DATE, Domain.DATE);
                add(Standard.EXECUTED, Domain.BOOLEAN);
                add(Standard.BUSINESS_PROCESS, anyOf(processes));
                add(
                        Standard.ROUTE_POINT,
                        anyOf(processes.stream()
                                .map(process -> new ObjectName(Kind.ROUTE_POINT, process.name()))
                                .toList()));
            }
            case EXCHANGE_PLAN -> {
                add(Standard.THIS_NODE, Domain.BOOLEAN);
                add(Standard.SENT_NO, Domain.number(10, 0));
                add(Standard.RECEIVED_NO, Domain.number(10, 0));
                add(Standard.EXCHANGE_DATE, Domain.DATE);
            }
            case DOCUMENT_JOURNAL -> addJournalFields();
            case ACCUMULATION_REGISTER -> {
                if (declaration.has(Trait.KEEPS_BALANCE)) {
                    add(Standard.RECORD_TYPE, Domain.of(SystemEnum.ACCUMULATION_RECORD_TYPE.type()));
                }
            }
            case ACCOUNTING_REGISTER -> addEntryFields();
            case CALCULATION_REGISTER -> addCalculationFields();
            case SEQUENCE -> {
                add(Standard.PERIOD, Domain.DATE);
                add(Standard.RECORDER, anyOf(declaration.linked(Kind.DOCUMENT)));
            }
            case CATALOG, CONSTANT, INFORMATION_REGISTER, ROUTE_POINT, SYSTEM_ENUM -> {}
        }
    }

    private void addRegisterFields() {
        boolean information = name.kind() == Kind.INFORMATION_REGISTER;
        if (information ? declaration.periodicity() != Periodicity.NONE : name.kind() != Kind.CALCULATION_REGISTER) {
            add(Standard.PERIOD, Domain.DATE);
        }
        if (!information || declaration.has(Trait.HAS_RECORDER)) {
            add(Standard.RECORDER, anyOf(metadata.linking(Kind.DOCUMENT, name)));
            add(Standard.LINE_NUMBER, LINE_NUMBER);
            add(Standard.ACTIVE, Domain.BOOLEAN);
        }
    }

    private void addAccountFields() {
        add(Standard.ACCOUNT_TYPE, Domain.of(SystemEnum.ACCOUNT_TYPE.type()));
        add(Standard.OFF_BALANCE, Domain.BOOLEAN);
        List<ObjectName> types = declaration.linked(Kind.CHART_OF_CHARACTERISTIC_TYPES);
        if (!types.isEmpty()) {
            addSection(
                    Standard.EXT_DIMENSION_TYPES,
                    standard(Standard.EXT_DIMENSION_TYPE, anyOf(types)),
                    standard(Standard.TURNOVERS_ONLY, Domain.BOOLEAN));
        }
    }

    private void addCalculationTypeFields() {
        List<ObjectName> bases = declaration.linked(Kind.CHART_OF_CALCULATION_TYPES);
        addSection(
                Standard.LEADING_CALCULATION_TYPES,
                standard(Standard.CALCULATION_TYPE, anyOf(metadata.objects().of(name.kind()))));
        if (!bases.isEmpty()) {
            addSection(Standard.BASE_CALCULATION_TYPES, standard(Standard.CALCULATION_TYPE, anyOf(bases)));
        }
        if (declaration.has(Trait.ACTION_PERIOD)) {
            add(Standard.ACTION_PERIOD_IS_BASIC, Domain.BOOLEAN);
            addSection(Standard.DISPLACING_CALCULATION_TYPES, standard(Standard.CALCULATION_TYPE, Domain.of(name)));
        }
    }

    private void addEntryFields() {
        Domain account = anyOf(declaration.linked(Kind.CHART_OF_ACCOUNTS));
        if (declaration.has(Trait.CORRESPONDENCE)) {
            add(Standard.ACCOUNT_DR, account);
            add(Standard.ACCOUNT_CR, account);
        } else {
            add(Standard.RECORD_TYPE, Domain.of(SystemEnum.ACCOUNTING_RECORD_TYPE.type()));
            add(Standard.ACCOUNT, account);
        }
        declaration.linked(Kind.CHART_OF_ACCOUNTS).stream()
                .map(metadata::declaration)
                .forEach(this::addExtDimensions);
    }

    private void addExtDimensions(Declaration chart) {
        for (ObjectName kinds : chart.linked(Kind.CHART_OF_CHARACTERISTIC_TYPES)) {
            Domain values = Domain.union(
                    List.of(metadata.declaration(kinds).details().characteristic(), Domain.of(Types.NONE)));
            for (Word side : declaration.has(Trait.CORRESPONDENCE)
                    ? List.of(Accounting.DEBIT, Accounting.CREDIT)
                    : List.of(Word.NONE)) {
                for (int place = 1; place <= chart.details().extDimensions(); place++) {
                    List<String> spellings =
                            Accounting.EXT_DIMENSION.then(side).then(place).spellings(metadata.language());
                    fields.add(new Field(
                            spellings.get(0),
                            spellings,
                            spellings.get(0),
                            null,
                            values,
                            Field.Purpose.EXT_DIMENSION,
                            Field.Use.BOTH,
                            false,
                            Identity.NONE));
                }
            }
        }
    }

    private void addCalculationFields() {
        add(Standard.REGISTRATION_PERIOD, Domain.DATE);
        add(Standard.CALCULATION_TYPE, anyOf(declaration.linked(Kind.CHART_OF_CALCULATION_TYPES)));
        add(Standard.REVERSING_ENTRY, Domain.BOOLEAN);
        if (declaration.has(Trait.ACTION_PERIOD)) {
            add(Standard.ACTION_PERIOD, Domain.DATE);
            add(Standard.BEG_OF_ACTION_PERIOD, Domain.DATE);
            add(Standard.END_OF_ACTION_PERIOD, Domain.DATE);
        }
        if (declaration.has(Trait.BASE_PERIOD)) {
            add(Standard.BEG_OF_BASE_PERIOD, Domain.DATE);
            add(Standard.END_OF_BASE_PERIOD, Domain.DATE);
        }
    }

    private void addJournalFields() {
        List<Table> documents = metadata.tables(declaration.linked(Kind.DOCUMENT));
        add(Standard.REF, anyOf(declaration.linked(Kind.DOCUMENT)));
        add(Standard.DATE, Domain.DATE);
        add(Standard.DELETION_MARK, Domain.BOOLEAN);
        add(Standard.POSTED, Domain.BOOLEAN);
        add(Standard.TYPE, Domain.of(Primitive.TYPE));
        fields.add(standard(
                        Standard.NUMBER,
                        Domain.union(documents.stream()
                                .flatMap(document -> document.field(Standard.NUMBER).stream())
                                .map(Field::domain)
                                .toList()))
                .usedBy(Field.Use.SOME));
        for (Declaration.JournalColumn column : declaration.columns()) {
            List<Domain> domains = documents.stream()
                    .flatMap(document ->
                            document.field(column.attributes().getOrDefault(document.object(), "")).stream())
                    .map(Field::domain)
                    .toList();
            fields.add(
                    Field.declared(column.name(), Domain.union(domains), Field.Purpose.ATTRIBUTE, Field.Use.SOME, false)
                            .identified(column.identity()));
        }
    }

    private void addDeclared(Field field) {
        boolean twoSided = field.purpose() == Field.Purpose.NON_BALANCE_DIMENSION
                || field.purpose() == Field.Purpose.NON_BALANCE_RESOURCE;
        if (twoSided && declaration.has(Trait.CORRESPONDENCE)) {
            fields.add(side(field, Accounting.DEBIT));
            fields.add(side(field, Accounting.CREDIT));
        } else {
            fields.add(field.usedBy(declaration.has(Trait.HAS_FOLDERS) ? field.use() : Field.Use.BOTH));
        }
    }

    private Field side(Field field, Word side) {
        List<String> spellings = side.spellings(metadata.language()).stream()
                .map(suffix -> field.name() + suffix)
                .toList();
        return new Field(
                spellings.get(0),
                spellings,
                field.name(),
                null,
                field.domain(),
                field.purpose(),
                Field.Use.BOTH,
                field.indexed(),
                field.identity().suffixed(side.english()));
    }

    private void addSection(Standard section, Field... own) {
        List<Field> sectionFields = new ArrayList<>(List.of(own));
        sectionFields.add(standard(Standard.PREDEFINED, Domain.BOOLEAN));
        standardSections.put(section, sectionFields);
    }

    private List<Field> sectionFields(List<Field> own) {
        return Stream.concat(
                        Stream.of(standard(Standard.REF, Domain.of(name)), standard(Standard.LINE_NUMBER, LINE_NUMBER)),
                        own.stream().map(field -> field.usedBy(Field.Use.BOTH)))
                .toList();
    }

    private void add(Standard standard, Domain domain) {
        fields.add(standard(standard, domain));
    }

    private Field standard(Standard standard, Domain domain) {
        String english = standard.word().english();
        return new Field(
                english,
                spellings(standard),
                english,
                standard,
                domain,
                Field.Purpose.STANDARD,
                Field.Use.BOTH,
                INDEXED.contains(standard),
                Identity.NONE);
    }

    private List<String> spellings(Standard standard) {
        return standard.word().spellings(metadata.language());
    }

    private static Domain anyOf(List<ObjectName> types) {
        return Domain.of(Types.of(types));
    }
}
