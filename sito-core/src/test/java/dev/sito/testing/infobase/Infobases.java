package dev.sito.testing.infobase;

import dev.sito.internal.config.Configurations;
import dev.sito.internal.data.DataFile;
import dev.sito.internal.yaml.Yaml;
import dev.sito.testing.Fixtures;
import java.nio.file.Path;

/** Infobases for tests, each laid out from a {@code sito.yaml} and the {@code data.yaml} beside it. */
public final class Infobases {
    public static final Path EVERYTHING = Fixtures.ROOT.resolve("sito-core/src/test/resources/infobase");
    public static final Path EXAMPLE = Fixtures.ROOT.resolve("examples/infobase");

    private Infobases() {}

    /** With no data yet. */
    public static InfobaseBuilder empty(Path folder, InfobaseBuilder.Compatibility compatibility) {
        return InfobaseBuilder.of(Configurations.read(folder.resolve("sito.yaml")), compatibility);
    }

    public static InfobaseBuilder filled(Path folder, InfobaseBuilder.Compatibility compatibility) {
        InfobaseBuilder builder = empty(folder, compatibility);
        return builder.add(DataFile.read(builder.metadata(), folder.resolve("data.yaml")));
    }

    public static InfobaseBuilder everything() {
        return filled(EVERYTHING, InfobaseBuilder.Compatibility.CURRENT);
    }

    public static DataFile data(InfobaseBuilder builder, String yaml) {
        return DataFile.read(builder.metadata(), Yaml.parse("data", yaml));
    }

    /** Two data areas, 0 and 7. The order {@code o1} is in both, with other lines. */
    public static InfobaseBuilder withTwoAreas(InfobaseBuilder.Separation separation) {
        InfobaseBuilder builder = everything().separated(separation);
        String reference = separation == InfobaseBuilder.Separation.INDEPENDENT ? "o1" : "o7";
        return builder.add(
                data(
                        builder,
                        "Constant.Ceiling: 7\nDocument.Order: [{Ref: %s, Number: '701', Firm: Head, Lines: [{Quantity: 70}]}]"
                                .formatted(reference)),
                7);
    }

    /** Makes {@code folder} the cache of all that this JVM opens, so that tests leave the user's own alone. */
    public static void useCache(Path folder) {
        System.setProperty("sito.cache", folder.toString());
    }
}
