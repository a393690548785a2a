package org.visco.fluid.job;

import com.google.gson.JsonPrimitive;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.estimate.Key;
import org.visco.fluid.Card;
import org.visco.fluid.CardFile;
import org.visco.fluid.RunSize;
import org.visco.fluid.rheology.MeasuredCurve;
import org.visco.input.Parameter;
import org.visco.measure.flow.Flow;
import org.visco.physics.Fluid;
import org.visco.physics.law.FlowLaw;
import org.visco.physics.law.RegularisedLaw;
import org.visco.physics.wall.Wall;
import org.visco.result.Json;
import org.visco.result.Methods;
import org.visco.result.Page;
import org.visco.result.Result;
import org.visco.result.TextTable;

/**
 * The result of {@code visco fluid}. Only a fluid with a flow law has a page.
 *
 * @param warnings the card's own, and those about its target and its exports
 * @param names the files that it may be saved as
 */
public record CardReport(Card card, List<Warning> warnings, List<String> names, RunSize.Work work)
    implements Result {
  /** It reads as a speed, so people are shown only its newer name. */
  private static final String STEP_RATE = "steps_per_second";

  @Override
  public String text() {
    return values().text()
        + "\n"
        + card.curve().map(this::text).orElseGet(this::answer)
        + work.text()
        + "\n";
  }

  private String text(MeasuredCurve curve) {
    return "target "
        + curve.target().law().describe()
        + "\n"
        + points(curve).text()
        + verdict(curve)
        + "\n"
        + cost();
  }

  @Override
  public Json json() {
    return json(card).withAll(work.json());
  }

  /** {@code mu} is the coefficient where the scheme has one, and else the dynamic viscosity. */
  static Json json(Card card) {
    Fluid fluid = card.fluid();
    Json json =
        new Json()
            .with("nu_target", card.target().nu() * card.viscosityUnit())
            .with("nu", card.nu() * card.viscosityUnit())
            .with("match", fluid.isInSi() ? Text.word(card.target().match()) : null);
    Stream.of(Parameter.SCHEME, Parameter.H, Parameter.SUPPORT, Parameter.C0, Parameter.Q1)
        .forEach(each -> json.with(each.key(), null));
    json.with("mu", fluid.rho() * card.nu()).withAll(fluid.settings()).withAll(card.derived());
    if (card.derived().containsKey(STEP_RATE)) {
      long steps = Math.round(card.derived(STEP_RATE));
      json.with(STEP_RATE, steps).with("steps_per_simulated_second", steps);
    }
    json.with("dynamic_viscosity", fluid.isInSi() ? fluid.rho() * card.nu() : null);
    json.with("wall", fluid.isInSi() ? card.wall().name() : null)
        .with(
            "wall_factor",
            fluid.isInSi() && !card.wall().onlyRepels() ? card.wall().factor() : null);
    card.units()
        .ifPresent(
            units -> {
              json.with("h", units.length() * fluid.spacing()).with("nu_reduced", card.nu());
              CardFile.units(units).forEach((key, value) -> json.with("unit_" + key, value));
            });
    return json.withAny("flow_curve", card.curve().map(CardReport::json))
        .with("flows", Json.flows(card.measured()))
        .with("source", card.target().source().isEmpty() ? null : card.target().source())
        .with(Key.ERROR_BETWEEN_WALLS.key(), card.measured().get(Key.ERROR_BETWEEN_WALLS));
  }

  private static Json json(MeasuredCurve curve) {
    FlowLaw target = curve.target().law();
    Stream<Json> points =
        curve.points().stream()
            .map(
                each ->
                    new Json()
                        .with("rate", each.rate())
                        .with("stress", each.stress())
                        .with("target", target.stress(each.rate())));
    return RheologyReport.json(target)
        .with("largest_miss", curve.miss())
        .with("rows", curve.rows())
        .with("points", points);
  }

  @Override
  public Optional<Page> page() {
    return card.curve().map(this::page);
  }

  private Page page(MeasuredCurve curve) {
    Methods methods =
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
            .say(verdict(curve));
    return new Page("A fluid with a flow law", verdict(curve), card.warnings())
        .methods(methods)
        .section(curve.section())
        .table(points(curve))
        .heading("What it costs")
        .paragraph(cost())
        .heading("The fluid")
        .table(TextTable.of(card.settings().only(Parameter::ofFluid)));
  }

  @Override
  public Optional<String> whereabouts(Path folder) {
    List<String> written =
        names.stream().filter(name -> Files.exists(folder.resolve(name))).toList();
    return Optional.of("written to " + folder + ": " + String.join(", ", written));
  }

  /** The JSON's single values, and then the viscosity in each flow. */
  private TextTable values() {
    List<List<String>> rows = new ArrayList<>();
    json()
        .tree()
        .asMap()
        .forEach(
            (key, member) -> {
              if (member instanceof JsonPrimitive value && !key.equals(STEP_RATE)) {
                rows.add(
                    List.of(
                        key,
                        value.isNumber()
                            ? Text.number(value.getAsDouble(), 5)
                            : value.getAsString()));
              }
            });
    Flow.in(card.measured())
        .forEach((flow, nu) -> rows.add(List.of(flow.key().key(), Text.number(nu, 5))));
    String units =
        card.fluid().isInSi()
            ? "SI"
            : card.units().isPresent()
                ? "nu_target, nu, h and the units are SI; the rest is reduced"
                : "reduced units";
    return new TextTable(List.of("fluid", "value (" + units + ")"), rows);
  }

  private String answer() {
    String unit = card.fluid().isInSi() || card.units().isPresent() ? " m²/s" : " in reduced units";
    Parameter coefficient = card.fluid().coefficient();
    return "With "
        + coefficient.key()
        + " = "
        + Text.number(card.fluid().get(coefficient), 5)
        + ", the fluid has ν = "
        + Text.number(card.nu() * card.viscosityUnit())
        + unit
        + (!card.fluid().isInSi()
            ? ""
            : switch (card.target().match()) {
              case STARTUP -> " at start-up";
              case SHEARED -> " in steady shear";
              case FLOWS -> " in flow";
            })
        + "."
        + walls()
        + error();
  }

  private String walls() {
    if (!card.fluid().isInSi()) {
      return "";
    }
    Wall wall = card.wall();
    return " Its walls are "
        + wall.name()
        + (wall.factor() == 1
            ? " ones."
            : " ones, whose viscous force on the fluid is multiplied by "
                + Text.number(wall.factor())
                + ".");
  }

  private String error() {
    return card.measured().get(Key.ERROR_BETWEEN_WALLS).stream()
        .mapToObj(
            error ->
                " At h = "
                    + Text.number(card.fluid().spacing())
                    + " m, with "
                    + Text.count(
                        card.target().settings().number(Parameter.D) / card.fluid().spacing())
                    + " rows between them, the flow rate shows the target to within "
                    + Text.percent(Math.abs(error))
                    + ", until a long run has broken the rows.")
        .findFirst()
        .orElse("");
  }

  private static String verdict(MeasuredCurve curve) {
    return "The measured flow curve is within "
        + Text.percent(Math.abs(curve.miss()))
        + " of the target from "
        + curve.target().rates().describe()
        + ", with "
        + curve.rows() / 2
        + " particles across a gap.";
  }

  private String cost() {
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
        + Text.count(card.derived(STEP_RATE))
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
}
