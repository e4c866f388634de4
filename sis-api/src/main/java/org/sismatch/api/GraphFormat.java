package org.sismatch.api;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Answers: which graph is in this file? */
public interface GraphFormat extends Plugin {
    /**
     * Judges from its name and first bytes whether an input has this format. The best fit among all formats reads it.
     *
     * @param input the file or stream
     * @return how well it fits
     * @throws IOException if it cannot be read
     */
    Fit fit(Input input) throws IOException;

    /**
     * Reads the graph. A format that lists edges also calls {@link Input#markAsEdgeList}.
     *
     * @param input the file or stream
     * @param arguments the values of {@link #parameters()}
     * @return the graph
     * @throws InputException if the content is malformed; the message names the line and the cause
     * @throws IOException if it cannot be read
     */
    Graph read(Input input, Arguments arguments) throws IOException;

    /**
     * Reads the input as a table of data, such as observations, if the format can hold one.
     *
     * @param input the file or stream
     * @param arguments the values of {@link #parameters()}
     * @return the header and then the other rows, all equally long; they stay usable once the input is closed
     * @throws InputException if the content is malformed; by default, always
     * @throws IOException if it cannot be read
     */
    default List<DataRow> readRows(Input input, Arguments arguments) throws IOException {
        throw new InputException(
                "the format " + name()
                        + " holds graphs only; for a table of data, use --format table, which takes the keys separator, decimal, encoding, sheet");
    }

    /** One row of a table of data. Columns are numbered from 0. */
    interface DataRow {
        /** The bundled format that reads tables of data unless another is named. */
        String DEFAULT_FORMAT = "table";

        /** {@return its line in the file, from 1} */
        long line();

        /** {@return its cells, without quotes and outer spaces} */
        List<String> cells();

        /**
         * {@return whether a cell is empty, or marks a missing value}
         *
         * @param column a column
         */
        boolean isMissing(int column);

        /**
         * {@return a cell's finite number, if it is one}
         *
         * @param column a column
         * @throws InputException if the number is ambiguous, or past a double's range
         */
        Optional<BigDecimal> number(int column);

        /**
         * {@return what a cell such as yes, FALSE, 1 or 0 says; nothing for any other}
         *
         * @param column a column
         */
        Optional<Boolean> truth(int column);
    }

    /** How well an input fits a format, from worst to best. */
    enum Fit {
        /** It does not have this format. */
        NONE,
        /** Nothing speaks against it: the choice when no format fits better. */
        POSSIBLE,
        /** Its name or its layout suggests this format. */
        LIKELY,
        /** It declares this format, by a banner or a magic number. */
        CERTAIN
    }

    /** A file or standard input, as the host hands it to a format. Plugins use it and do not implement it. */
    interface Input {
        /** {@return the file's name without its folder and any {@code .gz} or {@code .bz2}; empty for a stream} */
        String name();

        /**
         * Opens the content from its start, unpacked if it was compressed. May be called many times.
         *
         * @return a stream that the caller closes
         * @throws IOException if it cannot be read
         */
        InputStream open() throws IOException;

        /** {@return whether only the places of the non-zero entries matter, so that any sign is welcome} */
        boolean pattern();

        /**
         * {@return how the entries give the weights} A format that passes this to {@link GraphBuilder#weighting} may then
         * add entries of any sign, and zeros. To the graph of any other format the host applies it afterwards.
         */
        default Weighting weighting() {
            return Weighting.PLAIN;
        }

        /** {@return which matchings the user means} The host applies the rules; a format may only read more carefully for them. */
        default MatchingRules rules() {
            return MatchingRules.PERFECT;
        }

        /** {@return everyone who takes part, if the user has listed them; otherwise nobody} */
        default Set<String> names() {
            return Set.of();
        }

        /**
         * {@return where to tell each entry, if the entries themselves are wanted, whatever their sign} A format that can
         * hold negative or complex entries then gives each that is not zero an edge of any weight, and tells it here. An
         * edge that was not told has its weight as its entry.
         */
        default Optional<SignedEntries> signedEntries() {
            return Optional.empty();
        }

        /**
         * Tells the host, during {@link GraphFormat#read}, that the input lists edges and holds no matrix. Where the rows
         * are paired among themselves, one edge then stands for both directions.
         */
        default void markAsEdgeList() {}

        /**
         * Tells the user of a choice made while reading, such as a title line that was skipped.
         *
         * @param remark a short phrase
         */
        void note(String remark);
    }

    /** Takes the entries of a matrix that may be negative or complex. */
    @FunctionalInterface
    interface SignedEntries {
        /**
         * Takes one entry. A part that is a {@code Long} or a {@code BigInteger} keeps its every digit.
         *
         * @param row its row in the graph, from 0
         * @param column its column, from 0
         * @param real its real part
         * @param imaginary its imaginary part
         */
        void accept(int row, int column, Number real, Number imaginary);
    }
}
