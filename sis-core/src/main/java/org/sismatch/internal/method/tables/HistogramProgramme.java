package org.sismatch.internal.method.tables;

import java.util.Optional;
import java.util.stream.IntStream;
import org.sismatch.api.InputException;
import org.sismatch.api.Margins;
import org.sismatch.internal.montecarlo.Sampler;
import org.sismatch.internal.numeric.Permanent;
import org.sismatch.internal.problem.Block;
import org.sismatch.internal.problem.margins.BorderedMatrix;
import org.sismatch.internal.problem.margins.CellNumbers;
import org.sismatch.internal.problem.margins.Orientation;
import org.sismatch.internal.problem.margins.Sums;
import org.sismatch.internal.run.Control;
import org.sismatch.internal.solve.ExactMethod;
import org.sismatch.internal.solve.Limit;
import org.sismatch.internal.solve.Offer;

/**
 * Miller and Harrison's exact programme, for 0/1 tables and graphs without structural zeros. Its size is known only once it is
 * built, so pricing builds it, and an offer is for the sums over it.
 */
public final class HistogramProgramme implements ExactMethod {
    private static final String NAME = "miller-harrison";

    /** The orientation that looks worse gets this share of the limit. */
    private static final double SECOND_CHANCE = 0.25;

    private record Built(Orientation orientation, HistogramStages stages, Network network) {}

    @Override
    public boolean takes(Block.Kind kind) {
        return kind == Block.Kind.TABLE || kind == Block.Kind.DEGREES;
    }

    @Override
    public Optional<Offer<Permanent>> count(Block block, Limit limit) {
        return build(block, limit)
                .map(built -> built.network.offer(
                        NAME,
                        1,
                        control -> Permanent.of(PathLaw.count(
                                built.network,
                                (state, arc) -> built.stages.ways(built.network, state, arc),
                                control))));
    }

    @Override
    public Optional<Offer<Sampler>> draws(Block block, long draws, Limit limit) {
        return build(block, limit)
                .map(built -> built.network.offer(
                        NAME, 1, control -> built.stages.sampler(new PathLaw(built.network, control))));
    }

    /** A column's probabilities are read off the first arcs of a programme that begins with it. Equal sums share one. */
    @Override
    public Optional<Offer<double[]>> marginals(Block block, Limit limit) {
        Margins margins = BorderedMatrix.margins(block);
        return build(block, limit.withWork(limit.work() / 4)).map(built -> {
            long programmes = IntStream.of(built.orientation.columns(margins).toArray())
                    .distinct()
                    .count();
            double passes = 1 + built.network.passesToBuild();
            return built.network.offer(
                    NAME, passes * (double) programmes, control -> probabilities(margins, built.orientation, control));
        });
    }

    private static Optional<Built> build(Block block, Limit limit) {
        Margins margins = BorderedMatrix.margins(block);
        if (margins.kind().hasCounts() || margins.allowed().isPresent()) {
            return Optional.empty();
        }
        return Attempts.make(block, limit, share -> buildEitherWay(margins, share));
    }

    private static Optional<Built> buildEitherWay(Margins margins, Limit limit) {
        Orientation better =
                logHistograms(Orientation.COLUMNS.rows(margins)) <= logHistograms(Orientation.ROWS.rows(margins))
                        ? Orientation.COLUMNS
                        : Orientation.ROWS;
        return build(margins, better, limit)
                .or(() -> margins.kind() == Margins.Kind.GRAPH
                        ? Optional.empty()
                        : build(margins, better.other(), limit.withWork(SECOND_CHANCE * limit.work())));
    }

    private static Optional<Built> build(Margins margins, Orientation orientation, Limit limit) {
        HistogramStages stages = new HistogramStages(margins, orientation, 0);
        return Network.build(stages, limit).map(network -> new Built(orientation, stages, network));
    }

    /** The logarithm of the number of histograms that lie below these sums, which bounds the states. */
    private static double logHistograms(Sums rows) {
        if ((long) rows.size() * rows.largest() > Weighting.MOST_TABULATED) {
            return Double.MAX_VALUE;
        }
        double[] ending = new double[rows.largest() + 2];
        ending[rows.largest()] = 1;
        double log = 0;
        for (int rank = 0; rank < rows.size(); rank++) {
            double total = 0;
            for (int value = rows.largest(); value >= 0; value--) {
                ending[value] += ending[value + 1];
                total += value <= rows.sum(rank) ? ending[value] : 0;
            }
            for (int value = 0; value <= rows.largest(); value++) {
                ending[value] = value <= rows.sum(rank) ? ending[value] / total : 0;
            }
            log += Math.log(total);
        }
        return log;
    }

    private static double[] probabilities(Margins margins, Orientation orientation, Control control) {
        CellNumbers numbers = new CellNumbers(margins);
        Sums rows = orientation.rows(margins);
        Sums columns = orientation.columns(margins);
        double[] probabilities = new double[numbers.count()];
        double[] byValue = {};
        for (int rank = 0; rank < columns.size(); rank++) {
            if (rank == 0 || columns.sum(rank) < columns.sum(rank - 1)) {
                control.advance((double) rank / columns.size());
                byValue = firstColumn(new HistogramStages(margins, orientation, rank), rows.largest(), control);
            }
            for (int at = 0; at < rows.size(); at++) {
                int row = rows.line(at);
                int column = columns.line(rank);
                if (margins.kind() != Margins.Kind.GRAPH || row != column) {
                    int cell = orientation == Orientation.COLUMNS ? numbers.of(row, column) : numbers.of(column, row);
                    probabilities[cell] = byValue[rows.sum(at)];
                }
            }
        }
        return probabilities;
    }

    /** By a row's sum, the chance that it has a 1 in the first column. */
    private static double[] firstColumn(HistogramStages stages, int largest, Control control) {
        Network network = Network.build(stages, Limit.of(Double.MAX_VALUE, control))
                .orElseThrow(() -> new InputException(
                        "exact probabilities do not fit this heap. Raise it with JAVA_OPTS=-Xmx, or add --method sis"));
        PathLaw law = new PathLaw(network, control);
        double[] chances = new double[largest + 1];
        for (int arc = 0; arc < network.firstArc(1); arc++) {
            for (int value = 1; value <= largest; value++) {
                chances[value] += law.chance(arc)
                        * stages.taken(network, 0, arc, value)
                        / Math.max(1, stages.size(network, 0, arc, value));
            }
        }
        return chances;
    }
}
