package org.visco.fit;

import org.visco.base.units.Dimension;
import org.visco.input.Option;

/** What the user can say of a run. */
public enum FitOption implements Option {
  DT("dt", "X", Dimension.TIME, "The time step, where frames have step numbers."),
  WALLS("walls", "LO,HI", Dimension.LENGTH, "The wall planes, in the file's own coordinates."),
  WALL_SPEEDS(
      "wall-speeds", "VLO,VHI", Dimension.SPEED, "The speeds of the lower and the upper wall."),
  GAP(
      "d",
      "X",
      Dimension.LENGTH,
      "The real gap or the box's side, where the coordinates are reduced."),
  AVERAGED_OVER(
      "averaged-over",
      "STEPS",
      "Each frame is a mean over so many steps before it. For ave running or ave window 12,"
          + " give running or window:12, alone or as in 1000,running (default: inferred)."),
  /** It is typed as a part of {@link #AVERAGED_OVER}. */
  RUNNING_FRAMES("averaged-over", "", ""),
  START("start", "X", Dimension.TIME, "The time at which the walls started (default: inferred)."),
  ACCELERATION(
      "acceleration",
      "X",
      Dimension.ACCELERATION,
      "The body force per unit mass; of a wave, its peak."),
  STRESS(
      "stress",
      "X|FILE",
      Dimension.PRESSURE,
      "The steady shear stress, or a log or series that holds it."),
  MOMENTUM("momentum", "X", "The momentum that a Müller-Plathe run exchanges in unit time."),
  VOLUME("volume", "X", Dimension.VOLUME, "The box's volume; in 2D, its area."),
  TEMPERATURE("temperature", "X", Dimension.TEMPERATURE, "The temperature, for Green-Kubo."),
  DENSITY("rho", "X", Dimension.DENSITY, "The mass density, which gives both nu and mu."),
  FLOW(
      "flow",
      "NAME",
      "couette, steady-couette, lees-edwards, muller-plathe, channel, pipe, periodic-poiseuille,"
          + " shear, diagonal, mill, shear-wave, taylor-green or green-kubo (default: inferred)."),
  UNITS("units", "STYLE", "The files' LAMMPS unit style, such as lj, real or metal."),
  COLUMNS(
      "columns", "KEY=COLUMN,...", "Which column is which, by number or name, as in t=1,y=3,u=5."),
  SELECT("select", "MARKER=VALUES", "The particles that are the fluid, as in type=1 or fluid.");

  private final String key;
  private final String form;
  private final Dimension dimension;
  private final String help;

  FitOption(String key, String form, String help) {
    this(key, form, Dimension.NONE, help);
  }

  FitOption(String key, String form, Dimension dimension, String help) {
    this.key = key;
    this.form = form;
    this.dimension = dimension;
    this.help = help;
  }

  @Override
  public String key() {
    return key;
  }

  @Override
  public String form() {
    return form;
  }

  @Override
  public Dimension dimension() {
    return dimension;
  }

  @Override
  public String help() {
    return help;
  }
}
