package org.visco.measure.couette;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.visco.base.Curve;
import org.visco.base.Text;
import org.visco.estimate.Profile;
import org.visco.measure.plates.CouetteCell;
import org.visco.result.Axis;
import org.visco.result.DataTable;
import org.visco.result.Plot;
import org.visco.result.ReportFile;
import org.visco.result.Section;

/** What a report shows of a start-up. */
public final class StartUpSections {
  private static final ReportFile DENSITY = ReportFile.both("density");
  private static final ReportFile SLIP = ReportFile.both("slip");
  private static final ReportFile RDF = ReportFile.both("rdf");
  private static final ReportFile TAGGED = ReportFile.both("tagged");
  private static final ReportFile REVERSAL = ReportFile.table("reversal");

  public static final List<ReportFile> EXHIBITS =
      Stream.concat(StartUpPlots.EXHIBITS.stream(), Stream.of(DENSITY, SLIP, RDF, TAGGED, REVERSAL))
          .toList();

  /** The share of the displacement that may be left where a flow counts as reversible. */
  private static final double REVERSIBLE = 0.05;

  private StartUpSections() {}

  /**
   * The profiles, and the diagnostics if they were recorded.
   *
   * @param sheared the radial distribution after steady shear, to show beside the start-up's
   */
  public static List<Section> of(StartUp run, Optional<Curve> sheared) {
    StartUpPlots plots = new StartUpPlots(run.flow(), run.estimate(), true);
    List<Profile> profiles =
        run.flow().profiles().stream().map(each -> withWalls(each, run.cell())).toList();
    Section first =
        new Section(
            "Start-up",
            "The upper wall starts at t = 0. The velocity profiles are fitted to the analytical"
                + " series for a Newtonian fluid.",
            plots.all(),
            List.of(DataTable.ofProfiles(StartUpPlots.PROFILES, "u", profiles)));
    return Stream.concat(
            Stream.of(first),
            run.diagnostics().map(each -> of(each, plots.slip(), run.cell(), sheared)).stream())
        .toList();
  }

  private static Section of(
      Diagnostics diagnostics, List<Curve> slip, CouetteCell cell, Optional<Curve> sheared) {
    List<DataTable> tables = new ArrayList<>();
    List<Curve> structure =
        Stream.concat(diagnostics.structure().stream(), sheared.stream()).toList();
    tables.add(DataTable.ofProfiles(DENSITY, "rho", diagnostics.density()));
    tables.add(DataTable.ofProfiles(TAGGED, "displacement", diagnostics.tagged()));
    tables.add(DataTable.ofCurves(SLIP, List.of("curve", "t", "slip"), slip));
    tables.add(DataTable.ofCurves(RDF, List.of("state", "r_over_h", "g"), structure));
    List<Curve> density =
        diagnostics.density().stream()
            .map(
                each ->
                    new Curve(
                            label(each),
                            each.y(),
                            Arrays.stream(each.u())
                                .map(rho -> rho / cell.fluid().rho() - 1)
                                .toArray())
                        .scaled(1 / cell.gap(), 1)
                        .thinned(200))
            .toList();
    Plot tagged =
        new Plot(
                TAGGED,
                "A column of tagged particles, as it moves along the flow.",
                Axis.of("y / d"),
                Axis.of("displacement / h"))
            .addEach(
                diagnostics.tagged().stream()
                    .map(each -> displacement(each, label(each), cell))
                    .toList(),
                Plot.Style.POINTS);
    diagnostics
        .returned()
        .ifPresent(
            returned -> {
              tables.add(DataTable.ofProfiles(REVERSAL, "displacement", List.of(returned)));
              tagged.add(
                  displacement(returned, "after reversing", cell), Plot.Style.LINE, Plot.BLACK);
            });
    Plot rdf =
        new Plot(
                RDF,
                "The radial distribution. Sharp peaks mean that the lattice holds.",
                Axis.of("r / h"),
                Axis.of("g(r)"))
            .legend(Plot.Legend.TOP_RIGHT);
    for (int k = 0; k < structure.size(); k++) {
      rdf.add(structure.get(k), k == 1 ? Plot.Style.DASHED : Plot.Style.LINE, k);
    }
    return new Section(
        "Diagnostics",
        diagnostics.reversalError().stream()
            .mapToObj(StartUpSections::reversalVerdict)
            .findFirst()
            .orElse("The wall was not reversed, since that would take long: --reverse does it."),
        List.of(
            new Plot(DENSITY, "Density across the gap.", Axis.of("y / d"), Axis.of("ρ / ρ₀ − 1"))
                .addEach(density, Plot.Style.LINE),
            new Plot(
                    SLIP,
                    "How far the first layer lags behind the moving wall. It slips where the"
                        + " points lie above the line.",
                    Axis.of("t", "s"),
                    Axis.of("(U₀ − u) / U₀"))
                .add(slip.get(0).thinned(55), Plot.Style.POINTS, 0)
                .add(slip.get(1), Plot.Style.LINE, Plot.BLACK)
                .legend(Plot.Legend.TOP_RIGHT),
            rdf,
            tagged),
        tables);
  }

  private static String reversalVerdict(double error) {
    return (error < REVERSIBLE
            ? "Reversing the wall brings the tagged particles back, as in Stokes flow: "
            : "Reversing the wall does not bring the tagged particles back: ")
        + Text.percent(error)
        + " of their displacement is left.";
  }

  private static Curve displacement(Profile profile, String label, CouetteCell cell) {
    return profile.curve(label).scaled(1 / cell.gap(), 1 / cell.fluid().spacing()).thinned(25);
  }

  private static String label(Profile profile) {
    return "t = " + Text.number(profile.time(), 2) + " s";
  }

  /** The walls go in as points too, so that {@code visco fit} needs no options for the file. */
  private static Profile withWalls(Profile fluid, CouetteCell cell) {
    double setBack = cell.wall().setBack();
    double[] behind =
        setBack > 0
            ? new double[] {setBack * cell.rowHeight(), (setBack + 1) * cell.rowHeight()}
            : new double[] {0};
    int count = behind.length;
    double[] y = new double[fluid.size() + 2 * count];
    double[] u = new double[y.length];
    System.arraycopy(fluid.y(), 0, y, count, fluid.size());
    System.arraycopy(fluid.u(), 0, u, count, fluid.size());
    for (int k = 0; k < count; k++) {
      y[count - 1 - k] = 0 - behind[k];
      y[count + fluid.size() + k] = cell.gap() + behind[k];
      u[count + fluid.size() + k] = cell.speed();
    }
    return new Profile(fluid.time(), y, u);
  }
}
