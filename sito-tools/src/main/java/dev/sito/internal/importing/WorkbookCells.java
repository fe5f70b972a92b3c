package dev.sito.internal.importing;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.xml.Element;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads a workbook's cells, by what its sheets share: the strings, the formats and the calendar. */
final class WorkbookCells {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern QUOTED_IN_FORMAT = Pattern.compile("\"[^\"]*+\"|\\[[^]\\[]*+]|[\\\\_*].");
    private static final Pattern DATE_IN_FORMAT = Pattern.compile("(?i)[dyh]|mm");
    /** These formats are known only by their ids. */
    private static final Pattern BUILT_IN_DATE = Pattern.compile("1[4-9]|2[0-2]");

    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(?=\\.?\\d)\\d{0,400}+(\\.\\d{0,400}+)?([eE][-+]?\\d{1,3})?");
    private static final double DAY_SECONDS = 86_400;
    private static final int DAYS_TO_YEAR_10000 = 2_958_466;

    private final WorkbookParts parts;
    private final boolean startsIn1904;
    private final List<String> strings = new ArrayList<>();
    private final BitSet dateStyles = new BitSet();

    WorkbookCells(WorkbookParts parts, Element workbook) {
        this.parts = parts;
        this.startsIn1904 = workbook.all("workbookPr").stream()
                .anyMatch(settings -> settings.attribute("date1904").matches("1|true"));
    }

    void readStrings(String part) {
        parts.read(part, xml -> {
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamReader.START_ELEMENT
                        && xml.getLocalName().equals("si")) {
                    strings.add(text(parts.element(xml)));
                }
            }
            return strings;
        });
    }

    /** A date is a number with a date's format. */
    void readStyles(String part) {
        Element styles = parts.tree(part);
        Map<String, Boolean> dates = new HashMap<>();
        for (Element format : styles.under("numFmts")) {
            String code =
                    QUOTED_IN_FORMAT.matcher(format.attribute("formatCode")).replaceAll("");
            dates.put(format.attribute("numFmtId"), DATE_IN_FORMAT.matcher(code).find());
        }
        List<Element> used = styles.under("cellXfs");
        for (int style = 0; style < used.size(); style++) {
            String id = used.get(style).attribute("numFmtId");
            dateStyles.set(
                    style, dates.getOrDefault(id, BUILT_IN_DATE.matcher(id).matches()));
        }
    }

    /** The cell at whose start the reader stands. */
    Sheet.Cell read(XMLStreamReader xml) throws XMLStreamException {
        String type = Objects.toString(xml.getAttributeValue(null, "t"), "n");
        int style = index(Objects.toString(xml.getAttributeValue(null, "s"), "0"));
        String formula = null;
        String value = null;
        while (xml.nextTag() == XMLStreamReader.START_ELEMENT) {
            switch (xml.getLocalName()) {
                case "f" -> formula = xml.getElementText();
                case "v" -> value = unescaped(xml.getElementText());
                case "is" -> value = text(parts.element(xml));
                default -> parts.element(xml);
            }
        }
        boolean isText = type.equals("str") || type.equals("inlineStr");
        if (value == null || (value.isEmpty() && !isText)) {
            // Only a formula of text can give "". Programs that write formulas without calculating them leave the value
            // empty too.
            return formula == null ? Sheet.Cell.EMPTY : new Sheet.Cell(Sheet.Cell.Sort.ERROR, "=" + formula);
        }
        return isText ? new Sheet.Cell(Sheet.Cell.Sort.TEXT, value) : cell(type, value.strip(), style);
    }

    private Sheet.Cell cell(String type, String value, int style) {
        if (type.equals("s")) {
            int index = index(value);
            if (index < 0 || index >= strings.size()) {
                throw parts.broken(ImportMessage.STRING_MISSING.of(value));
            }
            return new Sheet.Cell(Sheet.Cell.Sort.TEXT, strings.get(index));
        }
        if (type.equals("b") && value.matches("0|1|true|false")) {
            return new Sheet.Cell(Sheet.Cell.Sort.BOOLEAN, String.valueOf(value.matches("1|true")));
        }
        if (type.equals("d")) {
            return new Sheet.Cell(Sheet.Cell.Sort.DATE, value.replaceFirst("Z$", ""));
        }
        if (!type.equals("n") || !NUMBER.matcher(value).matches()) {
            return new Sheet.Cell(Sheet.Cell.Sort.ERROR, "#" + value.replace("#", ""));
        }
        BigDecimal number = new BigDecimal(value);
        return style >= 0 && dateStyles.get(style) && Math.abs(number.doubleValue()) < DAYS_TO_YEAR_10000
                ? new Sheet.Cell(Sheet.Cell.Sort.DATE, Values.text(new Value.Date(date(number.doubleValue()))))
                : new Sheet.Cell(
                        Sheet.Cell.Sort.NUMBER,
                        new Value.Num(number.round(new MathContext(WorkbookFile.DIGITS)))
                                .value()
                                .toString());
    }

    /** The usual calendar has a 29 February 1900, as its day 60. */
    private LocalDateTime date(double days) {
        LocalDate start = startsIn1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days < 60 ? 31 : 30);
        return start.atStartOfDay().plusSeconds(Math.round(days * DAY_SECONDS));
    }

    /** Negative if it is no whole number. */
    static int index(String text) {
        try {
            return Integer.parseInt(text);
        } catch (NumberFormatException notWhole) {
            return -1;
        }
    }

    /** A text is whole, or in runs that each have a font. */
    private static String text(Element string) {
        return unescaped(Stream.concat(Stream.of(string), string.all("r").stream())
                .flatMap(run -> run.all("t").stream())
                .map(Element::text)
                .collect(joining()));
    }

    private static String unescaped(String text) {
        return !text.contains("_x")
                ? text
                : ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }
}
