package org.sismatch.cli.internal.command;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sismatch.Sis;
import org.sismatch.api.InputException;
import org.sismatch.cli.internal.option.FamilySize;
import org.sismatch.cli.internal.option.GraphOptions;
import org.sismatch.cli.internal.output.GraphResult;
import org.sismatch.cli.internal.output.LoadedGraph;
import org.sismatch.cli.internal.output.Rounded;
import org.sismatch.cli.internal.output.SweepResult;
import org.sismatch.cli.internal.output.Terminal;
import org.sismatch.cli.internal.output.Words;
import org.sismatch.request.Settings;
import org.sismatch.result.PluginException;

/**
 * Asks one question about each graph of a command line, with one seed. The time is for the whole: a graph gets an equal
 * share of what the earlier ones left. One that fails is left out, unless all do.
 *
 * @param usualError the error to reach where no budget was typed
 * @param unit what the budgets of samples and error hold for
 */
record Sweep<R>(
        BiFunction<LoadedGraph, Settings, R> question, ToLongFunction<R> seedOf, double usualError, String unit) {
    /** Past this many rows a family's formula may take longer than the run. */
    private static final int LARGEST_FOR_FORMULA = 10_000;

    private static final Duration LEAST_TIME = Duration.ofMillis(1);

    SweepResult<R> run(GraphOptions source, Sis sis, Terminal terminal, Settings typed) {
        List<FamilySize> families = source.families(sis);
        Settings budgeted = typed.time().isEmpty() && typed.timeLimit().isPresent()
                ? typed.withError(usualError).withTime(typed.timeLimit().get())
                : typed;
        if (families.size() <= 1) {
            GraphResult<R> only =
                    ask(source.load(sis, terminal), families.stream().findFirst(), sis, () -> typed);
            return new SweepResult<>(
                    List.of(only), List.of(), false, words(budgeted), seedOf.applyAsLong(only.result()));
        }
        long started = System.nanoTime();
        List<GraphResult<R>> results = new ArrayList<>();
        List<String> leftOut = new ArrayList<>();
        List<RuntimeException> failures = new ArrayList<>();
        for (FamilySize family : families) {
            int waiting = families.size() - results.size() - leftOut.size();
            Settings seeded = results.isEmpty()
                    ? budgeted
                    : budgeted.withSeed(seedOf.applyAsLong(results.get(0).result()));
            if (terminal.isInterrupted() && !results.isEmpty()) {
                leftOut.add(family.spec() + " was left out: the run was interrupted");
                continue;
            }
            try {
                results.add(
                        ask(source.load(sis, family), Optional.of(family), sis, () -> share(seeded, started, waiting)));
            } catch (InputException | PluginException failure) {
                failures.add(failure);
                leftOut.add(family.spec() + " was left out: " + failure.getMessage());
            } catch (OutOfMemoryError exhausted) {
                if (results.isEmpty() && waiting == 1) {
                    throw exhausted;
                }
                leftOut.add(family.spec() + " was left out: the memory ran out");
            }
        }
        Optional<RuntimeException> fault =
                failures.stream().filter(PluginException.class::isInstance).findFirst();
        if (results.isEmpty()) {
            throw fault.orElse(failures.get(0));
        }
        return new SweepResult<>(
                results,
                leftOut,
                fault.isPresent(),
                words(budgeted),
                seedOf.applyAsLong(results.get(0).result()));
    }

    private GraphResult<R> ask(LoadedGraph loaded, Optional<FamilySize> family, Sis sis, Supplier<Settings> settings) {
        Optional<BigInteger> known = loaded.family()
                .filter(spec -> loaded.graph().rows() <= LARGEST_FOR_FORMULA)
                .flatMap(sis::knownCount);
        return new GraphResult<>(
                loaded,
                family.map(FamilySize::family),
                family.flatMap(FamilySize::n),
                known,
                question.apply(loaded, settings.get()));
    }

    private static Settings share(Settings whole, long started, int waiting) {
        return whole.time()
                .map(time -> time.minusNanos(System.nanoTime() - started).dividedBy(waiting))
                .map(time -> whole.withTime(time.compareTo(LEAST_TIME) < 0 ? LEAST_TIME : time))
                .orElse(whole);
    }

    /** Such as "an error of 1% for each row; 60 s for all together". */
    private String words(Settings settings) {
        String each = Stream.of(
                        settings.samples().map(samples -> Words.counted(samples, "sample")),
                        settings.error().map(error -> "an error of " + Rounded.percent(error)))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(" or "));
        Stream<String> time =
                settings.time().stream().map(all -> Rounded.duration(all.toNanos() / 1e9) + " for all together");
        return Stream.concat(each.isEmpty() ? Stream.empty() : Stream.of(each + " for each " + unit), time)
                .collect(Collectors.joining("; "));
    }
}
