package org.visco.engines.dualsphysics.drawing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.engines.dualsphysics.xml.CaseElement;
import org.visco.engines.dualsphysics.xml.CaseNumbers;
import org.visco.scene.mesh.Point;

/**
 * Runs a case's list of commands, as GenCase 5.0 does. That also gives the case's variables their
 * last values.
 */
public final class CaseDrawing {
  /**
   * A command that was not followed.
   *
   * @param ofFluid whether it is then not known where the fluid lies. Otherwise only a wall is
   *     missing
   * @param mk that of the wall; −1 for none
   */
  public record Doubt(CaseElement command, String why, boolean ofFluid, int mk) {
    /** Whether GenCase would not go on from it either. */
    public boolean stopsGenCase() {
      return why.startsWith(STOPS);
    }
  }

  private static final String STOPS = "GenCase 5.0 stops at it";

  /** GenCase's other commands. */
  private static final Pattern KNOWN =
      Pattern.compile(
          "draw(box|sphere|cylinder|prism|beach|extrude|triangle(s|sstrip|sfan)?|quadri|polygon|figure|line(s|to)?|points?|pyramid|ellipsoid|wave|parabolicbeach|revolution|body|file(stl|vtk|ply|csv))|redrawnear(box)?|setpattern");

  /** Commands that place no particle, or move one by less than a spacing. */
  private static final Pattern HARMLESS =
      Pattern.compile(
          "set(shapemode|normalinvert|frdrawmode|frdpoverlap|dpctes|mknextauto|linebegin|mkback\\w+)|dpctes(save|load|reset)|(new|set)varstr(cte)?|exportvar|(debug|shape|cells|pointsmk)out|printf");

  /** What a call of a list costs, in sites, so that one which calls itself comes to an end. */
  private static final double CALL = 1e4;

  private static final int DEEPEST = 50;

  private final CaseElement commands;
  private final CaseNumbers numbers;
  private final double spacing;
  private final SiteGrid sites;
  private final short[] marks;
  private final List<Doubt> doubts = new ArrayList<>();
  private final Deque<Pen> saved = new ArrayDeque<>();
  private final Deque<Pen.Frame> savedFrames = new ArrayDeque<>();
  private final Deque<Integer> savedMarks = new ArrayDeque<>();
  private Pen pen = Pen.FIRST;
  private Optional<BitSet> unclipped = Optional.empty();
  private boolean draws = true;
  private int fillMargin = 1;
  private boolean pouredBlind;

  private CaseDrawing(CaseElement geometry, CaseNumbers numbers) {
    this.numbers = numbers;
    commands = geometry.at("commands");
    CaseElement definition = geometry.at("definition");
    spacing = numbers.of(definition, "dp");
    Point origin = numbers.point(definition, "pointmin");
    Point corner = numbers.point(definition, "pointmax");
    for (int axis = 0; axis < 3 && definition.has("pointref"); axis++) {
      double steps = (origin.get(axis) - numbers.point(definition, "pointref").get(axis)) / spacing;
      boolean stays =
          Math.abs(steps - Math.rint(steps)) < 1e-6 || origin.get(axis) == corner.get(axis);
      origin =
          stays
              ? origin
              : origin.with(axis, origin.get(axis) + (Math.ceil(steps) - steps) * spacing);
    }
    sites = new SiteGrid(origin, corner, spacing);
    marks = new short[sites.size()];
  }

  /** What a case's {@code <geometry>} draws. */
  public static CaseLayout of(CaseElement geometry, CaseNumbers numbers) {
    CaseElement main = geometry.at("commands", "mainlist");
    try {
      if (main.children().isEmpty()) {
        return CaseLayout.empty(List.of());
      }
      CaseDrawing drawing = new CaseDrawing(geometry, numbers);
      drawing.run(main, 0);
      return drawing.layout();
    } catch (BadInputException e) {
      main.named("newvarcte").forEach(numbers::declare);
      return CaseLayout.empty(List.of(new Doubt(main, String.valueOf(e.getMessage()), true, -1)));
    }
  }

  private void run(CaseElement list, int depth) {
    for (CaseElement command : list.children()) {
      sites.spend(CALL);
      String name = command.name();
      try {
        if (name.matches("(new|set)var(cte)?")) {
          numbers.declare(command);
        } else if (Double.isNaN(numbers.condition(command))) {
          throw new BadInputException("its condition cannot be worked out");
        } else if (numbers.condition(command) != 0 && !HARMLESS.matcher(name).matches()) {
          obey(command, depth);
        }
      } catch (BadInputException e) {
        doubts.add(
            new Doubt(
                command,
                String.valueOf(e.getMessage()),
                pen.mark() > 0 || !draws(command),
                Math.max(0, -pen.mark()) - 1));
      }
    }
  }

  private static boolean draws(CaseElement command) {
    return command.name().matches("(draw|fill|redraw).*");
  }

  /**
   * A fluid that is poured among walls which are not known may lie anywhere, unless known ones bear
   * it.
   */
  private CaseLayout layout() {
    if (pouredBlind
        && IntStream.range(2, marks.length)
            .noneMatch(site -> marks[site] > 0 && Math.min(marks[site - 1], marks[site - 2]) < 0)) {
      doubts.replaceAll(doubt -> new Doubt(doubt.command, doubt.why, true, doubt.mk));
    }
    return new CaseLayout(sites, marks, doubts.stream().distinct().toList());
  }

  private void obey(CaseElement command, int depth) {
    Shapes shapes = new Shapes(sites, pen, numbers, spacing);
    Pen.Frame frame = pen.frame();
    switch (command.name()) {
      case "runlist" -> call(command, depth);
      case "setmkvoid" -> pen = pen.marking(0);
      case "setmkfluid" -> pen = pen.marking((int) shapes.number(command, "mk") + 1);
      case "setmkbound" -> pen = pen.marking(-(int) shapes.number(command, "mk") - 1);
      case "setmknextfluid" -> pen = pen.marking(Math.abs(pen.mark()) + 1);
      case "setmknextbound" -> pen = pen.marking(-Math.abs(pen.mark()) - 1);
      case "setdrawmode" -> pen = new Pen(pen.mark(), Text.lower(command.attribute("mode")), frame);
      case "setboxlimitmode" -> fillMargin = command.attribute("mode").equals("full") ? 0 : 1;
      case "setactive" -> draws = numbers.or(command, "drawpoints", draws ? 1 : 0) != 0;
      case "move" -> pen = pen.in(frame.moved(shapes.point(command)));
      case "scale" -> pen = pen.in(frame.scaled(shapes.point(command)));
      case "rotate" ->
          pen = pen.in(frame.turned(shapes.point(command), -shapes.number(command, "ang")));
      case "rotateline" -> {
        Point from = shapes.point(command.at("point"));
        Point to =
            shapes.point(command.named("point").reduce((first, last) -> last).orElse(command));
        pen =
            pen.in(
                frame
                    .moved(from)
                    .turned(to.minus(from), -shapes.number(command, "ang"))
                    .moved(from.times(-1)));
      }
      case "matrixreset" -> pen = pen.in(Pen.Frame.PLAIN);
      case "matrixsave" -> savedFrames.push(frame);
      case "matrixload" -> pen = pen.in(Objects.requireNonNullElse(savedFrames.poll(), frame));
      case "mksave" -> savedMarks.push(pen.mark());
      case "mkload" -> pen = pen.marking(Objects.requireNonNullElse(savedMarks.poll(), pen.mark()));
      case "statesave" -> saved.push(pen);
      case "stateload" -> pen = Objects.requireNonNullElse(saved.poll(), pen);
      case "resetdraw" -> {
        Arrays.fill(marks, (short) 0);
        sites.spend(marks.length);
        doubts.removeIf(doubt -> draws(doubt.command));
        pen = Pen.FIRST;
        unclipped = Optional.empty();
        draws = true;
        fillMargin = 1;
        pouredBlind = false;
      }
      case "clipreset", "clipdomain" ->
          unclipped = unclipped.filter(any -> command.name().equals("clipdomain"));
      case "clipplane", "clipbox" -> {
        BitSet kept = shapes.clip(command);
        unclipped.ifPresent(kept::and);
        unclipped = Optional.of(kept);
      }
      default -> {
        if (draws) {
          paint(command, shapes);
        }
      }
    }
  }

  private void call(CaseElement command, int depth) {
    CaseElement list =
        commands
            .named("list")
            .filter(each -> each.attribute("name").equals(command.attribute("name")))
            .findFirst()
            .orElseThrow(() -> new BadInputException("there is no list of that name"));
    double times = numbers.or(command, "times", 1);
    if (depth == DEEPEST || Double.isNaN(times)) {
      throw new BadInputException("it is not known how often it runs");
    }
    for (int time = 1; time <= times; time++) {
      sites.spend(CALL);
      run(list, depth + 1);
    }
  }

  private void paint(CaseElement command, Shapes shapes) {
    BitSet shape =
        switch (command.name()) {
          case "fillvoidpoint", "fillpoint", "fillbox", "fillprism", "fillfigure" ->
              fill(command, shapes);
          case "redraw", "redrawbox" -> sites.where(shapes.region(command, 1), redrawn(command));
          default -> {
            if (!KNOWN.matcher(command.name()).matches()) {
              throw new BadInputException(STOPS);
            }
            yield shapes.of(command);
          }
        };
    unclipped.ifPresent(shape::and);
    shape.stream().forEach(site -> marks[site] = (short) pen.mark());
  }

  private BitSet fill(CaseElement command, Shapes shapes) {
    String mode =
        command.has("modefill") ? Text.lower(command.at("modefill").text().toString()) : "void";
    IntPredicate open =
        mode.contains("border")
            ? site -> true
            : holding(
                command, mode.contains("void"), mode.contains("fluid"), mode.contains("bound"));
    pouredBlind |= pen.mark() > 0 && !doubts.isEmpty();
    return sites.flood(
        shapes.placed(command), sites.where(shapes.region(command, fillMargin), open));
  }

  /** Without an mk, {@code redraw} takes every site, and {@code redrawbox} the empty ones. */
  private IntPredicate redrawn(CaseElement command) {
    boolean fluid = !command.attribute("mkfluid").isEmpty();
    boolean bound = !command.attribute("mkbound").isEmpty();
    return fluid || bound || command.name().equals("redrawbox")
        ? holding(command, !fluid && !bound, fluid, bound)
        : site -> true;
  }

  /** The sites of some kinds, and of the mk that the command may name for each. */
  private IntPredicate holding(CaseElement command, boolean empty, boolean fluid, boolean bound) {
    double ofFluid = numbers.or(command, "mkfluid", -1) + 1;
    double ofBound = -numbers.or(command, "mkbound", -1) - 1;
    return site ->
        marks[site] == 0
            ? empty
            : marks[site] > 0
                ? fluid && (ofFluid == 0 || marks[site] == ofFluid)
                : bound && (ofBound == 0 || marks[site] == ofBound);
  }
}
