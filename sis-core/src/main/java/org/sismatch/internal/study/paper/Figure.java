package org.sismatch.internal.study.paper;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.sismatch.internal.numeric.Magnitudes;

/**
 * A number that the paper prints, beside the one computed.
 *
 * @param printed as in the paper: a decimal such as {@code 1.25e8}, or a fraction
 * @param log the natural logarithm of the computed value
 * @param why what explains a difference, should there be one
 */
public record Figure(String row, String column, String printed, double log, Erratum why) {
    /** Whether the two differ by less than a unit of the last digit printed: the paper mostly rounds up. */
    public boolean agrees() {
        double unit = isFraction() ? 1e-12 : new BigDecimal(printed).ulp().doubleValue();
        return Math.abs(Math.exp(log) - printedValue()) < unit * (1 - 1e-9);
    }

    /** The printed value over the computed one, less 1. */
    public double difference() {
        return Math.expm1(Math.log(printedValue()) - log);
    }

    /** The computed value in the style of the printed one, with a digit more. */
    public String computed() {
        if (isFraction()) {
            return "1/" + Magnitudes.readable(-log, 0);
        }
        BigDecimal given = new BigDecimal(printed);
        if (given.scale() < 0) {
            return Magnitudes.of(log, Math.pow(10, -Math.max(3, given.precision())));
        }
        // A whole number that is computed as one, such as a size, gets no decimals.
        BigDecimal value = new BigDecimal(Math.exp(log)).setScale(given.scale() + 1, RoundingMode.HALF_EVEN);
        return (given.scale() == 0 ? value.stripTrailingZeros() : value).toPlainString();
    }

    private boolean isFraction() {
        return printed.startsWith("1/");
    }

    private double printedValue() {
        return isFraction() ? 1 / Double.parseDouble(printed.substring(2)) : Double.parseDouble(printed);
    }
}
