package org.sismatch.result;

import java.util.List;

/**
 * What was read from a file or a stream, with how it was read. Callers use it and do not implement it.
 *
 * @param <T> a graph or a matrix
 */
public interface Parsed<T> {
    /** {@return the graph or the matrix} */
    T value();

    /** {@return the name of the format that read it} */
    String format();

    /** {@return what was assumed or skipped while reading, in short phrases} */
    List<String> notes();
}
