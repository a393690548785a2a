package org.visco.fluid.job;

import java.util.ArrayList;
import java.util.List;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.fluid.Card;
import org.visco.fluid.rheology.FittedCurve;
import org.visco.fluid.rheology.FlowCurve;
import org.visco.fluid.rheology.LawFit;
import org.visco.fluid.rheology.MeasuredCurve;
import org.visco.fluid.rheology.Rheology;
import org.visco.fluid.rheology.RheologyPlots;
import org.visco.input.Parameter;
import org.visco.physics.law.FlowLaw;
import org.visco.physics.law.Law;
import org.visco.physics.law.RegularisedLaw;
import org.visco.plot.page.Page;
import org.visco.result.Citation;
import org.visco.result.Methods;
import org.visco.result.Section;
import org.visco.result.TextTable;
import org.visco.result.folder.OutputFolder;

/** Flow curves and the cards made from them, for a terminal and as a page. */
public final class RheologyReport {
  private RheologyReport() {}

  /** The files that {@link #write(Rheology, OutputFolder)} may write. */
  public static List<String> names() {
    return Page.names(RheologyPlots.EXHIBITS);
  }

  public static String text(Rheology rheology) {
    List<String> parts = new ArrayList<>();
    if (rheology.curves().size() > 1) {
      parts.add(curves(rheology).text());
    }
    rheology.loops().forEach(loop -> parts.add(loop.describe() + "\n"));
    parts.add(Text.oneLine(subject(rheology)) + "\n" + laws(rheology.main()).text());
    parts.add(headline(rheology.main()) + "\n" + constants(rheology.main().chosen()).text());
    return String.join("\n", parts);
  }

  /** Writes the page and its plots, and gives what went wrong with the plots. */
  public static List<Warning> write(Rheology rheology, OutputFolder folder) {
    Page page =
        new Page("Flow curve", answer(rheology.main()), Warning.messages(rheology.warnings()))
            .methods(methods(rheology))
            .paragraph(subject(rheology))
            .table(constants(rheology.main().chosen()))
            .section(fitted(RheologyPlots.section(rheology)))
            .table(curves(rheology));
    rheology.loops().forEach(loop -> page.paragraph("There is " + loop.describe() + "."));
    return page.heading("Laws")
        .paragraph(
            "Each law is fitted to the relative residuals of the stress. Unless you name one, the"
                + " choice is "
                + FittedCurve.CRITERION
                + ".")
        .table(laws(rheology.main()))
        .save(folder);
  }

  /** The files that {@link #write(Card, OutputFolder)} may write. */
  public static List<String> namesOfCard() {
    return Page.names(List.of(MeasuredCurve.FLOW_CURVE));
  }

  /** The page of a card with a flow law. Gives what went wrong with its plot. */
  public static List<Warning> write(Card card, OutputFolder folder) {
    MeasuredCurve curve = card.curve().orElseThrow();
    return new Page("A fluid with a flow law", verdict(curve) + ".", card.warnings())
        .methods(
            new Methods()
                .say(
                    "A particle fluid was calibrated to a flow curve with "
                        + Methods.program()
                        + ", a virtual viscometer.")
                .fluid(card.settings(), List.of())
                .say(
                    "Each particle's viscosity followed the law at its own shear rate, and was"
                        + " constant below the cut-off rate. The flow curve was measured in steady"
                        + " shear at "
                        + curve.points().size()
                        + " rates.")
                .say(verdict(curve) + "."))
        .section(curve.section())
        .table(points(curve))
        .heading("What it costs")
        .paragraph(cost(card))
        .heading("The fluid")
        .table(TextTable.of(card.settings().only(Parameter::ofFluid)))
        .save(folder);
  }

  /** What a terminal shows of a card's flow curve. */
  public static String text(Card card) {
    MeasuredCurve curve = card.curve().orElseThrow();
    return "\ntarget "
        + curve.target().law().describe()
        + "\n"
        + points(curve).text()
        + verdict(curve)
        + ".\n"
        + cost(card)
        + "\n";
  }

  private static String verdict(MeasuredCurve curve) {
    return "The measured flow curve is within "
        + Text.percent(Math.abs(curve.miss()))
        + " of the target from "
        + curve.target().rates().describe()
        + ", with "
        + curve.rows() / 2
        + " particles across a gap";
  }

  private static String cost(Card card) {
    RegularisedLaw law = card.fluid().law().orElseThrow();
    return "Below "
        + Text.number(law.cutoff())
        + " 1/s the viscosity stays at "
        + Text.number(law.atRest())
        + " Pa·s, so under "
        + Text.number(law.stress(law.cutoff()))
        + " Pa the fluid creeps as a Newtonian one. The time step is "
        + Text.number(card.dt())
        + " s: a second of flow takes "
        + Text.count(card.derived("steps_per_second"))
        + " steps, "
        + Text.number(card.derived("steps_over_newtonian"))
        + " times as many as at the viscosity of the highest rate.";
  }

  private static TextTable points(MeasuredCurve curve) {
    FlowLaw target = curve.target().law();
    return new TextTable(
        List.of("rate (1/s)", "target (Pa)", "measured (Pa)", "off by"),
        curve.points().stream()
            .map(
                each ->
                    List.of(
                        Text.number(each.rate()),
                        Text.number(target.stress(each.rate())),
                        Text.number(each.stress()),
                        Text.percent(each.stress() / target.stress(each.rate()) - 1)))
            .toList());
  }

  private static String subject(Rheology rheology) {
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
    return "The flow curve follows "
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

  private static Methods methods(Rheology rheology) {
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
    return law.word()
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

  private static TextTable curves(Rheology rheology) {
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
                        each.chosen().law().describe()))
            .toList());
  }
}
