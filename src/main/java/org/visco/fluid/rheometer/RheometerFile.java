package org.visco.fluid.rheometer;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.base.table.Notation;
import org.visco.base.table.TableSource;
import org.visco.fluid.rheology.CurveColumns;
import org.visco.fluid.rheology.FlowCurve;
import org.visco.fluid.rheology.Interval;
import org.visco.fluid.rheology.Ramps;

/** Reads the flow curves of a text file or a workbook, whichever instrument wrote it. */
public final class RheometerFile {
  private RheometerFile() {}

  /** The file that is read for a path: a sweep's folder stands for its table. */
  public static Path resolved(Path path) {
    Path table = path.resolve("results.csv");
    return Files.isRegularFile(table) ? table : path;
  }

  /** The curves, whose sample is called {@code name}. */
  public static List<FlowCurve> read(
      Path file, String name, CurveColumns chosen, Consumer<Warning> warnings) {
    List<TableSource.Sheet> sheets = TableSource.read(file);
    try {
      if (chosen.ofCurve().isEmpty()
          && sheets.size() == 1
          && SweepCurves.suits(sheets.get(0).rows())) {
        return curves(SweepCurves.read(name, sheets.get(0), warnings), warnings);
      }
      List<Block> blocks = new ArrayList<>();
      List<Notation> notations = new ArrayList<>();
      for (TableSource.Sheet sheet : sheets) {
        Notation notation = new Notation(sheet.delimiter());
        blocks.addAll(
            Blocks.of(
                name, sheets.size() > 1 ? sheet.name() : "", sheet, notation, chosen, warnings));
        notations.add(notation);
      }
      if (!chosen.equals(CurveColumns.NONE)
          && blocks.stream().noneMatch(block -> block.has(chosen))) {
        throw new BadInputException(
            "no table has readings in all the columns of "
                + Text.quote(chosen.describe())
                + ". Give their headings, or their numbers from 1");
      }
      List<FlowCurve> curves = curvesOf(blocks, warnings);
      notations.forEach(notation -> notation.finish(warnings));
      return curves;
    } catch (BadInputException e) {
      throw String.valueOf(e.getMessage()).startsWith(file.toString()) ? e : e.at(file.toString());
    }
  }

  private static List<FlowCurve> curvesOf(List<Block> blocks, Consumer<Warning> warnings) {

    List<Warning> noted = new ArrayList<>();
    List<Interval> intervals =
        Temperatures.apart(
            blocks.stream()
                .filter(block -> block.oscillatory().isEmpty())
                .flatMap(block -> block.intervals(noted::add).stream())
                .toList(),
            noted::add);
    List<Block> oscillatory =
        blocks.stream().filter(block -> block.oscillatory().isPresent()).toList();
    if (!oscillatory.isEmpty() && Ramps.of(intervals, text -> {}).isEmpty()) {
      Block first = oscillatory.get(0);
      throw new BadInputException(
          "this is an oscillatory test ("
              + (first.step.isEmpty() ? "it" : Text.quote(first.step))
              + " has a column "
              + Text.quote(first.oscillatory().orElseThrow())
              + "), and holds no flow curve. Measure a ramp of shear rates in steady rotation");
    }
    if (intervals.isEmpty()) {
      throw new BadInputException(
          "there is no table with readings of two of shear rate, shear stress and viscosity. Head"
              + " the columns like \"shear rate (1/s)\" and \"shear stress (Pa)\", or name them as"
              + " in --columns rate=1,stress=2. A test of creep or relaxation has no flow curve");
    }
    if (!oscillatory.isEmpty()) {
      noted.add(
          new Warning(
              "oscillatory_steps",
              oscillatory.get(0).sample
                  + ": oscillatory steps are no flow curves, and are left out ("
                  + oscillatory.size()
                  + " of them)"));
    }
    noted.stream().distinct().forEach(warnings);
    return curves(intervals, warnings);
  }

  private static List<FlowCurve> curves(List<Interval> intervals, Consumer<Warning> warnings) {
    List<FlowCurve> curves = Ramps.of(intervals, warnings);
    if (curves.isEmpty()) {
      throw new BadInputException(
          "there is no flow curve here, which needs positive readings at "
              + Ramps.FEWEST
              + " or more shear rates. This may be a test at one rate, of creep or of relaxation");
    }
    return curves;
  }
}
