package org.sismatch.families.internal.format;

/** Notices a last row or column that adds up the others, whatever it is called. */
final class Totals {
    /** Fewer true sums than this may be chance, unless both margins add up. */
    private static final int CONVINCING = 3;

    private static final double TOLERANCE = 1e-9;

    private final Line[] columns;
    private final Margin lastColumn = new Margin();
    private Line row = new Line();

    Totals(int columnCount) {
        columns = new Line[columnCount];
        for (int column = 0; column < columnCount; column++) {
            columns[column] = new Line();
        }
    }

    /** Takes every cell, row by row. */
    void add(int column, double value) {
        columns[column].add(value);
        row.add(value);
        if (column == columns.length - 1) {
            lastColumn.add(row);
            row = new Line();
        }
    }

    boolean inLastRow() {
        return isConvincing(lastRow(), lastColumn);
    }

    boolean inLastColumn() {
        return isConvincing(lastColumn, lastRow());
    }

    private Margin lastRow() {
        Margin margin = new Margin();
        for (Line column : columns) {
            margin.add(column);
        }
        return margin;
    }

    private static boolean isConvincing(Margin margin, Margin other) {
        return margin.addsUp && (margin.trueSums >= CONVINCING || (other.addsUp && margin.trueSums > 0));
    }

    private static final class Line {
        private double last;
        private double sumBefore;
        private int termsBefore;

        void add(double value) {
            sumBefore += last;
            termsBefore += last > 0 ? 1 : 0;
            last = value;
        }
    }

    private static final class Margin {
        private boolean addsUp = true;
        private int trueSums;

        void add(Line line) {
            addsUp &= Math.abs(line.last - line.sumBefore) <= TOLERANCE * line.last;
            trueSums += line.termsBefore > 1 ? 1 : 0;
        }
    }
}
