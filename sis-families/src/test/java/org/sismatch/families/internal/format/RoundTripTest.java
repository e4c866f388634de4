package org.sismatch.families.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sismatch.families.internal.format.Formats.guess;
import static org.sismatch.families.internal.format.Formats.read;
import static org.sismatch.families.internal.format.Formats.show;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.sismatch.api.Graph;
import org.sismatch.api.GraphBuilder;
import org.sismatch.api.InputException;
import org.sismatch.families.internal.testing.Typed;
import org.sismatch.families.internal.testing.Xlsx;

/** Random matrices, saved in random ways, come back as they were; and damaged files end in a graph or a refusal. */
class RoundTripTest {
    private static final List<String> PIECES = List.of(
            "",
            "\n",
            "\r",
            ",",
            ";",
            "\t",
            " ",
            "\"",
            "'",
            "#",
            "%",
            "-",
            ".",
            "e",
            "0",
            "9",
            "[",
            "]",
            "(",
            "|",
            "x",
            "NaN",
            "\0",
            "\u00ff",
            "\\u",
            "99999999999",
            "1e999",
            "sep=",
            "1,234");

    @Property(tries = 300, seed = "1")
    void tablesComeBack(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        double[][] matrix = matrix(random);
        String separator = pick(random, ",", ";", "\t", " ", ", ", " ; ");
        boolean header = random.nextBoolean();
        boolean names = random.nextBoolean();
        boolean commas = !separator.contains(",") && random.nextBoolean();
        String quote = pick(random, "", "", "\"");
        List<String> lines = new ArrayList<>();
        for (List<String> cells : cells(matrix, header, names)) {
            lines.add(cells.stream()
                    .map(cell -> quote + (commas ? cell.replace('.', ',') : cell) + quote)
                    .collect(Collectors.joining(separator)));
        }
        String trailing = pick(random, "", separator);
        lines.replaceAll(line -> line + trailing);
        lines.add(0, pick(random, "", "# a comment, or two", "Weekly plan"));
        String text = String.join(pick(random, "\n", "\r\n", "\r", "\n\n"), lines);
        Charset charset = Charset.forName(pick(random, "UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"));
        Graph graph = guess(Typed.of(text.getBytes(charset)));
        assertThat(show(graph)).as(text).isEqualTo(show(expected(matrix, header, names)));
    }

    @Property(tries = 200, seed = "2")
    void listsOfEntriesComeBackInAnyOrder(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        double[][] matrix = matrix(random);
        String expected = show(Graph.of(matrix));
        assertThat(show(guess(Typed.of(market(matrix, random))))).isEqualTo(expected);
        assertThat(show(read(Typed.of(entries(matrix, random.nextInt(2), random)), "edges")))
                .isEqualTo(expected);
        assertThat(show(guess(Typed.of(Arrays.deepToString(matrix))))).isEqualTo(expected);
    }

    @Property(tries = 5, seed = "5")
    void longNamedListsComeBack(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Map<String, Integer> sums = new HashMap<>();
        StringBuilder text = new StringBuilder();
        for (int line = 0; line < 20_000; line++) {
            String pair = "p" + random.nextInt(900) + ",p" + random.nextInt(700);
            int weight = 1 + random.nextInt(9);
            sums.merge(pair, weight, Integer::sum);
            text.append(pair + "," + weight + "\n");
        }
        Graph graph = read(Typed.of(text.toString()), "edges:repeats=sum");
        Map<String, Integer> found = new HashMap<>();
        for (int row = 0; row < graph.rows(); row++) {
            for (int edge = graph.firstEdge(row); edge < graph.endEdge(row); edge++) {
                found.put(graph.rowName(row) + "," + graph.columnName(graph.column(edge)), (int) graph.weight(edge));
            }
        }
        assertThat(found).isEqualTo(sums);
    }

    @Property(tries = 200, seed = "3")
    void everyDoubleComesBackToItsLastBit(@ForAll long seed) throws IOException {
        double weight = Double.longBitsToDouble(new Random(seed).nextLong(1, 0x7ffL << 52));
        for (String text : List.of(Double.toString(weight), new BigDecimal(weight).toPlainString())) {
            assertThat(read(Typed.of(text), "table").weight(0)).isEqualTo(weight);
        }
    }

    @Property(tries = 1500, seed = "6")
    @Tag("slow")
    void manyMoreDamagedFilesDoSoToo(@ForAll long seed) throws IOException {
        damagedFilesEndInAGraphOrARefusal(seed);
    }

    @Property(tries = 200, seed = "4")
    void damagedFilesEndInAGraphOrARefusal(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(specimen(random));
        for (int changes = 1 + random.nextInt(6); changes > 0; changes--) {
            int at = random.nextInt(text.length() + 1);
            int cut = random.nextInt(20) == 0 ? text.length() : random.nextInt(3);
            text.replace(at, Math.min(text.length(), at + cut), PIECES.get(random.nextInt(PIECES.size())));
        }
        Typed input = new Typed("", text.toString().getBytes(StandardCharsets.ISO_8859_1), random.nextBoolean());
        String spec =
                pick(random, null, null, null, "table", "edges", "table:header=yes,names=yes", "edges:header=yes");
        try {
            Graph graph = read(input, spec);
            assertThat(graph.edges()).isLessThanOrEqualTo(2 * text.length());
        } catch (InputException refusal) {
            assertThat(refusal.getMessage()).hasLineCount(1).doesNotContain("Exception");
        }
    }

    private static String specimen(Random random) {
        double[][] matrix = matrix(random);
        String separator = pick(random, ",", ";", "\t", " ");
        String table = cells(matrix, random.nextBoolean(), random.nextBoolean()).stream()
                .map(cells -> String.join(separator, cells))
                .collect(Collectors.joining("\n"));
        return switch (random.nextInt(20)) {
            case 0, 1 -> market(matrix, random);
            case 2 -> "%%MatrixMarket matrix array complex hermitian\n2 2\n1 0\n2 1\n3 0\n";
            case 3, 4 -> entries(matrix, 1, random);
            case 5, 6 -> "person,shift\nAna,Mon\nAna,Tue\n\"Bob\",Tue\n";
            case 7, 8 -> Arrays.deepToString(matrix);
            case 9 -> "110\n011\n101";
            case 10 -> "Rota,,\n,,\n,a,b\np,x,\nq,,x\n";
            case 11 -> new String(Xlsx.of(table), StandardCharsets.ISO_8859_1);
            case 12, 13 -> "A = [1 1/2, 0; % first\n2 ...\n3 4\n5 6 7];";
            case 14 -> "1 2; 3 4";
            case 15 -> "Ana: Mon, Tue\nBob: 1/2, $3\n";
            default -> table;
        };
    }

    /** At least four columns, which no edge list has, and a first entry that no line of names has. */
    private static double[][] matrix(Random random) {
        double[][] matrix = new double[2 + random.nextInt(5)][4 + random.nextInt(3)];
        for (double[] row : matrix) {
            Arrays.setAll(row, column -> random.nextInt(3) == 0 ? 0 : random.nextInt(40) / 8.0);
        }
        matrix[0][0] = 0.5;
        matrix[0][1] = 0.5;
        matrix[1][0] = 0.5;
        return matrix;
    }

    private static List<List<String>> cells(double[][] matrix, boolean header, boolean names) {
        Graph named = expected(matrix, true, true);
        List<List<String>> rows = new ArrayList<>();
        for (int row = header ? -1 : 0; row < matrix.length; row++) {
            List<String> cells = new ArrayList<>(names ? List.of(row < 0 ? "who" : named.rowName(row)) : List.of());
            for (int column = 0; column < matrix[0].length; column++) {
                cells.add(row < 0 ? named.columnName(column) : Double.toString(matrix[row][column]));
            }
            rows.add(cells);
        }
        return rows;
    }

    private static Graph expected(double[][] matrix, boolean header, boolean names) {
        GraphBuilder graph = Graph.builder(matrix.length, matrix[0].length);
        for (int row = 0; row < matrix.length; row++) {
            for (int column = 0; column < matrix[0].length; column++) {
                graph.add(row, column, matrix[row][column]);
            }
        }
        return graph.rowNames(numbered("Zoë", names ? matrix.length : 0))
                .columnNames(numbered("día", header ? matrix[0].length : 0))
                .build();
    }

    private static List<String> numbered(String stem, int count) {
        return IntStream.range(0, count).mapToObj(number -> stem + number).toList();
    }

    private static String market(double[][] matrix, Random random) {
        return "%%MatrixMarket matrix coordinate real general\n" + matrix.length + " " + matrix[0].length + " "
                + matrix.length * matrix[0].length + "\n" + entries(matrix, 1, random);
    }

    private static String entries(double[][] matrix, int base, Random random) {
        List<String> lines = new ArrayList<>();
        for (int row = 0; row < matrix.length; row++) {
            for (int column = 0; column < matrix[0].length; column++) {
                lines.add((row + base) + " " + (column + base) + " " + matrix[row][column]);
            }
        }
        Collections.shuffle(lines, random);
        return String.join("\n", lines);
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
