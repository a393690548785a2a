package org.visco.measure.duct;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.base.Curve;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.measure.experiment.Window;
import org.visco.measure.specimen.WalledCell;
import org.visco.physics.solver.Simulation;
import org.visco.result.Axis;
import org.visco.result.DataTable;
import org.visco.result.Plot;
import org.visco.result.ReportFile;
import org.visco.result.Section;

/** What a report shows of a duct. */
record DuctSection(DuctExperiment setUp, List<DuctRun.Block> blocks, Reading reading) {

  Section of(Simulation simulation) {
    Duct duct = setUp.duct();
    List<ReportFile> files = duct.files();
    WalledCell cell = setUp.cell();
    double half = duct.half(setUp.width());
    Curve rows = blocks.get(blocks.size() - 1).rows();
    Curve sticking = Curve.of("no slip", 0, half, s -> cell.speed() * s / half * (2 - s / half));
    List<Curve> histories =
        Stream.of(
                history("from the flow rate", DuctRun.Block::apparent),
                history("in the bulk", DuctRun.Block::bulk))
            .limit(reading.get(Key.NU).isPresent() ? 2 : 1)
            .toList();
    double margin = Math.min(cell.thickness(), 3) * cell.fluid().spacing();
    return new Section(
        duct.title,
        "A force along the flow keeps up its mean speed. The apparent viscosity follows from that"
            + " force, and includes any slip. That of the bulk follows from the profile's"
            + " curvature."
            + cell.onMass(),
        List.of(
            new Plot(
                    files.get(0),
                    "The velocity at the end, beside a profile of the same flow rate that does not"
                        + " slip.",
                    Axis.of("distance from the wall / d"),
                    Axis.of("u / U₀"))
                .add(
                    rows.scaled(1 / setUp.width(), 1 / cell.speed()).thinned(50),
                    Plot.Style.POINTS,
                    0)
                .add(
                    sticking.scaled(1 / setUp.width(), 1 / cell.speed()),
                    Plot.Style.LINE,
                    Plot.BLACK)
                .legend(Plot.Legend.BOTTOM_RIGHT),
            new Plot(
                    files.get(1),
                    "The viscosity as the flow goes on. Its later half is averaged.",
                    Axis.of("strain at the wall"),
                    Axis.of("ν", "m²/s"))
                .addEach(histories, Plot.Style.LINE)),
        List.of(
            DataTable.ofCurves(
                files.get(0), List.of("curve", "distance", "u"), List.of(rows, sticking)),
            DataTable.ofCurves(files.get(1), List.of("curve", "strain", "nu"), histories)),
        List.of(
            new Window(0, -margin, setUp.width() + 2 * margin, cell.speed())
                .of(simulation, files.get(2), duct.title + ", at the end of the run")));
  }

  private Curve history(String label, ToDoubleFunction<DuctRun.Block> value) {
    return new Curve(
        label,
        IntStream.range(0, blocks.size()).mapToDouble(k -> (k + 0.5) * DuctRun.BLOCK).toArray(),
        blocks.stream().mapToDouble(value).toArray());
  }
}
