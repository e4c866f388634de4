package org.sismatch.internal.checkpoint;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.sismatch.internal.montecarlo.Histogram;
import org.sismatch.internal.montecarlo.Moments;
import org.sismatch.internal.montecarlo.Tally;
import org.sismatch.internal.montecarlo.TracePoint;
import org.sismatch.internal.montecarlo.chain.LadderTally;
import org.sismatch.internal.numeric.Ball;
import org.sismatch.internal.numeric.Permanent;
import org.sismatch.internal.solve.Recipe;
import org.sismatch.request.Method;
import org.sismatch.result.Interval;

/**
 * The fields of a version-2 file. They are for good: a release may add one that older releases can ignore, and any other
 * change needs a new version beside this one.
 */
final class Version2 {
    private static final int DIGITS_RADIX = 16;

    private Version2() {}

    static void write(Checkpoint checkpoint, JsonValue root) {
        Fingerprint fingerprint = checkpoint.fingerprint();

        root.put("release", JsonValue.of(checkpoint.release()))
                .put(
                        "fingerprint",
                        JsonValue.object()
                                .put("graph", JsonValue.of(fingerprint.graph()))
                                .put("sampler", of(fingerprint.sampler()))
                                .put("seed", JsonValue.of(fingerprint.seed())))
                .put("milliseconds", JsonValue.of((long) Math.ceil(1000 * checkpoint.seconds())));
        checkpoint
                .state()
                .ifPresent(state -> root.put("exact", of(state.exact())).put("sampled", of(state.sampled())));
    }

    static Checkpoint read(JsonValue root) {
        JsonValue fingerprint = root.get("fingerprint");

        return new Checkpoint(
                new Fingerprint(
                        fingerprint.get("graph").asText(),
                        texts(fingerprint.get("sampler")),
                        fingerprint.get("seed").asLong()),
                root.get("release").asText(),
                root.get("milliseconds").asLong() / 1000.0,
                root.find("exact").map(exact -> new Checkpoint.State(exact(exact), sampled(root.get("sampled")))));
    }

    private static JsonValue of(ExactState state) {
        JsonValue node = JsonValue.object()
                .put("parts", JsonValue.of(state.parts().stream().map(Version2::of)))
                .put("ln_product", JsonValue.of(state.product().log()))
                .put("waiting", JsonValue.of(state.waiting().stream().map(Version2::of)));
        Optional.ofNullable(state.product().whole())
                .ifPresent(whole -> node.put("product", JsonValue.of(whole.toString(DIGITS_RADIX))));
        Optional.ofNullable(state.product().signed()).ifPresent(ball -> node.put("signed_product", of(ball)));
        state.ranges().ifPresent(ranges -> node.put("ranges", of(ranges)));
        return node;
    }

    private static ExactState exact(JsonValue node) {
        return new ExactState(
                node.get("parts").items().map(Version2::exactPart).toList(),
                new Permanent(
                        node.get("ln_product").asDouble(),
                        node.find("product")
                                .map(whole -> new BigInteger(whole.asText(), DIGITS_RADIX))
                                .orElse(null),
                        node.find("signed_product").map(Version2::ball).orElse(null)),
                node.get("waiting").items().map(Version2::waiting).toList(),
                node.find("ranges").map(Version2::ranges));
    }

    private static JsonValue of(Ball ball) {
        return JsonValue.of(Stream.of(ball.real(), ball.imaginary(), ball.radius(), BigInteger.valueOf(ball.exponent()))
                .map(number -> JsonValue.of(number.toString(DIGITS_RADIX))));
    }

    private static Ball ball(JsonValue node) {
        List<BigInteger> numbers = node.items()
                .map(number -> new BigInteger(number.asText(), DIGITS_RADIX))
                .toList();
        return new Ball(
                numbers.get(0), numbers.get(1), numbers.get(2), numbers.get(3).longValueExact());
    }

    private static JsonValue of(ExactState.Part part) {
        JsonValue node = JsonValue.object()
                .put("algorithm", JsonValue.of(part.algorithm()))
                .put("blocks", JsonValue.of(part.blocks()))
                .put("rows", JsonValue.of(part.rows()));
        part.recipe().ifPresent(recipe -> node.put("recipe", of(recipe)));
        return node;
    }

    private static ExactState.Part exactPart(JsonValue node) {
        return new ExactState.Part(
                node.get("algorithm").asText(),
                node.get("blocks").asInt(),
                node.get("rows").asInt(),
                node.find("recipe").map(Version2::recipe));
    }

    private static JsonValue of(ExactState.Waiting waiting) {
        return JsonValue.object()
                .put("block", of(waiting.block()))
                .put("algorithm", JsonValue.of(waiting.algorithm()))
                .put("work", JsonValue.of(waiting.work()))
                .put("work_limit", JsonValue.of(waiting.workLimit()))
                .put("retaken", JsonValue.of(waiting.retaken() ? 1 : 0));
    }

    private static ExactState.Waiting waiting(JsonValue node) {
        return new ExactState.Waiting(
                block(node.get("block")),
                node.get("algorithm").asText(),
                node.get("work").asDouble(),
                node.get("work_limit").asDouble(),
                node.get("retaken").asInt() == 1);
    }

    private static JsonValue of(ExactState.Ranges ranges) {
        return JsonValue.object()
                .put("count", JsonValue.of(ranges.count()))
                .put("done", JsonValue.of(ranges.done()))
                .put("total", of(ranges.total()))
                .put("last", of(ranges.last()));
    }

    private static ExactState.Ranges ranges(JsonValue node) {
        return new ExactState.Ranges(
                node.get("count").asInt(), node.get("done").asInt(), longs(node.get("total")), longs(node.get("last")));
    }

    private static JsonValue of(SampledState state) {
        return JsonValue.object()
                .put("next_batch", JsonValue.of(state.nextBatch()))
                .put("set_up_checks", JsonValue.of(state.setUpChecks()))
                .put("parts", JsonValue.of(state.parts().stream().map(Version2::of)))
                .put("tallies", JsonValue.of(state.tallies().stream().map(Version2::of)))
                .put("trace", JsonValue.of(state.trace().stream().map(Version2::of)));
    }

    private static SampledState sampled(JsonValue node) {
        return new SampledState(
                node.get("parts").items().map(Version2::sampledPart).toList(),
                node.get("tallies").items().map(Version2::tally).toList(),
                node.get("next_batch").asLong(),
                node.get("set_up_checks").asLong(),
                node.get("trace").items().map(Version2::point).toList());
    }

    private static JsonValue of(SampledState.Part part) {
        JsonValue node = JsonValue.object()
                .put("block", of(part.block()))
                .put("rows", JsonValue.of(part.rows()))
                .put("recipe", of(part.recipe()))
                .put("particles", JsonValue.of(part.particles()))
                .put("batch_size", JsonValue.of(part.batchSize()))
                .put("ln_bounds", of(part.bounds().lower(), part.bounds().upper()))
                .put("probe", JsonValue.of(part.probe()));
        return Double.isFinite(part.floor()) ? node.put("ln_floor", JsonValue.of(part.floor())) : node;
    }

    private static SampledState.Part sampledPart(JsonValue node) {
        double[] bounds = doubles(node.get("ln_bounds"));
        return new SampledState.Part(
                block(node.get("block")),
                node.get("rows").asInt(),
                recipe(node.get("recipe")),
                node.get("particles").asInt(),
                node.get("batch_size").asInt(),
                new Interval(bounds[0], bounds[1]),
                node.find("ln_floor").map(JsonValue::asDouble).orElse(Double.NEGATIVE_INFINITY),
                node.get("probe").asDouble());
    }

    private static JsonValue of(Recipe recipe) {
        return JsonValue.object()
                .put("method", JsonValue.of(recipe.method().toString()))
                .put("parameters", of(recipe.parameters()));
    }

    private static Recipe recipe(JsonValue node) {
        return new Recipe(
                Method.valueOf(node.get("method").asText().toUpperCase(Locale.ROOT)), texts(node.get("parameters")));
    }

    static JsonValue of(BlockId block) {
        return JsonValue.object()
                .put("number", JsonValue.of(block.number()))
                .put("digest", JsonValue.of(block.digest()));
    }

    private static BlockId block(JsonValue node) {
        return new BlockId(node.get("number").asInt(), node.get("digest").asText());
    }

    private static JsonValue of(Map<String, String> texts) {
        JsonValue node = JsonValue.object();
        texts.forEach((name, text) -> node.put(name, JsonValue.of(text)));
        return node;
    }

    private static Map<String, String> texts(JsonValue node) {
        Map<String, String> texts = new TreeMap<>();
        node.fields().forEach((name, text) -> texts.put(name, text.asText()));
        return texts;
    }

    private static JsonValue of(Tally tally) {
        Moments moments = tally.moments();
        Histogram histogram = tally.histogram();
        JsonValue node = JsonValue.object()
                .put("samples", JsonValue.of(moments.count()))
                .put("moments", of(moments.mean(), moments.m2(), moments.m3(), moments.m4()))
                .put("largest", of(tally.largest()))
                .put("bin_exponent", JsonValue.of(histogram.exponent()))
                .put("first_bin", JsonValue.of(histogram.firstBin()))
                .put("bins", of(histogram.counts()));
        return tally.chains() instanceof LadderTally ladder ? node.put("ladder", of(ladder)) : node;
    }

    private static JsonValue of(LadderTally ladder) {
        return JsonValue.object()
                .put("ln_offset", JsonValue.of(ladder.formula().logOffset()))
                .put("exponents", of(ladder.formula().exponents()))
                .put(
                        "groups",
                        JsonValue.of(ladder.groups().stream()
                                .map(group -> JsonValue.object()
                                        .put("replicates", JsonValue.of(group.replicates()))
                                        .put("down", of(group.down()))
                                        .put("up", of(group.up())))))
                .put("within", of(ladder.within()))
                .put("trapped", JsonValue.of(ladder.trapped()));
    }

    private static LadderTally ladder(JsonValue node) {
        return new LadderTally(
                new LadderTally.Formula(node.get("ln_offset").asDouble(), doubles(node.get("exponents"))),
                node.get("groups")
                        .items()
                        .map(group -> new LadderTally.Group(
                                group.get("replicates").asLong(), doubles(group.get("down")), doubles(group.get("up"))))
                        .toList(),
                doubles(node.get("within")),
                node.get("trapped").asLong());
    }

    private static Tally tally(JsonValue node) {
        double[] moments = doubles(node.get("moments"));
        return new Tally(
                new Moments(node.get("samples").asLong(), moments[0], moments[1], moments[2], moments[3]),
                doubles(node.get("largest")),
                new Histogram(
                        node.get("bin_exponent").asInt(), node.get("first_bin").asLong(), longs(node.get("bins"))),
                node.find("ladder").map(Version2::ladder).orElse(null));
    }

    private static JsonValue of(TracePoint point) {
        return JsonValue.of(Stream.of(
                JsonValue.of(point.samples()),
                JsonValue.of(point.lnEstimate()),
                JsonValue.of(point.relativeError()),
                JsonValue.of(point.normalSamples())));
    }

    private static TracePoint point(JsonValue node) {
        List<JsonValue> items = node.items().toList();
        return new TracePoint(
                items.get(0).asLong(),
                items.get(1).asDouble(),
                items.get(2).asDouble(),
                items.get(3).asDouble());
    }

    private static JsonValue of(double... numbers) {
        return JsonValue.of(Arrays.stream(numbers).mapToObj(JsonValue::of));
    }

    private static double[] doubles(JsonValue node) {
        return node.items().mapToDouble(JsonValue::asDouble).toArray();
    }

    private static JsonValue of(long[] numbers) {
        return JsonValue.of(Arrays.stream(numbers).mapToObj(JsonValue::of));
    }

    private static long[] longs(JsonValue node) {
        return node.items().mapToLong(JsonValue::asLong).toArray();
    }
}
