package org.sismatch.families.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sismatch.families.internal.format.Formats.guess;
import static org.sismatch.families.internal.format.Formats.read;
import static org.sismatch.families.internal.format.Formats.show;
import static org.sismatch.families.internal.format.Formats.typed;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sismatch.api.InputException;
import org.sismatch.families.internal.testing.Typed;

class EdgeListFormatTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Ana,Mon / Ana,Tue / Bob,Tue                        |                    | 1 1; 0 1 (Ana Bob by Mon Tue)
            person,shift / Ana,Mon / Ana,Tue / Bob,Tue         |                    | 1 1; 0 1 (Ana Bob by Mon Tue)
            wer;wann / Ana;Mon / Ana;Tue / Bob;Tue             |                    | 1 1; 0 1 (Ana Bob by Mon Tue)
            Rota of May / Ana→Mon / Ana→Tue /  / Bob→Tue       |                    | 1 1; 0 1 (Ana Bob by Mon Tue)
            ,p,s / 0,Ana,Mon / 1,Ana,Tue / 2,Bob,Tue           |                    | 1 1; 0 1 (Ana Bob by Mon Tue)
            "p" "s" / "1" "Ana" "Mon" / "2" "Ana" "Tue" / "3" "Bob" "Tue" |         | 1 1; 0 1 (Ana Bob by Mon Tue)
            [('Ana', 'Mon'), ('Ana', 'Tue'), ('Bob', 'Tue')]   |                    | 1 1; 0 1 (Ana Bob by Mon Tue)
            Ana Lee, Mon am / Bob Kay, Mon am                  |                    | 1; 1 (Ana Lee Bob Kay by Mon am)
            Ana,Mon / Bob,Tue                                  |                    | 1 0; 0 1 (Ana Bob by Mon Tue)
            Wer,Wann / Bob,Tue                                 | edges:header=yes   | 1 (Bob by Tue)
            Nan,Nat / Nat,Nan                                  |                    | 0 1; 1 0 (Nan Nat by Nan Nat)
            a x / a y / b y                                    |                    | 1 1; 0 1 (a b by x y)
            a b / a c / b x / c y                              |                    | 0 1 1 0; 1 0 0 0; 0 0 0 1 (a b c by x b c y)
            DK a / SE b / NO a / DK b                          |                    | 1 1; 0 1; 1 0 (DK SE NO by a b)
            X,7 / X,9 / Y,9 / Z,7 / Y,7                        |                    | 1 1; 1 1; 1 0 (X Y Z by 7 9)
            Ana #1 / Ana #2 / Bob #2 # late                    |                    | 1 1; 0 1 (Ana Bob by #1 #2)
            `#from,to / Ana,Mon / Ana,Tue / Bob,Tue`           |                    | 1 1; 0 1 (Ana Bob by Mon Tue)
            Ana,Bob / Bob,Cy / Cy,Ana / Ana,Cy                 |                    | 0 1 1; 0 0 1; 1 0 0 (Ana Bob Cy by Ana Bob Cy)
            Ana,Dev / Ana,Ana / Bob,Dev                        |                    | 1 1; 0 1 (Ana Bob by Ana Dev)
            Ana,7 / Ana,9 / Bob,9                              |                    | 1 1; 0 1 (Ana Bob by 7 9)
            7,Mon / 7,Tue / 9,Tue                              |                    | 1 1; 0 1 (7 9 by Mon Tue)
            Zoe\u0308,Mon / Zoë,Tue                            |                    | 1 1 (Zoë by Mon Tue)
            p;s;w / Ana;Mon;0,5 / Ana;Tue;0 / Bob;Tue;2        |                    | 0.5 0; 0 2 (Ana Bob by Mon Tue)
            p,s,can / Ana,Mon,yes / Ana,Tue,no / Bob,Tue,yes   |                    | 1 0; 0 1 (Ana Bob by Mon Tue)
            `# row column / 1 1 / 1 2 / 2 2`                   |                    | 1 1; 0 1
            Ana,Mon / ANA,Mon                                  | edges:ids=names    | 1; 1 (Ana ANA by Mon)
            source,target / 1,1 / 1,2 / 2,2                    |                    | 1 1; 0 1
            level_0,level_1,0 / Ana,Mon,2 / Ana,Tue,3 / Bob,Tue,4 |                 | 2 3; 0 4 (Ana Bob by Mon Tue)
            person,shift,0 / Ana,Mon,2 / Ana,Tue,3 / Bob,Tue,4 |                    | 2 3; 0 4 (Ana Bob by Mon Tue)
            ,level_0,level_1,0 / 0,0,0,2 / 1,0,1,3 / 3,1,1,4   |                    | 2 3; 0 4
            Ana,Mon,0 / Bob,Tue,4                              |                    | 0 0; 0 4 (Ana Bob by Mon Tue)
            i,j,w / 0,0,2 / 0,1,3 / 1,1,4                      |                    | 2 3; 0 4
            1 1 / 1 2 / 2 2                                    | edges              | 1 1; 0 1
            1 1 / 1 0 / 0 0                                    | edges              | 1 0; 1 1
            1.0e+00 1.0e+00 / 2.0e+00 2.0e+00                  | edges              | 1 0; 0 1
            1 1 / 3 2                                          | edges              | 1 0; 0 0; 0 1
            1 1                                                | edges:ids=from-0   | 0 0; 0 1
            101 7 / 205 9                                      | edges:ids=names    | 1 0; 0 1 (101 205 by 7 9)
            1 1 / 2 2 / 1 1                                    | edges              | 1 0; 0 1
            1 1 / 2 2 / 1 1                                    | edges:repeats=sum  | 2 0; 0 1
            1 1 9007199254740992 / 2 2 1 / 1 1 1               | edges:repeats=sum  | 9007199254740993 0; 0 1
            1 1 5 / 2 2 1 / 1 1 3                              | edges:repeats=last | 3 0; 0 1
            """)
    void readsEachLineAsAnEdge(String text, String spec, String expected) throws IOException {
        assertThat(show(read(typed(text), spec))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1 1 / 1 2 / 2 2                            |                  | both formats claim it
            Ana,1 / Bob,2                              |                  | both formats claim it
            1 1 / 1 2 / 2 2 / 2 1 / 3 3 / 3 2.5        |                  | both formats claim it
            1 1 / 1 two / 2 2                          | edges            | line 2, column 2: 'two'
            1 O / 1 2 / 2 2                            | edges            | line 1, column 2: 'O'
            1 1 / 1 -2 / 2 2                           | edges            | line 2, column 2: '-2' is out of range
            1 1 / 1 2.5                                | edges            | line 2, column 2: '2.5'
            1 1 / 0 2                                  | edges:ids=from-1 | line 2, column 1: '0' is out of range
            1 1 / 99999999999999999999 2               | edges            | limit
            1 1 2 / 1 2 / 2 2 3                        | edges            | line 2 has 2 cells
            1 1 2 4 / 1 2 3 5                          | edges            | --format table
            p,s,w / a,b,2 /  / c,d,1 / a,b,2           |                  | line 5 repeats the entry of line 2
            Ana,Mon,1 / Bob,Tue,-1                     |                  | --pattern
            Ana,Mon / Ana, / Bob,Tue                   |                  | line 2, column 2: the empty cell
            Ana,Mon / ANA,Tue / Bob,Mon                |                  | line 2, column 1: 'ANA' is almost the earlier name
            Ana,Mon / Bob,Mon.                         |                  | --format edges:ids=names
            Ana,Mon / Ana,NA / Bob,Tue                 |                  | missing value
            Ana,1 / Ana,2 / Bob,l                      |                  | line 3, column 2: 'l' is text among numbers
            Ana Lee Mon / Bob Mon / Bob Tue            |                  | line 1 has 3 cells
            source,target                              |                  | empty
            """)
    void refusesWithThePlaceAndTheCause(String text, String spec, String message) {
        assertThatThrownBy(() -> read(typed(text), spec))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            0 0 / 1 1                              | numbered from 0
            1 1 / #2 1 / 2 2                       | skipped line 2 as a comment; if '#2' is a name, quote it
            `#A Mon / Ana Mon / Ana Tue`           | skipped line 1 as a comment
            1 1 / 3 2                              | no line has row 2
            1 1 / 2 2 / 1 1                        | 1 repeated entry was counted once
            Ana Mon / Bob Tue                      | line 1 was read as an edge
            Ana Bob / Bob Ana / Cy Ana             | 'Cy' is only on the left
            """)
    void saysWhatItAssumed(String text, String note) throws IOException {
        Typed input = typed(text).named("graph.edges");
        guess(input);
        assertThat(input.notes()).contains(note);
    }
}
