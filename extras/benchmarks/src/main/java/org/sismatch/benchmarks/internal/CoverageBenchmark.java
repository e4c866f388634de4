package org.sismatch.benchmarks.internal;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.sismatch.Sis;
import org.sismatch.api.InputException;
import org.sismatch.request.Method;
import org.sismatch.request.Settings;
import org.sismatch.result.Count;

/**
 * Runs good and deliberately bad samplers on graphs with known counts, with many seeds, and fails unless the intervals
 * that are called reliable can be trusted, for each method by itself.
 */
public final class CoverageBenchmark {
    private static final double LEAST_COVERAGE = 0.94;
    private static final double LARGEST_MISS = 5;
    private static final double LEAST_RELIABLE_SHARE_OF_AUTO = 0.95;

    private static final String LINE = "%-32s %-24s %s%n";

    private CoverageBenchmark() {}

    /** Some stop at a fixed number of samples and some on their own error, since stopping can bias an error bar. */
    static Map<String, Settings> samplers() {
        Settings defaults = Settings.defaults();
        Map<String, Settings> samplers = new LinkedHashMap<>();
        samplers.put("fixed, uniform, 500", defaults.withOrder("fixed").withSamples(500));
        samplers.put(
                "fixed, uniform, to 5%",
                defaults.withOrder("fixed").withError(0.05).withSamples(4000));
        samplers.put("random, uniform, 1500", defaults.withOrder("random").withSamples(1500));
        samplers.put(
                "table with tail, 3000",
                defaults.withOrder("frontier").withProposal("sinkhorn:tail=4").withSamples(3000));
        samplers.put(
                "fewest, bethe, to 5%",
                defaults.withOrder("fewest")
                        .withProposal("bethe")
                        .withError(0.05)
                        .withSamples(600));
        samplers.put(
                "merged, 4 states, 400", defaults.withStates(4).withScaling(0).withSamples(400));
        samplers.put(
                "merged, 64 states, 50",
                defaults.withStates(64).withScaling(0.98).withSamples(50));
        samplers.put(
                "contraction, to 3%",
                defaults.withMethod(Method.CONTRACTION).withError(0.03).withSamples(1500));
        samplers.put(
                "contraction, rough, 400",
                defaults.withMethod("contraction:tolerance=0.3,tail=0")
                        .withScaling(0.8)
                        .withSamples(400));
        samplers.put(
                "contraction, split, 250",
                defaults.withMethod("contraction:splits=2,tail=4").withSamples(250));
        samplers.put("worm, 1e5 steps, 8", defaults.withMethod("worm:steps=1e5").withSamples(8));
        samplers.put(
                "worm, 1e6 steps, to 10%",
                defaults.withMethod("worm:steps=1e6").withError(0.1).withSamples(24));
        samplers.put("auto", defaults);
        return samplers;
    }

    /** Takes the number of seeds, 200 by default, and words that the samplers' and the graphs' names must contain. */
    public static void main(String[] args) {
        int seeds = args.length > 0 ? Integer.parseInt(args[0]) : 200;
        Predicate<String> wantedSampler =
                Pattern.compile(args.length > 1 ? args[1] : "").asPredicate();
        Predicate<String> wantedGraph =
                Pattern.compile(args.length > 2 ? args[2] : "").asPredicate();
        Map<String, Settings> samplers = samplers();
        samplers.keySet().removeIf(wantedSampler.negate());
        Map<Method, Coverage> byMethod = new EnumMap<>(Method.class);
        long seed = 0;
        try (Sis sis = Sis.load()) {
            for (KnownGraph known : KnownGraph.all().stream()
                    .filter(known -> wantedGraph.test(known.name()))
                    .toList()) {
                for (Map.Entry<String, Settings> sampler : samplers.entrySet()) {

                    Coverage cell = new Coverage();
                    Coverage ofMethod =
                            byMethod.computeIfAbsent(sampler.getValue().method(), method -> new Coverage());
                    try {
                        for (int run = 0; run < seeds && !cell.isAlwaysExact(); run++) {
                            Count count =
                                    sis.count(known.graph(), sampler.getValue().withSeed(seed++));
                            cell.add(count, known.lnPermanent());
                            ofMethod.add(count, known.lnPermanent());
                        }
                        System.out.printf(LINE, known.name(), sampler.getKey(), cell);
                    } catch (InputException declined) {
                        System.out.printf(LINE, known.name(), sampler.getKey(), "declined: " + declined.getMessage());
                    }
                }
            }
        }
        System.out.println();
        byMethod.forEach((method, coverage) -> System.out.printf(LINE, "all", method, coverage));
        if (byMethod.entrySet().stream().anyMatch(entry -> fails(entry.getKey(), entry.getValue()))) {
            System.out.println("FAILED");
            System.exit(1);
        }
    }

    private static boolean fails(Method method, Coverage coverage) {
        return coverage.coverage() < LEAST_COVERAGE
                || coverage.worstMiss() > LARGEST_MISS
                || (method == Method.AUTO && coverage.reliableShare() < LEAST_RELIABLE_SHARE_OF_AUTO);
    }
}
