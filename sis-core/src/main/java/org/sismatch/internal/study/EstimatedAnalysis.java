package org.sismatch.internal.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.sismatch.api.Graph;
import org.sismatch.api.InputException;
import org.sismatch.internal.montecarlo.Accuracy;
import org.sismatch.internal.plugin.Catalog;
import org.sismatch.internal.run.Run;
import org.sismatch.internal.run.Seeds;
import org.sismatch.internal.run.Stopped;
import org.sismatch.internal.study.recurrence.Cumulants;
import org.sismatch.result.Analysis.Quantity;

/** Estimates the analysis of any sampler on any graph. The constants come from the difference between two sizes. */
final class EstimatedAnalysis {
    /** Fewer draws say too little about the shape of the law, however small the error. */
    private static final int LEAST_DRAWS = 10_000;

    private static final double GROWTH_BETWEEN_CHECKS = 1.2;

    /** A smaller graph is compared with one twice its size, since in one half its size the ends would meet. */
    private static final int HALVED_FROM_ROWS = 60;

    /** The most by which the edges for each unit of n may differ between the sizes of a family that is a line. */
    private static final double LINEAR = 0.25;

    private final Catalog catalog;
    private final NamedSampler sampler;
    private final Run run;
    private final Findings lastLook = new Findings();
    private double nextCheck = LEAST_DRAWS;

    EstimatedAnalysis(Catalog catalog, NamedSampler sampler, Run run) {
        this.catalog = catalog;
        this.sampler = sampler;
        this.run = run;
    }

    /** The findings of a run that ended during its set-up. */
    static Findings unstarted() {
        return findingsOf(new TargetDraws(), "stopped before the first sample");
    }

    Findings of(Graph graph, Optional<SizedFamily> family, Consumer<Supplier<Findings>> soFar) {
        boolean halved = graph.rows() >= HALVED_FROM_ROWS;
        int n = family.map(SizedFamily::n).orElse(0);
        int otherN = halved ? n / 2 : 2 * n;
        Optional<Graph> other = family.flatMap(sized -> sized.at(otherN));
        Optional<Graph> alike =
                other.filter(each -> Math.abs(Math.log((double) graph.edges() / n * otherN / each.edges())) < LINEAR);
        double share = alike.isEmpty() ? 1 : halved ? 2 / 3.0 : 1 / 3.0;
        double deadline = run.seconds() + share * (run.timeLimit() - run.seconds());
        Findings findings = estimate(graph, run.seed(), deadline, run.sampleLimit(), this::isEnough, soFar);
        if (findings.samples == Experiment.MOST_DRAWS && run.sampleLimit() > Experiment.MOST_DRAWS) {
            findings.warnings.add("The run ended at " + Experiment.MOST_DRAWS + " samples, the most that it keeps.");
        }
        if (family.isEmpty() || Double.isNaN(findings.value(Quantity.KL))) {
            return findings;
        }
        if (other.isPresent() && alike.isEmpty()) {
            findings.methods.add("no mu and sigma^2, since the edges do not grow in proportion to n");
            return findings;
        }
        try {
            addConstants(
                    findings,
                    n,
                    alike.orElseThrow(() -> new InputException("the family has no graph with a matching there")),
                    otherN);
        } catch (Stopped outOfTime) {
            findings.warnings.add("mu and sigma^2 need a second size, and the run ended before it.");
        } catch (InputException refused) {
            findings.warnings.add(
                    "mu and sigma^2 need a second size, but at n=" + otherN + " " + refused.getMessage() + ".");
        }
        return findings;
    }

    private Findings estimate(
            Graph graph,
            long seed,
            double deadline,
            long limit,
            Predicate<TargetDraws> enough,
            Consumer<Supplier<Findings>> soFar) {
        Experiment experiment;
        try {
            experiment = new Experiment(catalog, graph, sampler, run, seed, deadline, Experiment.Preference.EXACT);
        } catch (Stopped outOfTime) {
            return unstarted();
        }
        TargetDraws draws = new TargetDraws();
        Supplier<Findings> findings = () -> {
            synchronized (draws) {
                return findingsOf(draws, "estimated from " + experiment.source());
            }
        };
        soFar.accept(findings);
        experiment.draw(draws, limit, enough);
        return findings.get();
    }

    private static Findings findingsOf(TargetDraws draws, String method) {
        Findings findings = new Findings();
        findings.methods.add(method);
        findings.samples = draws.size();
        List<String> doubts = draws.failedDiagnostics();
        findings.reliable = doubts.isEmpty();
        findings.failedDiagnostics = doubts;
        if (draws.size() == 0) {
            findings.warnings.add("There is no result: the run ended before its first sample.");
        } else if (!findings.reliable) {
            findings.warnings.add(
                    "The estimates are not reliable and may be far off: " + String.join("; ", doubts) + ".");
            findings.warnings.add("Try a larger budget (--time or --samples).");
        }
        if (draws.tellAnything()) {
            draws.putEstimates(findings);
            draws.putLaw(findings);
            if (findings.reliable && !draws.failedForVariance().isEmpty()) {
                findings.warnings.add(
                        "N^v cannot be estimated from these samples, since it rests on the rare large values of T. Weighted by T, "
                                + draws.failedForVariance().get(0) + ". It is at least exp(L), and may be far more.");
            }
        }
        return findings;
    }

    /** Also reports the progress. Judging costs several passes over the draws, so it waits until they have grown. */
    private boolean isEnough(TargetDraws draws) {
        boolean due = draws.size() >= nextCheck && draws.tellAnything();
        if (due) {
            nextCheck = GROWTH_BETWEEN_CHECKS * draws.size();
            draws.putEstimates(lastLook);
        }
        double error = lastLook.error(Quantity.LN_N_STAR);
        run.sampledMagnitude(draws.size(), lastLook.value(Quantity.LN_N_STAR), error);
        return due && Accuracy.meetsTarget(run, error, draws::failedDiagnostics);
    }

    private void addConstants(Findings findings, int n, Graph other, int otherN) {
        run.aimFor(2 * findings.samples);
        long seed = Seeds.derive(run.seed(), Seeds.Purpose.PILOT, otherN);
        Findings second = estimate(
                other,
                seed,
                run.timeLimit(),
                findings.samples,
                draws -> {
                    run.sampledMagnitude(
                            findings.samples + draws.size(),
                            findings.value(Quantity.LN_N_STAR),
                            findings.error(Quantity.LN_N_STAR));
                    return false;
                },
                unused -> {});
        if (!second.reliable) {
            findings.warnings.add("mu and sigma^2 need a second size, but the estimates at n=" + otherN
                    + " are not reliable. Try a larger budget (--time or --samples).");
            return;
        }
        Cumulants here = findings.cumulants();
        Cumulants slope = here.slopeFrom(second.cumulants(), n - otherN);
        findings.putSlope(slope, n);
        int gap = Math.abs(n - otherN);
        double ofMu = Math.hypot(findings.error(Quantity.MEAN_LOG_T), second.error(Quantity.MEAN_LOG_T)) / gap;
        double ofSigma2 = Math.hypot(findings.error(Quantity.VAR_LOG_T), second.error(Quantity.VAR_LOG_T)) / gap;
        double sigma2 = findings.value(Quantity.SIGMA2);
        double ofSpread = Math.sqrt(n * (sigma2 + ofSigma2)) - Math.sqrt(n * sigma2);
        findings.putError(Quantity.MU, ofMu);
        findings.putError(Quantity.SIGMA2, ofSigma2);
        findings.putError(
                Quantity.LN_N_STAR_ASYMPTOTIC,
                Math.hypot(Math.hypot(n * ofMu, ofSpread), findings.error(Quantity.LN_COUNT)));
        findings.methods.add("mu and sigma^2 from n=" + Math.min(n, otherN) + " and n=" + Math.max(n, otherN));
        findings.putCurve(Math.min(n, otherN), n, size -> here.plus(size - n, slope));
    }
}
