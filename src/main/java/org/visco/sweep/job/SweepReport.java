package org.visco.sweep.job;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.estimate.Key;
import org.visco.input.Settings;
import org.visco.measure.flow.Flow;
import org.visco.physics.Schemes;
import org.visco.plot.Panels;
import org.visco.plot.chart.PlotFiles;
import org.visco.result.Doubts;
import org.visco.result.Json;
import org.visco.result.Page;
import org.visco.result.Plot;
import org.visco.result.Result;
import org.visco.result.TextTable;
import org.visco.sweep.Outcome;
import org.visco.sweep.ResultsTable;
import org.visco.sweep.Study;
import org.visco.sweep.SuspensionPlot;
import org.visco.sweep.SweepResult;
import org.visco.sweep.Trends;

/**
 * The result of {@code visco sweep}.
 *
 * @param ofStudy the warnings about the sweep as a whole
 */
public record SweepReport(SweepResult result, List<Warning> ofStudy) implements Result {
  static final String TABLE = "results.csv";

  /** A law that misses a condition by more than this share is none. */
  private static final double NO_LAW = 1;

  /** A failure or a warning, and the condition that it is about. */
  public record Remark(String condition, Warning doubt) {}

  /** The files that a study's result may be saved as. */
  static List<String> names(Study study) {
    List<String> names = new ArrayList<>(List.of(TABLE));
    names.addAll(Page.names(List.of(SweepPlots.LAW)));
    names.addAll(SuspensionPlot.files(study));
    names.addAll(Resolution.files(study));
    if (study.conditions().stream().anyMatch(each -> !Flow.of(each).isEmpty())) {
      names.addAll(SweepPlots.OVER_TEXTBOOK.files());
    }
    if (Trends.hasFlowCurves(study)) {
      names.addAll(SweepPlots.FLOW_CURVE.files());
    }
    if (study.varied().size() > 1) {
      names.addAll((study.startsAtReference() ? Panels.OF_A_SWEEP : SweepPlots.MAP).files());
    }
    SweepPlots.plotted(study).forEach(each -> names.addAll(PlotFiles.names(SweepPlots.stem(each))));
    return names;
  }

  @Override
  public String text() {
    return table().text()
        + "\n"
        + Text.lines(findings())
        + summary()
        + ", in "
        + Text.duration(result.seconds())
        + ".\n";
  }

  @Override
  public Json json() {
    Trends trends = new Trends(result);
    Json exponents = new Json();
    result.study().varied().forEach(each -> exponents.with(each.key(), trends.exponent(each)));
    List<Trends.Law> laws = trends.laws();
    return new Json()
        .with("conditions", result.outcomes().size())
        .with("computed", result.computed())
        .with("reused", result.reused())
        .with("failed", result.failed())
        .with("pending", result.pending())
        .with("seconds", result.seconds())
        .with("exponents", exponents)
        .with("K", laws.size() == 1 ? laws.get(0).factor() : null)
        .with("newtonian", trends.newtonian())
        .with("results", ResultsTable.json(result));
  }

  @Override
  public List<Warning> warnings() {
    return Stream.concat(
            remarks().stream().map(each -> each.doubt.after(each.condition + ": ")),
            ofStudy.stream())
        .toList();
  }

  @Override
  public Ending ending() {
    return result.failed() < result.outcomes().size() ? Ending.DONE : Ending.NO;
  }

  @Override
  public Optional<Page> page() {
    Study study = result.study();
    List<String> planned = names(study);
    Set<Warning> left = new LinkedHashSet<>();
    List<Plot> plots =
        new SweepPlots(result)
            .all(left::add).stream().filter(plot -> planned.contains(plot.name + ".svg")).toList();
    Page page =
        new Page(study.name(), answer(), Warning.messages(ofStudy))
            .methods(SweepMethods.of(result));
    List<Plot> opening = plots.stream().filter(plot -> !plot.across.isEmpty()).toList();
    (opening.isEmpty() ? page : page.plots(opening)).paragraph(summary() + ".").heading("Trends");
    if (result.failed() > 0) {
      page.verdict(false);
    }
    findings().forEach(page::paragraph);
    left.forEach(remark -> page.paragraph("In the plots, " + remark.message() + "."));
    page.plots(plots.subList(opening.size(), plots.size())).heading("Conditions").table(table());
    if (!remarks().isEmpty()) {
      page.heading("Failures and warnings")
          .table(
              new TextTable(
                  List.of("condition", "remark"),
                  remarks().stream()
                      .map(each -> List.of(each.condition, each.doubt.message()))
                      .toList()));
    }
    Settings inputs = Outcome.inputs(study.reference());
    boolean grid = !study.startsAtReference();
    page.heading("Inputs")
        .paragraph("Every condition has these values, but for those that its row gives.")
        .table(TextTable.of(inputs.only(each -> !(grid && study.varied().contains(each)))));
    return Optional.of(page);
  }

  private String summary() {
    return result.outcomes().size()
        + " conditions: "
        + result.computed()
        + " computed, "
        + result.reused()
        + " reused, "
        + result.failed()
        + " failed"
        + (result.pending() > 0 ? ", " + result.pending() + " pending" : "");
  }

  /** A row a condition. */
  private TextTable table() {
    List<Key> keys =
        Stream.of(
                Key.NU,
                Key.NU_UNCERTAINTY,
                Key.RELATIVE_VISCOSITY,
                Key.KRIEGER_DOUGHERTY,
                Key.NU_HALF_TIME,
                Key.NU_SHEARED,
                Key.NU_APPARENT,
                Key.NU_GREEN_KUBO,
                Key.NU_PREDICTED,
                Key.NU_OVER_TEXTBOOK,
                Key.PARTICLE_REYNOLDS,
                Key.DISORDER_SHARE,
                Key.COEFFICIENT,
                Key.ERROR_BETWEEN_WALLS,
                Key.PARTICLE_STEPS)
            .filter(
                key ->
                    result.outcomes().stream()
                        .anyMatch(outcome -> outcome.reading().get(key).isPresent()))
            .toList();
    List<List<String>> rows = new ArrayList<>();
    for (Outcome outcome : result.outcomes()) {
      List<String> row = new ArrayList<>(List.of(result.label(outcome.settings())));
      keys.forEach(
          key ->
              row.add(
                  outcome.reading().get(key).stream()
                      .mapToObj(value -> Text.number(value, key == Key.NU_UNCERTAINTY ? 2 : 4))
                      .findFirst()
                      .orElse("")));
      boolean failed = !outcome.isOk() && !outcome.status().equals(Outcome.PENDING);
      row.add(
          failed
              ? TextTable.CROSS + " failed"
              : outcome.reading().warnings().isEmpty() ? outcome.status() : "see warning");
      rows.add(row);
    }
    return new TextTable(
        Stream.of(Stream.of("condition"), keys.stream().map(Key::key), Stream.of("status"))
            .flatMap(names -> names)
            .toList(),
        rows);
  }

  /**
   * Each failure and warning, after the condition that it is about. Those that differ in their
   * numbers alone are given once, with a count.
   */
  public List<Remark> remarks() {
    Map<String, List<Remark>> alike = new LinkedHashMap<>();
    for (Outcome outcome : result.outcomes()) {
      if (!outcome.status().equals(Outcome.PENDING)) {
        for (Warning doubt :
            outcome.isOk()
                ? outcome.reading().doubts()
                : List.of(new Warning("condition_failed", outcome.status()))) {
          alike
              .computeIfAbsent(
                  outcome.isOk() + Doubts.kind(doubt.message()), unused -> new ArrayList<>())
              .add(new Remark(result.label(outcome.settings()), doubt));
        }
      }
    }
    return alike.values().stream().map(SweepReport::counted).toList();
  }

  private static Remark counted(List<Remark> alike) {
    Remark first = alike.get(0);
    return alike.size() == 1
        ? first
        : new Remark(
            alike.size() + " conditions, such as " + first.condition,
            new Warning(
                first.doubt.code(),
                first.doubt.message() + " (" + TABLE + " has each one's own figures)",
                first.doubt.remedy()));
  }

  /** The exponents, the law and the flow curves, as sentences. */
  public List<String> findings() {
    Trends trends = new Trends(result);
    String name = trends.key().key();
    List<String> findings = new ArrayList<>(Resolution.of(result.study(), trends).findings());
    String exponents =
        result.study().varied().stream()
            .flatMap(
                parameter ->
                    trends.exponent(parameter).stream()
                        .mapToObj(p -> parameter.key() + " " + decimals(p)))
            .collect(Collectors.joining(", "));
    if (!exponents.isEmpty()) {
      findings.add("Fitted exponents of " + name + ": " + exponents + ".");
    }
    for (Trends.Law law : trends.laws()) {
      if (law.worst() > NO_LAW) {
        findings.add(
            "No law "
                + name
                + " = K q1 c0 h holds"
                + in(law.group())
                + ": a condition is "
                + Text.percent(law.worst())
                + " from the best one.");
      } else if (law.group().points().size() > 1) {
        findings.add(
            "Fitted law"
                + in(law.group())
                + ": "
                + name
                + " = "
                + Text.number(law.factor())
                + " q1 c0 h, to within "
                + Text.percent(law.worst())
                + ". The textbook rule has 0.125.");
      }
    }
    for (Trends.FlowCurve curve : trends.flowCurves()) {
      String verdict =
          switch (curve.verdict()) {
            case NEWTONIAN -> "Newtonian";
            case NOT_NEWTONIAN ->
                "not Newtonian: it " + (curve.index() < 1 ? "thins" : "thickens") + " under shear";
            case UNDECIDED ->
                "undecided: with error bars of up to "
                    + Text.percent(curve.noise())
                    + ", its flow curve is too noisy to judge. A larger strain shrinks them";
          };
      findings.add(
          "The fluid"
              + in(curve.group())
              + " is "
              + verdict
              + ". Its apparent viscosity varies by "
              + Text.percent(curve.spread())
              + " over these shear rates, and its flow index is "
              + decimals(curve.index())
              + ".");
    }
    SweepMethods.startUp(trends).ifPresent(findings::add);
    return findings;
  }

  /** What the study found, in one sentence. */
  private String answer() {
    Trends trends = new Trends(result);
    List<String> resolved = Resolution.of(result.study(), trends).findings();
    if (!resolved.isEmpty()) {
      return resolved.get(0);
    }
    DoubleSummaryStatistics nu =
        trends.points().stream()
            .mapToDouble(point -> point.reading().require(trends.key()))
            .summaryStatistics();
    if (nu.getCount() == 0) {
      return "None of the "
          + result.outcomes().size()
          + " conditions has a viscosity"
          + (result.pending() > 0 ? " yet." : ".");
    }
    List<Trends.Law> laws = trends.laws();
    boolean lawful =
        laws.size() == 1 && laws.get(0).worst() <= NO_LAW && nu.getMax() > 1.5 * nu.getMin();
    return (nu.getCount() == 1 ? "The" : "Over " + nu.getCount() + " conditions, the")
        + (trends.key() != Key.NU
            ? " apparent"
            : trends.points().stream().allMatch(SweepMethods::isStartUp) ? " start-up" : "")
        + " viscosity "
        + (nu.getCount() == 1 ? "is " : "runs from " + Text.number(nu.getMin()) + " to ")
        + Text.number(nu.getMax())
        + (Schemes.areInSi(result.study().reference()) ? " m²/s" : " in reduced units")
        + (lawful
            ? ", and is "
                + Text.number(laws.get(0).factor())
                + " q1 c0 h to within "
                + Text.percent(laws.get(0).worst())
            : "")
        + (result.failed() > 0 ? "; " + result.failed() + " more failed." : ".");
  }

  static String decimals(double value) {
    return String.format(Locale.ROOT, "%.3f", Math.abs(value) < 5e-4 ? 0 : value);
  }

  static String in(Trends.Group group) {
    return group.label().isEmpty() ? "" : " (" + group.label() + ")";
  }
}
