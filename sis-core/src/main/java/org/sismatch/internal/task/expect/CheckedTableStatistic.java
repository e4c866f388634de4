package org.sismatch.internal.task.expect;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.sismatch.api.Margins;
import org.sismatch.api.Statistic;
import org.sismatch.api.TableStatistic;
import org.sismatch.internal.plugin.Selection;
import org.sismatch.internal.problem.margins.PackedTable;

/** A plugin's statistic of tables, which sees them unpacked and answers for its own faults. */
final class CheckedTableStatistic implements Supplier<Statistic.Measure> {
    private final Selection<TableStatistic> statistic;
    private final Margins margins;
    private final Supplier<TableStatistic.Measure> measures;
    private final double tolerance;

    CheckedTableStatistic(Selection<TableStatistic> statistic, Margins margins) {
        this.statistic = statistic;
        this.margins = margins;
        measures = statistic.call(() -> statistic.plugin().prepare(margins, statistic.arguments()));
        tolerance = statistic.call(() -> statistic.plugin().tolerance(margins));
        if (!(tolerance >= 0 && Double.isFinite(tolerance))) {
            throw statistic.fault("gave the tolerance " + tolerance + ", but that must be finite and not negative");
        }
    }

    /** A measure of packed tables. */
    @Override
    public Statistic.Measure get() {
        TableStatistic.Measure measure = statistic.call(measures::get);
        PackedTable table = new PackedTable(margins);
        return packed -> finite(() -> measure.of(table.read(packed)));
    }

    double tolerance() {
        return tolerance;
    }

    /** The statistic of the margins' own table, if they have one. */
    Optional<Double> observed() {
        return margins.observed()
                .map(table -> get().of(new PackedTable(margins).read(table).packed()));
    }

    Optional<TableStatistic.Term> term() {
        return statistic
                .call(() -> statistic.plugin().term(margins, statistic.arguments()))
                .map(term -> (row, column, count) -> finite(() -> term.of(row, column, count)));
    }

    private double finite(DoubleSupplier call) {
        double value;
        try {
            value = call.getAsDouble();
        } catch (Exception | Error thrown) {
            throw statistic.blame(thrown);
        }
        if (!Double.isFinite(value)) {
            throw statistic.fault("returned " + value + ", but a statistic must be finite");
        }
        return value;
    }
}
