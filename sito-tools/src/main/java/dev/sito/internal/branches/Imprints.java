package dev.sito.internal.branches;

import dev.sito.internal.inspect.RoleRestriction;
import dev.sito.internal.model.Role;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Scanning;
import dev.sito.internal.text.Source;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Texts without their comments, layout and case, so that copies can be told from changes. Safe for threads. */
public final class Imprints {
    private static final Pattern GLUE = Pattern.compile("[\\p{L}\\d_)&]#|#\\p{L}+\\s*\\(\\s*\\d+\\s*\\)[\\p{L}\\d_]");

    /**
     * One text.
     *
     * @param words folded. Each is there again with the ampersand before it, with the {@code #} after such a name, and with a dot if one may follow
     * @param glued whether an argument may join other letters into one name
     */
    public record Piece(String text, Set<String> words, boolean glued) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Piece piece && text.equals(piece.text);
        }

        @Override
        public int hashCode() {
            return text.hashCode();
        }
    }

    /** A text with the templates that it can reach, by their headings. Equal ones expand alike. */
    public record Imprint(Piece own, Map<String, Piece> templates) {
        public Stream<String> words() {
            return Stream.concat(Stream.of(own), templates.values().stream()).flatMap(piece -> piece.words.stream());
        }

        /** The folded names after its ampersands. Where it is glued, one may be only the start of a name. */
        public Set<String> settings() {
            return words().filter(word -> word.startsWith("&"))
                    .map(word -> word.substring(1))
                    .collect(Collectors.toCollection(TreeSet::new));
        }

        /** Whether an argument is put right after a setting's name. */
        public boolean continues(String setting) {
            return has(setting + "#");
        }

        /** False only if no expansion can have a dot after the name. */
        public boolean mayFollow(String name) {
            return has(Names.fold(name) + ".") || (isGlued() && mayName(name));
        }

        public boolean isGlued() {
            return own.glued || templates.values().stream().anyMatch(Piece::glued);
        }

        /** False only if no expansion can hold the name. */
        public boolean mayName(String name) {
            String folded = Names.fold(name);
            if (has(folded) || !isGlued()) {
                return has(folded);
            }
            BitSet ends = new BitSet();
            ends.set(0);
            for (int from = 0; from >= 0; from = ends.nextSetBit(from + 1)) {
                for (int to = from + 1; to <= folded.length(); to++) {
                    if (has(folded.substring(from, to))) {
                        ends.set(to);
                    }
                }
            }
            return ends.get(folded.length());
        }

        private boolean has(String word) {
            return own.words.contains(word)
                    || templates.values().stream().anyMatch(piece -> piece.words.contains(word));
        }
    }

    private record Key(String text, List<String> parameters) {}

    private final Language language;
    private final Map<Key, Piece> pieces = new ConcurrentHashMap<>();

    public Imprints(Language language) {
        this.language = language;
    }

    public Imprint of(Source text) {
        return new Imprint(piece(text, List.of()), Map.of());
    }

    public Imprint of(RoleRestriction restriction) {
        Map<String, Piece> reached = new HashMap<>();
        Imprint imprint = new Imprint(piece(restriction.restriction().source(), List.of()), reached);
        int before;
        do {
            before = reached.size();
            for (Role.Template template : restriction.role().templates().values()) {
                if (imprint.mayName(template.name())) {
                    reached.put(Names.fold(template.name() + template.parameters()), of(template));
                }
            }
        } while (reached.size() > before);
        return imprint;
    }

    public Piece of(Role.Template template) {
        return piece(template.source(), template.parameters());
    }

    public boolean isBlank(Role.Restriction restriction) {
        return piece(restriction.source(), List.of()).text.isEmpty();
    }

    private Piece piece(Source source, List<String> parameters) {
        return pieces.computeIfAbsent(new Key(source.text(), parameters), this::read);
    }

    private Piece read(Key key) {
        String text = Scanning.withoutComments(key.text, language, true);
        Set<String> words = new HashSet<>();
        boolean glued = GLUE.matcher(text).find();
        for (int index = 0; index < text.length(); index = Math.max(index + 1, Names.endOfName(text, index))) {
            int end = Names.endOfName(text, index);
            String word = end == index ? "" : Names.fold(text.substring(index, end));
            words.add(word);
            if (index > 0 && text.charAt(index - 1) == '&') {
                words.add("&" + word);
                if (text.startsWith("#", end)) {
                    words.add(word + "#");
                }
            }
            int next = word.isEmpty() ? text.length() : Scanning.skipBlanks(text, end);
            if (!word.isEmpty() && (next == text.length() || ".\"#)".indexOf(text.charAt(next)) >= 0)) {
                words.add(word + ".");
            }
            for (String parameter : index > 0 && text.charAt(index - 1) == '#' ? key.parameters : List.<String>of()) {
                if (word.length() > parameter.length() && word.startsWith(Names.fold(parameter))) {
                    words.add(word.substring(parameter.length()));
                    glued = true;
                }
            }
        }

        return new Piece(plain(text), words, glued);
    }

    private String plain(String text) {
        StringBuilder plain = new StringBuilder();
        boolean spaced = false;
        int index = 0;
        while (index < text.length()) {
            char character = text.charAt(index);
            int end = character == '"' ? Scanning.endOfString(text, index, language) : index + 1;
            if (character == '"' && end == index + 1) {
                // What a stray quote means depends on where the lines break.
                return text;
            }
            if (!Character.isWhitespace(character)) {
                if (spaced
                        && !plain.isEmpty()
                        && "(,".indexOf(plain.charAt(plain.length() - 1)) < 0
                        && "),".indexOf(character) < 0) {
                    plain.append(' ');
                }
                plain.append(Character.toLowerCase(character)).append(text, index + 1, end);
            }
            spaced = Character.isWhitespace(character);
            index = end;
        }
        return plain.toString();
    }
}
