package org.sismatch.internal.task;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sismatch.api.Graph;
import org.sismatch.api.InputException;
import org.sismatch.api.Statistic;
import org.sismatch.internal.montecarlo.summary.ValueSummary;
import org.sismatch.internal.plugin.Catalog;
import org.sismatch.internal.plugin.Selection;
import org.sismatch.internal.problem.Reduction;
import org.sismatch.internal.solve.Recipe;
import org.sismatch.request.Settings;

/** What {@code --where} asks of a matching: a value or a bound for each of some statistics. */
public final class Conditions {
    /** A statistic's spec may hold an equals sign itself, so the relation is the last one. */
    private static final Pattern FORM = Pattern.compile("(.*[^<>=!\\s])\\s*(<=|>=|==?)\\s*([^<>=]+)");

    private final List<Condition> conditions;
    private final boolean bundled;

    private record Condition(Selection<Statistic> statistic, String relation, BigDecimal value) {
        DoublePredicate test() {
            double bound = value.doubleValue();
            boolean below = relation.equals("<=");
            boolean above = relation.equals(">=");
            return found -> ValueSummary.tie(bound, found) || (below && found < bound) || (above && found > bound);
        }

        @Override
        public String toString() {
            return statistic.spec() + relation + Recipe.text(value.doubleValue());
        }
    }

    /** Refuses a condition that is malformed, or that names no statistic. */
    public Conditions(Catalog catalog, Settings settings) {
        conditions = settings.conditions().stream()
                .map(typed -> parse(typed, catalog))
                .toList();
        bundled = conditions.stream().allMatch(each -> catalog.isBundled(Statistic.class, each.statistic));
    }

    private static Condition parse(String typed, Catalog catalog) {
        Matcher parts = FORM.matcher(typed.strip());
        if (!parts.matches()) {
            throw new InputException(
                    "--where takes STATISTIC=VALUE, or <= or >= in quotes, such as cycles=1, but is '" + typed + "'");
        }
        String fault = "--where needs a number after " + parts.group(2) + ", but is '" + typed + "'";
        try {
            BigDecimal value = new BigDecimal(parts.group(3));
            if (Double.isInfinite(value.doubleValue())) {
                throw new InputException(fault);
            }
            return new Condition(
                    catalog.select(Statistic.class, parts.group(1)),
                    parts.group(2).replace("==", "="),
                    value);
        } catch (NumberFormatException notANumber) {
            throw new InputException(fault, notANumber);
        }
    }

    public boolean isEmpty() {
        return conditions.isEmpty();
    }

    /** A third party's statistic may read the edges, so it needs the complement of any exclusions. */
    public boolean needEveryEdge() {
        return !bundled;
    }

    /** One test of reduced matchings for each thread. The statistics see this graph. */
    public Supplier<Predicate<int[]>> tests(Reduction reduction, Graph graph) {
        List<CheckedMeasures> measures = conditions.stream()
                .map(each -> new CheckedMeasures(each.statistic, reduction, graph))
                .toList();
        return () -> {
            Predicate<int[]> all = columns -> true;
            for (int index = 0; index < conditions.size(); index++) {
                Statistic.Measure measure = measures.get(index).get();
                DoublePredicate test = conditions.get(index).test();
                all = all.and(columns -> test.test(measure.of(columns)));
            }
            return all;
        };
    }

    /** In one form for all orders and spellings, so that a checkpoint can hold it. */
    @Override
    public String toString() {
        return conditions.stream().map(Condition::toString).sorted().distinct().collect(Collectors.joining(" and "));
    }
}
