package dev.sito.internal.infobasefile;

import dev.sito.internal.text.Text;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * How an infobase is opened.
 *
 * @param area empty, or the data area to read: a value for every separator, or a list such as {@code Company=5,Branch=2}
 * @param extensions those to lay over the infobase's own
 * @param notices hears what is left out, and when long work begins. It may be called from any thread
 */
public record InfobaseOptions(String area, List<Path> extensions, Cache cache, Consumer<Text> notices) {
    /** With the usual cache, and notices in the log. */
    public static InfobaseOptions of(String area, List<Path> extensions) {
        System.Logger log = System.getLogger("dev.sito.infobase");
        return new InfobaseOptions(
                area, extensions, Cache.usual(), notice -> log.log(System.Logger.Level.INFO, notice.toString()));
    }

    public InfobaseOptions telling(Consumer<Text> listener) {
        return new InfobaseOptions(area, extensions, cache, listener);
    }
}
