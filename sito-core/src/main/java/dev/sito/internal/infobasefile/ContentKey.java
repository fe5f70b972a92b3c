package dev.sito.internal.infobasefile;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sito.internal.text.Digests;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.net.URISyntaxException;
import java.nio.ByteBuffer;
import java.security.CodeSource;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;

/** Names a file by its content, and by the build of Sito that decodes it. */
final class ContentKey {
    static final int DIGITS = 32;

    /** A newer build may decode the same bytes better, and must not get what an older one has cached. */
    private static final String BUILD = build();

    private ContentKey() {}

    /**
     * SHA-256 of the whole file would take longer than a question may, on a processor with no instructions for it. So it
     * is taken of two different checksums of each block, which run as fast as the file can be read.
     */
    static String of(InputFile file) {
        ByteArrayOutputStream sums = new ByteArrayOutputStream();
        sums.writeBytes((BUILD + " " + file.size()).getBytes(UTF_8));
        file.copyTo((block, offset, length) -> {
            for (Checksum checksum : List.of(new CRC32(), new CRC32C())) {
                checksum.update(block, offset, length);
                sums.writeBytes(ByteBuffer.allocate(Integer.BYTES)
                        .putInt((int) checksum.getValue())
                        .array());
            }
        });
        file.requireUnchanged();
        return Digests.of(sums.toByteArray()).substring(0, DIGITS);
    }

    /** Stands for a file in the state that it is in now, and takes no reading. */
    static String ofStamp(InputFile file) {
        return ofText(BUILD + " " + file.path().toAbsolutePath() + " " + file.stamp());
    }

    static String ofText(String text) {
        return Digests.of(text.getBytes(UTF_8)).substring(0, DIGITS);
    }

    private static String build() {
        CodeSource source = ContentKey.class.getProtectionDomain().getCodeSource();
        String version = String.valueOf(ContentKey.class.getPackage().getImplementationVersion());
        try {
            File code = new File(source.getLocation().toURI());
            return version + " " + code.length() + " " + code.lastModified();
        } catch (URISyntaxException | RuntimeException notOnDisk) {
            return version;
        }
    }
}
