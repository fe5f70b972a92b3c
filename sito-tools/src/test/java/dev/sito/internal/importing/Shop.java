package dev.sito.internal.importing;

import static java.util.stream.Collectors.joining;

import com.zaxxer.hikari.HikariDataSource;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.engine.Login;
import dev.sito.internal.engine.UserSession;
import dev.sito.internal.inspect.Store;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Values;
import dev.sito.internal.store.Database;
import dev.sito.internal.text.Source;
import dev.sito.testing.TestDatabase;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A small configuration on a database, for files to be loaded into. */
public final class Shop implements AutoCloseable {
    public static final Metadata METADATA = Store.read("""
        enums: {Kinds: [Plain, Dear]}
        constants: {Motto: String, Chief: Catalog.Firms}
        catalogs:
          Firms: {predefined: {Own: {Description: Us}}, attributes: {Kind: Enum.Kinds}, tabularSections: {Phones: {Phone: String}}}
          Товари:
            hierarchy: folders
            attributes: {Ціна: "Number(15,3)", Новий: Boolean, Дата: Date, Maker: Catalog.Firms, Photo: ValueStorage, Big: Number, Loose: [String, Number, Date, Boolean]}
        documents:
          Sale:
            attributes: {Firm: Catalog.Firms, Basis: [Catalog.Firms, String, Number], Party: [Catalog.Firms, Catalog.Товари], Note: String}
            tabularSections: {Lines: {Good: Catalog.Товари, Count: "Number(10)"}, ASectionWithANameTooLongForASheet: {Text: String}}
            registerRecords: [AccumulationRegister.Stock]
        informationRegisters:
          Prices: {dimensions: {Firm: Catalog.Firms, Good: Catalog.Товари}, resources: {Price: "Number(10)"}}
          Flags: {dimensions: {Firm: Catalog.Firms}}
        accumulationRegisters:
          Stock: {dimensions: {Good: Catalog.Товари}, resources: {Count: "Number(10)"}}
        roles:
          Admin: {setForNewObjects: true}
          Clerk:
            rights:
              Catalog.Firms: {Read: [{fields: [Ref, Description], restriction: WHERE TRUE}, {restriction: WHERE Kind = VALUE(Enum.Kinds.Plain)}]}
              Document.Sale: {Read: [{fields: [Lines.Count], restriction: WHERE Note <> "secret"}, {restriction: WHERE Number <> "3"}]}
        """);

    public final Engine engine;
    private final HikariDataSource pool;

    public Shop(TestDatabase database) {
        this(database, METADATA);
    }

    public Shop(TestDatabase database, Metadata metadata) {
        pool = database.newPool();
        engine = new Engine(metadata, Database.open(metadata, pool));
    }

    public void load(Path... files) {
        Import.load(engine, DataPath.open(List.of(files)));
    }

    public UserSession privileged() {
        return engine.session(new Login(null, null, Map.of(), true, false, true));
    }

    /** Each row as its values with a bar between them. */
    public List<String> rows(String query) {
        return privileged().list(Source.of("query", 1, query), Map.of()).rows().stream()
                .map(row -> row.stream().map(Values::text).collect(joining("|")))
                .sorted()
                .toList();
    }

    @Override
    public void close() {
        engine.close();
        pool.close();
    }
}
