package dev.sito.internal.infobasefile;

import dev.sito.internal.binary.NamedFiles;
import dev.sito.internal.infobase.StoredSchema;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.FileFailures;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A zip archive that holds one infobase. */
final class Archive {
    static final String SIGNATURE = "PK";

    /** Windows writes Cyrillic names in this, and does not say so. */
    private static final String OEM_CYRILLIC = "IBM866";

    private Archive() {}

    /** A {@code 1Cv8.1CD} must be read at any place, so it is first written to a file in {@code scratch} that has no name. */
    static void unpack(Path archive, UnpackedWriter target, Path scratch, Predicate<String> wanted) {
        try (ZipFile zip = open(archive)) {
            List<String> names = zip.stream()
                    .filter(entry -> !entry.isDirectory() && !entry.getName().startsWith("__MACOSX/"))
                    .map(ZipEntry::getName)
                    .toList();
            ZipEntry entry = zip.getEntry(Locator.choose(archive, names));
            String shownAs = archive + "/" + entry.getName();
            CheckedInputStream checked = new CheckedInputStream(zip.getInputStream(entry), new CRC32());
            try (InputStream content = new BufferedInputStream(checked)) {
                content.mark(Locator.SIGNATURE_BYTES);
                Locator.Format format = Locator.formatOf(content.readNBytes(Locator.SIGNATURE_BYTES), shownAs);
                content.reset();
                switch (format) {
                    case UNLOAD -> DtUnpacker.unpack(content, shownAs, target, wanted);
                    case DATABASE -> unpackDatabase(content, shownAs, target, scratch, wanted);
                    case ARCHIVE -> throw Locator.unknown(shownAs);
                }
                content.transferTo(OutputStream.nullOutputStream());
            }
            if (checked.getChecksum().getValue() != entry.getCrc()) {
                throw Damage.of(archive.toString(), InfobaseFileMessage.BAD_COMPRESSION.of());
            }
        } catch (ZipException | EOFException | IllegalArgumentException exception) {
            throw Failure.badInput(InfobaseFileMessage.BAD_ARCHIVE.of(archive), exception);
        } catch (IOException exception) {
            throw FileFailures.unreadable(archive, exception);
        }
    }

    private static ZipFile open(Path archive) throws IOException {
        try {
            return new ZipFile(archive.toFile());
        } catch (ZipException notUtf8) {
            return new ZipFile(archive.toFile(), Charset.forName(OEM_CYRILLIC));
        }
    }

    private static void unpackDatabase(
            InputStream content, String shownAs, UnpackedWriter target, Path scratch, Predicate<String> wanted)
            throws IOException {
        // The whole file has the users' password hashes. The system removes it even if this process is killed.
        try (FileChannel whole = FileChannel.open(
                scratch.resolve("extracted"),
                StandardOpenOption.CREATE,
                StandardOpenOption.TRUNCATE_EXISTING,
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE)) {
            long size = new BufferedInputStream(content, 1 << 18).transferTo(Channels.newOutputStream(whole));
            copy(new FileDatabase(sourceOf(whole, size, shownAs), shownAs, () -> {}), shownAs, target, wanted);
        }
    }

    private static void copy(FileDatabase database, String shownAs, UnpackedWriter target, Predicate<String> wanted) {
        for (String folder : Unpacked.FOLDERS) {
            NamedFiles files = database.files(folder);
            files.names().stream()
                    .filter(name -> Unpacked.keeps(folder, name))
                    .forEach(name -> target.file(
                            folder,
                            name,
                            ifReadable(() -> files.stored(name).orElseThrow()).orElse(null)));
        }
        target.users(database.users());
        database.schemas().forEach((id, text) -> {
            target.schema(id, text);
            StoredSchema schema = new StoredSchema(id, text, shownAs);
            schema.names().stream()
                    .filter(wanted)
                    .flatMap(name -> schema.storedNames(name).stream())
                    .forEach(table -> copyTable(database, table, target));
        });
    }

    /** A damaged table is marked as such, and fails only the questions that need it. */
    private static void copyTable(FileDatabase database, String table, UnpackedWriter target) {
        ifReadable(() -> database.description(table))
                .ifPresent(text -> target.bytes(Unpacked.DESCRIPTION + table, text));
        target.copy(
                Unpacked.RECORDS + table,
                ifReadable(() -> database.records(table)).orElse(null));
        target.copy(
                Unpacked.BLOBS + table, ifReadable(() -> database.blobs(table)).orElse(null));
    }

    private static <T> Optional<T> ifReadable(Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (Failure failure) {
            if (failure.isOfDatabase()) {
                throw failure;
            }
            return Optional.empty();
        }
    }

    private static ByteSource sourceOf(FileChannel file, long size, String shownAs) {
        return new ByteSource() {
            @Override
            public long size() {
                return size;
            }

            @Override
            public void read(long position, byte[] into, int offset, int length) {
                try {
                    Channels.newInputStream(file.position(position)).readNBytes(into, offset, length);
                } catch (IOException exception) {
                    throw Failure.database(
                            FileFailures.unreadable(shownAs, exception).problem(), exception);
                }
            }
        };
    }
}
