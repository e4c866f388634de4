package org.sismatch.internal.task;

import java.util.function.Supplier;
import org.sismatch.api.Graph;
import org.sismatch.api.Statistic;
import org.sismatch.internal.plugin.Selection;
import org.sismatch.internal.problem.Reduction;
import org.sismatch.internal.problem.Reductions;

/** A plugin's measures, which see matchings as the user's graph has them and answer for their own faults. */
public final class CheckedMeasures implements Supplier<Statistic.Measure> {
    private final Selection<Statistic> statistic;
    private final Reduction reduction;
    private final Supplier<Statistic.Measure> measures;

    public CheckedMeasures(Selection<Statistic> statistic, Reduction reduction) {
        this(statistic, reduction, reduction.graph());
    }

    /** For a reduction of this graph's pattern. */
    public CheckedMeasures(Selection<Statistic> statistic, Reduction reduction, Graph graph) {
        this.statistic = statistic;
        this.reduction = reduction;
        measures = statistic.call(() -> statistic.plugin().prepare(graph, statistic.arguments()));
    }

    /** A measure of the reduced graph's matchings. */
    @Override
    public Statistic.Measure get() {
        Statistic.Measure measure = statistic.call(measures::get);
        // A copy, so that a plugin which writes to it cannot spoil the sampler's own.
        int[] copy = new int[reduction.graph().rows()];
        int missColumn = Reductions.missColumn(reduction.graph());
        return columns -> {
            System.arraycopy(reduction.toOriginal(columns), 0, copy, 0, copy.length);
            for (int row = 0; missColumn >= 0 && row < copy.length; row++) {
                copy[row] = copy[row] == missColumn ? -1 : copy[row];
            }
            double value;
            try {
                value = measure.of(copy);
            } catch (Exception | Error thrown) {
                throw statistic.blame(thrown);
            }
            if (!Double.isFinite(value)) {
                throw statistic.fault("returned " + value + ", but a statistic must be finite");
            }
            return value;
        };
    }
}
