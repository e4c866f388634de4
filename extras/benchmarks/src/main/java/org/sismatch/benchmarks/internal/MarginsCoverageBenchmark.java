package org.sismatch.benchmarks.internal;

import java.util.List;
import org.sismatch.Sis;
import org.sismatch.api.Margins;
import org.sismatch.request.Settings;
import org.sismatch.result.Count;

/**
 * Counts tables and graphs with every weighting, suitable or not, and with the race between them, and fails unless the intervals
 * that are called reliable can be trusted.
 */
public final class MarginsCoverageBenchmark {
    private static final double LEAST_COVERAGE = 0.94;
    private static final double LARGEST_MISS = 5;

    /** One bad pair of margins and method must not hide in the total. */
    private static final double LEAST_P_VALUE = 1e-4;

    private static final int SAMPLES = 1000;

    private MarginsCoverageBenchmark() {}

    /** Takes the number of seeds, 100 by default. */
    public static void main(String[] args) {
        int seeds = args.length > 0 ? Integer.parseInt(args[0]) : 100;
        Coverage all = new Coverage();
        double leastPValue = 1;
        try (Sis sis = Sis.load()) {
            long seed = 0;
            for (KnownMargins known : KnownMargins.all(sis)) {
                for (String method : methods(known.margins())) {
                    Settings settings = Settings.defaults().withMethod(method).withThreads(1);
                    Coverage cell = new Coverage();
                    for (int run = 0; run < seeds; run++) {
                        // The race stops on its own error, since stopping can bias an error bar.
                        Settings budget =
                                method.equals("sis") ? settings.withError(0.01) : settings.withSamples(SAMPLES);
                        Count count = sis.count(known.margins(), budget.withSeed(seed++));
                        cell.add(count, known.lnCount());
                        all.add(count, known.lnCount());
                    }
                    System.out.printf("%-22s %-34s %s%n", known.name(), method, cell);
                    leastPValue = Math.min(leastPValue, cell.pValue());
                }
            }
        }
        System.out.printf("%nall: %s%n", all);
        if (all.coverage() < LEAST_COVERAGE || all.worstMiss() > LARGEST_MISS || leastPValue < LEAST_P_VALUE) {
            System.out.println("FAILED");
            System.exit(1);
        }
    }

    private static List<String> methods(Margins margins) {
        if (margins.kind().hasCounts() || margins.allowed().isPresent()) {
            return List.of("sis", "sis:by=rows");
        }
        return margins.kind() == Margins.Kind.GRAPH
                ? List.of("sis", "sis:weighting=sparse", "sis:weighting=dense")
                : List.of(
                        "sis",
                        "sis:by=columns,weighting=entropy",
                        "sis:by=columns,weighting=dense",
                        "sis:by=rows,weighting=dense",
                        "sis:by=columns,weighting=sparse");
    }
}
