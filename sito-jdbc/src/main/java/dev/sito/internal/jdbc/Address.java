package dev.sito.internal.jdbc;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;

/** A URL and its properties. The URL wins, except that a tool's own user and password do. */
public final class Address {
    public static final String PREFIX = "jdbc:sito:";
    public static final List<String> KEYS =
            List.of("user", "password", "infobase", "area", "data", "extension", "filterOnly", "allowHttp", "db");

    final String target;
    private final Map<String, List<String>> values = new HashMap<>();

    private Address(String target) {
        this.target = target;
    }

    /** Its errors quote nothing of the URL, which may hold a password. */
    public static Address of(String url, Properties properties) throws SQLException {
        // A database's URL has semicolons of its own, so it takes all that follows.
        String[] parts = url.substring(PREFIX.length()).split(";(?=db=)", 2);
        List<String> pairs = new ArrayList<>(List.of(parts[0].split(";", -1)));
        Address address = new Address(pairs.get(0).startsWith("infobase=") ? "" : pairs.remove(0));
        pairs.addAll(List.of(parts).subList(1, parts.length));
        pairs.removeIf(String::isEmpty);
        for (String pair : pairs) {
            String[] both = pair.split("=", 2);
            if (both.length < 2 || !KEYS.contains(both[0])) {
                throw broken();
            }
            address.values.computeIfAbsent(both[0], unused -> new ArrayList<>()).add(both[1]);
        }
        for (String key : KEYS) {
            String given = properties.getProperty(key, "");
            if (!given.isEmpty() && (key.matches("user|password") || !address.values.containsKey(key))) {
                address.values.put(key, List.of(given));
            }
        }
        if (address.target.isBlank() == address.get("infobase").isBlank()) {
            throw broken();
        }
        return address;
    }

    static SQLException broken() {
        return State.CANNOT_CONNECT.error(JdbcMessage.BAD_URL.of(KEYS));
    }

    boolean isRemote() {
        return target.matches("https?://.*");
    }

    List<String> all(String key) {
        return values.getOrDefault(key, List.of());
    }

    /** Empty if it is not given. */
    String get(String key) {
        return all(key).stream().reduce("", (earlier, later) -> later);
    }

    boolean flag(String key, boolean usual) throws SQLException {
        if (!get(key).matches("|true|false")) {
            throw broken();
        }
        return get(key).isEmpty() ? usual : get(key).equals("true");
    }

    @Override
    public String toString() {
        return PREFIX + (target.isBlank() ? "infobase=" + get("infobase") : target);
    }
}
