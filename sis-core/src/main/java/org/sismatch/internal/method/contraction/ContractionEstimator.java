package org.sismatch.internal.method.contraction;

import java.util.List;
import java.util.function.Function;
import org.sismatch.api.InputException;
import org.sismatch.internal.problem.Block;
import org.sismatch.internal.problem.UndirectedGraph;
import org.sismatch.internal.run.Control;
import org.sismatch.internal.run.Heap;
import org.sismatch.internal.solve.Candidate;
import org.sismatch.internal.solve.Estimator;
import org.sismatch.internal.solve.PreparedEstimator;
import org.sismatch.internal.solve.Recipe;
import org.sismatch.internal.solve.Setup;
import org.sismatch.request.Method;

/** The {@link ContractionSampler}. It suits any graph, and is the best on sparse ones that have few short cycles. */
public final class ContractionEstimator implements Estimator {
    static final String DESCRIPTION = "importance sampling by contraction";

    private static final double WORK_PER_EDGE = 100;
    private static final double SET_UP_PER_EDGE = 500;

    /** The precise variant's samples cost so many times more. */
    private static final double PRECISION = 4;

    /** A graph is dense if the square of its mean degree is so many times its vertices. */
    private static final double DENSE = 2;

    /** A worker's slots, for each of the graph's own: vertices that grow leave gaps behind. */
    private static final double GROWTH = 2.5;

    @Override
    public Method method() {
        return Method.CONTRACTION;
    }

    @Override
    public String description() {
        return DESCRIPTION;
    }

    @Override
    public boolean takes(Block.Kind kind) {
        return kind == Block.Kind.BIPARTITE || kind == Block.Kind.PAIRS;
    }

    @Override
    public List<String> parameters() {
        return Tuning.NAMES;
    }

    @Override
    public List<Candidate> candidates(Block block, Setup setup) {
        Recipe asked = setup.asked();
        if (asked.method() == method()) {
            return List.of(Candidate.named(() -> prepare(block, asked, setup)));
        }
        double vertices = block.kind() == Block.Kind.PAIRS
                ? block.graph().rows()
                : block.graph().rows() + block.graph().columns();
        double edges = block.kind() == Block.Kind.PAIRS
                ? block.graph().edges() / 2.0
                : block.graph().edges();
        Candidate plain = candidate(block, edges, 1, Tuning::of, setup);
        return !setup.matchings() && Math.pow(2 * edges / vertices, 2) >= DENSE * vertices
                ? List.of(plain, candidate(block, edges, PRECISION, Tuning::precise, setup))
                : List.of(plain);
    }

    @Override
    public PreparedEstimator prepare(Block block, Recipe recipe, Setup setup) {
        return prepare(block, Tuning.of(block.undirected()).overriddenBy(recipe), setup);
    }

    private static Candidate candidate(
            Block block, double edges, double factor, Function<UndirectedGraph, Tuning> tuning, Setup setup) {
        return Candidate.of(
                factor * WORK_PER_EDGE * edges,
                Candidate.COMPILATION + SET_UP_PER_EDGE * edges,
                false,
                () -> prepare(block, tuning.apply(block.undirected()), setup));
    }

    private static PreparedEstimator prepare(Block block, Tuning tuning, Setup setup) {
        UndirectedGraph graph = block.undirected();
        double bytes = (GROWTH * Minor.SLOT_BYTES * 2 * graph.edges() + (double) Minor.VERTEX_BYTES * graph.vertices())
                * (tuning.splits() > 0 ? 2 : 1);
        // The graph that the workers copy takes the room of one.
        double workers = (double) Control.memoryBudget() * setup.share() / bytes - 1;
        if (workers < 1) {
            throw new InputException(
                    "--method contraction needs more memory for this graph. Raise it, for example with "
                            + Heap.largerOption());
        }
        return new PreparedEstimator(
                tuning.recipe(),
                new ContractionSampler(
                        block, tuning, setup.matchings(), setup.run().control()),
                1,
                (int) workers);
    }
}
