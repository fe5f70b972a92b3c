package dev.sito.internal.inspect;

import dev.sito.internal.config.Configurations;
import dev.sito.internal.data.DataFile;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.store.Database;
import dev.sito.internal.yaml.Yaml;

/** A small configuration whose roles each test writes. */
public final class Store {
    public static final String OBJECTS = """
    name: Store
    enums:
      Kinds: [Food, Tool, Toy]
    constants:
      Strict: Boolean
    catalogs:
      People: {}
      Makers:
        attributes: {Rank: "Number(5)", Note: String}
      Goods:
        hierarchy: folders
        attributes:
          Price: "Number(9)"
          Secret: Boolean
          Kind: Enum.Kinds
          Maker: Catalog.Makers
          Source: [Catalog.Makers, Catalog.People]
    documents:
      Sale:
        postInPrivilegedMode: false
        attributes: {Maker: Catalog.Makers, Total: "Number(9)"}
        tabularSections:
          Lines: {Good: Catalog.Goods}
    informationRegisters:
      Grants:
        dimensions: {Person: Catalog.People, Maker: Catalog.Makers}
        resources: {Level: "Number(5)"}
    reports: [Sales]
    sessionParameters:
      A: {type: Boolean}
      B: {type: Boolean}
      Limit: {type: "Number(9)"}
      Mode: {type: String}
      Some: {type: List}
      Party: {type: [Catalog.Makers, Catalog.People]}
      Me:
        type: Catalog.People
        init: SELECT Ref FROM Catalog.People WHERE Code = "1"
      Mine:
        type: Catalog.People
        init: SELECT &Me
    """;

    public static final String RECORDS = """
    Catalog.People:
      - {Ref: ann, Code: "1", Description: Ann}
      - {Ref: bob, Code: "2", Description: Bob}
    Catalog.Makers:
      - {Ref: acme, Description: Acme, Rank: 1}
      - {Ref: bolt, Description: Bolt, Rank: 2}
      - {Ref: core, Description: Core, Rank: 3}
    Catalog.Goods:
      - {Ref: all, Description: All, IsFolder: true}
      - {Ref: tea, Description: Tea, Price: 1, Kind: Food, Maker: acme, Source: {Catalog.People: ann}}
      - {Ref: jam, Description: Jam, Price: 2, Kind: Food, Maker: bolt, Secret: true, Source: {Catalog.Makers: acme}}
      - {Ref: saw, Description: Saw, Price: 3, Kind: Tool, Maker: core, Source: {Catalog.People: bob}}
      - {Ref: axe, Description: Axe, Price: 2, Kind: Tool, Secret: true}
      - {Ref: top, Description: Top, Price: 4, Kind: Toy, Maker: acme, Secret: true, Source: {Catalog.Makers: bolt}}
      - {Ref: box, Description: Box, Maker: bolt}
    InformationRegister.Grants:
      - {Person: ann, Maker: acme, Level: 1}
      - {Person: ann, Maker: bolt, Level: 3}
      - {Person: bob, Maker: bolt, Level: 2}
      - {Person: bob, Maker: core, Level: 1}
    """;

    private Store() {}

    /** {@code roles} are the entries of that key, not indented. */
    public static String with(String roles) {
        return OBJECTS + "roles:\n" + roles.indent(2);
    }

    public static Metadata read(String yaml) {
        return Configurations.read(Yaml.parse("sito.yaml", yaml));
    }

    public static Engine open(Metadata metadata, Database database, String data) {
        Engine engine = new Engine(metadata, database);
        engine.load(DataFile.read(metadata, Yaml.parse("data.yaml", data)));
        return engine;
    }
}
