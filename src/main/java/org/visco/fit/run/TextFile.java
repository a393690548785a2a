package org.visco.fit.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.visco.base.BadInputException;
import org.visco.base.table.TableRow;
import org.visco.base.table.TableSource;
import org.visco.base.text.Figure;
import org.visco.base.text.Lines;
import org.visco.fit.data.Role;
import org.visco.fit.read.ColumnChoice;
import org.visco.fit.read.ColumnNames;
import org.visco.fit.read.Intake;
import org.visco.fit.read.ParticleColumns;
import org.visco.fit.read.lammps.BinsReader;
import org.visco.fit.read.lammps.CorrelationReader;
import org.visco.fit.read.lammps.DumpReader;
import org.visco.fit.read.lammps.LogReader;
import org.visco.fit.read.lammps.LongCorrelationReader;
import org.visco.fit.read.table.ProbeReader;
import org.visco.fit.read.table.TableReader;
import org.visco.fit.read.table.XvgReader;
import org.visco.fit.read.xyz.XyzReader;

/** Tells the kind of a text file from its first lines, and has it read. */
final class TextFile {
  /** How many lines may stand above the data. */
  private static final int MOST_TITLE_LINES = 200;

  private final TableSource source;
  private final Lines lines;
  private final Intake intake;
  private final List<String> above = new ArrayList<>();
  private final StringBuilder title = new StringBuilder();
  private Optional<TableReader> likely = Optional.empty();
  private List<String> lastWords = List.of();
  private List<String> headings = List.of();
  private int rowWidth;

  private TextFile(TableSource source, Intake intake) {
    this.source = source;
    lines = source.lines();
    this.intake = intake;
  }

  /** Gives whether the file ended whole. Of many files, the last may have barely been begun. */
  static boolean read(TableSource source, Intake intake, boolean oneOfMany) {
    TextFile file = new TextFile(source, intake);
    Lines lines = source.lines();
    if (XyzReader.startsOne(lines.peek(TableReader.LONGEST_TITLE))) {
      return new XyzReader(lines, intake).read();
    }
    while (file.above.size() < MOST_TITLE_LINES && lines.nextFilled()) {
      Optional<Boolean> whole = file.readAsEngineOutput().or(file::readAsTable);
      if (whole.isPresent()) {
        return whole.get();
      }
      file.remember();
    }
    if (oneOfMany && (file.above.isEmpty() || (file.above.size() == 1 && lines.isUnfinished()))) {
      return false;
    }
    throw new BadInputException(lines.name() + file.cause());
  }

  private Optional<Boolean> readAsEngineOutput() {
    String line = lines.text();
    if (DumpReader.isItem(line)) {
      lines.hold();
      return Optional.of(new DumpReader(lines, intake).read());
    }
    if (BinsReader.isHeader(line)) {
      return Optional.of(new BinsReader(lines, intake).read());
    }
    if (CorrelationReader.isHeader(line)) {
      return Optional.of(new CorrelationReader(lines, intake).read());
    }
    if (LogReader.isSign(line)) {
      new LogReader(lines, intake, above).read();
      return Optional.of(true);
    }
    if (LongCorrelationReader.isFrame(line)
        && above.stream().anyMatch(title -> title.startsWith("# Time-correlated"))) {
      return Optional.of(new LongCorrelationReader(lines, intake, above).read());
    }
    if (XvgReader.isDirective(line)) {
      return Optional.of(XvgReader.read(lines, intake));
    }
    if (ProbeReader.startsOne(line)) {
      return Optional.of(new ProbeReader(source).read(intake));
    }
    return Optional.empty();
  }

  private Optional<Boolean> readAsTable() {
    TableRow row = source.row();
    if (likely.filter(table -> table.isOwn(row)).isEmpty()) {
      if (likely.filter(table -> table.takesUnits(row)).isPresent()) {
        return Optional.empty();
      }
      Optional<TableReader> headless =
          TableReader.withoutHeader(source, row, intake, title.toString());
      Optional<TableReader> headed =
          headless.isPresent()
              ? Optional.empty()
              : TableReader.under(source, row, intake, title.toString());
      if (headed.filter(TableReader::isCertain).isPresent()) {
        return Optional.of(headed.get().read(title.toString()));
      }
      likely = headless.or(() -> headed).or(() -> likely);
      if (headless.isEmpty()) {
        return Optional.empty();
      }
    }
    lines.hold();
    return likely.map(table -> table.read(title.toString()));
  }

  private void remember() {
    String line =
        lines.text().substring(0, Math.min(lines.text().length(), TableReader.LONGEST_TITLE));
    above.add(line);
    intake.noteWords(line);
    title
        .append(
            line,
            0,
            Math.min(line.length(), Math.max(0, TableReader.LONGEST_TITLE - title.length())))
        .append('\n');
    List<String> cells = TableReader.names(source.row());
    if (cells.isEmpty() || !cells.stream().allMatch(Figure::isOne)) {
      lastWords = cells;
    } else {
      rowWidth = cells.size();
      headings = lastWords.size() == rowWidth ? lastWords : List.of();
    }
  }

  /** Why the file is not understood. */
  private String cause() {
    if (above.isEmpty()) {
      return " is empty";
    }
    if (rowWidth == 0) {
      return " has no rows of numbers, and is not a LAMMPS dump or log, an XYZ file or a VTK file";
    }
    String table =
        headings.isEmpty()
            ? " is a table of " + rowWidth + " columns with no header"
            : " is a table of " + ColumnChoice.listed(headings);
    if (!intake.columns().isEmpty()) {
      return table
          + ". --columns must name columns that it has, among them a position and a velocity, or a"
          + " stress";
    }
    Map<Role, Integer> known = ColumnNames.find(headings);
    String lacking =
        ParticleColumns.hasAny(known, Role.POSITIONS)
            ? "a velocity"
            : ParticleColumns.hasAny(known, Role.VELOCITIES)
                ? "a position"
                : "a position and a velocity, or as a shear stress";
    return table
        + (headings.isEmpty() ? "" : ", and none is known as " + lacking)
        + ". Say which is which, as in --columns t=1,y=2,u=3 or --columns step=1,pxy=2";
  }
}
