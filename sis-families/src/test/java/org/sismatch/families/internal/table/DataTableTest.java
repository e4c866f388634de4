package org.sismatch.families.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sismatch.families.internal.testing.Typed;
import org.sismatch.families.internal.testing.Xlsx;

class DataTableTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "age,kind,seen\n1.5,a,1\nNA,b,0\n",
                "\ufeffsep=;\r\nage;kind;seen;\r\n1,5;a;TRUE;\r\n;b;FALSE;\r\n",
                "Study of 2020\n\nage\tkind\tseen\n1.5\ta\tyes\nNaN\tb\tno\n",
                "# notes\nage kind seen\n1.5 a 1\n. b 0\n",
                "\"\",\"age\",\"kind\",\"seen\"\n\"1\",1.5,\"a\",1\n\"2\",NA,\"b\",0\n",
                "\"age\" \"kind\" \"seen\"\n\"1\" 1.5 \"a\" 1\n\"2\" NA \"b\" 0\n"
            })
    void readsEachSavedForm(String text) throws IOException {
        check(read(Typed.of(text)), text.lines().count());
    }

    @Test
    void readsAWorkbook() throws IOException {
        check(read(Typed.of(Xlsx.of("Study\n\nage,kind,seen\n1.5,a,TRUE\n,b,FALSE"))), 5);
    }

    @Test
    void anInfiniteLimitIsANumber() throws IOException {
        DataTable.Line line = read(Typed.of("u,v\n-Inf,inf")).rows().get(0);
        assertThat(line.isMissing(0)).isFalse();
        assertThat(line.infinity(0)).hasValue(Double.NEGATIVE_INFINITY);
        assertThat(line.infinity(1)).hasValue(Double.POSITIVE_INFINITY);
    }

    @ParameterizedTest
    @ValueSource(strings = {"#N/A", "#NV", "#WERT!", "#SPILL!"})
    void aSpreadsheetsErrorThatStartsALineIsNoComment(String error) throws IOException {
        DataTable table = read(Typed.of("u;v\n1;2\n" + error + ";3\n4;5"));
        assertThat(table.rows()).extracting(line -> line.isMissing(0)).containsExactly(false, true, false);
    }

    @Test
    void refusesRaggedRowsAndAmbiguousNumbers() throws IOException {
        assertThatThrownBy(() -> read(Typed.of("a,b,c\n1,2,3\n1,2\n"))).hasMessageContaining("line 3");
        DataTable.Line line = read(Typed.of("a;b\n1.250;2")).rows().get(0);
        assertThatThrownBy(() -> line.decimal(0)).hasMessageContaining("ambiguous");
    }

    private static DataTable read(Typed input) throws IOException {
        return DataTable.read(input, TableSettings.automatic(""));
    }

    private static void check(DataTable table, long lastLine) {
        int age = table.header().indexOf("age");
        assertThat(table.header()).endsWith("age", "kind", "seen");
        assertThat(table.rows()).hasSize(2);
        DataTable.Line first = table.rows().get(0);
        DataTable.Line second = table.rows().get(1);
        assertThat(first.decimal(age)).hasValue(new BigDecimal("1.5"));
        assertThat(first.isMissing(age)).isFalse();
        assertThat(first.decimal(age + 1)).isEmpty();
        assertThat(first.truth(age + 2)).contains(true);
        assertThat(second.isMissing(age)).isTrue();
        assertThat(second.text(age + 1)).isEqualTo("b");
        assertThat(second.truth(age + 2)).contains(false);
        assertThat(second.line()).isEqualTo(lastLine);
    }
}
