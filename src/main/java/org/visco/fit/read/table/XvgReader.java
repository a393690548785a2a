package org.visco.fit.read.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.visco.base.BadInputException;
import org.visco.base.table.Heading;
import org.visco.base.text.Lines;
import org.visco.base.text.Numbers;
import org.visco.base.units.Dimension;
import org.visco.fit.data.Fact;
import org.visco.fit.data.Role;
import org.visco.fit.read.ColumnChoice;
import org.visco.fit.read.Intake;
import org.visco.fit.read.ParticleColumns;

/** Reads the series that GROMACS's {@code gmx energy} writes, whose legends name its columns. */
public final class XvgReader {
  private static final Pattern LEGEND = Pattern.compile("@\\s*s\\d+\\s+legend\\s+\"(.*)\"\\s*");
  private static final Pattern LABEL = Pattern.compile("@\\s*([xy])axis\\s+label\\s+\"(.*)\"\\s*");

  /** GROMACS's units, in SI. */
  private static final double BAR = 1e5;

  private static final double CUBIC_NM = 1e-27;

  private XvgReader() {}

  public static boolean isDirective(String line) {
    return line.matches("@\\s*(title|[xy]axis|TYPE|s\\d+)\\s.*");
  }

  /** Reads from the first directive to the end, and gives whether the last row was whole. */
  public static boolean read(Lines lines, Intake intake) {
    List<String> names = new ArrayList<>(List.of("time"));
    Map<String, String> labels = new HashMap<>();
    do {
      Matcher legend = LEGEND.matcher(lines.text());
      Matcher label = LABEL.matcher(lines.text());
      if (legend.matches()) {
        names.add(legend.group(1));
      } else if (label.matches()) {
        labels.put(label.group(1), label.group(2));
      }
    } while (lines.nextFilled() && isRemark(lines));
    lines.hold();
    Map<Role, Integer> found =
        intake.columns().only(Role.OF_SERIES::contains).find(names, lines.name());
    Heading time = Heading.inBrackets(labels.getOrDefault("x", ""));
    if (!ParticleColumns.hasAny(found, Role.SHEAR_STRESSES)) {
      throw new BadInputException(
          lines.name()
              + " has "
              + ColumnChoice.listed(names)
              + ", and no shear stress. Choose Pres-XY, Pres-XZ and Pres-YZ in gmx energy");
    }
    if (time.unit().isEmpty()
        || !Dimension.TIME.has(time.unit())
        || !labels.getOrDefault("y", "").contains("(bar)")) {
      throw new BadInputException(
          lines.name()
              + " does not have a time and pressures in bar on its axes, as gmx energy writes"
              + " them");
    }
    double[] factors = new double[names.size()];
    found.forEach(
        (role, column) ->
            factors[column] =
                role == Role.TIME
                    ? Dimension.TIME.factor(time.unit())
                    : role == Role.VOLUME ? CUBIC_NM : Role.STRESSES.contains(role) ? BAR : 1);
    intake.data().state(Fact.VOLUME_UNIT, CUBIC_NM, lines.name());
    SeriesRows rows = new SeriesRows(intake, found, factors, true);
    Numbers numbers = new Numbers(lines);
    double[] row = new double[names.size()];
    while (lines.nextFilled() && !lines.isUnfinished()) {
      if (!isRemark(lines)) {
        numbers.read(rows.wanted(), row);
        rows.add(row);
      }
    }
    return rows.finish(true) && !lines.isUnfinished();
  }

  private static boolean isRemark(Lines lines) {
    return lines.startsWith('@') || lines.startsWith('#') || lines.startsWith('&');
  }
}
