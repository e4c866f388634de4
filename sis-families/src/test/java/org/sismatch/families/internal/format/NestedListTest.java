package org.sismatch.families.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sismatch.families.internal.testing.Typed;

/** A list of lists of numbers is a matrix, though with two or three columns it might pass for edges. */
class NestedListTest {
    private static final List<List<String>> ENTRIES = List.of(
            List.of("0", "1"),
            List.of("0", "1", "2", "3", "4"),
            List.of("1", "2", "2020", "45658"),
            List.of("0", "0.5", "2"));

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [[                  | `, ` | `], [`    | ]]
            A = np.array([[     | `, ` | `], / [`  | ]])
            [[                  | ` `  | `] /  [`  | ]]
            {{                  | `,`  | `},{`     | }}
            ((                  | `, ` | `,), (`   | `,),)`
            M = [               | ` `  | `; `      | ;]
            [                   | `,`  | `] / [`   | ]
            {"data": [[         | `,`  | `],[`     | ]]}
            {"matrix": [[       | `,`  | `],[`     | ]]}
            """)
    void everyShapeIsReadAsWritten(String open, String betweenCells, String betweenRows, String close)
            throws IOException {
        Random random = new Random(1);
        for (int rows = 1; rows <= 6; rows++) {
            for (int columns = 1; columns <= 4; columns++) {
                for (List<String> entries : ENTRIES) {
                    int width = columns;
                    String matrix = Stream.generate(() -> random.ints(width, 0, entries.size())
                                    .mapToObj(entries::get)
                                    .collect(Collectors.joining("_")))
                            .limit(rows)
                            .collect(Collectors.joining("&"));
                    String text = open + matrix.replace("_", betweenCells).replace("&", betweenRows) + close;
                    assertThat(Formats.show(Formats.guess(Formats.typed(text))))
                            .as(text)
                            .isEqualTo(matrix.replace("_", " ").replace("&", "; "));
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"[[1, 2], [2, 1], [3, 1]]", "{'x': [[1, 2], [2, 1], [3, 1]]}"})
    void aNoteNamesTheOtherReading(String text) throws IOException {
        Typed input = Typed.of(text);
        assertThat(Formats.show(Formats.guess(input))).isEqualTo("1 2; 2 1; 3 1");
        assertThat(input.notes()).contains("if it lists edges");
    }

    @Test
    void whatSuggestsEdgesLeavesTheChoiceToTheUser() {
        for (Typed input : List.of(
                Typed.of("[(1, 2), (2, 1), (3, 1)]"),
                Typed.of("edges = [[1, 2], [2, 1], [3, 1]]"),
                Typed.of("[[1, 2], [2, 1], [3, 1]]").named("links.json"),
                Typed.of("[['a', 2], ['b', 1], ['c', 1]]"))) {
            assertThatThrownBy(() -> Formats.guess(input)).hasMessage("both formats claim it");
        }
    }
}
