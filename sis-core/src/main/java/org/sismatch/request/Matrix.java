package org.sismatch.request;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.sismatch.api.InputException;

/**
 * A matrix whose entries may be negative or complex, for a permanent. Immutable.
 *
 * <pre>{@code
 * sis.permanent(Matrix.of(new double[][] {{1, -2}, {3, 4}}), Settings.defaults()); // -2
 * }</pre>
 */
public final class Matrix {
    private final int rows;
    private final int columns;
    private final List<Entry> entries;

    /** One entry of a matrix. */
    public static final class Entry {
        private final int row;
        private final int column;
        private final Number real;
        private final Number imaginary;

        /**
         * Makes an entry. A part that is a {@link Long} or a {@link BigInteger} keeps its every digit; any other is read as
         * a double.
         *
         * @param row its row, from 0
         * @param column its column, from 0
         * @param real its real part
         * @param imaginary its imaginary part
         * @throws InputException if a part is not finite as a double
         */
        public Entry(int row, int column, Number real, Number imaginary) {
            if (!Double.isFinite(real.doubleValue()) || !Double.isFinite(imaginary.doubleValue())) {
                throw new InputException("the entry in row " + (row + 1) + ", column " + (column + 1)
                        + " must be finite, and below about 1e308");
            }
            this.row = row;
            this.column = column;
            this.real = real;
            this.imaginary = imaginary;
        }

        /** {@return its row, from 0} */
        public int row() {
            return row;
        }

        /** {@return its column, from 0} */
        public int column() {
            return column;
        }

        /** {@return its real part} */
        public Number real() {
            return real;
        }

        /** {@return its imaginary part} */
        public Number imaginary() {
            return imaginary;
        }
    }

    /**
     * Makes a sparse matrix.
     *
     * @param rows the number of rows
     * @param columns the number of columns
     * @param entries in any order, with at most one for each place; all other places hold 0
     * @throws IndexOutOfBoundsException if an entry lies outside the matrix
     */
    public Matrix(int rows, int columns, List<Entry> entries) {
        this.rows = rows;
        this.columns = columns;
        this.entries = List.copyOf(entries);
        for (Entry entry : this.entries) {
            Objects.checkIndex(entry.row, rows);
            Objects.checkIndex(entry.column, columns);
        }
    }

    /** {@return the real matrix with these rows, which must be equally long} */
    public static Matrix of(double[][] real) {
        return of(real, new double[real.length][real.length == 0 ? 0 : real[0].length]);
    }

    /** {@return the complex matrix with these two parts, which must have one shape} */
    public static Matrix of(double[][] real, double[][] imaginary) {
        if (real.length != imaginary.length) {
            throw new InputException(
                    "the real part has " + real.length + " rows, but the imaginary part has " + imaginary.length);
        }
        int width = real.length == 0 ? 0 : real[0].length;
        List<Entry> entries = new ArrayList<>();
        for (int row = 0; row < real.length; row++) {
            if (real[row].length != width || imaginary[row].length != width) {
                throw new InputException("row " + (row + 1) + " does not have " + width + " entries, as row 1 has");
            }
            for (int column = 0; column < width; column++) {
                if (real[row][column] != 0 || imaginary[row][column] != 0) {
                    entries.add(new Entry(row, column, real[row][column], imaginary[row][column]));
                }
            }
        }
        return new Matrix(real.length, width, entries);
    }

    /** {@return the number of rows} */
    public int rows() {
        return rows;
    }

    /** {@return the number of columns} */
    public int columns() {
        return columns;
    }

    /** {@return the entries that were given} */
    public List<Entry> entries() {
        return entries;
    }

    @Override
    public String toString() {
        return rows + " x " + columns + ", " + entries.size() + " entries";
    }
}
