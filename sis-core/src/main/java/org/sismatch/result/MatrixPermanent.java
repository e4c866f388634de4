package org.sismatch.result;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;

/** The permanent of a matrix whose entries may be negative or complex. It never has a sampling error. Callers use it and do not implement it. */
public interface MatrixPermanent extends Result {
    /** {@return the value, unless the run ended before it was done} */
    Optional<Value> value();

    /** {@return every digit, if all entries are whole numbers or Gaussian integers, and the value is real} */
    Optional<BigInteger> count();

    /** {@return why every term is 0, if it is: some rows that have too few columns} */
    Optional<String> obstacle();

    /**
     * A complex number with a proven error. Neither part has a digit past the leading one of that error. Its {@code
     * toString} is such as "0.25 - 1.5i", without the error.
     */
    interface Value {
        /** {@return the real part; 0 if it is within the error of 0} */
        BigDecimal real();

        /** {@return the imaginary part, likewise} */
        BigDecimal imaginary();

        /** {@return how far the permanent can lie from this number; 0 if that has every digit} */
        BigDecimal absoluteError();
    }
}
