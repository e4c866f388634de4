package org.sismatch.cli.internal.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sismatch.result.Distribution.Bin;

/** Joins the values of a distribution into bars of one width. */
public final class Bars {
    private static final int DIGITS = 6;
    private static final int ALL_DIGITS = 15;

    private Bars() {}

    /** The bins that lie between two edges. */
    public record Bar(double left, double right, List<Bin> bins) {
        public double probability() {
            return bins.stream().mapToDouble(bin -> bin.probability().value()).sum();
        }

        /** Rounded to its error, for which the bins count as independent. */
        public String probabilityText() {
            double error = bins.stream()
                    .mapToDouble(bin -> bin.probability().standardError())
                    .reduce(0, Math::hypot);
            return error == 0 ? Words.significant(probability(), DIGITS) : Rounded.value(probability(), error);
        }

        /** Such as "3" or "0.25 to 0.5", with digits enough to tell it from the next bar. */
        public String values() {
            double least = bins.get(0).values().lower();
            double greatest = bins.get(bins.size() - 1).values().upper();
            return value(least, right - left) + (least == greatest ? "" : " to " + value(greatest, right - left));
        }
    }

    /** A statistic's value: in full if it is whole, and otherwise with digits enough to show a step of this size. */
    public static String value(double value, double step) {
        double digits = value == Math.rint(value) ? ALL_DIGITS : 2 + Math.log10(Math.abs(value) / step);
        return Words.significant(value, digits > DIGITS ? (int) Math.min(ALL_DIGITS, digits) : DIGITS);
    }

    /** Whether some bin is wider than a bar, as where only the two tails were computed. Such a law has no shape to show. */
    public static boolean isShapeless(List<Bin> bins, int mostBars) {
        return bins.isEmpty()
                || bins.stream()
                        .anyMatch(bin -> bin.values().upper() - bin.values().lower() > narrowest(bins, mostBars));
    }

    /** A bar for each of some ascending bins. */
    static List<Bar> separate(List<Bin> bins) {
        double gap = gap(bins);
        return bins.stream()
                .map(bin -> {
                    double middle = bin.values().lower() / 2 + bin.values().upper() / 2;
                    return new Bar(middle - gap / 2, middle + gap / 2, List.of(bin));
                })
                .toList();
    }

    /** The same if that leaves them visible, and otherwise about so many bars at most. */
    public static List<Bar> joined(List<Bin> bins, int mostBars) {
        double gap = gap(bins);
        if (gap >= narrowest(bins, mostBars)) {
            return separate(bins);
        }
        // Values on a lattice are joined in equal numbers, or the bars would alternate in height.
        double first = bins.get(0).values().lower();
        boolean lattice = bins.stream().allMatch(bin -> isStep(bin, first, gap));
        double origin = lattice ? first - gap / 2 : 0;
        // Elsewhere a power of two never cuts through a bin, whose width is such a power too.
        double width = lattice
                ? gap * Math.ceil(narrowest(bins, mostBars) / gap)
                : Math.scalb(2.0, Math.getExponent(narrowest(bins, mostBars)));
        Map<Double, Bar> bars = new LinkedHashMap<>();
        for (Bin bin : bins) {
            double left = origin + Math.floor((bin.values().lower() - origin) / width) * width;
            bars.computeIfAbsent(left, edge -> new Bar(edge, edge + width, new ArrayList<>()))
                    .bins
                    .add(bin);
        }
        return List.copyOf(bars.values());
    }

    private static boolean isStep(Bin bin, double first, double gap) {
        double steps = (bin.values().lower() - first) / gap;
        return bin.values().lower() == bin.values().upper() && Math.abs(steps - Math.rint(steps)) < 1e-3;
    }

    private static double narrowest(List<Bin> bins, int mostBars) {
        return bins.get(bins.size() - 1).values().upper() / mostBars
                - bins.get(0).values().lower() / mostBars;
    }

    private static double gap(List<Bin> bins) {
        return IntStream.range(1, bins.size())
                .mapToDouble(bin -> bins.get(bin).values().lower()
                        - bins.get(bin - 1).values().lower())
                .min()
                .orElse(1);
    }
}
