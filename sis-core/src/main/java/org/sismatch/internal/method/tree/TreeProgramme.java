package org.sismatch.internal.method.tree;

import java.util.Optional;
import java.util.function.Function;
import org.sismatch.api.Graph;
import org.sismatch.internal.montecarlo.Sampler;
import org.sismatch.internal.numeric.Moduli;
import org.sismatch.internal.numeric.Permanent;
import org.sismatch.internal.problem.Block;
import org.sismatch.internal.problem.SignedMatrix;
import org.sismatch.internal.problem.UndirectedGraph;
import org.sismatch.internal.run.Control;
import org.sismatch.internal.solve.ExactMethod;
import org.sismatch.internal.solve.Limit;
import org.sismatch.internal.solve.Offer;

/**
 * Exact answers for any graph of small treewidth, by dynamic programming over a {@link JoinTree}. A partial matching
 * within a subtree matters only through which boundary vertices it covers, so the programme keeps one sum for each such
 * set. The work is linear in the edges, and exponential in the width.
 */
public final class TreeProgramme implements ExactMethod {
    private static final String METHOD = "tree";

    /** Loading and warming up the search is not worth it against an offer below this. */
    private static final double START_WORK = 3e8;

    private static final double SEARCH_BYTES_PER_EDGE = 400;

    /** A graph's treewidth is at least its edges per vertex. Past this, the tables of so many edges are out of reach. */
    private static final int MOST_EDGES_PER_VERTEX = 20;

    /** Digits that take no more than this are never given up. */
    private static final double CHEAP_DIGITS = 1e8;

    /** About how many times the work of the logarithm the digits take. */
    private static final double DIGITS_PASSES = 10;

    private static final int MOST_THREADS = 8;
    private static final double LONGEST_ARRAY = 2e9;

    @Override
    public boolean takes(Block.Kind kind) {
        return kind == Block.Kind.BIPARTITE || kind == Block.Kind.PAIRS;
    }

    @Override
    public double pricingWork(Block block) {
        return START_WORK + leastLimit(block.graph());
    }

    /** The sum over all matchings. Whole weights give every digit, unless those are far dearer than the logarithm. */
    @Override
    public Optional<Offer<Permanent>> count(Block block, Limit limit) {
        boolean whole = block.graph().hasWholeWeights();
        return search(block, limit, whole ? DIGITS_PASSES : 1).map(census -> {
            JoinTree tree = census.tree();
            Offer<Permanent> logarithm = offer(
                    census,
                    Price.ofLogarithm(census),
                    control -> Permanent.ofLog(UpwardPass.sum(tree, new Reals(tree.leaves()), control)
                            .log()));
            if (!whole) {
                return logarithm;
            }
            Offer<Permanent> digits = digits(census, limit);
            double worth = Math.min(limit.work(), Math.max(Offer.DIGITS_WORK, Offer.DIGITS_RATIO * logarithm.work()));
            return digits.work() <= Math.max(CHEAP_DIGITS, worth) && digits.bytes() <= limit.bytes()
                    ? digits
                    : logarithm.withoutDigits();
        });
    }

    @Override
    public Optional<Offer<Permanent>> signed(Block block, SignedMatrix matrix, Limit limit) {
        return search(block, limit, DIGITS_PASSES).map(census -> new SignedSums(census).offer(matrix, limit));
    }

    @Override
    public Optional<Offer<double[]>> marginals(Block block, Limit limit) {
        return search(block, limit, 3).map(census -> {
            Leaves leaves = census.tree().leaves();
            return offer(
                            census,
                            Price.ofMarginals(census),
                            control -> leaves.graph().byEntry(TreeMarginals.of(census.tree(), control)))
                    .withThreads(1);
        });
    }

    @Override
    public Optional<Offer<Sampler>> draws(Block block, long draws, Limit limit) {
        return search(block, limit, 1)
                .map(census -> offer(census, Price.ofDraws(census, draws), control -> new TreeDraws(census, control)));
    }

    private static Offer<Permanent> digits(Census census, Limit limit) {
        JoinTree tree = census.tree();
        double bits = Digits.likelyBits(tree.leaves().graph());
        Offer<Permanent> onePass =
                offer(census, Price.ofWholeNumbers(census, bits), control -> Digits.inOnePass(tree, control));
        Offer<Permanent> residues = offerOfResidues(census, bits, control -> Digits.byResidues(census, bits, control));
        return onePass.work() < residues.work() && onePass.bytes() <= limit.bytes() ? onePass : residues;
    }

    private static Optional<Census> search(Block block, Limit limit, double passes) {
        Graph matrix = block.graph();
        if (matrix.rows() == 0
                || matrix.edges() > (long) MOST_EDGES_PER_VERTEX * (matrix.rows() + matrix.columns())
                || limit.work() < leastLimit(matrix)
                || limit.bytes() < SEARCH_BYTES_PER_EDGE * matrix.edges()) {
            return Optional.empty();
        }
        UndirectedGraph graph = block.undirected();
        return block.shared(TreeSearch.class, same -> new TreeSearch(graph))
                .within(limit.work(), passes, limit.control());
    }

    /** Below this, even the first tree would take more than the search's share. */
    private static double leastLimit(Graph matrix) {
        return TreeSearch.FIRST_WORK_PER_EDGE / TreeSearch.SHARE * matrix.edges();
    }

    static <T> Offer<T> offer(Census census, Price price, Function<Control, T> computation) {
        double bytes = census.largestTable <= LONGEST_ARRAY ? price.bytes() : Double.POSITIVE_INFINITY;
        return Offer.of(METHOD, price.work(), bytes, computation).withThreads(census.isParallel() ? MOST_THREADS : 1);
    }

    /** Half of the passes count as threads, since the logarithm's pass comes first and alone. */
    static Offer<Permanent> offerOfResidues(Census census, double bits, Function<Control, Permanent> computation) {
        Offer<Permanent> offer = offer(census, Price.ofResidues(census, bits), computation);
        int passes = Residues.passesTogether(census, Moduli.count(Residues.BITS, bits));
        return offer.withThreads(Math.max(offer.threads(), Math.min(MOST_THREADS, passes / 2)));
    }
}
