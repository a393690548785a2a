package org.visco.fluid.job;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.estimate.Key;
import org.visco.fluid.Check;
import org.visco.fluid.Validation;
import org.visco.measure.experiment.Measurement;
import org.visco.physics.Fluid;
import org.visco.plot.page.Page;
import org.visco.result.Methods;
import org.visco.result.ReportFile;
import org.visco.result.TextTable;
import org.visco.result.folder.OutputFolder;

/** The verdict of {@code visco validate}, for a terminal and as a page. */
public final class ValidationReport {
  private ValidationReport() {}

  public static String verdict(Validation validation) {
    String failed =
        validation.checks().stream()
            .filter(check -> !check.passed() && !check.advisory())
            .map(Check::name)
            .collect(Collectors.joining(", "));
    return validation.passed() ? "The fluid passes." : "The fluid fails: " + failed + ".";
  }

  public static TextTable table(Validation validation, boolean advisory) {
    return new TextTable(
        List.of(advisory ? "advisory check" : "check", "result", "value", "limit", "meaning"),
        validation.checks().stream()
            .filter(check -> check.advisory() == advisory)
            .map(
                check ->
                    List.of(
                        check.name(),
                        check.passed() ? "pass" : advisory ? "note" : TextTable.CROSS + " FAIL",
                        check.value().stream()
                            .mapToObj(value -> Text.number(value, 3))
                            .findFirst()
                            .orElse("none"),
                        Text.number(check.limit(), 3),
                        check.meaning()))
            .toList());
  }

  /** The advice of each check that did not pass. */
  public static List<String> advice(Validation validation) {
    return validation.checks().stream()
        .filter(check -> !check.passed())
        .map(
            check ->
                (check.fails() ? TextTable.CROSS + " " : "") + check.name() + ": " + check.advice())
        .toList();
  }

  /** The files that {@link #write} may write. */
  public static List<String> names(List<ReportFile> exhibits) {
    return Page.names(exhibits).stream().filter(name -> !name.endsWith(".csv")).toList();
  }

  /** Writes the page, and gives what went wrong with its plots. */
  public static List<Warning> write(String name, Validation validation, OutputFolder folder) {
    Page page =
        new Page(
                name,
                verdict(validation),
                Stream.concat(
                        advice(validation).stream(),
                        Warning.messages(validation.warnings()).stream())
                    .toList())
            .verdict(validation.passed())
            .methods(methods(validation))
            .heading("Checks")
            .table(table(validation, false))
            .heading("Advisory checks")
            .paragraph("These inform, and do not fail the fluid.")
            .table(table(validation, true));
    for (Measurement measurement : validation.measurements()) {
      measurement.sections().get().forEach(page::section);
      page.table(
          TextTable.of(
              measurement.reading(),
              key -> Key.OF_FIT.contains(key) || key.key().startsWith("nu_in"),
              measurement.isInSi()));
    }
    return page.heading("Inputs")
        .table(
            TextTable.of(
                Fluid.of(validation.settings()).settings().overriddenBy(validation.settings())))
        .save(folder);
  }

  private static Methods methods(Validation validation) {
    List<Check> binding = validation.checks().stream().filter(check -> !check.advisory()).toList();
    return new Methods()
        .say(
            "The fluid was validated with "
                + Methods.program()
                + ", a virtual viscometer, in runs that were independent of its calibration.")
        .fluid(validation.settings(), List.of())
        .with(methods -> Measurement.describe(validation.measurements(), List.of(), methods))
        .conditions("It was validated for", validation.settings(), List.of(), "gap")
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
