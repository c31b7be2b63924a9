package io.windlife.numerics.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 + 2 * u|7",
        "(1 + 2) * u|9",
        "-u^2|-9",
        "2^u^2|512",
        "2^-1|0.5",
        "8 / 4 / 2|1",
        "8 - 4 - 2|2",
        "min(5, u, 4) + max(u, 1e1)|13",
        "log10(1000) + log(exp(2))|5",
        "sqrt(abs(-16)) * cos(pi) + sin(0)|-4"
      })
  void followsArithmetic(String text, double expected) {
    assertThat(parse(text).at(new double[] {3})).isCloseTo(expected, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 + v|unknown variable 'v' at column 5",
        "2 * (u + 1|is missing at column 11",
        "0,5 * u|at column 2",
        "u *|at column 4",
        "sqr(u)|Did you mean 'sqrt'?",
        "2 u|at column 3"
      })
  void pointsAtTheFault(String text, String message) {
    assertThatThrownBy(() -> parse(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void statesItsLimits() {
    assertThatThrownBy(() -> parse("(".repeat(100) + "u" + ")".repeat(100)))
        .hasMessageContaining("nesting deeper than 64");
    assertThatThrownBy(() -> parse("u+".repeat(3000) + "u"))
        .hasMessageContaining("Keep it to 4000");
    assertThat(parse("u+".repeat(1999) + "u").at(new double[] {1})).isEqualTo(2000);
  }

  private static Formula parse(String text) {
    return Formula.parse(text, List.of("u"), Place.of("test"));
  }
}
