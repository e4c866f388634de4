package org.sismatch.internal.enumeration;

import java.util.OptionalDouble;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sismatch.api.Graph;
import org.sismatch.internal.method.AllMethods;
import org.sismatch.internal.montecarlo.Recording;
import org.sismatch.internal.montecarlo.summary.Summary;
import org.sismatch.internal.problem.Block;
import org.sismatch.internal.problem.MatchingWeights;
import org.sismatch.internal.problem.Reduction;
import org.sismatch.internal.run.Control;
import org.sismatch.internal.solve.Limit;
import org.sismatch.internal.solve.Question;

/**
 * Visits the reduced matchings that pass a test, if an {@link Enumeration} of all of them fits a limit. An exact count
 * tells that beforehand.
 */
public record BoundedEnumeration(AllMatchings all, Predicate<int[]> test, Limit limit) {
    private static final int MATCHINGS_BETWEEN_REPORTS = 64;

    /** Searches that fail are not in the price, so they may take this many times the limit before a visit gives up. */
    private static final double OVERRUN = 3;

    /** Few matchings are cheap to count, so a count that costs more than this means that there are many. */
    private static final double MOST_COUNTING = 2e9;

    private static final double WORK_PER_ROW = 20;

    /** For every matching of a problem. */
    public static BoundedEnumeration of(Reduction reduced, Limit limit) {
        return new BoundedEnumeration(
                new AllMatchings(reduced, reduced.graph(), new MatchingWeights(reduced.graph())),
                columns -> true,
                limit);
    }

    public BoundedEnumeration withAtMost(double work) {
        return new BoundedEnumeration(all, test, limit.withWork(Math.min(limit.work(), work)));
    }

    /** Hands over each matching with its log weight. Returns false if they do not fit, perhaps after some were given. */
    public boolean forEach(ObjDoubleConsumer<int[]> visitor) {
        Control control = limit.control();
        OptionalDouble count = countIfFew(all.reduction(), limit.work(), control.silent());
        if (count.isEmpty()) {
            return false;
        }
        Enumeration matchings = new Enumeration(all.reduction(), control);
        for (long visited = 1; matchings.next(); visited++) {
            if (test.test(matchings.columns())) {
                visitor.accept(matchings.columns(), all.logWeight(matchings.columns()));
            }
            control.check();
            if (visited % MATCHINGS_BETWEEN_REPORTS == 0) {
                control.advance((double) visited / count.getAsDouble());
            }
            if (matchings.work() > OVERRUN * limit.work()) {
                return false;
            }
        }
        return true;
    }

    /** Adds each matching to a summary. Returns false if they do not fit, and the summary is then of no use. */
    public boolean fill(Summary summary) {
        Recording.Recorder recorder = summary.newRecorder();
        double[] record = new double[summary.width()];
        boolean complete = forEach((columns, logWeight) -> {
            recorder.write(columns, record, 0);
            summary.add(record, 0, logWeight);
        });
        if (complete) {
            summary.markComplete();
        }
        return complete;
    }

    private static OptionalDouble countIfFew(Reduction reduced, double workLimit, Control control) {
        double workEach = 1 + WORK_PER_ROW * reduced.rows();
        double logCount = 0;
        for (int index = 0; index < reduced.blocks() && logCount <= Math.log(workLimit / workEach); index++) {
            control.checkAt(index);
            Block block = reduced.block(index);
            workEach += block.graph().edges();
            double logLeast = logLeast(block);
            logCount += logCount + logLeast > Math.log(workLimit / workEach)
                    ? logLeast
                    : AllMethods.LIST
                            .cheapest(
                                    Question.count(1),
                                    Block.of(block.kind(), block.graph().pattern()),
                                    Limit.of(Math.min(MOST_COUNTING, workLimit / 10), control))
                            .map(job -> job.run(control).log())
                            .orElse(Double.POSITIVE_INFINITY);
        }
        return logCount <= Math.log(workLimit / workEach)
                ? OptionalDouble.of(Math.exp(logCount))
                : OptionalDouble.empty();
    }

    /** A lower bound on the logarithm of the count. A block that is too large to store has more than can be visited. */
    private static double logLeast(Block block) {
        if (block.kind() != Block.Kind.BIPARTITE) {
            return block.kind() == Block.Kind.PAIRS ? 0 : Double.POSITIVE_INFINITY;
        }
        // Marshall Hall's bound: with d columns for every row there are at least d! / (d - rows)! matchings.
        Graph graph = block.graph();
        int degree = IntStream.range(0, graph.rows()).map(graph::degree).min().orElseThrow();
        return IntStream.range(0, Math.min(degree, graph.rows()))
                .mapToDouble(used -> Math.log(degree - used))
                .sum();
    }
}
