package org.sismatch.cli.internal.option;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sismatch.api.InputException;
import org.sismatch.cli.internal.output.LoadedData;
import org.sismatch.cli.internal.output.Words;
import org.sismatch.families.internal.table.DataTable;
import org.sismatch.request.Observation;

/** Takes truncated data from the named columns of a table. A refusal names the line, or the columns there are. */
final class ObservationReader {
    private static final int ABSENT = -1;
    private static final int MOST_NAMES = 50;

    /** Stands for infinity, since a table's numbers lie within a double's range. */
    private static final BigDecimal ENDLESS = BigDecimal.ONE.scaleByPowerOfTen(Double.MAX_EXPONENT);

    private final DataTable table;
    private final int value;
    private final int lower;
    private final int upper;
    private final int covariate;
    private final int event;
    private final boolean covariateIsFlag;

    ObservationReader(
            DataTable table,
            String value,
            @Nullable String lower,
            @Nullable String upper,
            String covariate,
            @Nullable String event) {
        this.table = table;
        this.value = find("--value", value);
        this.lower = lower == null ? ABSENT : find("--lower", lower);
        this.upper = upper == null ? ABSENT : find("--upper", upper);
        this.covariate = find("--covariate", covariate);
        this.event = event == null ? ABSENT : find("--event", event);
        covariateIsFlag = table.rows().stream()
                .allMatch(line -> line.isMissing(this.covariate)
                        || line.truth(this.covariate).isPresent());
    }

    LoadedData read(boolean dropIncomplete, String origin, List<String> notes) {
        refuseTotals();
        List<Written> rows = new ArrayList<>();
        List<Long> dropped = new ArrayList<>();
        for (DataTable.Line line : table.rows()) {
            List<String> missing = IntStream.of(value, lower, upper, covariate, event)
                    .distinct()
                    .filter(column -> column != ABSENT && line.isMissing(column))
                    .mapToObj(this::name)
                    .toList();
            if (missing.isEmpty()) {
                rows.add(written(line));
            } else if (dropIncomplete) {
                dropped.add(line.line());
            } else {
                throw new InputException("line " + line.line() + ": " + String.join(", ", missing)
                        + (missing.size() == 1 ? " is" : " are")
                        + " missing. Leave out such rows with --drop-incomplete"
                        + (lacksLimit(line) ? ", or write Inf or -Inf where there is no limit" : ""));
            }
        }
        if (rows.isEmpty() && !dropped.isEmpty()) {
            throw new InputException("every row has a missing cell, so none is left");
        }
        return new LoadedData(ranked(rows), dropped, origin, notes);
    }

    /** A spreadsheet's closing line of sums would pass for one more observation. */
    private void refuseTotals() {
        List<DataTable.Line> lines = table.rows();
        for (int column = 0; !lines.isEmpty() && column < table.header().size(); column++) {
            DataTable.Line last = lines.get(lines.size() - 1);
            int label = column;
            if (last.text(label).matches("(?i)((grand )?totals?|sum|mean|average):?")
                    && lines.stream()
                                    .filter(line -> line.text(label).equals(last.text(label)))
                                    .count()
                            == 1) {
                throw new InputException("line " + last.line() + " is labelled '" + last.text(label)
                        + "', so it seems to sum up the rows above. Remove it, or rename it if it is an observation");
            }
        }
    }

    private boolean lacksLimit(DataTable.Line line) {
        return IntStream.of(lower, upper).anyMatch(column -> column != ABSENT && line.isMissing(column));
    }

    private Written written(DataTable.Line line) {
        BigDecimal y = number(line, value);
        BigDecimal from = lower == ABSENT ? ENDLESS.negate() : number(line, lower);
        BigDecimal to = upper == ABSENT ? ENDLESS : number(line, upper);
        BigDecimal z = covariateIsFlag
                ? BigDecimal.valueOf(line.truth(covariate).orElseThrow() ? 1 : 0)
                : number(line, covariate);
        boolean happened = event == ABSENT
                || line.truth(event).orElseThrow(() -> wrong(line, event, "1 or 0, TRUE or FALSE, yes or no"));
        if (isEndless(y)) {
            throw wrong(line, value, "finite");
        }
        if (y.compareTo(from) < 0) {
            throw outside(line, "below its own lower", lower);
        }
        if (y.compareTo(to) > 0) {
            throw outside(line, "above its own upper", upper);
        }
        return new Written(y, from, to, z, happened);
    }

    /** The test needs only the numbers' order, which ranks keep where doubles would tie, as with nanosecond times. */
    private static List<Observation> ranked(List<Written> rows) {
        BigDecimal[] values = rows.stream()
                .flatMap(row -> Stream.of(row.value, row.lower, row.upper))
                .filter(number -> !isEndless(number))
                .sorted()
                .toArray(BigDecimal[]::new);
        BigDecimal[] covariates = rows.stream().map(Written::covariate).sorted().toArray(BigDecimal[]::new);
        return rows.stream()
                .map(row -> new Observation(
                        rank(row.value, values),
                        rank(row.lower, values),
                        rank(row.upper, values),
                        rank(row.covariate, covariates),
                        row.event))
                .toList();
    }

    /** The searches for equal numbers take one path, and so end at one place. */
    private static double rank(BigDecimal number, BigDecimal[] sorted) {
        return isEndless(number) ? number.signum() * Double.POSITIVE_INFINITY : Arrays.binarySearch(sorted, number);
    }

    private static boolean isEndless(BigDecimal number) {
        return number.abs().compareTo(ENDLESS) == 0;
    }

    private BigDecimal number(DataTable.Line line, int column) {
        return line.decimal(column).orElseGet(() -> {
            double infinity = line.infinity(column).orElseThrow(() -> wrong(line, column, "a number"));
            return infinity > 0 ? ENDLESS : ENDLESS.negate();
        });
    }

    private InputException outside(DataTable.Line line, String side, int limit) {
        return new InputException("line " + line.line() + ": the value " + Words.inert(line.text(value)) + " is " + side
                + " limit " + Words.inert(line.text(limit)));
    }

    private InputException wrong(DataTable.Line line, int column, String expected) {
        return new InputException("line " + line.line() + ": " + name(column) + " must be " + expected + ", but is '"
                + Words.inert(line.text(column)) + "'");
    }

    /** The column of exactly this name, or else the only one that differs from it in case or spaces. */
    private int find(String option, String wanted) {
        int[] found = columnsWhere(wanted::equals);
        if (found.length == 0) {
            found = columnsWhere(name -> folded(name).equals(folded(wanted)));
        }
        if (found.length == 1) {
            return found[0];
        }
        if (found.length > 1) {
            throw new InputException(option + " '" + wanted + "' fits more than one column: "
                    + Arrays.stream(found)
                            .mapToObj(column -> name(column) + " (column " + (column + 1) + ")")
                            .collect(Collectors.joining(", ")));
        }
        int width = table.header().size();
        throw new InputException(option + ": there is no column '" + wanted + "'; the columns are "
                + IntStream.range(0, width)
                        .limit(MOST_NAMES)
                        .mapToObj(this::name)
                        .collect(Collectors.joining(", "))
                + (width > MOST_NAMES ? " and " + (width - MOST_NAMES) + " more" : ""));
    }

    private int[] columnsWhere(Predicate<String> test) {
        return IntStream.range(0, table.header().size())
                .filter(column -> test.test(table.header().get(column)))
                .toArray();
    }

    private static String folded(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC)
                .replaceAll("\\s", "")
                .toLowerCase(Locale.ROOT);
    }

    private String name(int column) {
        return "'" + Words.inert(table.header().get(column)) + "'";
    }

    /** A row's numbers to their last digit. */
    private record Written(BigDecimal value, BigDecimal lower, BigDecimal upper, BigDecimal covariate, boolean event) {}
}
