package org.visco.fluid;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.visco.base.Resources;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.base.units.Dimension;
import org.visco.estimate.Key;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.input.SourceText;
import org.visco.input.Toml;
import org.visco.result.ConditionFile;

/** {@code fluid.toml}: a study of one condition, with its target and what was measured. */
public final class CardFile {
  private static final List<Key> KEPT =
      List.of(
          Key.NU,
          Key.NU_UNCERTAINTY,
          Key.NU_HALF_TIME,
          Key.NU_SHEARED,
          Key.NU_SHEARED_UNCERTAINTY,
          Key.NU_APPARENT,
          Key.NU_IN_SHEAR,
          Key.NU_IN_DIAGONAL,
          Key.NU_IN_MILL,
          Key.ERROR_BETWEEN_WALLS,
          Key.TWO_LAYER_ERROR);

  private CardFile() {}

  public static String text(String name, Card card) {
    Target target = card.target();
    boolean reduced = !card.fluid().isInSi();
    StringBuilder text =
        new StringBuilder(
            "# A fluid card by Visco "
                + Resources.version()
                + ". Values are in "
                + (reduced ? "reduced units" : "SI")
                + ".\n");
    text.append("format = " + Toml.FORMAT + "\nname = " + Toml.quoted(name) + "\n\n");
    text.append(
        ConditionFile.tables(card.settings())
            .replace("[cell]\n", "[cell]  # where it was measured\n"));
    text.append(
        "\n[target]"
            + (reduced
                ? ""
                : "  # U0, d and wall are the production run's top speed, narrowest gap and walls")
            + "\n");
    text.append("nu = " + Text.exact(target.nu()) + "\n");
    if (!reduced) {
      String meaning =
          switch (target.match()) {
            case STARTUP -> "a start-up value: flow can change it";
            case SHEARED ->
                "the value in steady shear" + (target.curve().isPresent() ? "" : " between plates");
            case FLOWS -> "the value in shear and in extension, once the lattice is gone";
          };
      text.append(
          "match = "
              + Toml.quoted(Text.word(target.match()))
              + "  # "
              + meaning
              + "\n"
              + Toml.lines(target.settings(), true)
              + text(target.boundaries()));
    }
    if (!target.source().isEmpty()) {
      text.append("source = " + Toml.quoted(target.source()) + "\n");
    }
    target.curve().ifPresent(curve -> text.append(CurveTable.text(curve)));
    text.append("\n[measured]  # for the record: visco validate measures again\n");
    card.curve().ifPresent(curve -> text.append(CurveTable.points("", curve.points())));
    KEPT.forEach(
        key ->
            card.measured()
                .get(key)
                .ifPresent(
                    value ->
                        text.append(
                            key.key() + " = " + Text.number(value, 6) + remark(key, reduced))));
    text.append(warnings(card.measured().doubts()));
    text.append("\n[derived]  # for your engine\n");
    card.derived().forEach((key, value) -> text.append(key + " = " + Text.exact(value) + "\n"));
    card.units()
        .ifPresent(
            units -> {
              text.append("\n[units]  # the reduced units in SI\n");
              units(units)
                  .forEach((key, value) -> text.append(key + " = " + Text.number(value, 6) + "\n"));
            });
    return text.toString();
  }

  private static String remark(Key key, boolean reduced) {
    return switch (key) {
      case NU -> reduced ? "\n" : "  # at start-up\n";
      case ERROR_BETWEEN_WALLS, TWO_LAYER_ERROR -> "  # " + key.meaning() + "\n";
      default -> "\n";
    };
  }

  private static String warnings(List<Warning> all) {
    if (all.isEmpty()) {
      return "warnings = []\n";
    }
    return all.stream()
            .map(each -> "  " + Toml.quoted(each.message()) + ",\n")
            .collect(Collectors.joining("", "warnings = [\n", "]\n"))
        + ("warning_codes = " + all.stream().map(each -> Toml.quoted(each.code())).toList() + "\n")
        + ("warning_remedies = "
            + all.stream().map(each -> each.remedy().stream().map(Toml::quoted).toList()).toList()
            + "\n");
  }

  private static String text(Boundaries run) {
    return Toml.lines(run.walls(), true)
        + (run.surface() ? "surface = true\n" : "")
        + run.flow().map(flow -> "flow = " + Toml.quoted(flow) + "\n").orElse("")
        + run.scene().map(scene -> "scene = " + Toml.quoted(scene) + "\n").orElse("");
  }

  /** The size of each reduced unit in SI, by name. */
  public static Map<String, Double> units(UnitMap units) {
    return new TreeMap<>(
        Map.of(
            "length",
            units.length(),
            "mass",
            units.mass(),
            "time",
            units.time(),
            "energy",
            units.energy(),
            "viscosity",
            units.viscosity()));
  }

  /**
   * Reads the fluid and its target, and nothing that was measured. The production run's speed and
   * gap come from the options, or else from {@code [target]}, or else from {@code [cell]}.
   */
  public static FluidClaim claim(SourceText source, Settings overrides) {
    ConditionFile file = ConditionFile.read(source);
    Settings settings = file.production();
    Optional<Toml> table = file.target();
    if (table.isEmpty()) {
      return new FluidClaim(
          settings.overriddenBy(overrides), OptionalDouble.empty(), Target.Match.STARTUP);
    }
    Toml target = table.get();
    Target.Match match =
        target.choice(
            "match",
            List.of(Target.Match.STARTUP, Target.Match.SHEARED, Target.Match.FLOWS),
            Text::word);
    return new FluidClaim(
        settings.overriddenBy(overrides),
        OptionalDouble.of(target.positive("nu", Dimension.KINEMATIC_VISCOSITY)),
        match,
        target.table(CurveTable.KEY).map(CurveTable::read),
        Boundaries.of(
                file.walls().overriddenBy(target.settings(List.of(Parameter.FLOW))),
                target.flag("surface", false))
            .inScene(target.texts("scene").stream().findFirst()));
  }
}
