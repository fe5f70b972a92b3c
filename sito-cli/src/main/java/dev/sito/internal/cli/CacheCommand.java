package dev.sito.internal.cli;

import dev.sito.internal.infobasefile.Cache;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "cache",
        description = "Show where Sito keeps what it has read from infobases, or clear that.",
        footer = {"", "The variable SITO_CACHE names another folder."})
final class CacheCommand extends Subcommand {
    private static final int MEGABYTE = 1 << 20;

    @Option(names = "--clear", order = 30, description = "Remove all that no running Sito is using.")
    private boolean clears;

    @Override
    public Integer call() {
        Cache cache = Cache.usual();
        if (clears) {
            cache.clear();
        }
        int left = cache.infobases();
        out().println(say(
                InfobaseCliMessage.CACHE_HOLDS.of(cache.folder(), left, (cache.bytes() + MEGABYTE - 1) / MEGABYTE)));
        if (clears && left > 0) {
            main().tell(InfobaseCliMessage.CACHE_IN_USE.of());
        }
        return Main.DONE;
    }
}
