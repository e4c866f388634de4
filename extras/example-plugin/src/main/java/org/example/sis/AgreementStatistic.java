package org.example.sis;

import com.google.auto.service.AutoService;
import java.util.Optional;
import java.util.function.Supplier;
import org.sismatch.api.Arguments;
import org.sismatch.api.Margins;
import org.sismatch.api.TableStatistic;

/** A statistic of tables with fixed margins. It is a sum over cells, and says so to get exact tails on larger tables. */
@AutoService(TableStatistic.class)
public final class AgreementStatistic implements TableStatistic {
    @Override
    public String name() {
        return "agreement";
    }

    @Override
    public String description() {
        return "The sum of the diagonal: how often two raters agree";
    }

    @Override
    public Supplier<Measure> prepare(Margins margins, Arguments arguments) {
        return () -> table -> {
            int sum = 0;
            for (int row = 0; row < margins.rows(); row++) {
                for (int cell = table.firstCell(row); cell < table.endCell(row); cell++) {
                    sum += table.column(cell) == row ? table.count(cell) : 0;
                }
            }
            return sum;
        };
    }

    @Override
    public Optional<Term> term(Margins margins, Arguments arguments) {
        return Optional.of((row, column, count) -> row == column ? count : 0);
    }
}
