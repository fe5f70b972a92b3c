package dev.sito.internal.config;

import dev.sito.internal.xml.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Rewrites an EDT project's {@code .mdo} as a Designer dump would have it, so that one reader serves both. */
final class EdtDescriptors {
    static final Set<String> UNUSED = Set.of(
            "producedTypes",
            "standardAttributes",
            "standardTabularSections",
            "synonym",
            "toolTip",
            "forms",
            "commands",
            "templates",
            "recalculations",
            "usedMobileApplicationFunctionalities");

    private static final Set<String> MEMBERS = Set.of(
            "attributes",
            "addressingAttributes",
            "accountingFlags",
            "extDimensionAccountingFlags",
            "dimensions",
            "resources",
            "tabularSections",
            "enumValues",
            "columns");
    private static final Set<String> LISTS = Set.of(
            "owners",
            "registerRecords",
            "registeredDocuments",
            "documents",
            "baseCalculationTypes",
            "references",
            "content");
    private static final Map<String, String> PRIMITIVES =
            Map.of("String", "string", "Number", "decimal", "Boolean", "boolean", "Date", "dateTime");
    private static final Map<String, String> QUALIFIERS = Map.of("precision", "Digits", "scale", "FractionDigits");
    private static final Pattern LISTED = Pattern.compile("([A-Z][A-Za-z]{2,})\\.(.*)");

    /** EDT leaves out a property that has the first of its possible values, which is not always the usual one. */
    private static final Map<String, Map<String, String>> LEFT_OUT = Map.ofEntries(
            Map.entry("Catalog", Map.of("CodeType", "Number", "DefaultPresentation", "AsCode")),
            Map.entry("Catalog.Attribute", Map.of("Use", "ForItem")),
            Map.entry("ChartOfCharacteristicTypes", Map.of("DefaultPresentation", "AsCode")),
            Map.entry("ChartOfCharacteristicTypes.Attribute", Map.of("Use", "ForItem")),
            Map.entry("ChartOfAccounts", Map.of("DefaultPresentation", "AsCode")),
            Map.entry("ChartOfCalculationTypes", Map.of("CodeType", "Number", "DefaultPresentation", "AsCode")),
            Map.entry("ExchangePlan", Map.of("DefaultPresentation", "AsCode")),
            Map.entry("Document", Map.of("NumberType", "Number", "Posting", "Allow")),
            Map.entry("BusinessProcess", Map.of("NumberType", "Number")),
            Map.entry("Task", Map.of("NumberType", "Number")),
            Map.entry("AccumulationRegister", Map.of("RegisterType", "Balance")),
            Map.entry("AccumulationRegister.Dimension", Map.of("UseInTotals", "false")),
            Map.entry(
                    "CommonAttribute",
                    Map.of("AutoUse", "Use", "DataSeparation", "Separate", "SeparatedDataUse", "Independently")),
            Map.entry("Configuration", Map.of("ScriptVariant", "English")));

    private EdtDescriptors() {}

    static Element configuration(Element mdo) {
        List<Element> listed = new ArrayList<>();
        for (Element child : mdo.expecting("Configuration").children()) {
            Matcher name = LISTED.matcher(child.value());
            // Properties name objects too, as <defaultRoles> does. A list is named for its kind.
            if (name.matches()
                    && child.name().regionMatches(true, 0, name.group(1), 0, 3)
                    && child.name().matches(".*(s|Criteria)")) {
                listed.add(child.made(name.group(1), name.group(2)));
            }
        }
        return mdo.holding(List.of(properties(mdo, mdo.name()), mdo.made("ChildObjects", listed)));
    }

    static Element object(Element mdo) {
        List<Element> parts = new ArrayList<>();
        mdo.find("predefined")
                .ifPresent(items -> parts.add(items.made(DumpItems.PREDEFINED, items(items.all("items"), mdo.name()))));
        mdo.find("extension")
                .filter(states -> states.value("rights").equals("Extended"))
                .ifPresent(states -> parts.add(states.made(
                        "InternalInfo",
                        List.of(states.made("PropertyState", List.of(states.made("Property", "Rights")))))));
        return described(mdo, mdo.name(), mdo.name()).adding(parts);
    }

    private static Element described(Element element, String kind, String path) {
        List<Element> members = new ArrayList<>();
        for (Element child : element.children()) {
            if (MEMBERS.contains(child.name())) {
                String member =
                        capitalised(child.name().substring(0, child.name().length() - 1));
                members.add(described(child, member, path + "." + member));
            }
        }
        return element.called(kind).holding(List.of(properties(element, path), element.made("ChildObjects", members)));
    }

    private static Element properties(Element element, String path) {
        List<Element> properties = new ArrayList<>();
        element.find("extension")
                .flatMap(states -> states.find("typeExtension"))
                .ifPresent(types -> properties.add(addedTypes(types)));
        for (Element child : element.children()) {
            if (child.name().equals("type")) {
                properties.add(type(child, "Type", child.all("types")));
            } else if (!MEMBERS.contains(child.name())
                    && !LISTS.contains(child.name())
                    && !child.name().equals("synonym")
                    && child.children().isEmpty()) {
                properties.add(capitalised(child));
            }
        }
        for (String list : LISTS) {
            List<Element> items =
                    element.all(list).stream().map(EdtDescriptors::capitalised).toList();
            if (!items.isEmpty()) {
                properties.add(items.get(0).made(capitalised(list), items));
            }
        }
        properties.add(element.made(
                "Synonym",
                element.all("synonym").stream().map(EdtDescriptors::synonym).toList()));
        // A property is found by its first occurrence, so these count only where it was left out.
        LEFT_OUT.getOrDefault(path, Map.of()).forEach((name, value) -> properties.add(element.made(name, value)));
        if (element.find("type").isEmpty()) {
            properties.add(element.made("Type", ""));
        }
        return element.made("Properties", properties);
    }

    private static Element synonym(Element entry) {
        return entry.made(
                "item", List.of(entry.made("lang", entry.value("key")), entry.made("content", entry.value("value"))));
    }

    private static Element addedTypes(Element extension) {
        List<Element> added = extension.all("types").stream()
                .filter(type -> type.value("state").equals("Extended"))
                .map(type -> type.get("type"))
                .toList();
        return extension.made("Type", List.of(type(extension, "ExtendValue", added)));
    }

    private static Element type(Element description, String name, List<Element> types) {
        List<Element> parts = new ArrayList<>();
        types.forEach(type -> parts.add(type.made("Type", PRIMITIVES.getOrDefault(type.value(), type.value()))));
        description.children().stream()
                .filter(child -> child.name().endsWith("Qualifiers"))
                .forEach(qualifiers -> parts.add(capitalised(qualifiers)));
        return description.made(name, parts);
    }

    private static List<Element> items(List<Element> items, String kind) {
        return items.stream().map(item -> item(item, kind)).toList();
    }

    private static Element item(Element item, String kind) {
        List<Element> parts = new ArrayList<>();
        item.find("code").flatMap(code -> code.find("value")).ifPresent(value -> parts.add(value.called("Code")));
        for (String section : List.of("base", "leading", "displaced")) {
            parts.add(item.made(capitalised(section), item.all(section)));
        }
        parts.add(flags(item, "accountingFlags"));
        parts.add(item.made(
                "ExtDimensionTypes",
                item.all("extDimensionTypes").stream()
                        .map(type -> capitalised(type)
                                .adding(List.of(flags(type, "extDimensionAccountingFlags")))
                                .marked("name", type.value("characteristicType")))
                        .toList()));
        parts.add(item.made(
                "ChildItems",
                items(
                        Stream.concat(item.all("content").stream(), item.all("childItems").stream())
                                .toList(),
                        kind)));
        item.children().stream()
                .filter(child -> child.children().isEmpty())
                .forEach(child -> parts.add(capitalised(child)));
        if (kind.equals("ChartOfAccounts")) {
            parts.add(item.made("AccountType", "Active"));
        }
        if (item.find("extension").isPresent() || item.value("objectBelonging").equals("Adopted")) {
            parts.add(item.made("ExtensionState", "Adopted"));
        }
        return item.called("Item").holding(parts);
    }

    /** Only the flags that are set are listed. */
    private static Element flags(Element owner, String name) {
        return owner.made(
                "AccountingFlags",
                owner.all(name).stream()
                        .map(flag -> flag.made("Flag", "true").marked("ref", flag.value()))
                        .toList());
    }

    private static Element capitalised(Element element) {
        return element.called(QUALIFIERS.getOrDefault(element.name(), capitalised(element.name())))
                .holding(element.children().stream()
                        .map(EdtDescriptors::capitalised)
                        .toList());
    }

    private static String capitalised(String name) {
        return Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }
}
