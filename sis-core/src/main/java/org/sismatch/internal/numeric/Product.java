package org.sismatch.internal.numeric;

/** A running product of positive doubles that neither overflows nor underflows, and seldom takes a logarithm. */
public final class Product {
    private static final double LARGE = 0x1p400;
    private static final double SMALL = 0x1p-400;

    private double mantissa = 1;
    private double log;

    public void reset() {
        mantissa = 1;
        log = 0;
    }

    public void times(double factor) {
        double product = mantissa * factor;
        if (product < LARGE && product > SMALL) {
            mantissa = product;
        } else {
            log += Math.log(mantissa) + Math.log(factor);
            mantissa = 1;
        }
    }

    /** Multiplies by a ratio that may itself lie outside a double's range. */
    public void timesRatio(double numerator, double denominator) {
        double ratio = numerator / denominator;
        if (ratio < LARGE && ratio > SMALL) {
            times(ratio);
        } else {
            log += Math.log(numerator) - Math.log(denominator);
        }
    }

    /** Multiplies by e to this power. */
    public void timesExp(double exponent) {
        log += exponent;
    }

    public double log() {
        return log + Math.log(mantissa);
    }
}
