package org.sismatch.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParameterTest {
    private static final Parameter<Integer> SIZE = Parameter.integer("n", "the size", 1, 1_000_000);

    @Test
    void aWholeNumberMayHaveAnExponentAndADefault() {
        assertThat(SIZE.valueOf("1e6")).isEqualTo(1_000_000);
        assertThat(SIZE.withDefault(7).valueOf(null)).isEqualTo(7);
        assertThat(Parameter.flag("on", "a switch").valueOf("TRUE")).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "1.5", "many", "", "1e999999999", "NaN"})
    void aBadValueNamesTheParameterAndItsRange(String typed) {
        assertThatThrownBy(() -> SIZE.valueOf(typed))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("n must be a whole number from 1 to 1000000");
    }

    @Test
    void landmarksAreTheEndsOrAllTheWords() {
        assertThat(SIZE.withDefault(7).landmarks()).containsExactly(1, 1_000_000);
        assertThat(Parameter.real("p", "a share", 0.5, 1).landmarks()).containsExactly(0.5, 1.0);
        assertThat(Parameter.flag("on", "a switch").landmarks()).containsExactly(true, false);
        assertThat(Parameter.choice("side", "a side", "left or right", "top").landmarks())
                .containsExactly("left or right", "top");
    }

    @Test
    void aDefaultIsSpeltLikeItsChoice() {
        assertThat(Parameter.choice("side", "a side", "top").withDefault("TOP").valueOf(null))
                .isEqualTo("top");
    }

    @Test
    void aRangeThatUsersCouldNotTypeIsRefused() {
        assertThatThrownBy(() -> Parameter.integer("n", "", 2, 1)).hasMessageContaining("the range of n");
        assertThatThrownBy(() -> Parameter.real("p", "", 0, Double.POSITIVE_INFINITY))
                .hasMessageContaining("the range of p");
        for (String[] words : new String[][] {{}, {""}, {"a,b"}, {" a"}, {"a", "A"}}) {
            assertThatThrownBy(() -> Parameter.choice("w", "", words)).hasMessageContaining("the choices of w");
        }
    }

    @Test
    void aHugeValueIsPastTheLimit() {
        assertThatThrownBy(() -> SIZE.valueOf("1e12")).hasMessageContaining("limit");
    }
}
