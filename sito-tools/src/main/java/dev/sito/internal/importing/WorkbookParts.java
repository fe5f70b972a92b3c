package dev.sito.internal.importing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.sito.internal.text.Failure;
import dev.sito.internal.text.FileFailures;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Place;
import dev.sito.internal.xml.Element;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The XML files inside a workbook's zip archive. Their names are matched in any case, as spreadsheets match them. */
final class WorkbookParts implements AutoCloseable {
    /** A sheet packs about ten times. One that is made to exhaust its reader packs about a thousand times. */
    private static final int MOST_RATIO = 200;

    private static final long ALWAYS_ALLOWED_BYTES = 32 << 20;

    interface Reading<T> {
        T from(XMLStreamReader xml) throws XMLStreamException;
    }

    private final Path path;
    private final ZipFile zip;
    private final Map<String, ZipEntry> entries = new HashMap<>();
    private final long size;

    WorkbookParts(Path path) {
        this.path = path;
        try {
            this.size = Files.size(path);
        } catch (IOException exception) {
            throw FileFailures.unreadable(path, exception);
        }
        try {
            this.zip = new ZipFile(path.toFile(), ISO_8859_1);
        } catch (IOException exception) {
            throw broken(exception);
        }
    }

    /** Call it first. */
    void index() {
        try {
            zip.stream().forEach(entry -> entries.put(key(entry.getName()), entry));
        } catch (IllegalArgumentException badName) {
            throw broken(badName);
        }
        double unpacked = entries.values().stream()
                .mapToDouble(entry -> Math.abs((double) entry.getSize()))
                .sum();
        if (unpacked > Math.max(ALWAYS_ALLOWED_BYTES, (double) MOST_RATIO * size)) {
            throw place().failure(ImportMessage.WORKBOOK_TOO_PACKED.of(MOST_RATIO))
                    .advising(ImportMessage.SAVE_AS_XLSX.of());
        }
    }

    boolean has(String name) {
        return entries.containsKey(key(name));
    }

    Element tree(String name) {
        return read(name, xml -> {
            xml.nextTag();
            Element root = element(xml);
            finish(xml);
            return root;
        });
    }

    /** The element at whose start the reader stands, without the phonetic hints that some texts have. */
    Element element(XMLStreamReader xml) throws XMLStreamException {
        return Element.element(xml, path.toString(), Set.of("rPh"));
    }

    /** A part's checksum is tested only if {@code reading} goes on to its end. */
    <T> T read(String name, Reading<T> reading) {
        ZipEntry entry = entries.get(key(name));
        if (entry == null) {
            throw broken(ImportMessage.PART_MISSING.of(name));
        }
        try (InputStream stream = new Checked(zip.getInputStream(entry), entry)) {
            return reading.from(Element.open(stream));
        } catch (IOException | XMLStreamException exception) {
            throw broken(exception);
        }
    }

    Failure broken(Object reason) {
        return place().failure(ImportMessage.BROKEN_WORKBOOK.of(reason)).advising(ImportMessage.SAVE_AS_XLSX.of());
    }

    Place place() {
        return Place.of(path.toString(), 0);
    }

    @Override
    public void close() {
        try {
            zip.close();
        } catch (IOException exception) {
            throw FileFailures.unreadable(path, exception);
        }
    }

    static String key(String name) {
        return Names.fold(name).replace('\\', '/').replaceFirst("^/", "");
    }

    private Failure broken(Exception exception) {
        Object reason = FileFailures.reason(exception);
        return broken(
                reason instanceof String text
                        ? text.lines().findFirst().orElse("").replaceFirst("\\.$", "")
                        : reason);
    }

    private static void finish(XMLStreamReader xml) throws XMLStreamException {
        while (xml.hasNext()) {
            xml.next();
        }
    }

    /** Holds a part to its stated size, on which the limit rests, and to its checksum. */
    private final class Checked extends CheckedInputStream {
        private final ZipEntry entry;
        private long count;

        Checked(InputStream stream, ZipEntry entry) {
            super(stream, new CRC32());
            this.entry = entry;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int read = super.read(buffer, offset, length);
            count += Math.max(0, read);
            if (count > entry.getSize() || (read < 0 && getChecksum().getValue() != entry.getCrc())) {
                throw broken(ImportMessage.PART_DAMAGED.of(entry.getName()));
            }
            return read;
        }
    }
}
