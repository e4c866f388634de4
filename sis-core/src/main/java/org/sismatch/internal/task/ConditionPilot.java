package org.sismatch.internal.task;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.sismatch.internal.montecarlo.Batch;
import org.sismatch.internal.montecarlo.Batches;
import org.sismatch.internal.montecarlo.Recording;
import org.sismatch.internal.montecarlo.SampleSource;
import org.sismatch.internal.montecarlo.SamplingLoop;
import org.sismatch.internal.montecarlo.Schedule;
import org.sismatch.internal.montecarlo.Tally;
import org.sismatch.internal.montecarlo.chain.MixingTally;
import org.sismatch.internal.montecarlo.summary.Summary;
import org.sismatch.internal.run.Run;
import org.sismatch.internal.run.Seeds;
import org.sismatch.request.Settings;

/** Draws until a matching meets the conditions. If none does, the weights that it saw bound their chance. */
public final class ConditionPilot implements SamplingLoop.Estimand {
    /** Where no budget of time or samples says otherwise, conditions that no draw meets are given up after this work. */
    public static final double DEFAULT_SEARCH_WORK = 5e9;

    private static final double RULE_OF_THREE = 3;

    private final SampleSource source;
    private final double workLimit;
    private final Run run;
    private Tally tally = Tally.EMPTY;
    private double work;
    private boolean met;

    private ConditionPilot(SampleSource source, double workLimit, Run run) {
        this.source = source;
        this.workLimit = workLimit;
        this.run = run;
    }

    /** Stops at the first batch with a matching that passes, at the limit of work, or at the run's budgets. */
    static ConditionPilot run(SampleSource source, Supplier<Predicate<int[]>> tests, double workLimit, Run run) {
        Batches.Part part = source.recorded(new Recording(1, worker -> {
            Predicate<int[]> test = tests.get();
            return (columns, records, at) -> records[at] = test.test(columns) ? 1 : 0;
        }));
        long seed = Seeds.derive(run.seed(), Seeds.Purpose.PILOT, -3);
        ConditionPilot pilot = new ConditionPilot(source, workLimit, run);
        int size = Schedule.batchSizeFor(part, seed, run.control());
        new SamplingLoop(new Schedule(seed, List.of(size), run.sampleLimit())).run(List.of(part), pilot, run.control());
        if (pilot.tally.samples() == 0) {
            run.control().check();
        }
        return pilot;
    }

    /** Whether the user has said how long to go on. */
    public static boolean hasBudget(Settings settings) {
        return settings.time().isPresent() || settings.samples().isPresent();
    }

    @Override
    public void add(int part, Batch batch) {
        tally = tally.plus(batch.tally());
        work += (double) batch.work();
        met |= Arrays.stream(batch.records()).anyMatch(passed -> passed > 0);
    }

    @Override
    public boolean isEnough(List<Tally> tallies) {
        run.sampled(tally.samples(), Double.NaN, Double.NaN);
        return met || work >= workLimit;
    }

    public boolean wasMet() {
        return met;
    }

    /** Of all its draws, whether they passed or not. */
    public Tally tally() {
        return tally;
    }

    /**
     * A 95% bound on the chance of an outcome that so many draws missed: the rule of three, widened as in {@link Summary} for
     * unequal weights and for a chain's autocorrelation.
     */
    public double probabilityBound(long draws) {
        double weightFactor = 2 * tally.largestShare() * (double) tally.samples() - 1;
        double autocorrelationTime = tally.chains() instanceof MixingTally mixing ? mixing.autocorrelationTime() : 1;
        double bound = RULE_OF_THREE * weightFactor * autocorrelationTime / (double) draws;
        return bound < 1 ? bound : 1;
    }

    /** A clause that says that so many draws failed, with the bound. */
    public String verdict(Conditions conditions, long draws) {
        String bound = new BigDecimal(probabilityBound(draws), new MathContext(2, RoundingMode.UP))
                .toString()
                .toLowerCase(Locale.ROOT);
        return String.format(
                        Locale.ROOT,
                        "none of %,d draws has %s, so the chance of that is below %s (95%% confidence)",
                        draws,
                        conditions,
                        bound)
                + (source.isExact() || source.failedDiagnostics(tally).isEmpty()
                        ? ""
                        : ", but these draws are not reliable");
    }
}
