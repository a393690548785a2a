package org.visco.plot;

import org.visco.base.Text;
import org.visco.input.Option;

/** What a user may choose about a plot or a table. Each is an option, and a key of a style file. */
public enum Choice implements Option {
  X(
      Use.BOTH,
      "KEY",
      "The column along the bottom, or the first of a table (default: what varies)."),
  Y(Use.BOTH, "KEY,...", "The columns to show against it (default: nu)."),
  COLUMNS(Use.TABLE, "KEY,...", "All the columns, in their order."),
  BY(
      Use.BOTH,
      "KEY,...",
      "Group by this column: a curve for each value. A second key gives panels."),
  UNIT(
      Use.BOTH,
      "KEY=UNIT",
      "Show a column in this unit: nu=cSt, mu=mPa.s, h=um. Repeat it for more."),
  WHERE(Use.BOTH, "KEY=VALUE", "Keep only these rows. Repeat it for more."),
  LABEL(Use.BOTH, "TEXT", "What to call each folder or file, in their order. Repeat it."),
  HEADING(Use.BOTH, "KEY=TEXT", "What to call a column. Repeat it for more."),
  FORMAT(
      Use.BOTH,
      "NAME,...",
      "The files to write: png, svg and pdf of a plot; md, tex and csv of a table (default: all)."),
  NAME(Use.BOTH, "STEM", "The files' name, without its ending."),
  DIGITS(
      Use.TABLE, "N", "The digits of an uncertainty, to which its value is rounded (default: 2)."),
  FIGURE(Use.PLOT, "NAME", "Draw this one of the report's plots, such as profiles."),
  KIND(Use.PLOT, "NAME", "points, lines, joined (points with lines between) or heatmap."),
  PANELS(
      Use.PLOT,
      "[KEY]",
      "A panel for each value of this column. Without one, the plots of several --x as one"
          + " figure."),
  LOG(
      Use.PLOT,
      "AXES",
      "The logarithmic axes: x, y, xy or none (default: those that span decades)."),
  WIDTH(Use.PLOT, "MM", "The figure's width in mm (default: 85, or 175 with panels)."),
  HEIGHT(Use.PLOT, "MM", "Its height in mm (default: what it needs)."),
  FONT_SIZE(Use.PLOT, "PT", "The size of its text in points (default: 8)."),
  TITLE(Use.BOTH, "TEXT", "A title above the plot or the table."),
  XLABEL(Use.PLOT, "TEXT", "The name of the bottom axis. Its unit is added."),
  YLABEL(Use.PLOT, "TEXT", "The name of the upright axis."),
  XLIM(Use.PLOT, "LO,HI", "The range of the bottom axis, in the unit that it shows."),
  YLIM(Use.PLOT, "LO,HI", "The range of the upright axis, or of a heat map's colours."),
  LEGEND(Use.PLOT, "NAME", "auto (where it covers no data), above, right or none."),
  GREY(Use.PLOT, FLAG, "Draw in black and greys."),
  GRID(Use.PLOT, FLAG, "Draw grid lines (default: true)."),
  FONT(
      Use.PLOT,
      "FILE.ttf",
      "A TrueType font (default: Liberation Sans, which has Arial's widths)."),
  LINE_WIDTH(Use.PLOT, "PT", "The width of lines in points (default: 1)."),
  MARKER_SIZE(Use.PLOT, "PT", "The size of markers in points (default: 4)."),
  DPI(Use.PLOT, "N", "The resolution of the PNG (default: 300).");

  /** Which command has a choice. */
  public enum Use {
    PLOT,
    TABLE,
    BOTH
  }

  private final Use use;
  private final String form;
  private final String help;

  Choice(Use use, String form, String help) {
    this.use = use;
    this.form = form;
    this.help = help;
  }

  @Override
  public String key() {
    return Text.word(this);
  }

  public boolean serves(Use command) {
    return use == Use.BOTH || use == command;
  }

  @Override
  public String form() {
    return form;
  }

  @Override
  public String help() {
    return help;
  }

  @Override
  public boolean isRepeated() {
    return form.startsWith("KEY=") || this == LABEL || form.endsWith("...");
  }

  @Override
  public boolean takesList() {
    return true;
  }
}
