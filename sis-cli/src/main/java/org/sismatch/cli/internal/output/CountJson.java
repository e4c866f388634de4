package org.sismatch.cli.internal.output;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.sismatch.request.Method;
import org.sismatch.result.Count;
import org.sismatch.result.Interval;

/** A count as JSON. */
public final class CountJson {
    private CountJson() {}

    public static JsonObject of(LoadedGraph loaded, Count count) {
        Optional<Count.Part> main = count.parts().stream().findFirst();
        return AccuracyOutput.withRHat(loaded.json(), count)
                .put(
                        "method",
                        main.map(Count.Part::methodName)
                                .orElse((count.exact() ? Method.EXACT : Method.AUTO).toString()))
                .put("order", main.flatMap(Count.Part::order))
                .put("proposal", main.flatMap(Count.Part::proposal))
                .put("exact", count.exact())
                .put("guaranteed", count.guaranteed())
                .put("guarantee", count.guarantee().map(CountJson::guarantee))
                .put("count", count.count().map(BigInteger::toString))
                .put(
                        "estimate",
                        Optional.of(count.lnEstimate())
                                .filter(log -> !log.isNaN())
                                .map(log -> Rounded.scientific(log, count.relativeError())))
                .put("ln_estimate", count.lnEstimate())
                .put("relative_error", count.relativeError())
                .put("ln_standard_error", count.relativeError())
                .put("ln_interval", ends(count.lnInterval()))
                .put("ln_bounds", ends(count.lnBounds()))
                .put("samples", count.samples())
                .put("effective_samples", count.effectiveSamples())
                .put("reliable", count.reliable())
                .put("interrupted", count.interrupted())
                .put("warnings", count.warnings())
                .put("obstacle", count.obstacle())
                .put("parts", count.parts().stream().map(CountJson::part).toList())
                .put("seed", Long.toString(count.seed()))
                .put("seconds", count.seconds());
    }

    private static JsonObject guarantee(Count.Guarantee guarantee) {
        return new JsonObject()
                .put("probability", guarantee.probability())
                .put("error", guarantee.error())
                .put("ln_interval", ends(guarantee.lnInterval()));
    }

    private static JsonObject part(Count.Part part) {
        return new JsonObject()
                .put("blocks", part.blocks())
                .put("rows", part.rows())
                .put("method", part.methodName())
                .put("description", part.description())
                .put("flags", part.flags());
    }

    private static List<Double> ends(Interval interval) {
        return List.of(interval.lower(), interval.upper());
    }
}
