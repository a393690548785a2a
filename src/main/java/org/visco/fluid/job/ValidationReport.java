package org.visco.fluid.job;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.fluid.Check;
import org.visco.fluid.Validation;
import org.visco.fluid.validate.EngineVerdict;
import org.visco.input.Settings;
import org.visco.measure.experiment.Measurement;
import org.visco.physics.Fluid;
import org.visco.physics.Schemes;
import org.visco.result.Json;
import org.visco.result.Methods;
import org.visco.result.Page;
import org.visco.result.ReportFile;
import org.visco.result.Result;
import org.visco.result.TextTable;

/** The result of {@code visco validate}. */
public record ValidationReport(String name, Validation validation, Optional<EngineVerdict> engine)
    implements Result {

  @Override
  public String text() {
    return table(false).text()
        + "\n"
        + table(true).text()
        + "\n"
        + inEngine().map(report -> report.table().text() + "\n").orElse("")
        + Text.lines(advice())
        + (validation.passed() ? "" : TextTable.CROSS + " ")
        + verdict()
        + "\n"
        + validation.coverage()
        + "\n";
  }

  @Override
  public Json json() {
    Reading all =
        validation.measurements().stream()
            .map(Measurement::reading)
            .reduce(Reading.EMPTY, Reading::plus);
    return new Json()
        .with("passed", validation.passed())
        .with("checks", validation.checks().stream().map(ValidationReport::json))
        .with("flows", Json.flows(all))
        .withAny("engine", inEngine().map(EngineReport::json))
        .with("coverage", validation.coverage())
        .withWarnings(warnings());
  }

  private static Json json(Check check) {
    return new Json()
        .with("name", check.name())
        .with("passed", check.passed())
        .with("value", check.value())
        .with("limit", check.limit())
        .with("advisory", check.advisory())
        .with("meaning", check.meaning())
        .with("advice", check.advice());
  }

  @Override
  public List<Warning> warnings() {
    return validation.warnings();
  }

  @Override
  public Ending ending() {
    return validation.passed() ? Ending.DONE : Ending.NO;
  }

  private String verdict() {
    String failed =
        validation.checks().stream()
            .filter(check -> !check.passed() && !check.advisory())
            .map(Check::name)
            .collect(Collectors.joining(", "));
    return validation.passed() ? "The fluid passes." : "The fluid fails: " + failed + ".";
  }

  private TextTable table(boolean advisory) {
    return new TextTable(
        List.of(advisory ? "advisory check" : "check", "result", "value", "limit", "meaning"),
        validation.checks().stream()
            .filter(check -> check.advisory() == advisory)
            .map(
                check ->
                    List.of(
                        check.name(),
                        check.passed() ? "pass" : advisory ? "note" : TextTable.CROSS + " FAIL",
                        cell(check.value(), 3),
                        Text.number(check.limit(), 3),
                        check.meaning()))
            .toList());
  }

  static String cell(OptionalDouble value, int digits) {
    return value.isPresent() ? Text.number(value.getAsDouble(), digits) : "none";
  }

  private Optional<EngineReport> inEngine() {
    return engine.map(EngineReport::new);
  }

  /** The advice of each check that did not pass. */
  private List<String> advice() {
    return validation.checks().stream()
        .filter(check -> !check.passed())
        .map(
            check ->
                (check.fails() ? TextTable.CROSS + " " : "") + check.name() + ": " + check.advice())
        .toList();
  }

  /** The files that it must be able to save. */
  static List<String> names(List<ReportFile> exhibits) {
    return Page.names(exhibits).stream().filter(name -> !name.endsWith(".csv")).toList();
  }

  @Override
  public Optional<Page> page() {
    Page page =
        new Page(
                name,
                verdict(),
                Stream.concat(advice().stream(), Warning.messages(validation.warnings()).stream())
                    .toList())
            .verdict(validation.passed())
            .methods(methods())
            .paragraph(validation.coverage())
            .heading("Checks")
            .table(table(false))
            .heading("Advisory checks")
            .paragraph("These inform, and do not fail the fluid.")
            .table(table(true));
    inEngine().ifPresent(report -> report.show(page, Schemes.areInSi(validation.settings())));
    for (Measurement measurement : validation.measurements()) {
      measurement.sections().get().forEach(page::section);
      page.table(
          TextTable.of(
              measurement.reading(),
              key ->
                  Key.OF_FIT.contains(key)
                      || key == Key.NU_APPARENT
                      || key.key().startsWith("nu_in"),
              measurement.isInSi()));
    }
    Settings inputs =
        Fluid.of(validation.settings()).settings().overriddenBy(validation.settings());
    return Optional.of(page.heading("Inputs").table(TextTable.of(inputs)));
  }

  private Methods methods() {
    List<Check> binding = validation.checks().stream().filter(check -> !check.advisory()).toList();
    return new Methods()
        .say(
            "The fluid was validated with "
                + Methods.program()
                + ", a virtual viscometer, in runs that were independent of its calibration.")
        .fluid(validation.settings(), List.of())
        .with(methods -> Measurement.describe(validation.measurements(), List.of(), methods))
        .conditions("It was validated for", validation.settings(), List.of(), "gap")
        .with(methods -> inEngine().ifPresent(report -> report.describe(methods)))
        .say(
            "It passed "
                + binding.stream().filter(Check::passed).count()
                + " of "
                + binding.size()
                + " checks, which were: "
                + Methods.listed(
                    binding.stream().map(check -> check.name().replace('_', ' ')).toList())
                + ".");
  }
}
