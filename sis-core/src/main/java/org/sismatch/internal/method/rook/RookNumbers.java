package org.sismatch.internal.method.rook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.function.Function;
import org.sismatch.api.Graph;
import org.sismatch.internal.method.rejection.RejectionDraws;
import org.sismatch.internal.method.rejection.Shuffles;
import org.sismatch.internal.montecarlo.Sampler;
import org.sismatch.internal.numeric.Permanent;
import org.sismatch.internal.problem.Block;
import org.sismatch.internal.problem.Exclusions;
import org.sismatch.internal.run.Control;
import org.sismatch.internal.solve.ExactMethod;
import org.sismatch.internal.solve.Limit;
import org.sismatch.internal.solve.Offer;

/**
 * Counts the matchings of a 0/1 matrix by inclusion-exclusion over its zeros (Kaplansky and Riordan 1946). With r(k)
 * ways to place k non-attacking rooks on the zeros, the permanent of an n x n matrix is the sum of (-1)^k r(k) (n -
 * k)!. Likewise n vertices have the sum of (-1)^k r(k) (n - 2k - 1)!! pairings, where r(k) counts k disjoint forbidden pairs.
 * It takes O(n^2) big-integer operations beyond the subboards' own cost, and O(n) if those have few shapes.
 */
public final class RookNumbers {
    public static final ExactMethod METHOD = new ExactMethod() {
        @Override
        public boolean takes(Block.Kind kind) {
            return kind.hasMatchings();
        }

        @Override
        public Optional<Offer<Permanent>> count(Block block, Limit limit) {
            return of(block, limit).map(rooks -> rooks.count(limit));
        }

        @Override
        public Optional<Offer<double[]>> marginals(Block block, Limit limit) {
            return Board.isStored(block) ? of(block, limit).map(RookNumbers::marginals) : Optional.empty();
        }

        @Override
        public Optional<Offer<Sampler>> draws(Block block, long draws, Limit limit) {
            return of(block, limit)
                    .flatMap(rooks ->
                            block.kind() == Block.Kind.BIPARTITE ? rooks.shuffles() : rooks.draws(draws, limit));
        }

        /** For the other kinds it would only add a count to the draws of {@link RejectionDraws}. */
        @Override
        public Optional<Offer<Sampler>> unweightedDraws(Block block, long draws, Limit limit) {
            return block.kind() == Block.Kind.BIPARTITE ? draws(block, draws, limit) : Optional.empty();
        }
    };

    private static final String NAME = "rook-numbers";
    private static final int MAX_CELLS_PER_EDGE = 3;
    private static final double CELL_WORK = 3;

    /** With z zeros a row, rejection accepts about e^-z of its shuffles. Above this z, no draws are offered. */
    private static final double MAX_LOG_ATTEMPTS = 7;

    /** Rejection has no set-up to speak of, so its offer includes the cost of this many draws. */
    private static final int PRICED_DRAWS = 100;

    private final Block block;
    private final Graph graph;
    private final Board board;
    private final Sieve sieve;

    /** A block's board, which is looked for once however often the block is priced. */
    private record Found(Optional<Board> board) {}

    private RookNumbers(Block block, Board board) {
        this.block = block;
        this.board = board;
        graph = block.graph();
        sieve = new Sieve(block, board);
    }

    /** Recognises a dense block whose subboards all have an algorithm. Empty if the test would exceed the limit. */
    private static Optional<RookNumbers> of(Block block, Limit limit) {
        Graph graph = block.graph();
        if (graph.isWeighted()
                || cells(block) > MAX_CELLS_PER_EDGE * (double) graph.edges()
                || CELL_WORK * cells(block) + Board.SUBBOARD_WORK * graph.rows() > limit.work()
                || (block.kind() == Block.Kind.PAIRS && Exclusions.loops(graph) % graph.rows() != 0)) {
            return Optional.empty();
        }
        return block.shared(Found.class, key -> new Found(Board.of(block, limit.control())))
                .board()
                .map(board -> new RookNumbers(block, board));
    }

    /** The cells that are read to find the zeros. */
    private static double cells(Block block) {
        Graph graph = block.graph();
        return Board.isStored(block) ? (double) graph.rows() * graph.columns() : graph.edges();
    }

    /** The digits if they are within the limit, and otherwise the logarithm if that is cheaper. */
    private Offer<Permanent> count(Limit limit) {
        Offer<Permanent> digits = digits();
        return limit.admits(digits) || block.kind() == Block.Kind.BIPARTITE ? digits : logarithm();
    }

    private Offer<Permanent> digits() {
        return offer(sieve.allTerms(), control -> Permanent.of(sieve.matchings(Subboard.NONE, Subboard.NONE, control)));
    }

    private Offer<Permanent> logarithm() {
        return sieve.truncates()
                ? offer(sieve.likelyTerms(), control -> Permanent.ofLog(sieve.logMatchings(control)))
                        .withoutDigits()
                : digits();
    }

    private Offer<Permanent> offer(int terms, Function<Control, Permanent> computation) {
        return Offer.of(NAME, CELL_WORK * cells(block) + sieve.work(terms), board.bytes(terms), computation);
    }

    /** Computes one minor for each pair of a row class and a column class. */
    private Offer<double[]> marginals() {
        double minors = Math.min(graph.edges(), (double) board.rows.classCount() * board.columns.classCount());
        Offer<Permanent> count = digits();
        return Offer.of(NAME, minors * count.work() + CELL_WORK * graph.edges(), count.bytes(), this::probabilities);
    }

    private Optional<Offer<Sampler>> shuffles() {
        double logAttempts = logAttempts();
        if (logAttempts > MAX_LOG_ATTEMPTS) {
            return Optional.empty();
        }
        double drawWork = Shuffles.WORK_PER_ROW * graph.rows() * Math.exp(logAttempts) / Math.max(1, logAttempts);
        Offer<Permanent> count = digits();
        return Optional.of(Offer.of(
                NAME,
                count.work() + PRICED_DRAWS * drawWork,
                count.bytes(),
                control -> Shuffles.sampler(graph, count.run(control).log())));
    }

    private Optional<Offer<Sampler>> draws(long draws, Limit limit) {
        Offer<Permanent> count = logarithm();
        return limit.admits(count) ? RejectionDraws.weighted(block, draws, count, limit) : Optional.empty();
    }

    private double[] probabilities(Control control) {
        BigDecimal total = new BigDecimal(sieve.matchings(Subboard.NONE, Subboard.NONE, control.part(0, 0)));
        double[][] byClasses = new double[board.rows.classCount()][board.columns.classCount()];
        double[] probability = new double[graph.edges()];
        for (int row = 0; row < graph.rows(); row++) {
            double[] known = byClasses[board.rows.lineClass(row)];
            double done = (double) row / graph.rows();
            int loop = Board.isOfPairs(block) ? graph.edge(row, row) : -1;
            double matched = 0;
            for (int edge = graph.firstEdge(row); edge < graph.endEdge(row); edge++) {
                int lineClass = board.columns.lineClass(graph.column(edge));
                if (edge != loop && known[lineClass] == 0) {
                    BigDecimal minor =
                            new BigDecimal(sieve.matchings(row, graph.column(edge), control.part(done, done)));
                    known[lineClass] =
                            minor.divide(total, MathContext.DECIMAL128).doubleValue();
                }
                probability[edge] = edge == loop ? 0 : known[lineClass];
                matched += probability[edge];
            }
            if (loop >= 0) {
                probability[loop] = 1 - matched;
            }
        }
        return probability;
    }

    /**
     * Approximates ln(expected shuffles per draw). Treats the rows as independent, and the columns too, since zeros may
     * cluster in either; that counts each zero twice, so one count is subtracted.
     */
    private double logAttempts() {
        double log = 0;
        for (Subboard subboard : board.subboards) {
            Graph cells = subboard.cells();

            for (int row = 0; row < cells.rows(); row++) {
                log -= Math.log1p(-(double) cells.degree(row) / graph.columns());
            }
            for (int degree : Exclusions.columnDegrees(cells)) {
                log -= Math.log1p(-(double) degree / graph.columns());
            }
            log -= (double) cells.edges() / graph.columns();
        }
        return log;
    }
}
