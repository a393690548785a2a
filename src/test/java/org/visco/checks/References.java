package org.visco.checks;

import static org.visco.Fixtures.inputs;
import static org.visco.Fixtures.reference;
import static org.visco.Fixtures.settings;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.visco.base.Text;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.input.Examples;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.Viscometer;
import org.visco.physics.solver.Execution;
import org.visco.physics.solver.SideBySide;
import org.visco.sweep.Outcome;
import org.visco.sweep.Study;
import org.visco.sweep.StudyFile;

/** Visco beside LAMMPS, PySPH, the lattice sum and the published curves. */
final class References {
  private static final Scorecard CARD = new Scorecard();

  private References() {}

  public static void main(String[] args) {
    if (args.length > 0) {
      Stream.of(args).forEach(References::overTarget);
      CARD.exit();
    }
    compare("startup", "wall=frozen", Key.NU_HALF_TIME, row -> 0.0003);
    compare("hertz", "wall=hertz", Key.NU_HALF_TIME, row -> 0.005);
    // Strings of particles form at random, so that row is the least repeatable.
    compare(
        "sheared",
        "wall=frozen sheared=true strain=20",
        Key.NU_APPARENT,
        row ->
            row.get("scheme").equals("lammps-taitwater") && row.get("q1").equals("10")
                ? 0.12
                : 0.03);
    compare("dualsphysics", "scheme=dualsphysics", Key.NU_HALF_TIME, row -> 0.003);
    compare(
        "flows",
        "",
        Key.NU,
        row ->
            row.get("scheme").equals("lammps-taitwater") && !row.get("flow").equals("mill")
                ? Double.NaN
                : Double.parseDouble(row.get("tolerance")));
    overTarget("walls");
    overTarget("surfaces");
    latticeSums();
    published();
    CARD.exit();
  }

  private static void compare(
      String table, String more, Key key, ToDoubleFunction<Map<String, String>> tolerance) {
    List<Map<String, String>> rows = reference(table);
    List<Reading> readings =
        SideBySide.run(
            rows.stream().map(row -> inputs(row).overriddenBy(settings(more))).toList(),
            Viscometer::cost,
            Execution.standard(),
            Viscometer::read);
    CARD.table(more, "engine's " + key.key(), "Visco", "difference", "allowed");
    for (int k = 0; k < rows.size(); k++) {
      double expected = Double.parseDouble(rows.get(k).get(key.key()));
      double allowed = tolerance.applyAsDouble(rows.get(k));
      double found = readings.get(k).require(key);
      Reading reading = readings.get(k);
      // A row without a tolerance is one draw of many, so what is right is a range, with its
      // warning.
      if (Double.isNaN(allowed)) {
        boolean ranges = reading.get(Key.LOWEST_DRAW).isPresent();
        CARD.row(
            label(inputs(rows.get(k))),
            expected,
            found,
            CARD.judge(
                ranges,
                ranges
                    ? Text.number(reading.require(Key.LOWEST_DRAW))
                        + " to "
                        + Text.number(reading.require(Key.HIGHEST_DRAW))
                    : "no range"),
            "a range");
      } else {
        CARD.row(
            label(inputs(rows.get(k))),
            expected,
            found,
            CARD.versus(found, expected, allowed),
            Text.percent(allowed));
      }
    }
  }

  private static void latticeSums() {
    CARD.table("against the lattice sum", "nu", "nu_half_time", "nu_profile", "allowed");
    Study study = StudyFile.read(Examples.at("parameters"), Settings.reference());
    latticeRow("the worst of the 31 conditions", study.conditions(), 0.01);
    latticeRow("scheme=muller", List.of(settings("scheme=muller")), 0.01);
    for (String words :
        List.of("scheme=monaghan q1=10 U0=1e-4", "scheme=monaghan dim=3 q1=10 U0=1e-4")) {
      latticeRow(words, List.of(settings(words)), 0.03);
    }
  }

  private static void latticeRow(String label, List<Settings> conditions, double allowed) {
    List<Reading> readings =
        SideBySide.run(conditions, Viscometer::cost, Execution.standard(), Viscometer::read);
    Stream<String> worst =
        Stream.of(Key.NU, Key.NU_HALF_TIME, Key.NU_PROFILE)
            .map(
                key ->
                    readings.stream()
                        .map(each -> each.require(key) / each.require(Key.NU_PREDICTED))
                        .max(Comparator.comparingDouble(ratio -> Math.abs(ratio - 1)))
                        .orElseThrow())
            .map(ratio -> CARD.versus(ratio, 1, allowed));
    CARD.row(
        Stream.of(Stream.of(label), worst, Stream.of(Text.percent(allowed)))
            .flatMap(each -> each)
            .toArray());
  }

  /** Trends only: each curve is divided by its own reference value. */
  private static void published() {
    List<Map<String, String>> rows = reference("published-sweep");
    List<Settings> conditions =
        rows.stream()
            .map(
                row ->
                    settings(
                        "wall=hertz"
                            + (row.get("value").isEmpty()
                                ? ""
                                : " " + row.get("parameter") + "=" + row.get("value"))))
            .toList();
    List<Outcome> outcomes =
        SideBySide.run(conditions, Viscometer::cost, Execution.standard(), Outcome::measure);
    CARD.table("wall=hertz", "published, over its reference", "Visco, over its reference");
    for (int k = 1; k < rows.size(); k++) {
      Object ours =
          outcomes.get(k).isOk()
              ? Text.number(
                  outcomes.get(k).reading().require(Key.NU_HALF_TIME)
                      / outcomes.get(0).reading().require(Key.NU_HALF_TIME),
                  2)
              : "no half-time: it slips";
      CARD.row(
          conditions.get(k).without(Parameter.WALL),
          Text.number(
              Double.parseDouble(rows.get(k).get("nu")) / Double.parseDouble(rows.get(0).get("nu")),
              2),
          ours);
    }
  }

  private static String label(Settings settings) {
    String text =
        settings
            .only(each -> !settings.value(each).equals(each.fallback()))
            .toString()
            .replace("scheme=", "");
    return text.isEmpty() ? "reference" : text;
  }

  private static void overTarget(String table) {
    CARD.table(table, "LAMMPS, over the target", "Visco", "allowed");
    for (Map<String, String> row : reference(table)) {
      Reading reading = Viscometer.read(inputs(row), Execution.standard());
      double found =
          reading.get(Key.NU_APPARENT).orElseGet(reading::nu)
              / Double.parseDouble(row.get("nu_target"));
      double expected = Double.parseDouble(row.get("nu_over_target"));
      CARD.row(
          label(inputs(row)),
          expected,
          CARD.judge(
              Math.abs(found - expected) <= Double.parseDouble(row.get("tolerance")),
              Text.number(found, 3)),
          row.get("tolerance"));
    }
  }
}
