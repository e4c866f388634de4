package org.sismatch.families.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sismatch.families.internal.format.Formats.guess;
import static org.sismatch.families.internal.format.Formats.show;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sismatch.api.Weighting;
import org.sismatch.families.internal.testing.Typed;

/** The fixtures were written by NumPy and SciPy. */
class BinaryFormatsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "big-fortran.npy",
                "half.npy",
                "csr.npz",
                "csc.npz",
                "coo.npz",
                "dia.npz",
                "bsr.npz",
                "dense.mat",
                "problem.mat"
            })
    void readsEachLayout(String file) throws IOException {
        assertThat(show(guess(Typed.of(fixture(file))))).isEqualTo("1 2 0 0; 0 0 3 4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"complex.npy", "complex.mat"})
    void complexEntriesNeedAWeighting(String file) throws IOException {
        Typed input = Typed.of(fixture(file));

        assertThat(show(guess(input.weighted(Weighting.SQUARED)))).isEqualTo("1 4 0 0; 0 0 9 16");
        assertThatThrownBy(() -> guess(input)).hasMessageContainingAll("is complex", "--weights absolute");
    }

    @Test
    void onlyAStoredZeroIsAnEdgeAmongLogarithms() throws IOException {
        assertThat(guess(Typed.of(fixture("half.npy")).weighted(Weighting.LOG)).edges())
                .isEqualTo(8);
        assertThat(guess(Typed.of(fixture("csr.npz")).weighted(Weighting.LOG)).edges())
                .isEqualTo(4);
    }

    @Test
    void readsFlagsAndEveryDigit() throws IOException {
        assertThat(show(guess(Typed.of(fixture("unsigned.npy"))))).isEqualTo("18446744073709551615 0");
        assertThat(show(guess(Typed.of(fixture("logical.mat"))))).isEqualTo("1 1 0 0; 0 0 1 1");
    }

    @Test
    void theUserChoosesAmongSeveralMatrices() throws IOException {
        Typed input = Typed.of(fixture("several.npz"));

        assertThatThrownBy(() -> guess(input)).hasMessageContainingAll("npz:array=N", "2 for 'B' (4 x 2)");
        assertThat(show(Formats.read(input, "npz:array=2"))).isEqualTo("1 0; 1 0; 0 1; 0 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            objects.npy |              |                 | pickle
            half.npy    | (2, 4), }___ | (20000,9999)    | past the limit
            half.npy    | (2, 4), }___ | (99999999,0)    | past the limit
            half.npy    | (2, 4), }___ | (9000, 9000)    | ends early
            half.npy    | (2, 4)       | (8,  )          | 1 dimension
            half.npy    | <f2          | <U2             | holds text
            """)
    void refusesByName(String file, String old, String changed, String message) throws IOException {
        String bytes = new String(fixture(file), StandardCharsets.ISO_8859_1);
        String input = old == null ? bytes : bytes.replace(old.replace('_', ' '), changed);

        assertThatThrownBy(() -> guess(binary(input))).hasMessageContaining(message);
    }

    @Test
    void namesTheBinaryFilesThatItDoesNotRead() {
        assertThatThrownBy(() -> guess(binary("(\u00b5/\u00fd\0"))).hasMessageContaining("zstd -d");
        assertThatThrownBy(() -> guess(binary("\u0080\4\u0095\0"))).hasMessageContaining("pickle");
        assertThatThrownBy(() -> guess(binary("MATLAB 7.3 MAT-file" + " ".repeat(105) + "\0\2IM")))
                .hasMessageContainingAll("7.3", "-v7");
    }

    @Test
    void anInfinityOfTheWrongSignIsNotDroppedInSilence() throws IOException {
        String header = "{'descr':'>f2','fortran_order':False,'shape':(1,2)}";
        String zeroAndInfinity = "\u0093NUMPY\1\0" + (char) header.length() + "\0" + header + "\0\0\174\0";
        Typed logs = binary(zeroAndInfinity).weighted(Weighting.LOG);
        Typed costs = binary(zeroAndInfinity).weighted(Weighting.COST);
        assertThat(List.of(guess(logs), guess(costs))).allMatch(graph -> graph.edges() == 1);
        assertThat(logs.notes()).isEqualTo("Infinity was read as no edge");
        assertThat(costs.notes()).isEmpty();
    }

    static byte[] fixture(String name) throws IOException {
        try (InputStream in = BinaryFormatsTest.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        }
    }

    private static Typed binary(String bytes) {
        return Typed.of(bytes.getBytes(StandardCharsets.ISO_8859_1));
    }
}
