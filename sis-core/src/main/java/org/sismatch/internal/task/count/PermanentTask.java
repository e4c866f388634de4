package org.sismatch.internal.task.count;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sismatch.api.InputException;
import org.sismatch.internal.montecarlo.Accuracy;
import org.sismatch.internal.montecarlo.Runner;
import org.sismatch.internal.numeric.Ball;
import org.sismatch.internal.numeric.Magnitudes;
import org.sismatch.internal.plugin.Catalog;
import org.sismatch.internal.problem.LabelledMatrix;
import org.sismatch.internal.run.ForwardingResult;
import org.sismatch.internal.run.Ongoing;
import org.sismatch.internal.solve.Planner;
import org.sismatch.request.Matrix;
import org.sismatch.request.Method;
import org.sismatch.request.Settings;
import org.sismatch.result.MatrixPermanent;

/** The permanent of a signed or complex matrix: an exact {@link CountTask} on its labels, with the value in decimal. */
public final class PermanentTask {
    private static final String NO_DIGIT =
            "The terms cancel to within their rounding, so the permanent cannot be told from 0.";

    private PermanentTask() {}

    public static Ongoing<MatrixPermanent> start(
            Catalog catalog, Runner runner, Matrix matrix, Settings settings, Consumer<String> listener) {
        if (Planner.isEstimator(settings.method())) {
            throw new InputException("a signed permanent cannot be sampled, so its method must be auto or exact");
        }
        LabelledMatrix labelled = LabelledMatrix.of(matrix);
        // Nothing is drawn, so a checkpoint should not depend on a seed.
        CountTask count = CountTask.ofSigned(
                catalog, runner, labelled, settings.withMethod(Method.EXACT).withSeed(0), listener);
        return count.map(result -> answer(labelled, result, count));
    }

    private static MatrixPermanent answer(LabelledMatrix matrix, CountResult result, CountTask task) {
        if (!result.exact()) {
            return new Answer(Optional.empty(), Optional.empty(), result.obstacle(), result.accuracy());
        }
        Ball ball =
                result.obstacle().isPresent() ? Ball.ZERO : task.exactProduct().ball();
        MatrixPermanent.Value value = DecimalValue.of(ball);
        boolean whole =
                ball.imaginary().signum() == 0 && matrix.values().stream().allMatch(Ball::isWhole);
        boolean lost = !ball.isExact()
                && value.real().signum() == 0
                && value.imaginary().signum() == 0;
        return new Answer(
                Optional.of(value),
                whole ? Optional.of(value.real().toBigIntegerExact()) : Optional.empty(),
                result.obstacle(),
                result.accuracy()
                        .withWarnings(Stream.concat(
                                        result.warnings().stream(),
                                        Stream.of(NO_DIGIT).filter(any -> lost))
                                .toList()));
    }

    private record Answer(
            Optional<Value> value, Optional<BigInteger> count, Optional<String> obstacle, Accuracy accuracy)
            implements MatrixPermanent, ForwardingResult {
        @Override
        public String toString() {
            return value.map(known -> known
                                    + (known.absoluteError().signum() == 0
                                            ? ""
                                            : " +- " + Magnitudes.text(known.absoluteError())))
                            .orElse("unknown")
                    + ForwardingResult.remarks(this);
        }
    }
}
