package org.sismatch.internal.method.sequential;

import java.util.Objects;
import org.sismatch.api.Graph;
import org.sismatch.api.PartialMatching;
import org.sismatch.internal.run.Control;

/** The plugins' read-only view of the residual graph. It checks arguments, so that no call can corrupt a sample. */
final class MatchingView implements PartialMatching {
    private final ResidualGraph residual;
    private final CycleSearch cycles;
    private final Control control;
    private final int[] scratch;
    private int searches;

    MatchingView(ResidualGraph residual, CycleSearch cycles, int maxDegree, Control control) {
        this.residual = residual;
        this.cycles = cycles;
        this.control = control;
        scratch = new int[maxDegree];
    }

    @Override
    public Graph graph() {
        return residual.graph;
    }

    @Override
    public boolean isOpen(int row) {
        return edgeOf(row) < 0;
    }

    @Override
    public boolean isFree(int column) {
        return residual.isFree(Objects.checkIndex(column, residual.graph.columns()));
    }

    @Override
    public int edgeOf(int row) {
        return residual.edgeOf(Objects.checkIndex(row, residual.trail.length));
    }

    @Override
    public int settled() {
        return residual.settled;
    }

    @Override
    public int settledRow(int index) {
        return residual.trail[Objects.checkIndex(index, residual.settled)];
    }

    @Override
    public int options(int row) {
        beforeSearch(row);
        return residual.options(row, scratch);
    }

    @Override
    public int optionBound(int row) {
        requireOpen(row);
        return residual.optionBound(row);
    }

    @Override
    public int cycles(int row, int cap) {
        beforeSearch(row);
        return cycles.count(row, Math.min(cap, Integer.MAX_VALUE - 1));
    }

    private void beforeSearch(int row) {
        requireOpen(row);
        if (++searches % SequentialWorker.CHECK_INTERVAL == 0) {
            control.check();
        }
    }

    private void requireOpen(int row) {
        if (!isOpen(row)) {
            throw new IllegalArgumentException("row " + row + " is not open");
        }
    }
}
