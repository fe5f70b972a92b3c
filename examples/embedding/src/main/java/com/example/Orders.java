package com.example;

import dev.sito.AccessDeniedException;
import dev.sito.Configuration;
import dev.sito.DataObject;
import dev.sito.Session;
import dev.sito.Sito;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.NullMarked;

/** A seller adds an order for each region, and then each user sums the orders that they can see. */
@NullMarked
public final class Orders {
    private Orders() {}

    public static void main(String[] arguments) {
        Configuration configuration = Configuration.read(Path.of("sito.yaml"));
        try (Sito sito = Sito.open(configuration)) {
            sito.load(Path.of("data.yaml"));
            try (Session seller = sito.session("north")) {
                add(seller, "north");
                add(seller, "south");
            }
            for (String user : List.of("north", "admin")) {
                try (Session session = sito.session(user)) {
                    Object total = session.query("SELECT ALLOWED SUM(Total) FROM Document.Order")
                            .list()
                            .get(0)
                            .get(0);
                    System.out.println(user + " sees " + total);
                }
            }
        }
    }

    private static void add(Session session, String region) {
        DataObject order = session.records()
                .create("Document.Order")
                .set("Region", session.configuration().reference("Catalog.Regions", region))
                .set("Total", 5);
        try {
            session.records().save(order);
            System.out.println("An order for " + region + " is saved");
        } catch (AccessDeniedException refusal) {
            System.out.println("An order for " + region + " is refused");
        }
    }
}
