package org.sismatch.internal.method.tables;

import java.math.BigInteger;
import java.util.Optional;
import org.sismatch.api.Margins;
import org.sismatch.internal.montecarlo.Sampler;
import org.sismatch.internal.numeric.Permanent;
import org.sismatch.internal.problem.Block;
import org.sismatch.internal.problem.margins.BorderedMatrix;
import org.sismatch.internal.problem.margins.CellNumbers;
import org.sismatch.internal.problem.margins.Orientation;
import org.sismatch.internal.run.Control;
import org.sismatch.internal.solve.ExactMethod;
import org.sismatch.internal.solve.Limit;
import org.sismatch.internal.solve.Offer;

/**
 * The exact programme over single cells, for tables of counts and wherever there are structural zeros. Its size is known only
 * once it is built, so pricing builds it, and an offer is for the sums over it.
 */
public final class CellProgramme implements ExactMethod {
    private static final String NAME = "network";

    /** No cell costs less, with its layer and its arcs. */
    private static final double WORK_PER_CELL = 2000;

    /** A network with the rule that made it. */
    record Built(CellStages stages, Network network) {}

    @Override
    public boolean takes(Block.Kind kind) {
        return kind == Block.Kind.TABLE;
    }

    @Override
    public Optional<Offer<Permanent>> count(Block block, Limit limit) {
        return build(block, true, limit)
                .map(built -> built.network.offer(
                        NAME,
                        1,
                        control -> built.stages.isHypergeometric()
                                ? Permanent.ofLog(new PathLaw(built.network, control).logTotal())
                                : Permanent.of(PathLaw.count(built.network, (state, arc) -> BigInteger.ONE, control))));
    }

    @Override
    public Optional<Offer<Sampler>> draws(Block block, long draws, Limit limit) {
        return build(block, true, limit)
                .map(built -> built.network.offer(
                        NAME, 1, control -> built.stages.sampler(new PathLaw(built.network, control))));
    }

    @Override
    public Optional<Offer<double[]>> marginals(Block block, Limit limit) {
        return build(block, false, limit)
                .map(built -> built.network.offer(NAME, 1, control -> probabilities(built, control)));
    }

    private static Optional<Built> build(Block block, boolean sorts, Limit limit) {
        Margins margins = BorderedMatrix.margins(block);
        return margins.kind().hasCounts() || margins.allowed().isPresent()
                ? Attempts.make(block, limit, share -> build(margins, sorts, share))
                : Optional.empty();
    }

    /** The network of any margins. {@code sorts} allows it to take rows as alike where they are. */
    static Optional<Built> build(Margins margins, boolean sorts, Limit limit) {
        return cells(margins, limit).flatMap(cells -> build(cells, sorts, limit));
    }

    static Optional<Built> build(Cells cells, boolean sorts, Limit limit) {
        CellStages stages = new CellStages(
                cells, sorts && !cells.isGraph() && cells.margins().allowed().isEmpty());
        return Network.build(stages, limit).map(network -> new Built(stages, network));
    }

    /** Counts are filled from the smallest column up, since the last two cost the least. */
    static Optional<Cells> cells(Margins margins, Limit limit) {
        long count = Cells.count(margins);
        return count > Math.min(Cells.MOST, limit.work() / WORK_PER_CELL)
                ? Optional.empty()
                : Optional.of(new Cells(
                        margins,
                        Orientation.withFewerRows(margins),
                        !margins.kind().hasCounts()));
    }

    private static double[] probabilities(Built built, Control control) {
        Cells cells = built.stages.cells();
        Network network = built.network;
        CellNumbers numbers = new CellNumbers(cells.margins());
        PathLaw law = new PathLaw(network, control);
        double[] visits = law.visits(control);
        double[] probabilities = new double[numbers.count()];
        for (int layer = 0; layer < network.layers(); layer++) {
            double filled = 0;
            for (int state = network.firstState(layer); state < network.firstState(layer + 1); state++) {
                for (int arc = network.firstArc(state); arc < network.firstArc(state + 1); arc++) {
                    filled += network.label(arc) > 0 ? visits[state] * law.chance(arc) : 0;
                }
            }
            int cell = built.stages.cell(layer);
            int row = cells.tableRow(cells.row(cell), cells.column(cell));
            int column = cells.tableColumn(cells.row(cell), cells.column(cell));
            probabilities[numbers.of(row, column)] = filled;
            if (cells.isGraph()) {
                probabilities[numbers.of(column, row)] = filled;
            }
        }
        return probabilities;
    }
}
