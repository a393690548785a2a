package org.visco.engines.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.visco.base.Text;
import org.visco.engines.deck.DeckFluid;
import org.visco.engines.deck.Finding;
import org.visco.engines.deck.Place;
import org.visco.estimate.Key;
import org.visco.fluid.validate.Coverage;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.experiment.Limits;
import org.visco.measure.experiment.Measurement;
import org.visco.physics.Fluid;
import org.visco.physics.Schemes;
import org.visco.physics.wall.Walls;
import org.visco.result.Json;
import org.visco.result.Methods;
import org.visco.result.Page;
import org.visco.result.Result;
import org.visco.result.TextTable;

/** The result of {@code visco check}. */
public record CheckReport(DeckVerdict verdict) implements Result {
  /** Above so many times the viscosity that was asked for, the headline says so. */
  private static final double FAR = 2;

  @Override
  public String text() {
    StringBuilder text = new StringBuilder();
    for (CheckedFluid fluid : verdict.fluids()) {
      text.append(Text.oneLine(heading(fluid)) + "\n\n" + inputs(fluid).text() + "\n");
      text.append(fluid.isMeasured() ? results(fluid).text() + "\n" : "");
    }
    verdict
        .findings()
        .forEach(
            each ->
                text.append(
                    Text.oneLine(
                            (each.kind() == Finding.Kind.NOTE ? "" : TextTable.CROSS + " ")
                                + each.place()
                                + ": "
                                + Text.word(each.kind())
                                + ": "
                                + each.message())
                        + ".\n"));
    return text
        + (verdict.findings().isEmpty() ? "" : "\n")
        + (verdict.goal().isGate() && !verdict.passed() ? TextTable.CROSS + " " : "")
        + Text.oneLine(headline())
        + "\n"
        + (coverage().isEmpty() ? "" : coverage() + "\n")
        + (verdict.diff().isEmpty() ? "" : "\n" + verdict.diff().text() + left());
  }

  private String left() {
    return verdict.diff().left().isEmpty()
        ? ""
        : "\nThe diff alone will not pass: it does not mend "
            + verdict.diff().left().stream().map(this::where).collect(Collectors.joining(", "))
            + ".\n";
  }

  @Override
  public Optional<String> whereabouts(Path folder) {
    return Result.super
        .whereabouts(folder)
        .map(
            report ->
                verdict.diff().isEmpty()
                    ? report
                    : report + "\nto apply the diff: " + verdict.diff().command(folder));
  }

  @Override
  public Json json() {
    return new Json()
        .with("fluids", verdict.fluids().stream().map(CheckReport::json))
        .with("findings", verdict.findings().stream().map(CheckReport::json))
        .with("nu_target", verdict.goal().target())
        .with("passed", verdict.goal().isGate() ? verdict.passed() : null)
        .with("diff", verdict.diff().isEmpty() ? null : verdict.diff().text())
        .with("diff_leaves", verdict.diff().left().stream().map(CheckReport::json))
        .with("coverage", coverage())
        .withVersion();
  }

  private static Json json(CheckedFluid checked) {
    DeckFluid found = checked.found();
    Fluid fluid = Fluid.of(found.settings());
    Json json =
        new Json()
            .with("name", found.name())
            .withAll(fluid.settings().overriddenBy(found.settings()));
    if (fluid.isInSi()) {
      json.with("mass", Text.round(fluid.mass(), 12));
    }
    Settings walls = checked.confined().walls();
    Json flows = new Json();
    checked.flows().forEach((flow, nu) -> flows.with(Text.word(flow), nu));
    Json sources = new Json();
    found
        .settings()
        .keys()
        .forEach(each -> sources.withAny(each.key(), found.place(each).map(CheckReport::json)));
    return json.with("nu", checked.shown(Key.NU))
        .with("nu_uncertainty", checked.shown(Key.NU_UNCERTAINTY))
        .with("flows", checked.flows().isEmpty() ? null : flows)
        .with("nu_target", checked.mending().target())
        .with("nu_nominal", checked.nominal())
        .with("nu_over_nominal", checked.overNominal())
        .with("found_at", sources)
        .withAny(
            "wall",
            walls.has(Parameter.WALL) ? Optional.of(walls.text(Parameter.WALL)) : Optional.empty())
        .with(
            "wall_factor",
            walls.has(Parameter.WALL)
                ? OptionalDouble.of(Walls.of(walls).factor())
                : OptionalDouble.empty())
        .with("nu_apparent", checked.shown(checked.confined().apparent()))
        .with("nu_wave", checked.shown(checked.confined().wave()));
  }

  private static Json json(Finding finding) {
    return json(finding.place())
        .with("kind", Text.word(finding.kind()))
        .with("message", finding.message());
  }

  private static Json json(Place place) {
    return new Json().with("file", place.file().toString()).with("line", place.line());
  }

  @Override
  public List<String> notes() {
    return verdict.findings().stream()
        .filter(each -> each.kind() == Finding.Kind.UNREAD)
        .map(each -> "visco: " + each)
        .toList();
  }

  @Override
  public Ending ending() {
    boolean done = verdict.goal().isGate() ? verdict.passed() : verdict.isMeasured();
    return verdict.isIncomplete() ? Ending.INCOMPLETE : done ? Ending.DONE : Ending.NO;
  }

  @Override
  public Optional<Page> page() {
    Page page =
        new Page(
            String.valueOf(verdict.file().getFileName()),
            (headline() + " " + coverage()).strip(),
            verdict.findings().stream()
                .filter(each -> each.kind() != Finding.Kind.NOTE)
                .map(Finding::toString)
                .toList());
    for (CheckedFluid fluid : verdict.fluids()) {
      page.heading(heading(fluid));
      if (fluid.isMeasured()) {
        page.table(results(fluid));
      }
      page.table(inputs(fluid));
    }
    List<Finding> notes =
        verdict.findings().stream().filter(each -> each.kind() == Finding.Kind.NOTE).toList();
    if (!notes.isEmpty()) {
      page.heading("Notes");
      notes.forEach(note -> page.paragraph(where(note.place()) + ": " + note.message() + "."));
    }
    List<List<String>> edits =
        verdict.fluids().stream()
            .flatMap(each -> each.mending().edits().stream())
            .map(edit -> List.of((edit.adds() ? "after " : "") + where(edit.place()), edit.text()))
            .distinct()
            .toList();
    if (!verdict.diff().isEmpty()) {
      page.heading("Lines to change").table(new TextTable(List.of("line", "new text"), edits));
      if (!left().isEmpty()) {
        page.paragraph(left().strip());
      }
    }
    if (verdict.goal().isGate()) {
      page.verdict(verdict.passed());
    }
    Methods methods =
        new Methods()
            .say(
                "The fluids of the input file "
                    + verdict.file().getFileName()
                    + " were read and measured with "
                    + Methods.program()
                    + ", a virtual viscometer.");
    verdict.fluids().stream()
        .filter(CheckedFluid::isMeasured)
        .forEach(
            fluid ->
                methods
                    .fluid(fluid.condition(), List.of())
                    .with(same -> Measurement.describe(fluid.measurements(), List.of(), same))
                    .conditions(
                        "The cell between the walls had", fluid.condition(), List.of(), "gap"));
    return Optional.of(page.methods(methods));
  }

  private String headline() {
    String values =
        verdict.fluids().stream()
            .map(
                each ->
                    "fluid "
                        + each.found().name()
                        + " has "
                        + viscosities(each)
                        + (verdict.goal().named().isEmpty()
                            ? ""
                            : against(each.mending().target())))
            .collect(Collectors.joining("; "));
    String opening =
        !verdict.goal().isGate()
            ? "In this deck, "
            : verdict.passed() ? "The deck passes: " : "The deck fails: ";
    return opening
        + (values.isEmpty() ? "no fluid could be read" : values)
        + (verdict.goal().named().isEmpty() ? against(verdict.goal().target()) : "")
        + "."
        + verdict.fluids().stream()
            .filter(each -> each.overNominal().orElse(1) > FAR)
            .map(CheckReport::excess)
            .collect(Collectors.joining());
  }

  private static String against(OptionalDouble target) {
    return target.isEmpty() ? "" : ", against a target of " + Text.number(target.getAsDouble());
  }

  private static String excess(CheckedFluid fluid) {
    return " In flow, "
        + fluid.found().name()
        + " is about "
        + Text.count(Text.round(fluid.overNominal().orElseThrow(), 2))
        + " times as viscous as the "
        + Text.number(fluid.nominal().orElseThrow(), 2)
        + " m²/s that the deck asks for.";
  }

  private static String viscosities(CheckedFluid fluid) {
    if (!fluid.isMeasured()) {
      return "no viscosity";
    }
    Collection<Double> flows = fluid.flows().values();
    double error = fluid.reading().require(Key.NU_UNCERTAINTY) / fluid.reading().nu();
    return "ν = "
        + viscosity(fluid, Key.NU)
        + (error > Limits.UNCERTAINTY ? " ± " + Text.percent(error) : "")
        + (flows.size() < (fluid.startedUp() ? 1 : 2)
            ? ""
            : (fluid.startedUp() ? " before it has flowed, and " : ", and ")
                + (flows.size() == 1 ? "" : Text.number(Collections.min(flows), 3) + " to ")
                + Text.number(Collections.max(flows), 3)
                + " in flow");
  }

  private static String heading(CheckedFluid fluid) {
    return "Fluid " + fluid.found().name() + ", from " + fluid.found().place();
  }

  private TextTable inputs(CheckedFluid checked) {
    DeckFluid found = checked.found();
    Settings settings = found.settings();
    boolean si = Schemes.areInSi(settings);
    return new TextTable(
        List.of("parameter", si ? "value" : "value (reduced)", "from"),
        settings.keys().stream()
            .map(
                each ->
                    List.of(
                        each.key(),
                        settings.value(each).orElseThrow() instanceof Double number
                            ? (Text.number(number, 6) + " " + (si ? each.dimension().symbol() : ""))
                                .strip()
                            : settings.text(each),
                        found.place(each).map(place -> where(place)).orElse("--" + each.key())))
            .toList());
  }

  private static TextTable results(CheckedFluid fluid) {
    List<List<String>> rows = new ArrayList<>();
    if (fluid.startedUp()) {
      rows.add(
          row(
              fluid,
              !Schemes.areInSi(fluid.condition())
                  ? "driven flow"
                  : fluid.reading().get(Key.T_HALF).isPresent() ? "start-up" : "steady shear",
              Key.NU,
              Key.NU_UNCERTAINTY));
    }
    if (fluid.reading().get(Key.T_HALF).isPresent()
        && fluid.reading().get(Key.NU_SHEARED).isPresent()) {
      rows.add(row(fluid, "steady shear", Key.NU_SHEARED, Key.NU_SHEARED_UNCERTAINTY));
    }
    fluid
        .flows()
        .keySet()
        .forEach(flow -> rows.add(row(fluid, Text.word(flow), flow.key(), flow.uncertainty())));
    fluid
        .shown(fluid.confined().apparent())
        .ifPresent(
            nu ->
                rows.add(List.of("flow rate between its walls", Text.number(nu, 3) + " m²/s", "")));
    fluid
        .shown(fluid.confined().wave())
        .ifPresent(
            nu -> rows.add(List.of("wave on its surface", Text.number(nu, 3) + " m²/s", "")));
    return new TextTable(List.of("measured in", "viscosity", "uncertainty"), rows);
  }

  private static String viscosity(CheckedFluid fluid, Key key) {
    return Text.number(fluid.shown(key).orElseThrow())
        + (Schemes.areInSi(fluid.condition()) ? " m²/s" : "");
  }

  private static List<String> row(CheckedFluid fluid, String name, Key value, Key uncertainty) {
    return List.of(
        name,
        viscosity(fluid, value),
        Text.percent(fluid.reading().require(uncertainty) / fluid.reading().require(value)));
  }

  private String where(Place place) {
    return place.file().equals(verdict.file()) ? "line " + place.line() : place.toString();
  }

  private String coverage() {
    return verdict.fluids().stream()
        .map(CheckedFluid::coverage)
        .reduce(Coverage::and)
        .map(Coverage::line)
        .orElse("");
  }
}
