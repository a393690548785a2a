package org.visco.fluid.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.fluid.rheology.FittedCurve;
import org.visco.fluid.rheology.FlowCurve;
import org.visco.fluid.rheology.Hysteresis;
import org.visco.fluid.rheology.LawFit;
import org.visco.fluid.rheology.Rheology;
import org.visco.fluid.rheology.RheologyPlots;
import org.visco.physics.law.Constant;
import org.visco.physics.law.FlowLaw;
import org.visco.physics.law.Law;
import org.visco.result.Citation;
import org.visco.result.Json;
import org.visco.result.Methods;
import org.visco.result.Page;
import org.visco.result.Result;
import org.visco.result.Section;
import org.visco.result.TextTable;

/** The result of {@code visco rheology}. */
public record RheologyReport(Rheology rheology) implements Result {

  @Override
  public String text() {
    List<String> parts = new ArrayList<>();
    if (rheology.curves().size() > 1) {
      parts.add(curves().text());
    }
    rheology.loops().forEach(loop -> parts.add(loop.describe() + "\n"));
    parts.add(Text.oneLine(subject()) + "\n" + laws(rheology.main()).text());
    parts.add(headline(rheology.main()) + "\n" + constants(rheology.main().chosen()).text());
    return String.join("\n", parts);
  }

  /** The main curve's law, and then every curve's. */
  @Override
  public Json json() {
    return json(rheology.main())
        .with("criterion", FittedCurve.CRITERION)
        .with("curves", rheology.curves().stream().map(this::json))
        .with("hysteresis", rheology.loops().stream().map(this::json))
        .withWarnings(warnings())
        .withVersion();
  }

  private Json json(FittedCurve fitted) {
    FlowCurve curve = fitted.curve();
    return json(fitted.chosen())
        .with("curve", rheology.number(curve))
        .with("label", curve.label())
        .with("direction", Text.word(curve.direction()))
        .with("points", curve.points().size())
        .with("rate_min", curve.rates().low())
        .with("rate_max", curve.rates().high())
        .with("laws", fitted.fits().stream().map(fit -> json(fit)))
        .with("doubts", Warning.messages(fitted.doubts()));
  }

  private static Json json(LawFit fit) {
    Law law = fit.law().law();
    return json(fit.law())
        .with("uncertainties", json(law, fit::uncertainty))
        .with("rms_residual", fit.residual())
        .with("bic", fit.score())
        .with("determined", fit.undetermined().isEmpty());
  }

  static Json json(FlowLaw law) {
    return new Json().with("law", law.law().word()).with("parameters", json(law.law(), law::get));
  }

  private static Json json(Law law, ToDoubleFunction<Constant> value) {
    Json json = new Json();
    law.constants().forEach(each -> json.with(each.key(), value.applyAsDouble(each)));
    return json;
  }

  private Json json(Hysteresis loop) {
    return new Json()
        .with("up", rheology.number(loop.up()))
        .with("down", rheology.number(loop.down()))
        .with("mean_gap", loop.gap())
        .with("largest_gap", loop.largest())
        .with("area", loop.area());
  }

  @Override
  public List<Warning> warnings() {
    return rheology.warnings();
  }

  @Override
  public Optional<Page> page() {
    Page page =
        new Page("Flow curve", answer(rheology.main()), Warning.messages(rheology.warnings()))
            .methods(methods())
            .paragraph(subject())
            .table(constants(rheology.main().chosen()))
            .section(fitted(RheologyPlots.section(rheology)))
            .table(curves());
    rheology.loops().forEach(loop -> page.paragraph("There is " + loop.describe() + "."));
    page.heading("Laws")
        .paragraph(
            "Each law is fitted to the relative residuals of the stress. Unless you name one, the"
                + " choice is "
                + FittedCurve.CRITERION
                + ".")
        .table(laws(rheology.main()));
    return Optional.of(page);
  }

  private String subject() {
    FlowCurve curve = rheology.main().curve();
    return (rheology.curves().size() > 1
            ? "Curve " + rheology.number(curve) + " (--curve N takes another): "
            : "")
        + curve.label()
        + ": "
        + curve.points().size()
        + " points from "
        + curve.rates().describe();
  }

  private static String answer(FittedCurve main) {
    return (main.caveat().isEmpty()
            ? "The flow curve follows "
            : "For this flow curve " + main.caveat())
        + main.chosen().law().describe()
        + ", within "
        + Text.percent(main.chosen().residual())
        + " (rms).";
  }

  /** Says of each named line that it is fitted. */
  private static Section fitted(Section section) {
    section.plots().stream()
        .filter(plot -> plot.traces.stream().anyMatch(trace -> trace.style().hasPoints()))
        .forEach(
            plot ->
                plot.traces.replaceAll(
                    trace ->
                        trace.style().hasPoints() || trace.curve().label().isEmpty()
                            ? trace
                            : trace.named(trace.curve().label() + " (fitted)")));
    return section;
  }

  private Methods methods() {
    FittedCurve main = rheology.main();
    Methods methods =
        new Methods()
            .say(
                "The flow curve, of "
                    + main.curve().points().size()
                    + " readings from "
                    + main.curve().rates().describe()
                    + ", was fitted with "
                    + Methods.program()
                    + " by least squares on the relative residuals of the stress.");
    if (main.fits().size() > 1) {
      methods
          .say(
              "The laws were "
                  + Methods.listed(main.fits().stream().map(fit -> fit.law().law().word()).toList())
                  + ".")
          .say(
              "Of the laws that fitted about as well by the Bayesian information criterion"
                  + methods.cite(Citation.SCHWARZ)
                  + ", the simplest was chosen.");
    }
    return methods.say(answer(main)).say("Uncertainties are standard errors of the fit.");
  }

  private static String headline(FittedCurve main) {
    Law law = main.chosen().law().law();
    return main.caveat()
        + law.word()
        + ", "
        + law.formula()
        + ", within "
        + Text.percent(main.chosen().residual())
        + " (rms)";
  }

  private static TextTable constants(LawFit fit) {
    Law law = fit.law().law();
    return new TextTable(
        List.of("constant", "value", "standard error", "unit"),
        law.constants().stream()
            .map(
                each ->
                    List.of(
                        each.key(),
                        Text.number(fit.law().get(each)),
                        Text.number(fit.uncertainty(each), 2),
                        each.unit(law)))
            .toList());
  }

  private static TextTable laws(FittedCurve main) {
    return new TextTable(
        List.of("residual", "BIC", "verdict", "law"),
        main.fits().stream()
            .map(
                fit ->
                    List.of(
                        Text.percent(fit.residual()),
                        Text.count(fit.score()),
                        fit.equals(main.chosen())
                            ? "chosen"
                            : fit.undetermined().isEmpty() ? "" : "undetermined",
                        fit.law().describe()))
            .toList());
  }

  private TextTable curves() {
    return new TextTable(
        List.of("curve", "what", "points", "rates", "residual", "law"),
        rheology.curves().stream()
            .map(
                each ->
                    List.of(
                        Text.count(rheology.number(each.curve())),
                        each.curve().label(),
                        Text.count(each.curve().points().size()),
                        each.curve().rates().describe(),
                        Text.percent(each.chosen().residual()),
                        each.caveat() + each.chosen().law().describe()))
            .toList());
  }
}
