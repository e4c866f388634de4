package org.sismatch.internal.study.paper;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sismatch.api.Graph;
import org.sismatch.internal.method.switching.SwitchEstimator;
import org.sismatch.internal.montecarlo.Batches;
import org.sismatch.internal.montecarlo.ChainSampler;
import org.sismatch.internal.montecarlo.Pilot;
import org.sismatch.internal.montecarlo.Recording;
import org.sismatch.internal.montecarlo.chain.MixingTally;
import org.sismatch.internal.plugin.Catalog;
import org.sismatch.internal.run.Control;
import org.sismatch.internal.study.SampleSizesAt;

/**
 * The steps that one nearly uniform matching of one of the paper's graphs costs. A sampler decides n rows in each of N*
 * samples, and picks one by weight. The switch chain's steps are measured, with a fixed seed, as {@code sample} does it.
 *
 * @param lnSteps by the label of each sampler of the family, then of the chain, then of the paper's bound for the chain
 */
public record Rivalry(String family, int n, Map<String, Double> lnSteps) {
    /** The label of the one figure that is measured, and so has only a digit. */
    public static final String CHAIN = "switch chain";

    private static final List<Integer> SIZES = List.of(200, 1000);
    private static final int REPLICATES = 8;
    private static final int MATCHINGS = 128;

    static List<Rivalry> all(Computed computed, Catalog catalog, Control control) {
        return Arrays.stream(PaperSampler.values())
                .collect(Collectors.groupingBy(PaperSampler::family, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(samplers -> SIZES.stream().map(n -> {
                    Map<String, Double> lnSteps = new LinkedHashMap<>();
                    samplers.forEach(sampler -> lnSteps.put(
                            sampler.label(),
                            Math.log(n) + computed.at(sampler, n).lnNStar()));
                    lnSteps.put(CHAIN, Math.log((double)
                            switchSteps(samplers.get(0).graph(catalog, n), control)));
                    lnSteps.put("n^7", SampleSizesAt.lnN7(n));
                    return new Rivalry(samplers.get(0).family(), n, lnSteps);
                }))
                .toList();
    }

    private static long switchSteps(Graph graph, Control control) {
        ChainSampler chain = new ChainSampler(
                SwitchEstimator.chain(graph, control), graph.rows(), graph.rows(), MATCHINGS, Optional.empty());
        Pilot pilot = Pilot.run(
                new Batches.Part(chain, Optional.of(Recording.NOTHING), 1),
                1,
                control,
                seen -> seen.tally().samples() >= REPLICATES * MATCHINGS);
        return chain.mixingSteps(
                ((MixingTally) Objects.requireNonNull(pilot.tally().chains())).autocorrelationTime());
    }
}
