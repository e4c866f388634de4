package org.sismatch.internal.task.count;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sismatch.internal.checkpoint.ExactState;
import org.sismatch.internal.method.AllMethods;
import org.sismatch.internal.solve.Recipe;
import org.sismatch.request.Method;
import org.sismatch.request.Settings;
import org.sismatch.result.Count;

/** How some blocks were counted. */
record CountPart(
        int blocks,
        int rows,
        Method method,
        Optional<String> order,
        Optional<String> proposal,
        String description,
        List<String> flags)
        implements Count.Part {
    static CountPart exact(ExactState.Part part) {
        return part.recipe()
                .map(recipe -> sampled(recipe, part.rows()))
                .orElseGet(() -> new CountPart(
                        part.blocks(),
                        part.rows(),
                        Method.EXACT,
                        Optional.empty(),
                        Optional.empty(),
                        "exact: " + part.algorithm(),
                        List.of("--method", "exact")));
    }

    /** What the settings tell of a count that ended before it had a plan. */
    static CountPart unplanned(Settings settings, int rows) {
        return new CountPart(
                1,
                rows,
                settings.method(),
                settings.order(),
                settings.proposal(),
                "not started",
                List.of("--method", settings.methodSpec()));
    }

    static CountPart sampled(Recipe recipe, int rows) {
        return new CountPart(
                1,
                rows,
                recipe.method(),
                recipe.get(Recipe.ORDER),
                recipe.get(Recipe.PROPOSAL),
                AllMethods.LIST.description(recipe),
                recipe.flags());
    }

    static CountPart rejection(int depth, int rows) {
        return new CountPart(
                1,
                rows,
                Method.REJECTION,
                Optional.empty(),
                Optional.empty(),
                "rejection under the Huber-Law bound" + (depth == 0 ? "" : " at depth " + depth),
                List.of("--method", Method.REJECTION.toString()));
    }

    /** Joins the parts that were counted alike; the sampled and the large ones come first. */
    static List<Count.Part> grouped(Collection<CountPart> parts) {
        Map<String, CountPart> byWay = new LinkedHashMap<>();
        parts.forEach(part -> byWay.merge(part.description + part.flags, part, CountPart::plus));
        return byWay.values().stream()
                .sorted(Comparator.comparing((CountPart part) -> part.method == Method.EXACT)
                        .thenComparing(part -> -part.rows))
                .map(Count.Part.class::cast)
                .toList();
    }

    @Override
    public String methodName() {
        return Recipe.name(flags);
    }

    CountPart plus(CountPart other) {
        return new CountPart(blocks + other.blocks, rows + other.rows, method, order, proposal, description, flags);
    }
}
