package org.sismatch.internal.method.planar;

import java.util.function.IntToDoubleFunction;
import org.sismatch.internal.montecarlo.Sampler;
import org.sismatch.internal.numeric.Moduli;
import org.sismatch.internal.numeric.Permanent;
import org.sismatch.internal.run.Control;
import org.sismatch.internal.solve.Limit;
import org.sismatch.internal.solve.Offer;

/** The offers for one planar block. */
final class PlanarOffers {
    private static final String METHOD = "planar";

    /** Whoever sets no limit only wants a price, such as for a refusal, and gets no more attempts than this pays for. */
    private static final double QUOTE_WORK = 1e8;

    private final PlanarBlock block;
    private final FrontCost cost;
    private final PrecisionSearch<Permanent> logarithm;
    private final PrecisionSearch<double[]> marginals;
    private final PrecisionSearch<Sampler> sampler;

    PlanarOffers(PlanarBlock block, Control control) {
        this.block = block;
        cost = block.cost();
        Gauge rough = Gauge.rough(block.graph(), control);
        logarithm = new PrecisionSearch<>(
                block,
                rough,
                cost::logWork,
                (precision, running) -> Permanent.ofLog(LogPfaffian.of(block, precision, running)));
        marginals = new PrecisionSearch<>(
                block,
                rough,
                cost::marginalsWork,
                (precision, running) ->
                        block.graph().byEntry(SelectedInversion.probabilities(block, precision, running)));
        sampler = new PrecisionSearch<>(
                block,
                rough,
                limbs -> cost.logWork(limbs) + cost.drawWork(limbs),
                (precision, running) -> new PlanarDraws(block, precision, running));
    }

    Offer<Permanent> count(Limit limit) {
        if (!block.graph().matrix().hasWholeWeights()) {
            return logarithm(limit);
        }
        Offer<Permanent> digits = Offer.of(
                METHOD,
                cost.digitsWork(Moduli.count(Residues.PRIME_BITS, WholePfaffian.bits(block.graph()))),
                cost.peakBytes(0),
                control -> Permanent.of(WholePfaffian.of(block, control)));
        if (limit.admits(digits) && digits.work() <= Offer.DIGITS_WORK) {
            return digits;
        }
        Offer<Permanent> rounded = logarithm(limit);
        return digits.work() <= rounded.work() ? digits : rounded.withoutDigits();
    }

    private Offer<Permanent> logarithm(Limit limit) {
        return offer(logarithm, limbs -> 0, cost::peakBytes, limit);
    }

    Offer<double[]> marginals(Limit limit) {
        return offer(marginals, limbs -> 0, cost::keptBytes, limit);
    }

    Offer<Sampler> draws(long draws, Limit limit) {
        return offer(sampler, limbs -> (double) draws * cost.drawWork(limbs), cost::keptBytes, limit);
    }

    /** The work that follows the search, and the bytes, are functions of the limbs. */
    private static <T> Offer<T> offer(
            PrecisionSearch<T> search, IntToDoubleFunction laterWork, IntToDoubleFunction bytes, Limit limit) {
        PrecisionSearch.Rung rung = search.climb(
                limbs -> bytes.applyAsDouble(limbs) <= limit.bytes()
                        ? laterWork.applyAsDouble(limbs)
                        : Double.POSITIVE_INFINITY,
                limit.isUnbounded() ? QUOTE_WORK : limit.work(),
                limit.control());
        return Offer.of(
                METHOD,
                rung.work() + laterWork.applyAsDouble(rung.limbs()),
                bytes.applyAsDouble(rung.limbs()),
                search::answer);
    }
}
