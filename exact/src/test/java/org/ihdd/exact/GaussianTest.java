package org.ihdd.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GaussianTest {
  /** From Abramowitz and Stegun, Tables 26.1 and 26.2. */
  @ParameterizedTest
  @CsvSource({
    "0, 0.5",
    "1, 0.158655253931457",
    "-2, 0.977249868051821",
    "3, 0.001349898031630",
    "5, 2.866515719e-7",
    "10, 7.619853024e-24"
  })
  void theTailMatchesPrintedTables(BigDecimal x, BigDecimal printed) {
    Interval tail = Gaussian.tail(Interval.of(x), 25);
    assertTrue(tail.lower().subtract(printed).abs().compareTo(printed.ulp()) < 0, tail.toString());
    assertTrue(tail.width().compareTo(printed.movePointLeft(22)) < 0, tail.toString());
  }

  /** φ(x)/x is 3.66e-350 at x = 40, and 1e-300 at x = 37.047. */
  @Test
  void theRangesIncludeTheirEnds() {
    Interval tail = Gaussian.tail(Interval.of(40), 5);
    assertEquals(3.66, tail.lower().movePointRight(350).doubleValue(), 0.01);
    Interval root = Gaussian.inverseTail(Interval.of(new BigDecimal("1e-300")), 3);
    assertEquals(37.047, root.lower().doubleValue(), 0.003);
    assertThrows(ArithmeticException.class, () -> Gaussian.tail(Interval.of(41), 5));
    assertThrows(
        ArithmeticException.class,
        () -> Gaussian.inverseTail(Interval.of(new BigDecimal("9e-301")), 3));
  }

  /** The alternating Taylor series of erf, with big-math's π, shares nothing with ours. */
  @Property(tries = 40)
  void theTailContainsAnotherSeries(
      @ForAll @IntRange(min = -9000, max = 9000) int thousandths,
      @ForAll @IntRange(min = 1, max = 40) int digits) {
    BigDecimal x = BigDecimal.valueOf(thousandths, 3);
    MathContext precise = new MathContext(120);
    BigDecimal sum = BigDecimal.ZERO;
    BigDecimal power = x;
    for (int k = 0; k < 400; k++) {
      sum = sum.add(power.divide(BigDecimal.valueOf(2L * k + 1), precise), precise);
      power = power.multiply(x.pow(2)).divide(BigDecimal.valueOf(-2L * (k + 1)), precise);
    }
    BigDecimal root = BigDecimalMath.pi(precise).multiply(BigDecimal.valueOf(2)).sqrt(precise);
    assertTrue(
        Gaussian.tail(Interval.of(x), digits)
            .contains(new BigDecimal("0.5").subtract(sum.divide(root, precise))));
  }

  @Property(tries = 30)
  void theInverseContainsTheRoot(
      @ForAll @IntRange(min = -8000, max = 20_000) int thousandths,
      @ForAll @IntRange(min = 1, max = 30) int places) {
    BigDecimal x = BigDecimal.valueOf(thousandths, 3);
    Interval root = Gaussian.inverseTail(Gaussian.tail(Interval.of(x), 60), places);
    assertTrue(
        root.contains(x) && root.width().movePointRight(places).doubleValue() <= 4,
        root.toString());
  }
}
