package dev.sito.internal.binary;

import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One extension's files in an infobase's table {@code ConfigCAS}, where each file is named by its SHA-1. */
public final class ExtensionFiles implements NamedFiles {
    /** The file that lists the others. An extension has it in place of {@code root}. */
    public static final String INDEX = "configinfo";

    private final NamedFiles store;
    private final String shownAs;
    private final Map<String, String> hashes = new HashMap<>();

    /** {@code indexHash} is the SHA-1 from the extension's row of {@code _ExtensionsInfo}, in lower-case hex. */
    public ExtensionFiles(NamedFiles store, String indexHash, String shownAs) {
        this.store = store;
        this.shownAs = shownAs;
        byte[] index = store.content(indexHash).orElseThrow(() -> store.missing(indexHash));
        Brace listed = Brace.parseAll(index, shownAs + "/" + INDEX).get(2);
        if (listed.get(0).number() * 2 != listed.size() - 1) {
            throw listed.unexpected(BinaryMessage.A_COUNTED_LIST.of());
        }
        for (int place = 1; place < listed.size(); place += 2) {
            hashes.put(listed.get(place).string(), hex(listed.get(place + 1)));
        }
        hashes.put(INDEX, indexHash);
    }

    private static String hex(Brace base64) {
        try {
            return HexFormat.of().formatHex(Base64.getDecoder().decode(base64.token()));
        } catch (IllegalArgumentException exception) {
            throw base64.unexpected(BinaryMessage.A_TOKEN.of());
        }
    }

    @Override
    public String shownAs() {
        return shownAs;
    }

    @Override
    public Set<String> names() {
        return hashes.keySet();
    }

    /** A file that is listed and lost must not pass for one that never was: it may have taken rights away. */
    @Override
    public Optional<byte[]> stored(String name) {
        return Optional.ofNullable(hashes.get(name))
                .map(hash -> store.stored(hash).orElseThrow(() -> missing(name)));
    }
}
