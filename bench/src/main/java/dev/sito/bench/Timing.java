package dev.sito.bench;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;

/** Runs contenders in turns, so that whatever else the machine does falls on all alike. */
final class Timing {
    /** The driver prepares a statement on its fifth run, and PostgreSQL may keep a plan from the fifth after that. */
    private static final int LEAST_WARM_UP_RUNS = 12;

    private static final int WARM_UP_RUNS = 200;
    private static final int MOST_RUNS = 500;
    private static final int LEAST_RUNS = 9;

    private Timing() {}

    /** One contender's runs. The first is checked. It counts only if it has used up the time, and the contender is measured alone. */
    static final class Series {
        private final Contender contender;
        private final Runnable before;
        private final List<Double> millis = new ArrayList<>();
        private final double budget;
        private double first;

        Series(Contender contender, double budgetMillis, Runnable before) {
            this.contender = contender;
            this.budget = budgetMillis;
            this.before = before;
        }

        Series(Contender contender, double budgetMillis) {
            this(contender, budgetMillis, () -> {});
        }

        Series checkedAgainst(List<List<Object>> expected, String name) throws SQLException {
            long start = System.nanoTime();
            List<List<Object>> rows = contender.rows();
            first = (System.nanoTime() - start) / 1e6;
            if (rows.isEmpty()
                    || rows.size() != expected.size()
                    || !new HashSet<>(rows).equals(new HashSet<>(expected))) {
                throw new IllegalStateException(name + " gives " + rows.size() + " rows, and not the same "
                        + expected.size() + " as hand-written SQL");
            }
            return this;
        }

        double median() {
            return millis.isEmpty() ? first : millis.stream().sorted().toList().get(millis.size() / 2);
        }

        private boolean run(int most, int least, boolean alone) throws SQLException {
            if ((alone && first > budget)
                    || millis.size() >= most
                    || (millis.size() >= least
                            && millis.stream().mapToDouble(time -> time).sum() > budget)) {
                return false;
            }
            before.run();
            long start = System.nanoTime();
            contender.rows();
            millis.add((System.nanoTime() - start) / 1e6);
            return true;
        }
    }

    static void measure(Series... all) throws SQLException {
        inTurns(all, WARM_UP_RUNS, all.length > 1 ? LEAST_WARM_UP_RUNS : 0);
        Arrays.stream(all).forEach(series -> series.millis.clear());
        inTurns(all, MOST_RUNS, all.length > 1 ? LEAST_RUNS : 3);
    }

    private static void inTurns(Series[] all, int most, int least) throws SQLException {
        boolean ran = true;
        while (ran) {
            ran = false;
            for (Series series : all) {
                ran |= series.run(most, least, all.length == 1);
            }
        }
    }
}
