package org.visco.scene;

import java.util.Arrays;
import java.util.List;
import org.visco.base.BadInputException;
import org.visco.base.Curve;
import org.visco.base.Text;

/** A row of numbers for each frame so far. The first column is the time. */
public record History(List<String> columns, List<double[]> rows) {
  public Curve curve(String column) {
    int at = columns.indexOf(column);
    if (at < 0) {
      throw new BadInputException(
          "there is no column "
              + Text.quote(column)
              + ": choose from "
              + String.join(", ", columns));
    }
    return Curve.of(column, rows, row -> row[0], row -> row[at]);
  }

  public double largest(String column) {
    return Arrays.stream(curve(column).y()).max().orElse(0);
  }

  /**
   * Its rows under other columns. One that it lacks, as an earlier release's may, has no values.
   */
  List<double[]> rowsUnder(List<String> others) {
    int[] places = others.stream().mapToInt(columns::indexOf).toArray();
    return rows.stream()
        .map(
            row -> Arrays.stream(places).mapToDouble(at -> at < 0 ? Double.NaN : row[at]).toArray())
        .toList();
  }
}
