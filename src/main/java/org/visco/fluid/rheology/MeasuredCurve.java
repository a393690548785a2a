package org.visco.fluid.rheology;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.visco.base.Curve;
import org.visco.base.Text;
import org.visco.physics.law.RegularisedLaw;
import org.visco.result.DataTable;
import org.visco.result.Plot;
import org.visco.result.ReportFile;
import org.visco.result.Section;

/**
 * What the virtual rheometer read, beside its target.
 *
 * @param rows the spacings in a wavelength of its flow
 * @param ratios at each rate, the stress that the particles took over the stress that the target
 *     takes in the same flow
 */
public record MeasuredCurve(
    CurveTarget target, RegularisedLaw law, int rows, List<Double> rates, List<Double> ratios) {
  public static final ReportFile FLOW_CURVE = ReportFile.both("measured-flow-curve");

  /** The measured flow curve. */
  public List<FlowCurve.Point> points() {
    return IntStream.range(0, rates.size())
        .mapToObj(
            k ->
                new FlowCurve.Point(
                    rates.get(k), ratios.get(k) * target.law().stress(rates.get(k))))
        .toList();
  }

  /** The share by which it misses the target where that is most; positive if it is too stiff. */
  public double miss() {
    return Collections.max(ratios, Comparator.comparingDouble(each -> Math.abs(each - 1))) - 1;
  }

  /** The rate that stands for the curve, where one viscosity is asked for. */
  public double middleRate() {
    return rates.get(rates.size() / 2);
  }

  /** The dynamic viscosity that the wave at that rate showed. */
  public double middleViscosity() {
    return ratios.get(rates.size() / 2) * target.viscosityOfWave(middleRate());
  }

  public Section section() {
    RateRange shown =
        new RateRange(
            Math.min(target.rates().low(), Math.max(law.cutoff(), target.rates().low() / 10)) / 2,
            target.rates().high());
    Curve readings =
        RheologyPlots.markers("instrument", target.readings(), FlowCurve.Point::stress);
    Curve measured = RheologyPlots.markers("virtual rheometer", points(), FlowCurve.Point::stress);
    Curve wanted =
        RheologyPlots.line(target.law().law().word(), target.rates(), target.law()::stress);
    Plot plot =
        new Plot(
                FLOW_CURVE,
                "The target and the particle fluid. Below its cut-off rate, the particles' law is"
                    + " Newtonian.",
                RheologyPlots.RATE,
                RheologyPlots.STRESS)
            .add(readings, Plot.Style.POINTS, 0)
            .add(
                RheologyPlots.line("the particles' law", shown, law::stress),
                Plot.Style.LINE,
                Plot.GREY)
            .add(wanted, Plot.Style.LINE, Plot.BLACK)
            .add(measured, Plot.Style.POINTS, 1);
    return new Section(
        "The flow curve",
        "Each point of the virtual rheometer is a wave of shear, "
            + rows
            + " spacings long. The force that keeps it up is compared with the force that the"
            + " target's law needs. They are at most "
            + Text.percent(Math.abs(miss()))
            + " apart.",
        List.of(plot),
        List.of(
            DataTable.ofCurves(
                FLOW_CURVE,
                List.of("curve", "shear rate (1/s)", "shear stress (Pa)"),
                List.of(measured, readings))));
  }
}
