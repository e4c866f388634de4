package org.sismatch.internal.plugin.authoring;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.sismatch.api.Estimator;
import org.sismatch.api.GraphFamily;
import org.sismatch.api.GraphFormat;
import org.sismatch.api.Ordering;
import org.sismatch.api.Plugin;
import org.sismatch.api.Proposal;
import org.sismatch.api.SamplerSpec;
import org.sismatch.api.Statistic;
import org.sismatch.api.TableStatistic;
import org.sismatch.internal.plugin.Catalog;
import org.sismatch.internal.plugin.Listed;
import org.sismatch.internal.plugin.PluginKind;
import org.sismatch.internal.plugin.Selection;

/**
 * Checks providers of every kind. Every test compares exact values but the {@link MeanCheck} of an estimator, which is
 * seeded. So a plugin gets the same verdict every time.
 */
public final class ContractCheck {
    /** A case takes about a millisecond, so a plugin that spends this long on one is taken to hang. */
    private static final Duration TIMEOUT = Duration.ofSeconds(60);

    private final Catalog catalog;
    private final List<Path> samples;
    private final Duration timeout;

    /**
     * @param catalog supplies the bundled plugins that the checked one is run with
     * @param samples files for a format to read
     */
    public ContractCheck(Catalog catalog, List<Path> samples) {
        this(catalog, samples, TIMEOUT);
    }

    ContractCheck(Catalog catalog, List<Path> samples, Duration timeout) {
        this.catalog = catalog;
        this.samples = List.copyOf(samples);
        this.timeout = timeout;
    }

    /** Checks every provider that came from the catalog's jars. */
    public List<CheckResult> ofJars() {
        List<CheckResult> results = new ArrayList<>();
        for (PluginKind kind : PluginKind.values()) {
            for (Listed listed : catalog.entries(kind)) {
                if (catalog.locations().contains(listed.provider().origin().location())) {
                    results.add(of(kind, listed));
                }
            }
        }
        return results;
    }

    public CheckResult of(PluginKind kind, Listed listed) {
        CaseRunner runner = new CaseRunner(kind, listed.label());
        Future<CheckResult> result = Threads.start(() -> {
            try {
                examine(kind, listed, runner);
                return runner.result();
            } catch (ContractViolation violation) {
                return runner.failure(String.valueOf(violation.getMessage()));
            }
        });
        while (true) {
            CaseRunner.Case before = runner.current();
            try {
                return Threads.await(result, timeout);
            } catch (TimeoutException stillRunning) {
                if (before.equals(runner.current())) {
                    result.cancel(true);
                    return runner.failure("it did not return within " + timeout.toSeconds() + " s\n" + before);
                }
            }
        }
    }

    private void examine(PluginKind kind, Listed listed, CaseRunner runner) {
        ContractViolation.unless(
                !kind.builtInNames().contains(listed.name()),
                "--method " + listed.name() + " means the built-in method; give the plugin another name");
        switch (kind) {
            case FAMILY -> new FamilyCheck(runner).run(TrialArguments.grid(listed, GraphFamily.class));
            case FORMAT ->
                new FormatCheck(runner, bundled(GraphFormat.class), samples)
                        .run(TrialArguments.variants(listed, GraphFormat.class));
            case STATISTIC ->
                runner.onGraphs(
                        SmallGraphs.ofAnyShape(),
                        TrialArguments.variants(listed, Statistic.class).stream()
                                .map(StatisticTrial::new)
                                .toList());
            case TABLE_STATISTIC ->
                TrialArguments.variants(listed, TableStatistic.class)
                        .forEach(statistic -> new TableStatisticCheck(runner, statistic).run());
            case ORDERING -> runner.onGraphs(SmallGraphs.reduced(), orderingTrials(listed));
            case PROPOSAL -> runner.onGraphs(SmallGraphs.reduced(), proposalTrials(listed));
            case ESTIMATOR ->
                runner.onGraphs(
                        SmallGraphs.forEstimators(),
                        TrialArguments.variants(listed, Estimator.class).stream()
                                .map(EstimatorTrial::new)
                                .toList());
        }
    }

    private List<SamplerTrial> orderingTrials(Listed ordering) {
        Selection<Proposal> uniform = catalog.bundled(Proposal.class, SamplerSpec.DEFAULT.proposal());
        return TrialArguments.variants(ordering, Ordering.class).stream()
                .map(order -> new SamplerTrial(order, uniform))
                .toList();
    }

    /** Every setting with the plainest ordering, and the first setting with each of the others. */
    private List<SamplerTrial> proposalTrials(Listed proposal) {
        List<Selection<Proposal>> settings = TrialArguments.variants(proposal, Proposal.class);
        Selection<Ordering> fixed = catalog.bundled(Ordering.class, SamplerSpec.DEFAULT.order());
        return Stream.concat(
                        settings.stream().map(setting -> new SamplerTrial(fixed, setting)),
                        bundled(Ordering.class).stream()
                                .filter(order -> !order.spec().equals(fixed.spec()))
                                .map(order -> new SamplerTrial(order, settings.get(0))))
                .toList();
    }

    private <T extends Plugin> List<Selection<T>> bundled(Class<T> contract) {
        return catalog.entries(PluginKind.of(contract)).stream()
                .filter(listed -> listed.provider().origin().bundled()
                        && !listed.provider().needsArguments())
                .map(listed -> listed.select(contract, Map.of()))
                .toList();
    }
}
