package dev.sito.internal.cli;

/** Shows on standard error how many records are written: in place on a terminal, and otherwise a line for each tenth. */
final class Progress implements AutoCloseable {
    private static final int PARTS = 10;
    private static final int WIDTH = 30;

    private final Main main;
    private final long total;
    private final boolean inPlace = Terminal.console().isPresent();
    private long done;

    Progress(Main main, long total) {
        this.main = main;
        this.total = total;
    }

    void advance(int more) {
        if (more == 0) {
            return;
        }
        boolean nextPart = (done + more) * PARTS / total > done * PARTS / total;
        done += more;
        if (inPlace || nextPart) {
            int filled = (int) (done * WIDTH / total);
            main.err()
                    .print("[" + "#".repeat(filled) + ".".repeat(WIDTH - filled) + "] "
                            + CliMessage.PROGRESS.of(done, total).in(main.language())
                            + (inPlace ? "\r" : System.lineSeparator()));
            main.err().flush();
        }
    }

    @Override
    public void close() {
        if (inPlace && done > 0) {
            main.err().println();
            main.err().flush();
        }
    }
}
