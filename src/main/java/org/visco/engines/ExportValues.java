package org.visco.engines;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.base.Resources;
import org.visco.base.Template;
import org.visco.base.Text;
import org.visco.estimate.Key;
import org.visco.fluid.Card;
import org.visco.fluid.Placement;
import org.visco.fluid.Target;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.plates.CouetteCell;
import org.visco.numerics.exact.CouetteSeries;
import org.visco.physics.Fluid;
import org.visco.physics.Part;
import org.visco.physics.Schemes;
import org.visco.physics.extra.AdjustRadius;
import org.visco.physics.lattice.Lattice;
import org.visco.physics.state.LinearState;
import org.visco.physics.wall.Wall;
import org.visco.physics.wall.Walls;

/** The values that the templates of exports are filled with. */
public final class ExportValues {
  /** The frames of a check's start-up. */
  public static final int FRAMES = 150;

  /**
   * What LAMMPS's examples give {@code fix smd/adjust_dt}: the share of the time that sound takes
   * to cross the kernel.
   */
  private static final double USUAL_STEP_FACTOR = 0.1;

  /** A run is stopped whose step is this many times the card's, which is past the stable one. */
  private static final double HALTING_STEPS = 3;

  private ExportValues() {}

  /** Adds where the fluid goes in a deck. */
  public static Map<String, Object> placed(Map<String, Object> values, Placement placement) {
    Map<String, Object> placed = new HashMap<>(values);
    int type = placement.type();
    List<Integer> walls = placement.walls();
    placed.put("type", type);
    placed.put("is-hybrid", placement.hybrid());
    placed.put("has-walls", !walls.isEmpty());
    placed.put(
        "types",
        IntStream.rangeClosed(
                1, Math.max(type, walls.stream().mapToInt(each -> each).max().orElse(0)))
            .boxed()
            .toList());
    placed.put("has-lower-wall", walls.stream().anyMatch(wall -> wall < type));
    placed.put("walls", walls);
    placed.put(
        "wall-pairs",
        walls.stream().map(wall -> Math.min(type, wall) + " " + Math.max(type, wall)).toList());
    List<Integer> all = Stream.concat(Stream.of(type), walls.stream()).sorted().toList();
    placed.put(
        "unlike-pairs",
        all.stream()
            .flatMap(
                one -> all.stream().filter(other -> other > one).map(other -> one + " " + other))
            .toList());
    placed.put(
        "between-walls",
        walls.stream()
            .flatMap(
                one -> walls.stream().filter(other -> other >= one).map(other -> one + " " + other))
            .toList());
    return placed;
  }

  /** The card's parameters and what it derives from them, by their keys. */
  public static Map<String, Object> of(Card card) {
    Fluid fluid = card.fluid();
    Map<String, Object> values = new HashMap<>();
    Settings settings = card.settings();
    settings.keys().forEach(each -> values.put(each.key(), settings.text(each)));
    card.derived().forEach((key, value) -> values.put(key, Text.exact(value)));
    Schemes.ALL.forEach(scheme -> values.put("is-" + scheme.name(), scheme.equals(fluid.scheme())));
    values.put("version", Resources.version());
    values.put("nu", Text.number(card.nu()));
    values.put("starting-density", Text.number(fluid.rho() * fluid.compression(), 12));
    if (fluid.isInSi()) {
      values.put("matching", Matching.sentence(card));
    }
    values.put("is-3d", fluid.dim() == 3);
    values.put("is-sheared", card.target().match() != Target.Match.STARTUP);
    values.put("coefficient", settings.text(fluid.coefficient()));
    putWalls(values, card);
    return values;
  }

  /** How long a card's exported check runs. */
  public static double checkTime(Card card) {
    double gap = checkCell(card).gap();
    return CouetteCell.START_UP_LENGTH * CouetteSeries.HALF_TIME_FOURIER * gap * gap / card.nu();
  }

  /** The cell of that check. */
  public static CouetteCell checkCell(Card card) {
    return CouetteCell.of(
        card.checkCell()
            .without(Parameter.LENGTH, Parameter.DEPTH, Parameter.WALL_FACTOR)
            .with(Parameter.WALL, "frozen"));
  }

  /**
   * The card's values, and a start-up between frozen walls in which the engine can check the fluid.
   */
  public static Map<String, Object> withStartUp(Card card) {
    Map<String, Object> values = of(card);
    Fluid fluid = card.fluid();
    CouetteCell cell = checkCell(card);
    values.put("U0", Text.exact(cell.speed()));
    values.put(
        "nu-at-start",
        Text.number(card.measured().get(Key.NU).orElse(cell.predictedViscosity()), 3));
    putLattice(values, cell);
    double gravity = card.settings().number(Parameter.GRAVITY);
    values.put("gravity", gravity > 0 ? Text.exact(gravity) : "");
    values.put("drag", Text.number(cell.settling().drag() * fluid.mass()));
    values.put("relaxing-steps", (long) Math.ceil(cell.settling().time() / card.dt()));
    double duration = checkTime(card);
    long every = (long) Math.ceil(duration / FRAMES / card.dt());
    values.put("rows", cell.rows());
    values.put("layers", cell.layers());
    double period = cell.lattice().period() * fluid.spacing();
    values.put("columns", Math.round(cell.box().x() / period));
    values.put("deep", Math.round(cell.box().z() / period));
    values.put("every", every);
    values.put("steps", every * FRAMES);
    values.put("check-dt", Text.number(duration / (double) (every * FRAMES)));
    values.put("volume", Text.number(fluid.mass() / (fluid.rho() * fluid.compression()), 12));
    values.put("smoothing", Text.number(fluid.smoothingLength(), 12));
    values.put(
        "radius",
        Text.number(
            fluid.spacing()
                * fluid.settings().numberOr(Parameter.CONTACT_RADIUS, AdjustRadius.TOUCHING),
            12));
    values.put("adjust-radius", fluid.settings().text(Parameter.ADJUST_RADIUS));
    values.put("is-summed", fluid.density().isSummed());
    values.put("is-corrected", fluid.settings().has(Parameter.GRADIENT_CORRECTION));
    values.put(
        "state",
        fluid.equationOfState() instanceof LinearState
            ? "*EOS_LINEAR"
            : "*EOS_TAIT " + fluid.settings().text(Parameter.GAMMA));
    double sound = fluid.c0() * Math.pow(fluid.compression(), (fluid.get(Parameter.GAMMA) - 1) / 2);
    double factor =
        Math.min(USUAL_STEP_FACTOR, Text.roundDown(card.dt() * sound / fluid.longestReach(), 2));
    values.put("step-factor", Text.number(factor));
    values.put("is-step-viscous", factor < USUAL_STEP_FACTOR);
    values.put("halting-dt", Text.number(HALTING_STEPS * card.dt()));
    values.put("skin", Text.number(Part.USUAL_SKIN * fluid.spacing()));
    return values;
  }

  /** Fills a fluid's template, and then its check's, which holds the first as {@code fluid}. */
  public static Map<String, String> fill(
      List<String> names, List<String> templates, Map<String, Object> values) {
    Map<String, String> files = new LinkedHashMap<>();
    for (int k = 0; k < names.size(); k++) {
      String text = Template.plain(templates.get(k), values);
      files.put(names.get(k), text);
      values.putIfAbsent("fluid", text.strip());
    }
    return files;
  }

  /**
   * Where an engine gives a pair the mean of its two types, the wall's own has to make up for the
   * fluid's.
   */
  private static void putWalls(Map<String, Object> values, Card card) {
    Wall wall = card.wall();
    double coefficient = card.fluid().get(card.fluid().coefficient());
    Walls.all(card.settings())
        .forEach(each -> values.put("is-" + each.name(), each.name().equals(wall.name())));
    values.put("wall-factor", Text.exact(wall.factor()));
    values.put("has-factor", wall.factor() != 1);
    values.put("pair-coefficient", Text.number(wall.factor() * coefficient, 12));
    values.put("wall-coefficient", Text.number((2 * wall.factor() - 1) * coefficient, 12));
  }

  private static void putLattice(Map<String, Object> values, CouetteCell cell) {
    Lattice lattice = cell.lattice();
    boolean simple = lattice == Lattice.simple(cell.fluid().dim());
    values.put("packing", Text.word(lattice));
    values.put("is-staggered", !simple);
    values.put("period", Text.number(lattice.period() * cell.fluid().spacing(), 12));
    values.put("row-height", Text.number(cell.rowHeight(), 12));
    values.put(
        "lattice",
        switch (lattice) {
          case SQUARE -> "sq";
          case CENTRED_SQUARE -> "sq2";
          case HEXAGONAL -> "hex";
          case CUBIC -> "sc";
          case BODY_CENTRED -> "bcc";
          case FACE_CENTRED -> "fcc";
        });
    values.put("origin", simple ? "0.5" : "0.25");
    values.put("rows-a-cell", simple ? 1 : 2);
  }
}
