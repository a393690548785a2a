package org.visco.measure.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.visco.base.Curve;
import org.visco.base.Text;
import org.visco.estimate.Key;
import org.visco.measure.experiment.Window;
import org.visco.physics.law.LawFlows;
import org.visco.physics.solver.Simulation;
import org.visco.result.Axis;
import org.visco.result.DataTable;
import org.visco.result.Plot;
import org.visco.result.ReportFile;
import org.visco.result.Section;
import org.visco.result.Snapshot;

/** What a report shows of the forced flows. */
public record FlowSection(FlowCell cell, List<FlowResult> results) {
  private static final ReportFile HISTORY = ReportFile.both("flow-history");
  private static final ReportFile CHANNEL = ReportFile.both("channel-profile");

  /** All that a measurement in these flows may show. */
  public static List<ReportFile> files(List<Flow> flows) {
    return Stream.concat(
            flows.contains(Flow.CHANNEL) ? Stream.of(HISTORY, CHANNEL) : Stream.of(HISTORY),
            flows.stream().map(FlowSection::picture))
        .toList();
  }

  Section section() {
    List<Curve> histories = results.stream().map(FlowResult::history).toList();
    double end =
        results.stream()
            .mapToDouble(each -> each.run().require(Key.STRAIN_RUN))
            .max()
            .orElseThrow();
    List<Plot> plots =
        new ArrayList<>(
            List.of(
                new Plot(
                        HISTORY,
                        "The viscosity as each flow goes on. Its later half is averaged.",
                        Axis.of("strain"),
                        Axis.of("ν", cell.fluid().isInSi() ? "m²/s" : ""))
                    .addEach(histories, Plot.Style.LINE)
                    .add(
                        Curve.of("predicted", 0, end, strain -> cell.predictedViscosity()),
                        Plot.Style.DASHED,
                        Plot.BLACK)
                    .legend(Plot.Legend.RIGHT)));
    List<DataTable> tables =
        new ArrayList<>(
            List.of(DataTable.ofCurves(HISTORY, List.of("flow", "strain", "nu"), histories)));
    for (FlowResult result : results) {
      if (result.flow() == Flow.CHANNEL) {
        Curve exact = exactChannel(result);
        plots.add(
            new Plot(
                    CHANNEL,
                    "The mean velocity across the channel.",
                    Axis.of("y / d"),
                    Axis.of("u / U₀"))
                .add(
                    result.profile().scaled(1 / cell.side(), 1 / cell.speed()),
                    Plot.Style.POINTS,
                    0)
                .add(exact.scaled(1 / cell.side(), 1 / cell.speed()), Plot.Style.LINE, Plot.BLACK)
                .legend(Plot.Legend.RIGHT));
        tables.add(
            DataTable.ofCurves(
                CHANNEL, List.of("curve", "y", "u"), List.of(result.profile(), exact)));
      }
    }
    String scaling =
        cell.massScale() > 1
            ? " The flow creeps, so the particles were made "
                + Text.number(cell.massScale())
                + " times as heavy, which shortens the run and changes neither their dynamic"
                + " viscosity nor their stiffness."
            : "";
    return new Section(
        "Forced flows",
        "Except in a channel, and in shear under a flow law, the particles are first stirred until"
            + " nothing is left of their lattice, as in a production run. A force then keeps up"
            + " each flow, and the viscosity follows from the force that it takes."
            + scaling,
        plots,
        tables,
        results.stream().map(FlowResult::snapshot).toList());
  }

  static Snapshot snapshot(FlowCell cell, Flow flow, Simulation simulation) {
    return new Window(0, 0, cell.side(), cell.speed())
        .of(simulation, picture(flow), flow.description() + ", at the end of the run");
  }

  /** The profile without slip, under the force that the channel had. */
  private Curve exactChannel(FlowResult result) {
    double gap = cell.side();
    double speed = result.run().require(Key.PEAK_SPEED);
    double wallStress = 4 * cell.fluid().rho() * result.nu().mean() * speed / gap;
    return cell.fluid()
        .law()
        .map(
            law ->
                Curve.of(
                    "its law",
                    0,
                    gap,
                    y -> new LawFlows(law).inChannel(wallStress, gap, Math.min(y, gap - y))))
        .orElseGet(
            () ->
                Curve.of(
                    "Newtonian",
                    0,
                    gap,
                    y -> speed * cell.pattern(Flow.CHANNEL).velocity(0, y, 0)));
  }

  private static ReportFile picture(Flow flow) {
    return ReportFile.picture("flow-" + Text.word(flow));
  }
}
