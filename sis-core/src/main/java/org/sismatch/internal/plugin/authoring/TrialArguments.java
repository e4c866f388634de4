package org.sismatch.internal.plugin.authoring;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sismatch.api.Parameter;
import org.sismatch.api.Plugin;
import org.sismatch.internal.plugin.Listed;
import org.sismatch.internal.plugin.Selection;

/** Finds small values for a provider's parameters. */
final class TrialArguments {
    private static final int MAX_IN_GRID = 80;
    private static final int NUMBERS = 10;
    private static final int REQUIRED_NUMBERS = 3;

    private TrialArguments() {}

    /** The defaults; then, one at a time, each other word of a choice and a few values of each required number. */
    static <T extends Plugin> List<Selection<T>> variants(Listed listed, Class<T> contract) {
        Map<String, String> base = new LinkedHashMap<>();
        Map<String, List<String>> others = new LinkedHashMap<>();
        for (Parameter<?> parameter : listed.provider().parameters()) {
            if (parameter.defaultValue().isPresent()) {
                String usual = parameter.defaultValue().get().toString();
                others.put(
                        parameter.name(),
                        words(parameter).stream()
                                .filter(word -> !word.equals(usual))
                                .toList());
            } else {
                List<String> values = values(parameter, REQUIRED_NUMBERS);
                base.put(parameter.name(), values.get(0));
                others.put(parameter.name(), values.stream().skip(1).toList());
            }
        }
        List<Map<String, String>> settings = new ArrayList<>(List.of(base));
        others.forEach((name, values) -> values.forEach(value -> settings.add(with(base, name, value))));
        return select(listed, contract, settings);
    }

    /** Combinations of small values of all parameters, the smallest first. */
    static <T extends Plugin> List<Selection<T>> grid(Listed listed, Class<T> contract) {
        List<Combination> combinations = List.of(new Combination(Map.of(), 0));
        for (Parameter<?> parameter : listed.provider().parameters()) {
            List<String> values = values(parameter, NUMBERS);
            List<Combination> longer = new ArrayList<>();
            for (Combination shorter : combinations) {
                if (parameter.defaultValue().isPresent()) {
                    longer.add(shorter);
                }
                for (int index = 0; index < values.size(); index++) {
                    longer.add(new Combination(
                            with(shorter.values(), parameter.name(), values.get(index)), shorter.size() + index));
                }
            }
            combinations = longer.stream()
                    .sorted(Comparator.comparingInt(Combination::size))
                    .limit(MAX_IN_GRID)
                    .toList();
        }
        return select(
                listed, contract, combinations.stream().map(Combination::values).toList());
    }

    private static <T extends Plugin> List<Selection<T>> select(
            Listed listed, Class<T> contract, List<Map<String, String>> settings) {
        return settings.stream().map(values -> listed.select(contract, values)).toList();
    }

    private static List<String> values(Parameter<?> parameter, int numbers) {
        return isNumber(parameter) ? numbers(parameter, numbers) : words(parameter);
    }

    private static boolean isNumber(Parameter<?> parameter) {
        return parameter.landmarks().get(0) instanceof Number;
    }

    /** The words of a choice or a flag; none for a number. */
    private static List<String> words(Parameter<?> parameter) {
        return isNumber(parameter)
                ? List.of()
                : parameter.landmarks().stream().map(Object::toString).toList();
    }

    /** The least values from 0 on, or from the least one allowed; fractions too where the range is short. */
    private static List<String> numbers(Parameter<?> parameter, int count) {
        List<?> ends = parameter.landmarks();
        boolean whole = ends.get(0) instanceof Integer;
        BigDecimal least = new BigDecimal(ends.get(0).toString());
        BigDecimal most = new BigDecimal(ends.get(1).toString());
        BigDecimal from = most.signum() > 0 ? least.max(BigDecimal.ZERO) : least;
        BigDecimal span = most.subtract(from);
        Stream<BigDecimal> steps = IntStream.range(0, count).mapToObj(BigDecimal::valueOf);
        Stream<BigDecimal> shares = span.compareTo(BigDecimal.valueOf(count)) > 0
                ? Stream.empty()
                : Stream.of("0.5", "1").map(share -> span.multiply(new BigDecimal(share)));
        return Stream.concat(steps, shares)
                .map(from::add)
                .map(BigDecimal::stripTrailingZeros)
                .filter(value -> value.compareTo(most) <= 0 && (!whole || value.scale() <= 0))
                .sorted()
                .map(BigDecimal::toPlainString)
                .distinct()
                .limit(count)
                .toList();
    }

    private static Map<String, String> with(Map<String, String> values, String name, String value) {
        Map<String, String> more = new LinkedHashMap<>(values);
        more.put(name, value);
        return more;
    }

    private record Combination(Map<String, String> values, int size) {}
}
