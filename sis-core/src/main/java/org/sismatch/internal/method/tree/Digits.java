package org.sismatch.internal.method.tree;

import java.math.BigInteger;
import org.sismatch.internal.numeric.Moduli;
import org.sismatch.internal.numeric.Permanent;
import org.sismatch.internal.numeric.Product;
import org.sismatch.internal.problem.UndirectedGraph;
import org.sismatch.internal.run.Control;

/** Every digit of a sum of whole weights, in either of two arithmetics. */
final class Digits {
    private Digits() {}

    /** One pass for the logarithm, which says how many moduli are enough, and then one for each modulus. */
    static Permanent byResidues(Census census, double likelyBits, Control control) {
        JoinTree tree = census.tree();
        double first = 1.0 / (1 + Moduli.count(Residues.BITS, likelyBits));
        double log = UpwardPass.sum(tree, new Reals(tree.leaves()), control.part(0, first))
                .log();
        if (log == Double.NEGATIVE_INFINITY) {
            return Permanent.ZERO;
        }
        Moduli moduli = new Moduli(Residues.BITS, log / Math.log(2) + 1);
        long[] residues = Residues.sums(
                census,
                moduli.count(),
                index -> new Residues(tree.leaves()::wholeWeight, moduli.get(index)),
                control.part(first, 1));
        return Permanent.of(moduli.combine(residues, Long.SIZE));
    }

    static Permanent inOnePass(JoinTree tree, Control control) {
        BigInteger[] root = UpwardPass.sum(tree, new WholeNumbers(tree.leaves()), control);
        return root.length == 0 ? Permanent.ZERO : Permanent.of(root[0]);
    }

    /**
     * About the length of the sum, for its price alone. The product of the rows' sums bounds it, and about half of a
     * row's choices are taken if all vertices must be matched.
     */
    static double likelyBits(UndirectedGraph graph) {
        int choosers = graph.isBipartite() ? graph.matrix().rows() : graph.vertices();
        double free = graph.isPerfect() ? 0.5 : 1;
        Product product = new Product();
        for (int vertex = 0; vertex < choosers; vertex++) {
            double alone = graph.unmatchedWeight(vertex);
            double sum = alone * alone;
            for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
                sum += graph.weight(graph.edge(arc));
            }
            product.times(Math.max(1, Math.min(Double.MAX_VALUE, free * sum)));
        }
        return product.log() / Math.log(2) / (graph.isBipartite() ? 1 : 2);
    }
}
