package org.sismatch.internal.task.count;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.sismatch.internal.checkpoint.SampledState;
import org.sismatch.internal.montecarlo.Diagnosis;
import org.sismatch.internal.montecarlo.Histogram;
import org.sismatch.internal.montecarlo.Tally;
import org.sismatch.internal.montecarlo.TracePoint;
import org.sismatch.result.Interval;

/** The product of an exact factor and the independent estimates of the sampled blocks, each with its tally. */
record Estimate(double lnFactor, List<SampledState.Part> blocks, List<Tally> tallies) {
    /** The value and its error. Where several blocks are sampled, the samples are the least that any has. */
    TracePoint point() {
        return new TracePoint(
                tallies.stream().mapToLong(Tally::samples).min().orElse(0),
                lnFactor + sum(block -> tallies.get(block).logMean()),
                relativeError(),
                tallies.stream().mapToDouble(Diagnosis::normalSamples).min().orElse(0));
    }

    List<Histogram> histograms() {
        return tallies.stream().map(Tally::histogram).toList();
    }

    /** A ladder's error is that of its logarithm, which stays normal however large it is. */
    double relativeError() {
        return Math.sqrt(varianceOfWeights() + sum(block -> isLadder(block) ? Math.pow(relativeError(block), 2) : 0));
    }

    Interval bounds() {
        return new Interval(
                lnFactor + sum(block -> blocks.get(block).bounds().lower()),
                lnFactor + sum(block -> blocks.get(block).bounds().upper()));
    }

    /** The diagnostics that the first failing block fails, or else the product. */
    List<String> failedDiagnostics() {
        for (int block = 0; block < tallies.size(); block++) {
            SampledState.Part part = blocks.get(block);
            List<String> failed = Diagnosis.failed(tallies.get(block), part.particles(), part.bounds(), part.floor());
            if (!failed.isEmpty()) {
                return failed;
            }
        }
        return Math.sqrt(varianceOfWeights()) > Diagnosis.LARGEST_ERROR
                ? List.of("the errors of the " + tallies.size() + " blocks add up to too much for an error bar")
                : List.of();
    }

    /** The relative variance of the product of the blocks that average weights. */
    private double varianceOfWeights() {
        return Math.expm1(sum(block -> isLadder(block) ? 0 : Math.log1p(Math.pow(relativeError(block), 2))));
    }

    private boolean isLadder(int block) {
        return tallies.get(block).chains() != null;
    }

    private double relativeError(int block) {
        return Diagnosis.relativeError(tallies.get(block), blocks.get(block).particles());
    }

    private double sum(IntToDoubleFunction ofBlock) {
        double sum = 0;
        for (int block = 0; block < tallies.size(); block++) {
            sum += ofBlock.applyAsDouble(block);
        }
        return sum;
    }
}
