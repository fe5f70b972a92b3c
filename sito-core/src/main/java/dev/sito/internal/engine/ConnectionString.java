package dev.sito.internal.engine;

import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a 1C connection string says of a session: {@code Usr="Name";Pwd=secret;prmod=1}. */
public record ConnectionString(String user, String password, boolean privileged) {
    private static final Pattern PAIR = Pattern.compile(
            "\\s*+([A-Za-z]++)\\s*+(?:=\\s*+(?:\"((?:[^\"]++|\"\")*+)\"\\s*+|([^;\"]*+)))?(?:;\\s*+|\\z)");
    private static final List<String> KEYS = List.of("Usr", "Pwd", "prmod", "UsePrivilegedMode");
    private static final int LONGEST = 4_096;

    /** Its errors quote nothing of the text: any part of a broken one may be the password. */
    public static ConnectionString parse(String text) {
        Map<String, String> values = new HashMap<>();
        Matcher pair = PAIR.matcher(text);
        for (int from = 0; from < text.length(); from = pair.end()) {
            if (text.length() > LONGEST
                    || !pair.region(from, text.length()).lookingAt()
                    || KEYS.stream().noneMatch(pair.group(1)::equalsIgnoreCase)) {
                throw broken();
            }
            String key = Names.fold(pair.group(1)).replace("useprivilegedmode", "prmod");
            String value = pair.group(2) != null
                    ? pair.group(2).replace("\"\"", "\"")
                    : pair.group(3) != null ? pair.group(3).strip() : key.equals("prmod") ? "1" : null;
            if (value == null || values.put(key, value) != null) {
                throw broken();
            }
        }
        String user = values.get("usr");
        String mode = values.getOrDefault("prmod", "0");
        if (user == null || !mode.matches("(?i)0|1|true|false")) {
            throw broken();
        }
        return new ConnectionString(user, values.getOrDefault("pwd", ""), mode.matches("(?i)1|true"));
    }

    private static Failure broken() {
        return Failure.badInput(SessionMessage.BAD_CONNECTION_STRING.of());
    }

    @Override
    public String toString() {
        return "Usr=" + user;
    }
}
