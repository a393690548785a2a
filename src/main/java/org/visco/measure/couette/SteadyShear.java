package org.visco.measure.couette;

import java.util.ArrayList;
import java.util.List;
import org.visco.base.Curve;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.measure.plates.CouetteCell;
import org.visco.result.Axis;
import org.visco.result.DataTable;
import org.visco.result.Plot;
import org.visco.result.ReportFile;
import org.visco.result.Section;

/**
 * A steady-shear run.
 *
 * @param history the apparent viscosity against strain
 * @param profile the velocity against y, averaged over the second half of the run
 */
public record SteadyShear(
    CouetteCell cell, Reading reading, Curve history, Curve profile, Curve structure) {
  private static final ReportFile STRESS = ReportFile.both("stress");
  private static final ReportFile SHEARED_PROFILE = ReportFile.both("sheared-profile");
  public static final List<ReportFile> EXHIBITS = List.of(STRESS, SHEARED_PROFILE);

  /** What a report shows of it. */
  public Section section() {
    List<DataTable> tables = new ArrayList<>();

    tables.add(
        DataTable.ofCurves(STRESS, List.of("curve", "strain", "nu_apparent"), List.of(history)));
    tables.add(DataTable.ofCurves(SHEARED_PROFILE, List.of("curve", "y", "u"), List.of(profile)));
    double end = history.x()[history.size() - 1];
    double mean = reading.require(Key.NU_APPARENT);
    return new Section(
        "Steady shear",
        "A longer cell is sheared until its lattice has broken, as in a production run. The"
            + " second half is averaged.",
        List.of(
            new Plot(
                    STRESS,
                    "The wall stress over ρ₀ U₀/d.",
                    Axis.of("strain"),
                    Axis.of("apparent ν", "m²/s"))
                .add(history, Plot.Style.LINE, 0)
                .add(Curve.of("mean", end / 2, end, strain -> mean), Plot.Style.LINE, 1)
                .add(
                    Curve.of(
                        "lattice sum (predicted)", 0, end, strain -> cell.predictedViscosity()),
                    Plot.Style.DASHED,
                    Plot.BLACK)
                .legend(Plot.Legend.RIGHT),
            new Plot(
                    SHEARED_PROFILE,
                    "The mean velocity in steady shear.",
                    Axis.of("y / d"),
                    Axis.of("u / U₀"))
                .add(
                    profile.scaled(1 / cell.gap(), 1 / cell.speed()).thinned(50),
                    Plot.Style.POINTS,
                    0)
                .add(Curve.of("no slip", 0, 1, s -> s), Plot.Style.LINE, Plot.BLACK)),
        tables);
  }
}
