package org.sismatch.internal.task.count;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sismatch.api.Graph;
import org.sismatch.api.GraphBuilder;
import org.sismatch.internal.montecarlo.Job;
import org.sismatch.internal.montecarlo.Runner;
import org.sismatch.internal.plugin.Catalog;
import org.sismatch.internal.run.Control;
import org.sismatch.internal.run.OrderedBatches;
import org.sismatch.request.Method;
import org.sismatch.request.Settings;
import org.sismatch.testing.Bundled;
import org.sismatch.testing.TestGraphs;

/** Graphs and helpers for the tests of long runs. The checkpoints kept as fixtures are of these graphs. */
final class LongRuns {

    static final Settings SEEDED = Settings.defaults().withSeed(1);

    static final Graph FIBONACCI = TestGraphs.band(40, 1, 1);
    static final double LN_FIBONACCI = Math.log(165_580_141);
    static final Settings RANDOM_ORDER = SEEDED.withOrder("random");

    /** Blocks of 50 and 70 whose entries are 1 up to a millionth, which no exact method takes, and a band of 10. */
    static final Graph BLOCKS = blocks();

    static final double LN_BLOCKS = lnFactorial(50) + lnFactorial(70) + Math.log(89);

    static final Settings EXACT = SEEDED.withMethod(Method.EXACT);

    private LongRuns() {}

    static CountResult count(Graph graph, Settings settings) {
        return start(graph, settings, Runner.THREADS, warning -> {}).finish();
    }

    static CountTask start(Graph graph, Settings settings, Runner runner, Consumer<String> warnings) {
        return new CountTask(Bundled.CATALOG, runner, graph, settings, warnings);
    }

    /** A matrix that only Glynn's sum takes, in several ranges. */
    static Graph dense(boolean whole) {
        Random random = new Random(1);
        int size = whole ? 26 : 27;
        return TestGraphs.of(
                size, size, (row, column) -> true, () -> whole ? 1 + random.nextInt(3) : random.nextDouble());
    }

    /** Counts until so many batches or ranges have been merged, and cancels. */
    static CountResult cancelledAfter(int batches, Graph graph, Settings settings) {
        AtomicInteger merged = new AtomicInteger();
        return countOn(merged, graph, settings.withCancellation(() -> merged.get() >= batches));
    }

    /** Counts, and counts the batches or ranges that are merged. */
    static CountResult countOn(AtomicInteger merged, Graph graph, Settings settings) {
        Runner counting = new Runner() {
            @Override
            public <R extends Serializable> boolean run(
                    Job<R> job, long first, long end, Control control, OrderedBatches.Sink<R> sink) {
                return THREADS.run(job, first, end, control, (value, batch) -> {
                    merged.incrementAndGet();
                    return sink.take(value, batch);
                });
            }
        };
        return start(graph, settings, counting, warning -> {}).finish();
    }

    /** Computes from nothing but a job's bytes, as a cluster does. */
    static Runner elsewhere(Catalog catalog) {
        return new Runner() {
            @Override
            public <R extends Serializable> boolean run(
                    Job<R> job, long first, long end, Control control, OrderedBatches.Sink<R> sink) {
                return THREADS.run(
                        copy(job.pack(control)).unpack(catalog, control),
                        first,
                        end,
                        control,
                        (value, batch) -> sink.take(copy(value), batch));
            }
        };
    }

    @SuppressWarnings("unchecked")
    static <T extends Serializable> T copy(T value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
            out.flush();
            return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        } catch (IOException | ClassNotFoundException failure) {
            throw new AssertionError(failure);
        }
    }

    static void assertSame(CountResult actual, CountResult expected) {
        assertThat(actual)
                .usingRecursiveComparison()
                .withComparatorForType(Double::compare, Double.class)
                .ignoringFields("accuracy.seconds")
                .isEqualTo(expected);
    }

    private static Graph blocks() {
        Random random = new Random(1);
        GraphBuilder builder = Graph.builder(130, 130);
        for (int row = 0; row < 130; row++) {
            for (int column = 0; column < 130; column++) {
                if (row < 120 && column < 120 && row < 50 == column < 50) {
                    builder.add(row, column, 1 + 1e-6 * (random.nextDouble() - 0.5));
                } else if (row >= 120 && (column < 120 || Math.abs(row - column) <= 1)) {
                    builder.add(row, column);
                }
            }
        }
        return builder.build();
    }

    private static double lnFactorial(int n) {
        return IntStream.rangeClosed(1, n).mapToDouble(Math::log).sum();
    }
}
