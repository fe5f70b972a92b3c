package dev.sito.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Gives a reader damaged copies of good samples, and demands a result or a clear error for each (see {@link FuzzOutcome}).
 * Seeds and time come from {@link Trials}. Each distinct fault is reported once, with its seed and a shrunk input.
 *
 * <pre>{@code
 * Fuzzer.ofText(Map.of("data.yaml", text)).run(2_000, Yaml::parse);
 * Fuzzer.ofBytes(Map.of("a.zip", bytes)).run(500, (name, damaged) -> open(damaged));
 * }</pre>
 */
public final class Fuzzer<T> {
    private static final int MOST_EDITS = 3;
    private static final int SHRINKING_SECONDS = 5;
    private static final int LONGEST_SHOWN = 1_500;

    /** It may also assert what must hold of the result. */
    public interface Target<T> {
        /** {@code name} is that of the sample that {@code input} was made from. */
        void read(String name, T input) throws Exception;
    }

    /** Bytes are kept as the characters 0 to 255, so that one shrinker serves both forms. */
    private final Map<String, String> samples;

    private final BiFunction<String, SplittableRandom, String> mutation;
    private final Function<String, T> input;
    private final UnaryOperator<String> shown;

    private Fuzzer(
            Map<String, String> samples,
            BiFunction<String, SplittableRandom, String> mutation,
            Function<String, T> input,
            UnaryOperator<String> shown) {
        this.samples = new TreeMap<>(samples);
        this.mutation = mutation;
        this.input = input;
        this.shown = shown;
    }

    public static Fuzzer<String> ofText(Map<String, String> samples) {
        TextMutator mutator = new TextMutator(List.copyOf(new TreeMap<>(samples).values()));
        return new Fuzzer<>(samples, mutator::mutate, text -> text, text -> text);
    }

    /** The samples are named by their numbers. */
    public static Fuzzer<String> ofText(List<String> samples) {
        Map<String, String> named = new TreeMap<>();
        samples.forEach(sample -> named.put("sample " + named.size(), sample));
        return ofText(named);
    }

    public static Fuzzer<byte[]> ofBytes(Map<String, byte[]> samples) {
        Map<String, String> texts = new TreeMap<>();
        samples.forEach((name, bytes) -> texts.put(name, new String(bytes, ISO_8859_1)));
        return new Fuzzer<>(
                texts,
                (text, random) -> new String(ByteMutator.mutate(text.getBytes(ISO_8859_1), random), ISO_8859_1),
                text -> text.getBytes(ISO_8859_1),
                text -> HexFormat.of().formatHex(text.getBytes(ISO_8859_1)));
    }

    /** {@code count} is the number of inputs in the default run. */
    public void run(int count, Target<T> target) {
        List<String> names = List.copyOf(samples.keySet());
        Map<String, AssertionError> faults = new LinkedHashMap<>();
        Map<FuzzOutcome.Kind, Integer> kinds = new TreeMap<>();
        Trials.run(count, seed -> {
            SplittableRandom random = new SplittableRandom(seed);
            String name = names.get(random.nextInt(names.size()));
            Function<String, FuzzOutcome> reading = text -> FuzzOutcome.of(text, () -> {
                target.read(name, input.apply(text));
                return null;
            });
            String damaged = damaged(samples.get(name), random);
            FuzzOutcome outcome = reading.apply(damaged);
            if (outcome.kind() == FuzzOutcome.Kind.HANG) {
                // Its thread cannot be stopped, so nothing further can be tried.
                AssertionError hang = report(seed, name, damaged, outcome);
                faults.values().forEach(hang::addSuppressed);
                throw hang;
            }
            if (outcome.kind() == FuzzOutcome.Kind.FAULT && !faults.containsKey(outcome.fault())) {
                String small =
                        shrunk(damaged, text -> reading.apply(text).fault().equals(outcome.fault()));
                faults.put(outcome.fault(), report(seed, name, small, outcome));
            }
            kinds.merge(outcome.kind(), 1, Integer::sum);
        });
        if (!Trials.isDefaultRun()) {
            System.out.println(StackWalker.getInstance()
                            .walk(frames -> frames.skip(1).findFirst().orElseThrow()) + ": " + kinds);
        }
        if (!faults.isEmpty()) {
            throw new AssertionError(
                    String.join(
                            "\n\n",
                            faults.values().stream().map(Throwable::getMessage).toList()),
                    faults.values().iterator().next().getCause());
        }
        if (Trials.isDefaultRun()) {
            assertThat(kinds).as("some damaged input must be read to its end").containsKey(FuzzOutcome.Kind.RESULT);
        }
    }

    private String damaged(String sample, SplittableRandom random) {
        String text = sample;
        for (int edits = random.nextBoolean() ? 1 : 1 + random.nextInt(MOST_EDITS); edits > 0; edits--) {
            text = mutation.apply(text, random);
        }
        return text;
    }

    /** Cuts out ever smaller pieces while the fault stays. */
    private static String shrunk(String failing, Predicate<String> fails) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(SHRINKING_SECONDS);
        String text = failing;
        for (int size = text.length() / 2; size > 0; size /= 2) {
            for (int from = 0; from < text.length() && System.nanoTime() - deadline < 0; ) {
                String shorter = text.substring(0, from) + text.substring(Math.min(text.length(), from + size));
                if (fails.test(shorter)) {
                    text = shorter;
                } else {
                    from += size;
                }
            }
        }
        return text;
    }

    private AssertionError report(long seed, String name, String text, FuzzOutcome outcome) {
        return new AssertionError(
                "%s%n%s%nReplay with -Dsito.seed=%d. From %s, of length %d:%n%s"
                        .formatted(
                                outcome.fault(),
                                start(String.valueOf(outcome.thrown())),
                                seed,
                                name,
                                text.length(),
                                start(shown.apply(text))),
                outcome.thrown());
    }

    private static String start(String text) {
        return text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "…" : text;
    }
}
