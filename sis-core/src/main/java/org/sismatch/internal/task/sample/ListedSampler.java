package org.sismatch.internal.task.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.sismatch.internal.enumeration.BoundedEnumeration;
import org.sismatch.internal.montecarlo.Sampler;
import org.sismatch.internal.run.Control;

/** Exact draws from a list of matchings, by binary search among their cumulative weights. Each draw weighs their total. */
final class ListedSampler implements Sampler {
    /** A list that would take more is of matchings so common that rejection finds them. */
    private static final double MOST_BYTES = 3e7;

    private static final double BYTES_PER_ENTRY = 48;

    private final List<Entry> entries;
    private final double[] cumulative;
    private final double logTotal;

    @SuppressWarnings("ArrayRecordComponent") // Never changed.
    private record Entry(int[] columns, double logWeight) {}

    private ListedSampler(List<Entry> entries) {
        this.entries = entries;
        double largest = entries.stream().mapToDouble(Entry::logWeight).max().orElse(0);
        cumulative = new double[entries.size()];
        double total = 0;
        for (int index = 0; index < cumulative.length; index++) {
            total += StrictMath.exp(entries.get(index).logWeight - largest);
            cumulative[index] = total;
        }
        logTotal = largest + Math.log(total);
    }

    /** Lists the matchings that pass, if all can be visited and those are few. */
    static Optional<ListedSampler> of(BoundedEnumeration matchings) {
        double most = MOST_BYTES
                / (BYTES_PER_ENTRY
                        + (double) Integer.BYTES * matchings.all().reduction().rows());
        List<Entry> entries = new ArrayList<>();
        boolean complete = matchings.forEach((columns, logWeight) -> {
            if (entries.size() <= most) {
                entries.add(new Entry(columns.clone(), logWeight));
            }
        });
        return complete && entries.size() <= most ? Optional.of(new ListedSampler(entries)) : Optional.empty();
    }

    boolean isEmpty() {
        return entries.isEmpty();
    }

    @Override
    public Worker newWorker(Control control) {
        return new Worker() {
            private int picked;
            private long work;

            @Override
            public double draw(RandomGenerator random) {
                int at = Arrays.binarySearch(cumulative, random.nextDouble(cumulative[cumulative.length - 1]));
                picked = Math.min(cumulative.length - 1, Math.abs(at + 1));
                work += Long.SIZE + columns().length;
                return logTotal;
            }

            @Override
            public int[] columns() {
                return entries.get(picked).columns;
            }

            @Override
            public long work() {
                return work;
            }
        };
    }
}
