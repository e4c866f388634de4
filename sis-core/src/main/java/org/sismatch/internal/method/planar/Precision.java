package org.sismatch.internal.method.planar;

import java.util.function.Supplier;
import org.sismatch.internal.run.Control;

/**
 * A rung of the ladder that a computation climbs until its rounding is verified: doubles in a rough gauge, doubles in the
 * balanced one, and then ever longer floats. Its costs include the shadow.
 *
 * @param limbs those of {@link LongFloats}, or 0 for doubles
 * @param arithmetics gives each thread its own
 */
record Precision<V>(Gauge gauge, int limbs, Supplier<Shadowed<V>> arithmetics) {
    private static final int FEWEST_LIMBS = 3;

    static Precision<double[]> ofDoubles(Gauge gauge) {
        return new Precision<>(gauge, 0, () -> {
            Noise noise = new Noise();
            return new Shadowed<>(new Doubles(gauge), new NoisyDoubles(gauge, noise), noise);
        });
    }

    /** The shortest long floats that can lose so many bits more than doubles. */
    static Precision<long[]> losing(Gauge gauge, double bits) {
        return ofLimbs(gauge, 2 + (int) Math.ceil(bits / LongFloats.LIMB_BITS));
    }

    private static Precision<long[]> ofLimbs(Gauge gauge, int wanted) {
        int limbs = Math.max(FEWEST_LIMBS, Math.min(LongFloats.MOST_LIMBS, wanted));
        return new Precision<>(gauge, limbs, () -> {
            Noise noise = new Noise();
            return new Shadowed<>(new LongFloats(gauge, limbs, null), new LongFloats(gauge, limbs, noise), noise);
        });
    }

    /** Each length of floats is about twice as costly as the last, so all failed attempts cost about as much as one more. */
    Precision<?> next(Control control) {
        if (!gauge.isBalanced()) {
            return ofDoubles(gauge.balanced(control));
        }
        if (limbs == LongFloats.MOST_LIMBS) {
            throw new IllegalStateException("No precision verifies this planar block");
        }
        return ofLimbs(gauge, limbs + 1 + limbs / 2);
    }
}
