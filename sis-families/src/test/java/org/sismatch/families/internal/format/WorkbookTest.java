package org.sismatch.families.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sismatch.families.internal.format.Formats.guess;
import static org.sismatch.families.internal.format.Formats.read;
import static org.sismatch.families.internal.format.Formats.show;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sismatch.families.internal.testing.Typed;
import org.sismatch.families.internal.testing.Xlsx;

class WorkbookTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.234,0,=2 / TRUE,FALSE,1E-1                            | 1.234 0 2; 1 0 0.1
            Rota /  / ,,a,b,c / ,p,x,, /  / ,q,,x,x / ,r,,,         | 1 0 0; 0 1 1; 0 0 0 (p q r by a b c)
            who,@45292,@45293 / p,1,2 / q,3,4                       | 1 2; 3 4 (p q by 2024-01-01 2024-01-02)
            x,, / x,x, / x,x,x                                      | 1 0 0; 1 1 0; 1 1 1
            person,shift / Ana,Mon / Ana,Tue / Bob,Tue              | 1 1; 0 1 (Ana Bob by Mon Tue)
            """)
    void readsASheetLikeItsText(String sheet, String expected) throws IOException {
        assertThat(show(guess(book(sheet)))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,1,1 / 1,#DIV/0!,1 / 1,1,1      | cell B2
            1,1,1 / 1,1,1 / 1,1,=            | cell C3: the formula has no stored value
            1,1,1 / 1,@45292,1 / 1,1,1       | '2024-01-01' is not a number
            x,x,x /  / x,,x                  | row 2 has only empty cells
            """)
    void namesTheCellThatItRefuses(String sheet, String message) {
        assertThatThrownBy(() -> guess(book(sheet))).hasMessageContaining(message);
    }

    @Test
    void takesTheFirstSheetWithATableAndSaysSo() throws IOException {
        Typed input = Typed.of(Xlsx.of("Remarks", "5,6,0", "7"));
        assertThat(show(guess(input))).isEqualTo("5 6 0");
        assertThat(input.notes()).contains("sheet 2 of 3");
        assertThat(show(read(input, "table:sheet=3"))).isEqualTo("7");
        assertThatThrownBy(() -> read(input, "table:sheet=4")).hasMessageContaining("no sheet 4");
    }

    @Test
    void aWorkbookNeedsNoStyles() throws IOException {
        assertThat(show(guess(Typed.of(Xlsx.unstyled("5,6,0"))))).isEqualTo("5 6 0");
    }

    @Test
    void refusesOtherArchives() {
        assertThatThrownBy(() -> guess(Typed.of(Xlsx.zip(Map.of("a.csv", "1"), 1))))
                .hasMessageContaining("not an xlsx workbook");
    }

    @Test
    void refusesAWorkbookThatUnpacksTooFar() {
        byte[] swollen = Xlsx.zip(Map.of("xl/worksheets/sheet1.xml", " ".repeat(1 << 20)), 120);
        assertThatThrownBy(() -> guess(Typed.of(swollen))).hasMessageContaining("limit");
    }

    private static Typed book(String sheet) {
        return Typed.of(Xlsx.of(sheet.replace(" / ", "\n")));
    }
}
