package dev.sito.internal.importing;

import dev.sito.internal.text.Place;
import dev.sito.internal.text.Text;
import dev.sito.internal.xml.Element;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * An xlsx workbook. Its sheets can be read until it is closed. The reader of fastexcel is not used: it cannot tell a formula that
 * gives "" from one that was never calculated, takes a missing string for an empty one, and allocates as much as an address says.
 */
public final class WorkbookFile implements AutoCloseable {
    /** What a spreadsheet keeps of a number. The file may have more digits, which are the noise of binary fractions. */
    public static final int DIGITS = 15;

    private static final int LETTERS = 26;

    /** A link from one part of the archive to another. */
    private record Relation(String id, String type, String part) {}

    private final DataPath path;
    private final WorkbookParts parts;

    WorkbookFile(DataPath path) {
        this.path = path;
        this.parts = new WorkbookParts(path.path());
    }

    List<Sheet> sheets() {
        parts.index();
        String main = part(relations(""), "officeDocument").orElse("xl/workbook.xml");
        Element workbook = parts.tree(main);
        List<Relation> relations = relations(main);
        WorkbookCells cells = new WorkbookCells(parts, workbook);
        part(relations, "sharedStrings").filter(parts::has).ifPresent(cells::readStrings);
        part(relations, "styles").ifPresent(cells::readStyles);
        List<Page> filled = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Element sheet : workbook.find("sheets")
                .orElseThrow(() -> parts.broken(ImportMessage.PART_MISSING.of("sheets")))
                .children()) {
            String name = sheet.attribute("name");
            // A part that stood for many sheets would be read that many times.
            String part = relations.stream()
                    .filter(relation -> relation.id().equals(sheet.attribute("id")))
                    .map(Relation::part)
                    .findFirst()
                    .filter(found -> seen.add(WorkbookParts.key(found)))
                    .orElseThrow(() -> parts.broken(ImportMessage.PART_MISSING.of(name)));
            Page page = new Page(List.of(name), part, cells);
            if (!name.startsWith("#") && !page.head().isEmpty()) {
                filled.add(page);
            }
        }
        if (filled.size() == 1) {
            Page only = filled.get(0);
            return List.of(new Page(List.of(only.names.get(0), path.stem()), only.part, cells));
        }
        return List.copyOf(filled);
    }

    @Override
    public void close() {
        parts.close();
    }

    private List<Relation> relations(String part) {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        if (!parts.has(list)) {
            return List.of();
        }
        return parts.tree(list).children().stream()
                .map(link -> {
                    String target = link.attribute("Target");
                    return new Relation(
                            link.attribute("Id"),
                            link.attribute("Type"),
                            target.startsWith("/") ? target : folder + target);
                })
                .toList();
    }

    private static Optional<String> part(List<Relation> relations, String type) {
        return relations.stream()
                .filter(relation -> relation.type().endsWith("/" + type))
                .map(Relation::part)
                .findFirst();
    }

    private final class Page implements Sheet {
        private final List<String> names;
        private final String part;
        private final WorkbookCells cells;

        Page(List<String> names, String part, WorkbookCells cells) {
            this.names = names;
            this.part = part;
            this.cells = cells;
        }

        @Override
        public List<String> names() {
            return names;
        }

        @Override
        public void read(Predicate<Row> reader) {
            parts.read(part, xml -> {
                long number = 0;
                boolean wanted = true;
                while (wanted && xml.hasNext()) {
                    if (xml.next() == XMLStreamReader.START_ELEMENT
                            && xml.getLocalName().equals("row")) {
                        String stated = xml.getAttributeValue(null, "r");
                        number = Math.max(number + 1, stated == null ? 0 : WorkbookCells.index(stated));
                        Row row = new Row(number, cells(xml));
                        wanted = row.isBlank() || reader.test(row);
                    }
                }
                return number;
            });
        }

        @Override
        public Place place(Text where) {
            return parts.place().noting(ImportMessage.SHEET.of(names.get(0), where));
        }

        /** A cell with no address follows the one before it. */
        private List<Cell> cells(XMLStreamReader xml) throws XMLStreamException {
            List<Cell> row = new ArrayList<>();
            int next = 0;
            while (xml.nextTag() == XMLStreamReader.START_ELEMENT) {
                if (!xml.getLocalName().equals("c")) {
                    parts.element(xml);
                    continue;
                }
                String address = xml.getAttributeValue(null, "r");
                int column = address == null ? next : column(address);
                if (column < next || column >= MOST_COLUMNS) {
                    throw parts.broken(ImportMessage.BAD_ADDRESS.of(address == null ? column + 1 : address));
                }
                next = column + 1;
                Cell cell = cells.read(xml);
                while (!cell.text().isEmpty() && row.size() <= column) {
                    row.add(row.size() == column ? cell : Cell.EMPTY);
                }
            }
            return row;
        }
    }

    /** From 0, for an address such as {@code AB12}. */
    private static int column(String address) {
        int column = 0;
        for (int index = 0; index < address.length() && column <= Sheet.MOST_COLUMNS; index++) {
            int letter = Character.toUpperCase(address.charAt(index)) - 'A';
            if (letter >= 0 && letter < LETTERS) {
                column = column * LETTERS + letter + 1;
            }
        }
        return column - 1;
    }
}
