package org.visco.fluid.rheology;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.NoAnswerException;
import org.visco.base.Text;
import org.visco.physics.law.Constant;
import org.visco.physics.law.FlowLaw;
import org.visco.physics.law.Law;
import org.visco.physics.law.LawFlows;
import org.visco.physics.law.RegularisedLaw;

/**
 * The flow curve that a fluid is to have.
 *
 * @param rates over which it must hold
 * @param readings the instrument's points that the law was fitted to, if there are any
 */
public record CurveTarget(FlowLaw law, RateRange rates, List<FlowCurve.Point> readings) {
  /** How far a measured stress may be from the target's. */
  public static final double TOLERANCE = 0.05;

  /** The share of that which the cut-off may take. */
  private static final double OF_CUTOFF = 0.01;

  /** And the share that another law may, where it stands in for this one. */
  private static final double OF_STAND_IN = 0.035;

  /** A cut-off this far below the lowest rate leaves the law as it is. */
  private static final double NEGLIGIBLE = 1e-9;

  private static final int SAMPLES = 40;

  public CurveTarget {
    law = law.law() == Law.NEWTONIAN ? Law.POWER.with(law.get(Constant.MU), 1) : law;
    List<Double> spread = rates.spread(SAMPLES);
    for (int k = 1; k < SAMPLES; k++) {
      if (!(law.stress(spread.get(k)) > law.stress(spread.get(k - 1)))) {
        throw new BadInputException(
            "the stress of the law ("
                + law.describe()
                + ") does not rise with the rate at "
                + Text.number(spread.get(k), 3)
                + " 1/s, so no steady flow follows it. Choose another law, or other rates");
      }
    }
  }

  /** The viscosity that the law itself shows in a wave of shear. */
  public double viscosityOfWave(double rate) {
    return new LawFlows(new RegularisedLaw(law, NEGLIGIBLE * rates.low())).viscosityOfWave(rate);
  }

  /**
   * The law with the highest cut-off, and so the longest time step, that keeps a wave at the lowest
   * rate within 1% of the law's own.
   */
  public RegularisedLaw regularised() {
    double exact = viscosityOfWave(rates.low());
    double cutoff = rates.low();
    while (Math.abs(
            new LawFlows(new RegularisedLaw(law, cutoff)).viscosityOfWave(rates.low()) / exact - 1)
        > OF_CUTOFF) {
      cutoff /= Math.sqrt(2);
    }
    return new RegularisedLaw(law, Text.roundDown(cutoff, 2));
  }

  /**
   * The bi-viscous Herschel-Bulkley law that is nearest to this one, for an engine that has no
   * other. Where the target has a plateau, the cut-off may lie among the rates, and stand for that.
   */
  public RegularisedLaw asHerschelBulkley() {
    if (law.isHerschelBulkley()) {
      return regularised();
    }
    List<FlowCurve.Point> points =
        rates.spread(SAMPLES).stream()
            .map(rate -> new FlowCurve.Point(rate, law.stress(rate)))
            .toList();
    RegularisedLaw best =
        IntStream.range(0, SAMPLES - 2 * Ramps.FEWEST)
            .mapToObj(
                first -> {
                  FlowLaw fitted =
                      LawFitter.fit(Law.HERSCHEL_BULKLEY, points.subList(first, SAMPLES))
                          .law()
                          .rounded();
                  return first == 0
                      ? Stream.of(new RegularisedLaw(fitted, regularised().cutoff()))
                      : points.stream()
                          .limit(first + 1L)
                          .map(each -> new RegularisedLaw(fitted, Text.round(each.rate(), 3)));
                })
            .flatMap(some -> some)
            .min(Comparator.comparingDouble(this::miss))
            .orElseThrow();
    if (miss(best) > OF_STAND_IN) {
      throw new NoAnswerException(
          "that engine has only the Herschel-Bulkley law, and the nearest one is "
              + Text.percent(miss(best))
              + " from this "
              + law.law().word()
              + " law between "
              + rates.describe()
              + ". Narrow --rates, or leave out --export");
    }
    return best;
  }

  /** The largest share by which another law's stress differs from this one's. */
  public double miss(RegularisedLaw other) {
    return rates.spread(SAMPLES).stream()
        .mapToDouble(rate -> Math.abs(other.stress(rate) / law.stress(rate) - 1))
        .max()
        .orElseThrow();
  }
}
