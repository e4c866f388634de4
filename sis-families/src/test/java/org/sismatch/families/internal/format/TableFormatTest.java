package org.sismatch.families.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sismatch.families.internal.format.Formats.guess;
import static org.sismatch.families.internal.format.Formats.read;
import static org.sismatch.families.internal.format.Formats.show;
import static org.sismatch.families.internal.format.Formats.typed;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sismatch.api.Graph;
import org.sismatch.api.InputException;
import org.sismatch.families.internal.testing.Typed;

class TableFormatTest {
    private static final String BITS = "1 1 0; 0 1 1; 1 0 1";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,1,0 / 0,1,1 / 1,0,1",
                "1, 1 ,0 /  0 ,1,\u00a01 / 1,0,1  ",
                "1,→1,→0 / 0,→1,→1 / 1,→0,→1",
                "1;1;0; / 0;1;1; / 1;0;1;",
                "1,1,0, / 0,1,1 / 1,0,1,,",
                ",,, / ,1,1,0 / ,0,1,1 / ,,, / ,1,0,1",
                "1→1→0 / 0→1→1 / 1→0→1",
                "  1   1→0 / 0→1 1 / 1 0 1 # last",
                "1,1,0 # first / 0,1,1 / #0,0,0 / 1,0,1",
                "\"1\",\"1\",\"0\" / \"0\", \"1\" ,\"1\" / 1,0,1",
                "sep=; / 1;1;0 / 0;1;1 / 1;0;1",
                "# made by hand, on Monday /  / % more / // and more / 1 1 0 / 0 1 1 / 1 0 1",
                "My matrix / 1,1,0 / 0,1,1 / 1,0,1",
                "The matrix of the shifts in May 2024 / 1 1 0 / 0 1 1 / 1 0 1",
                "```csv / 1,1,0 / 0,1,1 / 1,0,1 / ```",
                "110 / 011 / 101",
                "Shifts of May /  / 110 / 011 / 101",
                "x,x, / ,x,x / x,,x",
                "X;x;- / -;✓;x / x;.;x",
                "T T F / F T T / T F T",
                "TRUE,True,false / no,Yes,YES / y,n,y",
                "1.0,1e0,0.00 / -0,+1,100% / 1.,0e9,.1D1",
                "[[1, 1, 0], [0, 1, 1], [1, 0, 1]]",
                "[[1. 1. 0.] /  [0. 1. /   1.] /  [1. 0. 1.]]",
                "A = np.array([[ True,  True, False], / [False, True, True], / [True, False, True],], dtype=bool)",
                "[ /   [ /  1, /  1, /  0 ], / [0,1,1], # note / [1,0,1] / ]",
                "{{1, 1, 0}, {0, 1, 1}, {1, 0, 1}}",
                "[1, 1, 0] / [0, 1, 1] / [1, 0, 1]"
            })
    void readsAMatrixWithoutNames(String text) throws IOException {
        assertThat(show(guess(typed(text)))).isEqualTo(BITS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ,a,b,c / p,1,1,0 / q,0,1,1 / r,1,0,1                         | p q r by a b c
            who,a,b,c / p,1,1,0 / q,0,1,1 / r,1,0,1                      | p q r by a b c
            a,b,c / 1,1,0 / 0,1,1 / 1,0,1                                | 1 2 3 by a b c
            x,y,z / 1,1,0 / 0,1,1 / 1,0,1                                | 1 2 3 by x y z
            p,1,1,0 / q,0,1,1 / r,1,0,1                                  | p q r by 1 2 3
            ,x,y,t / x,1,1,0 / y,0,1,1 / t,1,0,1                         | x y t by x y t
            who,M,T,W / p,x,x, / q,,x,x / r,x,,x                         | p q r by M T W
            "V1" "V2" "V3" / "1" 1 1 0 / "2" 0 1 1 / "3" 1 0 1           | 1 2 3 by V1 V2 V3
            `  [,1] [,2] [,3] / [1,] 1 1 0 / [2,] 0 1 1 / [3,] 1 0 1`    | [1,] [2,] [3,] by [,1] [,2] [,3]
            `  [,1] [,2] [,3] / [1,] T T F / [2,] F T T / [3,] T F T`    | [1,] [2,] [3,] by [,1] [,2] [,3]
            `  a b c / [1,] TRUE TRUE FALSE / [2,] FALSE TRUE TRUE / [3,] TRUE FALSE TRUE` | [1,] [2,] [3,] by a b c
            ,0,1,2 / 0,1,1,0 / 1,0,1,1 / 2,1,0,1                         | 0 1 2 by 0 1 2
            `   0 1 2 / 0 1 1 0 / 1 0 1 1 / 2 1 0 1`                     | 0 1 2 by 0 1 2
            0,1,2 / 1,1,0 / 0,1,1 / 1,0,1                                | 1 2 3 by 0 1 2
            who,2021,2022,2024 / p,1,1,0 / q,0,1,1 / r,1,0,1             | p q r by 2021 2022 2024
            badge,a,b,c / 17,1,1,0 / 5,0,1,1 / 42,1,0,1                  | 17 5 42 by a b c
            who,1,2,3 / 1,1,1,0 / 2,0,1,1 / 3,1,0,1                      | 1 2 3 by 1 2 3
            `#,a,b,c / 1,1,1,0 / 2,0,1,1 / 3,1,0,1`                      | 1 2 3 by a b c
            ,a,7,c / p,1,1,0 / 8,0,1,1 / NA,1,0,1                        | p 8 NA by a 7 c
            ,a,b,c / "p, jr",1,1,0 / "q ""Q"" r",0,1,1 / "#3",1,0,1      | p, jr q "Q" r #3 by a b c
            ;a;b;c / p, jr;1;1;0 / q, sr;0;1;1 / r;1;0;1                 | p, jr q, sr r by a b c
            Rota,,, / Made,today,, / ,,, / ,a,b,c / p,x,x, / q,,x,x / r,x,,x | p q r by a b c
            Rota, May /  / ,a,b,c / p,1,1,0 / q,0,1,1 / r,1,0,1          | p q r by a b c
            Rota, for, May / ,a,b,c / p,1,1,0 / q,0,1,1 / r,1,0,1        | p q r by a b c
            Who works when / a b c / 1 1 0 / 0 1 1 / 1 0 1               | 1 2 3 by a b c
            ~ ~a~b~c~ / ~---~---~---~---~ / ~p~1~1~0~ / ~q~0~1~1~ / ~r~1~0~1~ | p q r by a b c
            """)
    void findsNames(String text, String names) throws IOException {
        assertThat(show(guess(typed(text)))).isEqualTo(BITS + " (" + names + ")");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            0,5;1,25 / 2;0                           |                       | 0.5 1.25; 2 0
            0,5 1,25 / 2 0,125                       |                       | 0.5 1.25; 2 0.125
            "0,5","1,25" / 2,0                       |                       | 0.5 1.25; 2 0
            1,250;2 / 3;0,5                          |                       | 1.25 2; 3 0.5
            1.250;2 / 3;0,5                          |                       | 1250 2; 3 0.5
            "1,250.5",2 / 3,0.5                      |                       | 1250.5 2; 3 0.5
            1.250,2 / 3,4                            |                       | 1.25 2; 3 4
            1,250;2 / 3;4                            | table:decimal=comma   | 1.25 2; 3 4
            1.250;2 / 3;4                            | table:decimal=point   | 1.25 2; 3 4
            1,2,3 / 4,5,6 / 7,8,9                    |                       | 1 2 3; 4 5 6; 7 8 9
            0,1,2 / 1,0,1 / 1,1,0                    |                       | 0 1 2; 1 0 1; 1 1 0
            1,2,3 / 4,5,6                            |                       | 1 2 3; 4 5 6
            1,2,3,4 / 5,6,7,8 / 9,1,2,3 / 4,5,6,7 / 8,9,1,2 |                | 1 2 3 4; 5 6 7 8; 9 1 2 3; 4 5 6 7; 8 9 1 2
            ,a,b / p,1,0 / q,0,1 / r,1,1             |                       | 1 0; 0 1; 1 1 (p q r by a b)
            ,a,b,c / p,1,1,2 / q,1,2,3 / r,2,3,5     | table:names=yes       | 1 1 2; 1 2 3; 2 3 5 (p q r by a b c)
            1,1 / 1,1                                |                       | 1 1; 1 1
            1,1 / 0,1                                |                       | 1 1; 0 1
            -,x / x,-                                |                       | 0 1; 1 0
            [[1, 2], [3, 4]]                         |                       | 1 2; 3 4
            1,2 / 3,4                                | table                 | 1 2; 3 4
            7                                        |                       | 7
            9007199254740993,1,0                     |                       | 9007199254740993 1 0
            ,a,b / p,, / q,x,x                       |                       | 0 0; 1 1 (p q by a b)
            ,a,b / p,x, / q,x,                       |                       | 1 0; 1 0 (p q by a b)
            p,x,,, /  / q,x,x,x,x / r,,x,,x          |                       | 1 0 0 0; 1 1 1 1; 0 1 0 1 (p q r by 1 2 3 4)
            ,a / p,2 / q,3                           |                       | 2; 3 (p q by a)
            id,a,b / 7,2,3 / 4,5,6                   |                       | 2 3; 5 6 (7 4 by a b)
            k,1,2 / p,2,3 / q,5,6                    | table:header=yes      | 2 3; 5 6 (p q by 1 2)
            k,1,2 / p,2,3 / q,5,6                    | table:header=no       | 1 2; 2 3; 5 6 (k p q by 1 2)
            ,5,7 / 2,,3 / 4,6,                       | table:header=no,names=no | 0 5 7; 2 0 3; 4 6 0
            """)
    void readsWeightsAndShapes(String text, String spec, String expected) throws IOException {
        assertThat(show(read(typed(text), spec))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1,1,0 / 1,1 / 0,1,1                          | line 2 has 2 cells
            1,1 / 1,1,0 / 0,1,1                          | line 1 has 2 cells
            1,1,0 / 1,1,0,1 / 0,1,1                      | line 2 has 4 cells
            1,1,0, / 1,1, / 0,1,1,                       | line 2 has 2 cells
            1101 / 101 / 0110                            | line 2 has 3 cells
            1O11 / 1011 / 0110                           | line 1
            1;1;0 / 1,1,0 / 0,1,1                        | line 1
            a,b,c / 1,1,0,1 / 1,0,1,1 / 0,1,1,1          | line 1 has 3 cells
            p,1 / q,1,0,1 / r,1,1,0                      | line 1 has 2 cells
            1,O,1 / 1,1,0 / 0,1,1                        | line 1, column 2: 'O' is not a number
            p,1,O,1 / q,1,1,0 / r,0,1,1                  | line 1, column 3: 'O'
            1,0,1 / l,1,0 / 0,1,1                        | line 2, column 1: 'l'
            NaN,NaN,NaN / 1,1,0 / 0,1,1                  | line 1, column 1: 'NaN'
            1,0,1 / #N/A,1,0 / 0,1,1                     | line 2, column 1: '#N/A'
            1,0,1 / 1,inf,0 / 0,1,1                      | line 2, column 2
            1,0,1 / 1,-2,0 / 0,1,1                       | negative, but a weight cannot be; for matchings, add --weights
            (1+2j) (1+0j) / (0+0j) (1+0j)                | complex, but a weight cannot be; for matchings, add --weights
            1e-400,1,1                                   | limit of double precision
            1e400,1,1                                    | limit of double precision
            0,5;1.5 / 1;1                                | '1.5' does not fit this file's decimal comma
            1.250;2 / 3;4                                | --format table:decimal=point or decimal=comma
            1,2 / 3,4                                    | both formats claim it
            1 1 2 / 1 2 3 / 2 1 4 / 2 2 5                | both formats claim it
            k,1,2 / p,2,3 / q,5,6                        | --format table:header=yes
            0,1,2 / .5,2,3 / .4,5,6 / .7,8,9             | --format table:header=yes
            k,a,b / 1,2.5,3 / 2,5,6                      | --format table:names=yes
            ,5,7 / 2,,3 / 4,6,                           | header=no,names=no
            ,1.25,0 / 2,0.75,1 / 0,3,0.5                 | header=no,names=no
            x,xx,x  / x,x,x / x,x,x                      | line 1, column 2: 'xx'
            50 % 20 % / 10 % 5 %                         | line 1, column 2: '%'
            name,Mon,Tue                                 | empty, apart from its names
            x,x, / x,x, / ,x,                            | only empty cells
            x,x,x / ,, / ,x,x                            | line 2 has only empty cells
            Ana,,, / Bob,x,,x / Cy,x,x,                  | line 1 may be a title or a row
            ,a,b,All / p,1,0,1 / q,1,1,2                 | totals
            ,a,b,Summe / p,x,,1 / q,,x,1 / Summe,1,1,2   | the last row is the sum of the others
            a,b,Razem / .5,1,1.5 / 2,2,4 / .1,.2,.3      | the last column is the sum of the others
            1,2,3,4 / 5,0,2,7 / 3,3,1,0 / 2,9,4,4 / 1,1,8,2 | --format table:header=yes
            1,.5,.2,.1 / 2,.3,0,.7 / 3,.9,.4,0 / 4,.1,.6,.8 | --format table:names=yes
            92,96,55,7 / x,x,,x / x,,x,x                 | --format table:header=yes
            574,1,0,1 / 395,0,1,1 / 936,1,1,0            | --format table:names=yes
            ,a,b,Total / p,1,0,1 / q,1,1,2               | totals
            ,a,b,c / p,1,0,1 / #7,1,1,0                  | line 3, column 1: '#7' may begin a comment or a row
            `#5,1,0,1 / p,0,1,1 / q,1,1,0`               | line 1, column 1: '#5' may begin a comment or a row
            ,a,b,c / p,1,0,1 /  / #7,1,1,0               | line 4, column 1: '#7' may begin a comment or a row
            a b / #1 1 1 / #2 1 0                        | line 2, column 1: '#1' may begin a comment or a row
            `#1,1,0,1 / #2,0,1,1`                        | comments, which start with #
            1;0;1 / #NV;1;0 / 0;1;1                      | line 2, column 1: '#NV'
            2020,2021,2022 / 0,1.2,0 / 0,9,6 / 1,5,0     | --format table:header=yes
            101,1,1,0 / 102,0,1,0 / 103,1,1,0 / 104,1,0,1 | --format table:names=yes
            ,a,b,c / p,1,0,1 / ,1,1,0 / r,1,1,1          | line 3, column 1: the empty cell should hold a name
            ,a,b / "p,1,0 / q,1,1                        | line 2 opens a quote
            [[1, 1], [1, 0]                              | ends early
            [[1, 1, 1], [1, 0], [1, 1, 1]]               | row 2 has 2 cells
            [[1, ..., 1], [1, 0, 1]]                     | '...' is not a number
            [[1, 1], [1, 0]] [[1]]                       | goes on after the end
            `# nothing /  / ,,`                          | empty
            """)
    void refusesWithThePlaceAndTheCause(String text, String message) {
        assertThatThrownBy(() -> guess(typed(text)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aPatternTakesAnySizeAndSign() throws IOException {
        assertThat(show(guess(typed("-1,1e-400,0 / 0+0j,1e400,0+2i / 7,-0.0,x").asPattern())))
                .isEqualTo(BITS);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-8, false",
        "UTF-16LE, true",
        "UTF-16LE, false",
        "UTF-16BE, true",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "UTF-32BE, true",
        "windows-1252, false"
    })
    void readsEachEncodingWithEachLineEnd(String charset, boolean marked) throws IOException {
        for (String end : List.of("\n", "\r\n", "\r")) {
            String text = (marked ? "\ufeff" : "") + String.join(end, ";€;b", "Zoë;1;0", "Š;1;1");
            assertThat(show(guess(Typed.of(text.getBytes(Charset.forName(charset))))))
                    .isEqualTo("1 0; 1 1 (Zoë Š by € b)");
            Typed faulty = Typed.of((text + end + "r;1;?").getBytes(Charset.forName(charset)));
            assertThatThrownBy(() -> guess(faulty)).hasMessageStartingWith("line 4, column 3");
        }
    }

    @Test
    void aGuessedCodePageIsNotedAndCanBeNamed() throws IOException {
        Typed input = Typed.of(",a,b\nИра,1,0\nq,1,1".getBytes(Charset.forName("windows-1251")));
        guess(input);
        assertThat(input.notes()).contains("Windows-1252", "--format table:encoding=");
        assertThat(read(input, "table:encoding=cp1251").rowName(0)).isEqualTo("Ира");
    }

    @Test
    void looksPastItsSampleForAColumnThatStartsLate() throws IOException {
        Graph graph = guess(Typed.of(",1,0,\n".repeat(1000) + "1,0,0,1\n"));
        assertThat(graph).hasToString("1001 x 4, 1002 edges");
    }

    @Test
    void looksPastItsSampleForTheDecimalMark() throws IOException {
        Graph graph = guess(Typed.of("1,250;1;1;1\n".repeat(1000) + "0,5;1;1;1\n"));
        assertThat(graph.weight(0)).isEqualTo(1.25);
    }
}
