package org.sismatch.benchmarks.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.sismatch.api.Graph;
import org.sismatch.api.MatchingRules;

/**
 * The line graph of a random connected cubic graph on n vertices, n a multiple of 4. It has 2^(n/2 + 1) perfect matchings:
 * one for each orientation of the cubic graph in which every in-degree is even.
 */
record LineGraph(int n) {
    KnownGraph known() {
        return new KnownGraph(
                "line graph, " + 3 * n / 2 + " vertices",
                graph().withRules(MatchingRules.PERFECT.withPairs()),
                (n / 2.0 + 1) * Math.log(2));
    }

    /** The cubic graph is a cycle, whose edge v leaves vertex v, with chords from the even vertices to the odd ones. */
    private Graph graph() {
        List<Integer> chordOfOdd =
                new ArrayList<>(IntStream.range(0, n / 2).boxed().toList());
        Collections.shuffle(chordOfOdd, new Random(1));
        double[][] shared = new double[3 * n / 2][3 * n / 2];
        for (int vertex = 0; vertex < n; vertex++) {
            int[] edges = {vertex, (vertex + n - 1) % n, n + (vertex % 2 == 0 ? vertex / 2 : chordOfOdd.get(vertex / 2))
            };
            for (int corner = 0; corner < edges.length; corner++) {
                shared[edges[corner]][edges[(corner + 1) % edges.length]]++;
                shared[edges[(corner + 1) % edges.length]][edges[corner]]++;
            }
        }
        return Graph.of(shared);
    }
}
