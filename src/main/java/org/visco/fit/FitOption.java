package org.visco.fit;

import org.visco.base.units.Dimension;

/** What the user can say of a run. */
public enum FitOption {
  DT("--dt", Dimension.TIME),
  WALLS("--walls", Dimension.LENGTH),
  WALL_SPEEDS("--wall-speeds", Dimension.SPEED),
  GAP("--d", Dimension.LENGTH),
  AVERAGED_OVER("--averaged-over", Dimension.NONE),
  RUNNING_FRAMES("--averaged-over", Dimension.NONE),
  START("--start", Dimension.TIME),
  ACCELERATION("--acceleration", Dimension.ACCELERATION),
  STRESS("--stress", Dimension.PRESSURE),
  MOMENTUM("--momentum", Dimension.NONE),
  VOLUME("--volume", Dimension.VOLUME),
  TEMPERATURE("--temperature", Dimension.TEMPERATURE),
  DENSITY("--rho", Dimension.DENSITY),
  FLOW("--flow", Dimension.NONE),
  UNITS("--units", Dimension.NONE),
  COLUMNS("--columns", Dimension.NONE),
  SELECT("--select", Dimension.NONE);

  private final String flag;
  private final Dimension dimension;

  FitOption(String flag, Dimension dimension) {
    this.flag = flag;
    this.dimension = dimension;
  }

  public String flag() {
    return flag;
  }

  public Dimension dimension() {
    return dimension;
  }
}
