package org.visco.fluid.job;

import java.util.List;
import org.visco.base.Text;
import org.visco.fluid.validate.EngineRun;
import org.visco.fluid.validate.EngineVerdict;
import org.visco.result.Axis;
import org.visco.result.Json;
import org.visco.result.Methods;
import org.visco.result.Page;
import org.visco.result.Plot;
import org.visco.result.ReportFile;
import org.visco.result.TextTable;
import org.visco.result.folder.OutputRequest;

/** What the result of {@code visco validate} shows of the runs in the user's engine. */
record EngineReport(EngineVerdict verdict) {
  static final ReportFile HISTORY = ReportFile.plot("engine-history");

  Json json() {
    return new Json()
        .with("command", verdict.command())
        .with("build", verdict.build())
        .with("runs", verdict.runs().stream().map(EngineReport::json));
  }

  private static Json json(EngineRun run) {
    return new Json()
        .with("flow", run.flow())
        .with("passed", run.passed())
        .with("nu", run.engine().nu())
        .with("nu_visco", run.own().nu())
        .with("difference", run.difference())
        .with("limit", run.limit())
        .with("input", run.input())
        .with("log", run.log());
  }

  TextTable table() {
    return new TextTable(
        List.of("in the engine", "result", "nu", "Visco's nu", "difference", "limit", "log"),
        verdict.runs().stream()
            .map(
                run ->
                    List.of(
                        run.flow(),
                        run.passed() ? "pass" : TextTable.CROSS + " FAIL",
                        ValidationReport.cell(run.engine().nu(), 4),
                        ValidationReport.cell(run.own().nu(), 4),
                        ValidationReport.cell(run.difference(), 3),
                        Text.number(run.limit(), 3),
                        run.log()))
            .toList());
  }

  void show(Page page, boolean si) {
    Plot plot =
        new Plot(
                HISTORY,
                "The viscosity as each driven run goes on.",
                Axis.of("share of the run"),
                Axis.of("ν over Visco's"))
            .linesAre("Visco")
            .legend(Plot.Legend.RIGHT);
    plot.points = "engine";
    List<EngineRun> driven =
        verdict.runs().stream().filter(run -> run.own().history().size() > 0).toList();
    for (int k = 0; k < driven.size(); k++) {
      EngineRun run = driven.get(k);
      double scale = 1 / run.own().reading().nu();
      plot.add(run.engine().history().scaled(1, scale).named(run.flow()), Plot.Style.POINTS, k)
          .add(run.own().history().scaled(1, scale).named(""), Plot.Style.LINE, k);
    }
    page.heading("In your engine")
        .paragraph(
            "The card's export was run in "
                + verdict.build()
                + ", by the command “"
                + Text.oneLine(new OutputRequest(verdict.command(), List.of()).commandLine())
                + "”. Visco made the same runs, from the same particles. Viscosities are in "
                + (si ? "m²/s" : "reduced units")
                + ", and each input is beside its log.")
        .table(table())
        .plots(List.of(plot));
  }

  void describe(Methods methods) {
    methods.say(
        "The exported fluid was also run in "
            + verdict.build()
            + ", and compared with Visco in "
            + verdict.flows()
            + ".");
  }
}
