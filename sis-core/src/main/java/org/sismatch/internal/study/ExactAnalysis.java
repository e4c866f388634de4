package org.sismatch.internal.study;

import java.util.Optional;
import java.util.function.Consumer;
import org.sismatch.api.Graph;
import org.sismatch.api.InputException;
import org.sismatch.api.Ordering;
import org.sismatch.internal.numeric.Magnitudes;
import org.sismatch.internal.plugin.Catalog;
import org.sismatch.internal.run.Control;
import org.sismatch.internal.run.Run;
import org.sismatch.internal.run.Stopped;
import org.sismatch.internal.study.recurrence.BandShape;
import org.sismatch.internal.study.recurrence.ExactSizes;
import org.sismatch.internal.study.recurrence.Law;
import org.sismatch.internal.study.recurrence.Recurrence;
import org.sismatch.result.Analysis;

/** Computes the cumulants of log T, and the sample sizes that follow, exactly by a sampler's {@link Recurrence}. */
final class ExactAnalysis {
    /** The largest size at which a family's graph is built to find its bandwidth. */
    private static final int LARGEST_PROBE = 2048;

    // Limits on sampling a law with too many atoms to list: the draws, their batches, and the options of one draw.
    private static final int MAX_DRAWS = 20_000;
    private static final int MIN_DRAWS = 1000;
    private static final int MAX_BATCHES = 100;
    private static final int MAX_OPTIONS = 100_000;

    private final Catalog catalog;
    private final NamedSampler sampler;
    private final Run run;
    private final Control control;

    ExactAnalysis(Catalog catalog, NamedSampler sampler, Run run) {
        this.catalog = catalog;
        this.sampler = sampler;
        this.run = run;
        // The recurrences have budgets of their own, so only a time that the user set cuts them off.
        control = run.controlUntil(run.settings().time().isPresent() ? run.timeLimit() / 2 : Double.POSITIVE_INFINITY);
    }

    /** Empty if no recurrence applies. If one nearly does, a remark says why not. */
    Optional<Findings> of(Graph graph, Optional<SizedFamily> family, Consumer<String> remarks) {
        try {
            Optional<NamedSampler.Model> model = sampler.modelOn(graph, control, remarks);
            if (model.isEmpty()) {
                return Optional.empty();
            }
            int n = graph.rows();
            ExactSizes sizes = new ExactSizes(model.get().recurrence(), control);
            if (!model.get().holdsAt(n)) {
                remarks.accept(capRemark(model.get(), sizes, n));
                return Optional.empty();
            }
            if (sizes.at(n).isEmpty()) {
                remarks.accept("The recurrence is too long at this size and width, so the figures are estimates.");
            }
            return sizes.at(n).map(cumulants -> {
                Findings findings = new Findings();
                findings.exact = true;
                findings.methods.add("exact, by the sampler's recurrence");
                findings.put(cumulants);
                try {
                    addConstants(findings, graph, family, model.get(), sizes);
                } catch (Stopped outOfTime) {
                    findings.warnings.add(
                            "The run ended before it had all that follows from larger graphs, such as mu and sigma^2.");
                }
                addLaw(findings, graph, model.get().recurrence());
                return findings;
            });
        } catch (Stopped outOfTime) {
            remarks.accept(
                    run.isCancelled()
                            ? "The exact analysis was interrupted."
                            : "The exact analysis did not finish in half of the time allowed; allow more with --time.");
            return Optional.empty();
        }
    }

    private String capRemark(NamedSampler.Model model, ExactSizes sizes, int n) {
        double needed = model.recurrence().maxOptions(n);
        String name = sampler.order().plugin().name();
        String remedy;
        try {
            String spec = name + ":cap=" + (long) needed;
            catalog.bundled(Ordering.class, spec);
            remedy = " With --order " + spec + " it is, and the analysis is exact.";
        } catch (InputException pastTheLargestCap) {
            remedy = " No cap is that large.";
        }
        return "Steps of " + name + " have up to " + Magnitudes.readable(Math.log(needed), 0)
                + " options here, more than its cap of " + (long) model.cap()
                + ", so this is not the paper's sampler and the figures are estimates." + remedy
                + sizes.at(n)
                        .map(exact -> " The paper's sampler has N* = " + Magnitudes.readable(exact.lnNStar(), 1)
                                + " and N^v = " + Magnitudes.readable(exact.lnNVar(), 1) + ".")
                        .orElse("");
    }

    private void addConstants(
            Findings findings, Graph graph, Optional<SizedFamily> family, NamedSampler.Model model, ExactSizes sizes) {
        int n = graph.rows();
        Optional<NamedSampler.Model> limiting = family.isPresent()
                ? limitingModel(family.get(), graph)
                : Optional.of(model).filter(own -> !own.shape().fills(n));
        limiting.filter(each -> each.holdsAt(Integer.MAX_VALUE / 2))
                .map(each -> each.shape().equals(model.shape()) ? sizes : new ExactSizes(each.recurrence(), control))
                .ifPresent(limit -> limit.slope().ifPresent(slope -> {
                    findings.putSlope(slope, n);
                    findings.putCurve(1, n, size -> limit.at(size).orElseThrow());
                }));
        if (family.isPresent() && Double.isNaN(findings.value(Analysis.Quantity.MU))) {
            findings.warnings.add(
                    "mu and sigma^2 are left out: the exact analysis does not reach the family's larger graphs.");
        }
    }

    /** The model of the family as n grows, if its graphs are n-row bands of one shape. */
    private Optional<NamedSampler.Model> limitingModel(SizedFamily family, Graph graph) {
        int size = family.n();
        Optional<Graph> large = Optional.of(graph).filter(own -> own.rows() == family.n());
        while (size <= LARGEST_PROBE / 2 && fills(large)) {
            size *= 2;
            large = family.at(size);
        }
        Optional<BandShape> atNextSize =
                fills(large) ? Optional.empty() : family.at(size + 1).flatMap(BandShape::of);
        return large.filter(each -> atNextSize.isPresent() && BandShape.of(each).equals(atNextSize))
                .flatMap(each -> sampler.modelOn(each, control, ignored -> {}));
    }

    private static boolean fills(Optional<Graph> graph) {
        return graph.flatMap(each -> BandShape.of(each).filter(shape -> shape.fills(each.rows())))
                .isPresent();
    }

    private void addLaw(Findings findings, Graph graph, Recurrence recurrence) {
        try {
            Optional<Law> law = recurrence.law(graph.rows(), control);
            if (law.isPresent()) {
                findings.put(law.get(), 0);
                return;
            }

            if (run.settings().samples().isPresent()
                    || recurrence.maxOptions(graph.rows()) * graph.rows() <= MAX_OPTIONS) {
                Experiment experiment = new Experiment(
                        catalog, graph, sampler, run, run.seed(), run.timeLimit(), Experiment.Preference.QUICK);
                int affordable = Math.max(MIN_DRAWS, Math.min(MAX_DRAWS, MAX_BATCHES * experiment.batchSize()));
                TargetDraws draws = new TargetDraws();
                experiment.draw(draws, run.settings().samples().orElse((long) affordable), soFar -> false);
                if (draws.failedDiagnostics().isEmpty()) {
                    draws.putLaw(findings);
                    findings.samples = draws.size();
                    findings.methods.add("the distance from the normal law is estimated from " + experiment.source());
                    return;
                }
            }
        } catch (Stopped outOfTime) {
            // The exact values stand without the law.
        }
        findings.warnings.add("The distance from the normal law is left out: log T has too many values to list, and"
                + " the budget allows too few samples. Give --samples, such as 10000.");
    }
}
