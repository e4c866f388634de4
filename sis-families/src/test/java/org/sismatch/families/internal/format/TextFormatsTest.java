package org.sismatch.families.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sismatch.api.InputException;
import org.sismatch.families.internal.testing.Typed;

class TextFormatsTest {
    @Test
    void aDictionaryListsEdgesUnlessItHoldsAMatrix() throws IOException {
        Typed adjacency = Typed.of("{'a': ['b'], 'c': []}");
        Typed matrix = Typed.of("{'matrix': [[0, 1]]}");
        Formats.guess(adjacency);
        Formats.guess(matrix);

        assertThat(adjacency.isEdgeList()).isTrue();
        assertThat(matrix.isEdgeList()).isFalse();
    }

    @Test
    void aSizeLineMayBeInUtf16() throws IOException {
        for (String encoding : List.of("UTF-16LE", "UTF-16BE")) {
            assertThat(Formats.show(Formats.guess(Typed.of("\ufeff2\r\n1 2\r\n3 4\r\n".getBytes(encoding)))))
                    .isEqualTo("1 2; 3 4");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            // a remark / {"matrix": [[7]]}                                       | 7
            {"n": 2, "matrix": [[1, 2], [0, 3]]}                                  | 1 2; 0 3
            {"columns": ["c", "d"], "index": ["a", "b"], "data": [[1, 2], [0, 3]]} | 1 2; 0 3 (a b by c d)
            {"edges": [["a", "c", 2], ["b", "d", 3]]}                             | 2 0; 0 3 (a b by c d)
            g = {'a': ['c', 'd'], / 'b': {'d'}, 'e': set(),}                      | 1 1; 0 1; 0 0 (a b e by c d)
            {"graph": {"a": ["b"], "b": ["a"]}}                                   | 0 1; 1 0 (a b by a b)
            {0: [0, 1], 1: [1]}                                                   | 1 1; 0 1 (0 1 by 0 1)
            {"a": [1, 1], "b": [0, 2.5]}                                          | 1 1; 0 2.5 (a b by 1 2)
            {'a': {'c': 2}, 'b': {'c': {}, 'd': {'weight': np.float64(0.5)}}}     | 2 0; 1 0.5 (a b by c d)
            {"source": ["a", "a"], "target": ["c", "d"], "w": [2, 3]}             | 2 3 (a by c d)
            0 1 {} / 1 0 {'weight': 2.5, 'colour': 'dark red'}                    | 0 1; 2.5 0
            (0, 0) (0, 1) {}                                                      | 1 ((0, 0) by (0, 1))
            Ana B,Mon,{} / Cy,Mon,{}                                              | 1; 1 (Ana B Cy by Mon)
            2 / 1 2 / 3 4                                                         | 1 2; 3 4
            2 3 / 1,2,0 / 3,4,5                                                   | 1 2 0; 3 4 5
            3 / 110 / 011 / 101                                                   | 1 1 0; 0 1 1; 1 0 1
            3,, / 1,1,0 / 0,1,1 / 1,0,1                                           | 3 0 0; 1 1 0; 0 1 1; 1 0 1
            ,a,b / p,x, / q,x,x / ,, / x = free,, / Source: the office            | 1 0; 1 1 (p q by a b)
            ,a,b / p,x, / Ana Maria,,                                             | 1 0; 0 0 (p Ana Maria by a b)
            ,a,b / p,1,0 / # a remark, in three, parts / q,1,1                    | 1 0; 1 1 (p q by a b)
            """)
    void reads(String text, String expected) throws IOException {
        assertThat(Formats.show(Formats.guess(Formats.typed(text)))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"a": ["c"], "a": ["d"]}                                       | 'a' is given twice
            {"a": ["c"], "b": ["d"]                                        | ends early
            {"a": range(3)}                                                | calls 'range'
            {"x": [(1, 2), (2, 1), (3, 1)]}                                | a matrix or an edge list
            {"links": [{"source": 0, "target": 1}]}                        | node-link
            who,45658,45689,45717 / p,0.5,2,1 / q,1,3,1                    | may be names or entries
            3 / 1 2 0 / 3 4 5                                              | gives the size 3 x 3
            ,a,b / p,1,0 / % done,1,3 / q,1,1                              | '% done' may begin a comment or a row
            `# of staff,1,3 / q,1,1`                                       | may begin a comment or a row
            a b / #x 1 3 / q 1 1                                           | may begin a comment or a row
            ,a,b / p,x, / q,x,x / x = free,,                               | line 4, column 1: 'x = free' may be a footnote
            ,a,b / p,x, / q,x,x /  / Draft,,                               | may be a footnote
            ,a,b / p,1,0 / q,1,1 / Draft,,                                 | may be a footnote
            ,a,b,, / p,1,0,,ask me / q,1,1,,                               | line 2, column 5: 'ask me' lies beside the table
            c a path / p edge 3 2 / e 1 2 / e 2 3                          | DIMACS
            <?xml version='1.0'?> / <graphml>                              | GraphML
            DQc                                                            | graph6
            C1=CC=CC=C1                                                    | SMILES
            title / 3 1 1 1 / RUA 1 1 1 0 / (26I3) (40I2) (3E25.16)        | Harwell-Boeing
            A = / Columns 1 through 2 / 1 2 / Column 3 / 3                 | MATLAB
            1.0e+03 * / 1.5 2.5 / 3.5 1.0                                  | MATLAB
            [,1] [,2] / [1,] 1 2 / [2,] 3 4 / [,3] / [1,] 5 / [2,] 6       | wrapped
            a b c / p 1 2 0 / q 3 4 0 / r 1 1 1 / d / p 5 / q 7 / r 1       | wrapped
            a b / p 1 2 / q 3 4 / c d / p 5 6 / q 7 8                      | wrapped
            """)
    void refusesWithTheCause(String text, String message) {
        assertThatThrownBy(() -> Formats.guess(Formats.typed(text)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
