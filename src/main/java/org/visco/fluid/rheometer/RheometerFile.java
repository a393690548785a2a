package org.visco.fluid.rheometer;

import com.univocity.parsers.common.TextParsingException;
import com.univocity.parsers.csv.CsvParser;
import com.univocity.parsers.csv.CsvParserSettings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.base.table.Workbook;
import org.visco.base.text.Lines;
import org.visco.fluid.rheology.FlowCurve;
import org.visco.fluid.rheology.Interval;
import org.visco.fluid.rheology.Ramps;

/** Reads the flow curves of a text file or a workbook, whichever instrument wrote it. */
public final class RheometerFile {
  /**
   * A comma comes after those that leave it free to mark decimals; a space stands for any blanks.
   */
  private static final List<Character> DELIMITERS = List.of('\t', ';', ',', '|', ' ');

  private static final int MOST_LINES = 500_000;
  private static final int MOST_COLUMNS = 5000;

  /** Blanks between columns, but not those inside a common heading or before its unit. */
  private static final Pattern BLANKS =
      Pattern.compile(
          "(?i)\\s{2,}+(?![(\\[])|\\t|(?<!shear|apparent|\\sin|#|Pa(?="
              + " s\\b))\\s(?![\\s(\\[]|in\\s)");

  private RheometerFile() {}

  /** The file that is read for a path: a sweep's folder stands for its table. */
  public static Path resolved(Path path) {
    Path table = path.resolve("results.csv");
    return Files.isRegularFile(table) ? table : path;
  }

  /** The curves, whose sample is called {@code name}. */
  public static List<FlowCurve> read(Path file, String name, Consumer<Warning> warnings) {
    List<Workbook.Sheet> sheets =
        Workbook.isOne(file) ? Workbook.read(file) : List.of(textSheet(file));
    try {
      if (sheets.size() == 1 && SweepCurves.suits(sheets.get(0).rows())) {
        return curves(SweepCurves.read(name, sheets.get(0).rows(), warnings), warnings);
      }
      List<Block> blocks =
          sheets.stream()
              .flatMap(
                  sheet ->
                      Blocks.of(name, sheets.size() > 1 ? sheet.name() : "", sheet.rows()).stream())
              .toList();
      return curvesOf(blocks, warnings);
    } catch (BadInputException e) {
      throw e.at(file.toString());
    }
  }

  private static List<FlowCurve> curvesOf(List<Block> blocks, Consumer<Warning> warnings) {
    Figures figures = new Figures(blocks.stream().flatMap(Block::cells).toList());
    List<Warning> noted = new ArrayList<>();
    List<Interval> intervals =
        blocks.stream()
            .filter(block -> block.oscillatory().isEmpty())
            .flatMap(block -> block.intervals(figures, noted::add).stream())
            .toList();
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
              + " the columns like \"shear rate (1/s)\" and \"shear stress (Pa)\". A test of creep"
              + " or relaxation has no flow curve");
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

  /** The rows, split at the first delimiter that brings out a flow curve, or else any table. */
  private static Workbook.Sheet textSheet(Path file) {
    List<String> lines = new ArrayList<>();
    try (Lines text = Lines.open(file)) {
      while (text.next()) {
        lines.add(text.text().replace('\u00a0', ' '));
        if (lines.size() > MOST_LINES) {
          throw new BadInputException(
              file
                  + " has more than "
                  + Text.count(MOST_LINES)
                  + " lines: export the flow curve alone");
        }
      }
    }
    for (char delimiter : DELIMITERS) {
      List<List<String>> rows = lines.stream().map(splitter(delimiter)).toList();
      if (SweepCurves.suits(rows) || !Blocks.of("", "", rows).isEmpty()) {
        return new Workbook.Sheet("", rows);
      }
    }
    return new Workbook.Sheet("", List.of());
  }

  private static Function<String, List<String>> splitter(char delimiter) {
    CsvParserSettings settings = new CsvParserSettings();
    settings.getFormat().setDelimiter(delimiter);
    settings.setCommentProcessingEnabled(false);
    settings.setMaxColumns(MOST_COLUMNS);
    settings.setMaxCharsPerColumn(-1);
    settings.setNullValue("");
    settings.setEmptyValue("");
    CsvParser parser = new CsvParser(settings);
    return line -> {
      try {
        return trimmed(
            delimiter == ' '
                ? BLANKS.split(line.replaceFirst("^\\s*#", "").strip())
                : line.contains("\"")
                    ? parser.parseLine(line)
                    : line.split(Pattern.quote("" + delimiter)));
      } catch (TextParsingException tooWide) {
        return List.of(line);
      }
    };
  }

  private static List<String> trimmed(String @Nullable [] cells) {
    List<String> row = cells == null ? List.of() : Stream.of(cells).map(String::strip).toList();
    int count = row.size();
    while (count > 0 && row.get(count - 1).isEmpty()) {
      count--;
    }
    return row.subList(0, count);
  }
}
