package dev.sito.bench;

import dev.sito.Configuration;
import dev.sito.Sito;
import dev.sito.internal.data.DataFile;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.Login;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.print.Sql;
import dev.sito.internal.store.Database;
import dev.sito.internal.text.Source;
import dev.sito.internal.yaml.Yaml;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.sql.DataSource;

/** Opens Sito for the readers, through its public API. */
final class Logins {
    private static final Path DEMO_DATA =
            Path.of(System.getProperty("sito.shared", "../shared"), "cases/ssl-demo/data.yaml");

    private Logins() {}

    /** The reader is its one user, {@code reader}. */
    static Sito open(Reader reader, DataSource source) throws IOException {
        Sito sito = Sito.open(Configuration.read(reader.configuration()), source);
        sito.load(Files.writeString(Path.of("bench/target/reader.yaml"), data(reader)));
        return sito;
    }

    /** The reader's restriction on documents as Sito translates it with no specialising, with its values written in. */
    static String literalTranslation(Reader reader, Tables tables, DataSource source) throws IOException {
        Metadata metadata = tables.of(reader.configuration());
        try (Engine engine = new Engine(metadata, Database.open(metadata, source))) {
            engine.load(DataFile.read(metadata, Yaml.parse("reader.yaml", data(reader))));
            Sql sql = engine.session(new Login("reader", null, Map.of(), false, false, false))
                    .sql(Source.of("query", 1, "SELECT ALLOWED Ref FROM " + Tables.DOCUMENTS), Map.of());
            int[] next = {0};
            return Pattern.compile("\\?(\\d*)")
                    .matcher(sql.text()
                            .substring(sql.text().indexOf("\nWHERE ") + "\nWHERE ".length())
                            .replace("t1.", "d."))
                    .replaceAll(match -> {
                        Value value = sql.arguments()
                                .get(match.group(1).isEmpty() ? next[0]++ : Integer.parseInt(match.group(1)) - 1)
                                .value(Map.of());
                        return Matcher.quoteReplacement("'" + Values.text(value).replace("'", "''") + "'");
                    });
        }
    }

    /** The library's session parameters are those of the demo's cases, whose file starts with them. */
    private static String data(Reader reader) throws IOException {
        String cases = reader.configuration().equals(Tables.DEMO) ? Files.readString(DEMO_DATA) : "\nusers:";
        return cases.substring(0, cases.indexOf("\nusers:")) + "\nusers: {reader: {roles: " + reader.roles()
                + ", parameters: " + reader.parameters() + "}}\n";
    }
}
