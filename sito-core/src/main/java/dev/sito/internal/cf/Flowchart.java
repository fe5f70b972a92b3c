package dev.sito.internal.cf;

import dev.sito.internal.binary.Brace;
import dev.sito.internal.xml.Element;
import java.util.ArrayList;
import java.util.List;

/**
 * Rewrites the route points of a business process as a dump's {@code Flowchart.xml}. The chart is {@code {version, style,
 * count, sort,shape…}}. A point's shape begins with {@code {{version,number,title,"Name",…},version,uuid,…}}.
 */
final class Flowchart {
    static final String SUFFIX = ".7";

    /** Sorts 0 and 1 are decorations and lines. */
    private static final int FIRST_POINT = 2;

    private Flowchart() {}

    static Element element(Brace chart, Element at) {
        List<Element> points = new ArrayList<>();
        for (List<Brace> pair : Header.pairs(chart, 2)) {
            if (pair.get(0).integer() >= FIRST_POINT) {
                Brace point = pair.get(1).get(0);
                Element name = at.made("Name", point.get(0).get(3).string());
                points.add(at.made("Point", List.of(at.made("Properties", List.of(name))))
                        .marked("uuid", point.get(2).uuid().toString()));
            }
        }
        return at.made("GraphicalSchema", List.of(at.made("Items", points)));
    }
}
