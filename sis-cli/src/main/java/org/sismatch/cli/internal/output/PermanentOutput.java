package org.sismatch.cli.internal.output;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import org.sismatch.request.Matrix;
import org.sismatch.result.MatrixPermanent;
import org.sismatch.result.MatrixPermanent.Value;
import org.sismatch.result.Parsed;

/** A signed or complex permanent as text and as JSON. */
public final class PermanentOutput {
    /** With a point, so that a script sees one type of number. */
    private static final BigDecimal NO_ERROR = new BigDecimal("0.0");

    private PermanentOutput() {}

    public static JsonObject json(Parsed<Matrix> parsed, MatrixPermanent permanent) {
        Optional<Value> value = permanent.value();
        return new JsonObject()
                .put("rows", parsed.value().rows())
                .put("columns", parsed.value().columns())
                .put("edges", parsed.value().entries().size())
                .put("format", parsed.format())
                .put("notes", parsed.notes())
                .put("real", value.map(Value::real).map(Rounded::inFull))
                .put("imaginary", value.map(Value::imaginary).map(Rounded::inFull))
                .put(
                        "absolute_error",
                        value.map(Value::absoluteError).map(error -> error.signum() == 0 ? NO_ERROR : error))
                .put("count", permanent.count().map(BigInteger::toString))
                .put("exact", permanent.exact())
                .put("reliable", permanent.reliable())
                .put("interrupted", permanent.interrupted())
                .put("warnings", permanent.warnings())
                .put("obstacle", permanent.obstacle())
                .put("methods", permanent.methods())
                .put("seconds", permanent.seconds());
    }

    public static ResultText text(String origin, Parsed<Matrix> parsed, MatrixPermanent permanent) {
        Matrix matrix = parsed.value();
        TextTable details = new TextTable();
        permanent.obstacle().ifPresent(obstacle -> details.add("Because", obstacle));
        details.addInput(
                origin + ", read as " + parsed.format() + ": " + matrix.rows() + " x " + matrix.columns() + ", "
                        + Words.counted(matrix.entries().size(), "non-zero cell"),
                parsed.notes());
        AccuracyOutput.addMethods(details, permanent);
        details.add("Run", Rounded.duration(permanent.seconds()));
        String headline = permanent
                .value()
                .map(PermanentOutput::headline)
                .orElse("No permanent: the sum " + (permanent.interrupted() ? "did not finish" : "ran out of time"));
        return new ResultText(headline, permanent, new TextTable(), details);
    }

    private static String headline(Value value) {
        return value + " is the permanent ("
                + (value.absoluteError().signum() == 0
                        ? "exact"
                        : "rounding error at most " + Rounded.inFull(value.absoluteError()))
                + ")";
    }
}
