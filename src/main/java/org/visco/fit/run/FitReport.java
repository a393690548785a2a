package org.visco.fit.run;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.base.Curve;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.base.units.UnitStyle;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.fit.Comparison;
import org.visco.fit.Fit;
import org.visco.measure.couette.StartUpPlots;
import org.visco.measure.experiment.FlowNumbers;
import org.visco.result.Axis;
import org.visco.result.Citation;
import org.visco.result.DataTable;
import org.visco.result.Json;
import org.visco.result.Methods;
import org.visco.result.Page;
import org.visco.result.Plot;
import org.visco.result.ReportFile;
import org.visco.result.Result;
import org.visco.result.TextTable;

/**
 * The result of {@code visco fit}.
 *
 * @param inputs the files and options, a name and a value each
 */
public record FitReport(Fit fit, List<List<String>> inputs) implements Result {
  /** The profiles as they were fitted. It is not written where it is the file that was read. */
  static final String PROFILES = StartUpPlots.PROFILES.csv();

  private static final List<Key> VISCOSITIES =
      List.of(Key.NU, Key.NU_UNCERTAINTY, Key.MU, Key.MU_UNCERTAINTY);

  /** More points would hide the line. */
  private static final int MOST_POINTS = 150;

  private static final int MOST_ERROR_BARS = 30;

  /** The files that it may be saved as. */
  static List<String> names() {
    return Page.names(
        Stream.concat(
                StartUpPlots.EXHIBITS.stream(),
                Stream.of(Comparison.Subject.values()).map(FitReport::exhibit))
            .toList(),
        Json.RESULT);
  }

  @Override
  public String text() {
    return (table(Key.OF_FIT::contains).text() + unitsNote()).stripTrailing() + "\n";
  }

  @Override
  public Json json() {
    Json json = Json.of(fit.reading(), Key.OF_FIT);
    fit.inSi()
        .ifPresent(
            si ->
                List.of(Key.MU, Key.MU_UNCERTAINTY)
                    .forEach(key -> json.with(key.key(), si.get(key))));
    return json.with("flow", Text.word(fit.flow()))
        .with("units", fit.units())
        .with("si", fit.inSi().map(FitReport::viscosities))
        .with(
            "file_units",
            viscosities(fit.found().reading()).with("style", fit.style().map(Text::word)))
        .with("inferred", fit.inferred())
        .withVersion();
  }

  @Override
  public List<Warning> warnings() {
    return fit.reading().doubts();
  }

  @Override
  public List<String> notes() {
    return fit.inferred().stream().map(each -> "inferred: " + each).toList();
  }

  private static Json viscosities(Reading reading) {
    Json json = new Json();
    VISCOSITIES.forEach(key -> json.with(key.key(), reading.get(key)));
    return json;
  }

  /** The results for people, in the file's units and in SI where those differ. */
  private TextTable table(Predicate<Key> shown) {
    if (fit.inSi().isEmpty() || fit.style().equals(Optional.of(UnitStyle.SI))) {
      return TextTable.of(fit.reading(), shown, fit.isSi());
    }
    List<List<String>> own = TextTable.of(fit.found().reading(), shown, false).rows();
    List<List<String>> si = TextTable.of(fit.inSi().get(), shown, true).rows();
    return new TextTable(
        List.of(
            "result", "in SI", "in " + Text.word(fit.style().orElseThrow()) + " units", "meaning"),
        IntStream.range(0, own.size())
            .mapToObj(
                k ->
                    List.of(
                        own.get(k).get(0), si.get(k).get(1), own.get(k).get(1), own.get(k).get(2)))
            .toList());
  }

  /** What the numbers are in, where that is not just SI; else empty. */
  private String unitsNote() {
    if (fit.inSi().isEmpty()) {
      return "These are in " + fit.units() + ".";
    }
    return fit.style().equals(Optional.of(UnitStyle.SI))
        ? ""
        : "In the file's units, nu is its length²/time, and mu its pressure × time.";
  }

  @Override
  public Optional<Page> page() {
    Page page =
        new Page(
                "Viscosity of a recorded run",
                "The viscosity of this run is " + value() + ".",
                fit.reading().warnings())
            .methods(methods());
    boolean si = fit.style().equals(Optional.of(UnitStyle.SI));
    page.paragraph("Inferred from the data: " + String.join("; ", fit.inferred()) + ".");
    if (!si) {
      page.paragraph("The plots and their data are in the file's own units.");
    }
    fit.found()
        .startUp()
        .ifPresent(
            startUp -> {
              page.data.add(
                  DataTable.ofProfiles(StartUpPlots.PROFILES, "u", startUp.flow().profiles()));
              page.plots(new StartUpPlots(startUp.flow(), startUp.estimate(), si).all());
            });
    List<Comparison> comparisons = fit.found().comparisons();
    comparisons.forEach(
        each ->
            page.data.add(
                DataTable.ofCurves(
                    exhibit(each.subject()),
                    List.of(
                        "curve", each.subject() == Comparison.Subject.PROFILE ? "y" : "t", "value"),
                    List.of(each.data(), each.model()))));
    if (!comparisons.isEmpty()) {
      page.plots(comparisons.stream().map(each -> plot(each, si)).toList());
    }
    page.heading("Results").table(table(key -> true));
    if (!si) {
      page.paragraph(unitsNote());
    }
    return Optional.of(
        page.heading("Inputs").table(new TextTable(List.of("input", "value"), inputs)));
  }

  private Methods methods() {
    Methods methods =
        new Methods()
            .say(
                "The viscosity was found from the recorded run with "
                    + Methods.program()
                    + ". The flow was "
                    + fit.flow().description()
                    + ".");
    if (fit.found().startUp().isPresent()) {
      methods.say(
          "Its velocity profiles were fitted by least squares to the analytical series for start-up"
              + " Couette flow of a Newtonian fluid"
              + methods.cite(Citation.SUN)
              + ".");
    }
    fit.found()
        .comparisons()
        .forEach(
            each ->
                methods.say(
                    switch (each.subject()) {
                      case PROFILE ->
                          "The velocity profile was fitted to the solution for a Newtonian fluid.";
                      case AMPLITUDE ->
                          "The flow's amplitude was compared with the balance of momentum in a"
                              + " Newtonian fluid.";
                      case SHEAR_RATE, STRESS ->
                          "The shear stress was compared with the shear rate.";
                      case STRESS_CORRELATION, STRESS_INTEGRAL ->
                          "The autocorrelation of the shear stress was integrated up to its"
                              + " plateau.";
                    }));
    return methods.say("The result is " + value() + ".");
  }

  private String value() {
    Reading reading = fit.inSi().orElse(fit.reading());
    if (reading.get(Key.NU).isPresent()) {
      return FlowNumbers.inWords(reading, fit.inSi().isPresent() ? "m²/s" : "in the file's units");
    }
    double mu = reading.require(Key.MU);
    return "μ = "
        + Text.number(mu)
        + (fit.inSi().isPresent() ? " Pa·s" : " in the file's units")
        + " ± "
        + Text.percent(reading.require(Key.MU_UNCERTAINTY) / mu);
  }

  private static ReportFile exhibit(Comparison.Subject subject) {
    return ReportFile.both("fitted-" + Text.word(subject));
  }

  private static Plot plot(Comparison comparison, boolean si) {
    Comparison.Subject subject = comparison.subject();
    Axis x =
        subject == Comparison.Subject.PROFILE
            ? Axis.of("position", si ? "m" : "")
            : comparison.againstSteps() ? Axis.of("step") : Axis.of("time", si ? "s" : "");
    Axis y =
        switch (subject) {
          case PROFILE -> Axis.of("velocity", si ? "m/s" : "");
          case AMPLITUDE -> Axis.of("amplitude", si ? "m/s" : "");
          case SHEAR_RATE -> Axis.of("shear rate", si ? "1/s" : "");
          case STRESS -> Axis.of("shear stress", si ? "Pa" : "");
          case STRESS_CORRELATION -> Axis.of("correlation / its first value");
          case STRESS_INTEGRAL -> Axis.of("μ", si ? "Pa·s" : "");
        };
    Plot plot = new Plot(exhibit(subject), comparison.caption(), x, y).linesAre("");
    Curve data = comparison.data();
    if (comparison.errors().length > 0) {
      plot.add(data.named(""), Plot.Style.LINE, 0)
          .add(
              data.thinned(MOST_ERROR_BARS),
              Plot.Style.POINTS,
              0,
              new Curve("", data.x(), comparison.errors()).thinned(MOST_ERROR_BARS).y());
    } else {
      plot.add(
          data.thinned(MOST_POINTS),
          subject == Comparison.Subject.STRESS_CORRELATION ? Plot.Style.LINE : Plot.Style.POINTS,
          0);
    }
    Curve model = comparison.model();
    boolean fitted =
        subject == Comparison.Subject.PROFILE || subject == Comparison.Subject.AMPLITUDE;
    return plot.add(
        fitted && !model.label().contains("fit") ? model.named(model.label() + " (fitted)") : model,
        subject == Comparison.Subject.STRESS_CORRELATION ? Plot.Style.DOTTED : Plot.Style.LINE,
        Plot.BLACK);
  }
}
