package org.sismatch.internal.numeric;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A value without sampling error.
 *
 * @param log its natural logarithm, minus infinity for zero
 * @param whole every digit, if the weights are whole numbers and the digits were computed
 * @param signed the value itself, if the entries may be negative or complex; the logarithm is then that of its modulus
 */
public record Permanent(
        double log, @Nullable BigInteger whole, @Nullable Ball signed) {
    /** What a product of signed values is rounded to, unless it is exact. */
    private static final int PRODUCT_BITS = 128;

    public static final Permanent ZERO = of(BigInteger.ZERO);
    public static final Permanent ONE = of(BigInteger.ONE);

    public static Permanent of(BigInteger whole) {
        return new Permanent(Magnitudes.log(whole), whole, null);
    }

    public static Permanent of(Ball signed) {
        return new Permanent(signed.rounded(PRODUCT_BITS).log(), null, signed);
    }

    public static Permanent ofLog(double log) {
        return new Permanent(log, null, null);
    }

    /** Multiplies in a balanced tree, so that a million factors do not take quadratic time. */
    public static Permanent product(List<Permanent> factors) {
        if (factors.size() <= 1) {
            return factors.isEmpty() ? ONE : factors.get(0);
        }
        Permanent left = product(factors.subList(0, factors.size() / 2));
        Permanent right = product(factors.subList(factors.size() / 2, factors.size()));
        if (left.signed != null || right.signed != null) {
            Ball product = left.ball().times(right.ball());
            return of(product.isExact() ? product : product.rounded(PRODUCT_BITS));
        }
        return left.whole != null && right.whole != null
                ? of(left.whole.multiply(right.whole))
                : ofLog(left.log + right.log);
    }

    /** A signed or a whole value as a ball. */
    public Ball ball() {
        return signed != null ? signed : Ball.of(Objects.requireNonNull(whole));
    }
}
