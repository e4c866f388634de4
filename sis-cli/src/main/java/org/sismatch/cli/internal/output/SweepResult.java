package org.sismatch.cli.internal.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What a command found for all of its graphs.
 *
 * @param graphs never empty
 * @param leftOut a sentence for each graph without a result
 * @param faulty whether a plugin's fault was the cause for one of those
 * @param budget the limits that held, in words
 */
public record SweepResult<R>(
        List<GraphResult<R>> graphs, List<String> leftOut, boolean faulty, String budget, long seed) {
    /** Whether the command line named just one graph. */
    public boolean isSingle() {
        return graphs.size() + leftOut.size() == 1;
    }

    /** The warnings of each graph, led by its name if there are several, and then what was left out. */
    public List<String> warnings(Function<R, List<String>> ofResult) {
        Stream<String> own = graphs.stream()
                .flatMap(graph -> ofResult.apply(graph.result()).stream().map(warning -> about(graph, warning)));
        return Stream.concat(own, leftOut.stream()).toList();
    }

    /** A sentence, led by its graph's name if there are several. */
    public String about(GraphResult<R> graph, String sentence) {
        return isSingle() ? sentence : graph.loaded().origin() + ": " + sentence;
    }

    /** The graphs of each family that has several sizes, by ascending n. */
    public Map<String, List<GraphResult<R>>> curves() {
        Map<String, List<GraphResult<R>>> curves = new LinkedHashMap<>();
        for (GraphResult<R> graph : graphs) {
            if (graph.n().isPresent()) {
                curves.computeIfAbsent(graph.family().orElseThrow(), first -> new ArrayList<>())
                        .add(graph);
            }
        }
        curves.values().removeIf(sizes -> sizes.size() < 2);
        curves.values()
                .forEach(sizes ->
                        sizes.sort(Comparator.comparing(graph -> graph.n().orElseThrow())));
        return curves;
    }
}
