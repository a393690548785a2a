package org.visco.numerics.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;

class CouetteSeriesTest {
  @Test
  void theCentreIsAtAQuarterAtTheHalfTime() {
    assertEquals(0.25, CouetteSeries.velocity(0.5, CouetteSeries.HALF_TIME_FOURIER), 1e-13);
  }

  @Property(seed = "1", tries = 200)
  void theSinesEqualTheImages(
      @ForAll @DoubleRange(max = 1) @Scale(4) double s,
      @ForAll @DoubleRange(min = -4, max = 0.3) double decade) {
    assertEquals(
        CouetteSeries.images(s, Math.pow(10, decade)),
        CouetteSeries.sines(s, Math.pow(10, decade)),
        1e-11);
  }

  @Property(seed = "2", tries = 100)
  void itSolvesTheDiffusionEquation(
      @ForAll @DoubleRange(min = 0.05, max = 0.95) double s,
      @ForAll @DoubleRange(min = 0.01, max = 0.5) double fo) {
    double e = 1e-4;
    double rate =
        (CouetteSeries.velocity(s, fo + e / 10) - CouetteSeries.velocity(s, fo - e / 10)) / (e / 5);
    double curvature =
        (CouetteSeries.velocity(s + e, fo)
                - 2 * CouetteSeries.velocity(s, fo)
                + CouetteSeries.velocity(s - e, fo))
            / (e * e);
    assertEquals(curvature, rate, 1e-4);
  }
}
