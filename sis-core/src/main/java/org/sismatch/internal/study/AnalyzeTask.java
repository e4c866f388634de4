package org.sismatch.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.sismatch.api.Graph;
import org.sismatch.api.GraphFamily;
import org.sismatch.api.InputException;
import org.sismatch.internal.plugin.Catalog;
import org.sismatch.internal.plugin.Selection;
import org.sismatch.internal.problem.Reduction;
import org.sismatch.internal.problem.Reductions;
import org.sismatch.internal.problem.scaling.UpperBound;
import org.sismatch.internal.run.Ongoing;
import org.sismatch.internal.run.Provisional;
import org.sismatch.internal.run.Run;
import org.sismatch.request.Method;
import org.sismatch.request.Settings;
import org.sismatch.result.Analysis;
import org.sismatch.result.Analysis.Quantity;

/** Says how many samples a sampler needs: exactly where a recurrence describes it, and otherwise from draws. */
public final class AnalyzeTask {
    /** The standard error of N* at which estimates stop. A sample size is never needed more finely. */
    private static final double DEFAULT_ERROR = 0.05;

    private final Catalog catalog;

    public AnalyzeTask(Catalog catalog) {
        this.catalog = catalog;
    }

    /** Starts the clock. With the graph's family, if that has a size n, the result has the constants mu and sigma^2. */
    public Ongoing<Analysis> start(Graph graph, Optional<Selection<GraphFamily>> family, Settings settings) {
        if (settings.method() != Method.AUTO && settings.method() != Method.SIS) {
            throw new InputException(
                    "an analysis is of an ordering and a proposal, not of the method " + settings.methodSpec());
        }
        Run run = new Run(settings, DEFAULT_ERROR);
        NamedSampler sampler = NamedSampler.of(catalog, settings);
        AtomicReference<Double> logFactor = new AtomicReference<>(0.0);
        Ongoing<Findings> finding = new Provisional<>(run, EstimatedAnalysis::unstarted, soFar -> {
            Reduction reduction = Reductions.explicit(graph, Method.SIS, run.planningControl())
                    .orRefuse();
            Graph reduced = reduction
                    .bipartite()
                    .orElseThrow(
                            () -> new InputException(
                                    "an ordering and a proposal need rows and columns, and this graph has a cycle of odd length"));
            logFactor.set(reduction.logFactor());
            Optional<SizedFamily> sized = family.flatMap(each -> SizedFamily.of(catalog, each, run.planningControl()));
            List<String> remarks = new ArrayList<>();
            Findings findings = new ExactAnalysis(catalog, sampler, run)
                    .of(reduced, sized, remarks::add)
                    .orElseGet(() -> new EstimatedAnalysis(catalog, sampler, run).of(reduced, sized, soFar));
            findings.warnings.addAll(0, remarks);
            if (!reduced.isWeighted() && reduction.logFactor() == 0) {
                findings.put(
                        Quantity.LN_BREGMAN,
                        Math.max(0, UpperBound.bregman(reduced) - findings.value(Quantity.LN_COUNT)),
                        findings.error(Quantity.LN_COUNT));
            }
            return findings;
        });
        return finding.map(findings -> findings.result(sampler, run, Objects.requireNonNull(logFactor.get())));
    }
}
