package org.sismatch.internal.checkpoint;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sismatch.api.Graph;
import org.sismatch.api.MatchingRules;
import org.sismatch.internal.numeric.Ball;
import org.sismatch.internal.problem.Block;
import org.sismatch.internal.problem.Graphs;
import org.sismatch.internal.problem.Reductions;
import org.sismatch.internal.solve.Recipe;

/**
 * What makes two counts the same job. Budgets and threads are no part of it.
 *
 * @param graph a digest of the edges and weights
 * @param sampler the settings that were given for the method, by the names of their flags
 */
public record Fingerprint(String graph, Map<String, String> sampler, long seed) {
    public static String digest(Block block) {
        return digest(block.graph()) + (block.kind() == Block.Kind.BIPARTITE ? "" : " " + block.kind());
    }

    public static String digest(Graph graph) {
        Sha256 digest = new Sha256().add(graph.rows()).add(graph.columns());
        for (int row = 0; row < graph.rows(); row++) {
            digest.add(graph.degree(row));
            for (int edge = graph.firstEdge(row); edge < graph.endEdge(row); edge++) {
                digest.add(graph.column(edge)).add(Double.doubleToLongBits(graph.weight(edge)));
                if (Graphs.mayBeRounded(graph, edge)) {
                    digest.add(graph.wholeWeight(edge).toByteArray());
                }
            }
        }
        if (graph.logFactor() != 0) {
            digest.add(Double.doubleToLongBits(graph.logFactor()));
        }
        if (!graph.rules().equals(MatchingRules.PERFECT)) {
            // Under other rules the true weights count, and the names say who is who.
            digest.add(graph.rules().toString().getBytes(StandardCharsets.UTF_8));
            IntStream.range(0, graph.edges())
                    .forEach(edge -> digest.add(Double.doubleToLongBits(graph.logWeight(edge))));
            Arrays.stream(graph.namesakes()).forEach(digest::add);
            digest.add(Reductions.missColumn(graph));
        }
        return digest.hex();
    }

    /** The digest of the names, which a condition's statistic may read. */
    public static String digestOfNames(Graph graph) {
        Sha256 digest = new Sha256();
        Stream.concat(
                        IntStream.range(0, graph.rows()).mapToObj(graph::rowName),
                        IntStream.range(0, graph.columns()).mapToObj(graph::columnName))
                .forEach(name -> digest.add(name.length()).add(name.getBytes(StandardCharsets.UTF_8)));
        return digest.hex();
    }

    /** The digest of a signed matrix: its labels, and the values that they stand for. */
    public static String digest(Graph labels, List<Ball> values) {
        Sha256 digest = new Sha256()
                .add(digest(labels).getBytes(StandardCharsets.US_ASCII))
                .add(values.size());
        for (Ball value : values) {
            for (BigInteger number : List.of(value.real(), value.imaginary(), value.radius())) {
                digest.add(number.bitLength()).add(number.toByteArray());
            }
            digest.add(value.exponent());
        }
        return digest.hex();
    }

    public static Map<String, String> sampler(Recipe asked) {
        Map<String, String> flags = new TreeMap<>(asked.parameters());
        flags.put("method", asked.method().toString());
        return flags;
    }

    /** How this job differs from another, as a clause about this one. */
    public Optional<String> differenceFrom(Fingerprint other) {
        if (!graph.equals(other.graph)) {
            return Optional.of("it is for another graph, or for other matchings of it");
        }
        if (!sampler.equals(other.sampler)) {
            Map<String, String> parameters = new TreeMap<>(sampler);
            String method = parameters.remove("method");
            return Optional.of("it is for " + String.join(" ", Recipe.flags(String.valueOf(method), parameters)));
        }
        return seed == other.seed ? Optional.empty() : Optional.of("it is for --seed " + seed);
    }
}
