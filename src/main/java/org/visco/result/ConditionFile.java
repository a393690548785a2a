package org.visco.result;

import java.util.List;
import java.util.Optional;
import org.visco.base.BadInputException;
import org.visco.base.Warning;
import org.visco.base.units.Dimension;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.input.SourceText;
import org.visco.input.Toml;
import org.visco.physics.Schemes;

/**
 * One fluid in its cell, as a TOML file. A study adds what varies, and a card adds its target and
 * what was measured.
 *
 * @param settings those of {@code [fluid]} and {@code [cell]}
 */
public record ConditionFile(String name, Settings settings, Toml root) {
  private static final String TARGET = "target";

  public static ConditionFile read(SourceText source) {
    Toml root = Toml.parse(source);
    if (root.keys().isEmpty()) {
      throw new BadInputException(source.name() + " is empty: it needs at least a [fluid] table");
    }
    if (root.has("region")) {
      throw root.error("region", "this is a scene, which is for visco run");
    }
    root.only(
        "format", "name", "fluid", "cell", "sweep", "grid", TARGET, "measured", "derived", "units");
    return new ConditionFile(root.text("name", source.stem()), settings(root), root);
  }

  /** Whether it is a card, and not a plain study. */
  public boolean isCard() {
    return root.has(TARGET);
  }

  public Optional<Toml> target() {
    return root.table(TARGET)
        .map(
            each ->
                each.only(
                    "nu",
                    "match",
                    "U0",
                    "d",
                    "wall",
                    "wall-factor",
                    "surface",
                    "flow",
                    "scene",
                    "source",
                    "curve"));
  }

  /** The settings with the production run's speed and gap, where the target has them. */
  public Settings production() {
    return target()
        .map(table -> settings.overriddenBy(table.settings(List.of(Parameter.U0, Parameter.D))))
        .orElse(settings);
  }

  /** The production run's walls, where the target has them. */
  public Settings walls() {
    return target()
        .map(table -> table.settings(List.of(Parameter.WALL, Parameter.WALL_FACTOR)))
        .orElse(Settings.reference());
  }

  /** What a card says was measured. It serves tables alone: every check measures again. */
  public Optional<Reading> measured() {
    return root.table("measured").map(ConditionFile::reading);
  }

  /** A condition as a file of its own. */
  public static String text(Settings condition) {
    return "format = " + Toml.FORMAT + "\n\n" + tables(condition);
  }

  public static String tables(Settings condition) {
    boolean si = Schemes.areInSi(condition);
    return "[fluid]\n"
        + Toml.lines(condition.only(Parameter::ofFluid), si)
        + "\n[cell]\n"
        + Toml.lines(condition.only(each -> !each.ofFluid()), si);
  }

  /** Either table takes any parameter, but not both the same one. */
  private static Settings settings(Toml root) {
    Settings fluid = root.table("fluid").map(Toml::settings).orElse(Settings.reference());
    Settings cell = root.table("cell").map(Toml::settings).orElse(Settings.reference());
    for (Parameter parameter : cell.keys()) {
      if (fluid.has(parameter)) {
        throw cell.refuse(parameter, "is also given as " + fluid.describe(parameter));
      }
    }
    return fluid.overriddenBy(cell);
  }

  private static Reading reading(Toml measured) {
    Reading reading = Reading.EMPTY;
    for (Key key : Key.values()) {
      if (measured.has(key.key())) {
        reading = reading.with(key, measured.number(key.key(), Dimension.NONE));
      }
    }
    return reading.warning(
        Warning.saved(
            measured.texts("warnings"),
            measured.texts("warning_codes"),
            measured.textLists("warning_remedies")));
  }
}
