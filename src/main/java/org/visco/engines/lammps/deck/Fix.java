package org.visco.engines.lammps.deck;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.visco.base.Text;
import org.visco.engines.deck.Place;
import org.visco.engines.lammps.atoms.Assignment;
import org.visco.engines.lammps.atoms.AtomSystem;
import org.visco.engines.lammps.script.Command;
import org.visco.engines.lammps.script.Unknown;
import org.visco.engines.lammps.script.Value;

/**
 * A fix. Its own arguments start at word {@link #ARGUMENTS} of its command.
 *
 * @param group the bit of its group
 * @param speed the speed that it prescribes; 0 if none is known
 * @param moves whether it prescribes any, known or not
 */
public record Fix(String style, int group, Command command, double speed, boolean moves) {
  public static final int ARGUMENTS = 4;

  /** What a style does. Any that has no role is reported. */
  enum Role {
    INTEGRATOR("sph|meso|rheo|smd/integrate_[ut]lsph|mvv/.*|n(ve|vt|pt|ph)(?!/noforce)(/.*)?"),
    /** It takes or gives momentum behind the fluid's back. */
    DAMPER(
        "viscous(/.*)?|langevin(/.*)?|n(vt|pt)(/.*)?|temp/.*|gld|gle|ffl|nve/limit|nvk|lb/viscous|momentum(/chunk)?|damping/cundall|heat|ehex"),
    /** It only watches, or keeps books. Pair styles read their own, and a time step is checked. */
    BYSTANDER(
        "ave/.*|print|vector|store/.*|property/atom|balance|halt|pair|enforce2d|controller|numdiff(/virial)?|saed/vtk|phonon|nonaffine/displacement|dt/reset|smd/adjust_dt|rheo/(viscosity|pressure|thermal|oxidation)|smd/move_tri_surf"),
    /** It drives a flow, and leaves the viscosity to resist it. */
    DRIVE("gravity|addforce|flow/gauss|accelerate/cos|viscosity"),
    WALL("wall/.*|indent|smd/wall_surface"),
    /** It prescribes some or all components of a motion. */
    HOLDER("setforce|aveforce|smd/setvel|(meso/)?move|rigid(/.*)?|freeze|spring/self|nve/noforce"),
    /** It steps the density of atoms that have no integrator. */
    STATIONARY("(sph|meso)/stationary"),
    /** It acts on more than its group, and what it does outlasts it. */
    LASTING(
        "deform(/pressure)?|adapt(/fep)?|press/.*|np[th](/.*)?|box/relax|deposit|evaporate|pour|gcmc|append/atoms|atom/swap|bond/create|external|python/.*");

    private final Pattern styles;

    Role(String styles) {
      this.styles = Pattern.compile(styles);
    }
  }

  /** Follows the {@code fix} command, and hands on a speed that it cannot work out. */
  static Fix of(Command command, AtomSystem matter, Consumer<Value> doubts) {
    String style = Pairs.plain(command.word(3));
    Value speed =
        style.matches("smd/setvel|(meso/)?move")
            ? Value.from(command.place(), () -> speed(command, matter))
            : Value.of(0, command.place());
    doubts.accept(speed);
    return new Fix(
        style,
        matter.groups().bit(command.word(2)),
        command,
        speed.isKnown() ? speed.number() : 0,
        speed.number() != 0);
  }

  public Place place() {
    return command.place();
  }

  boolean is(Role role) {
    return role.styles.matcher(style).matches();
  }

  /** Whether it moves its atoms along a path. It steps the components that it leaves free. */
  boolean isMove() {
    return style.matches("(meso/)?move");
  }

  boolean integrates(int dim) {
    return is(Role.INTEGRATOR)
        || (isMove() && IntStream.range(0, dim).anyMatch(axis -> !sets(axis)));
  }

  /** Whether it takes a component of their motion from its atoms, or from those in its region. */
  boolean sets(int axis) {
    if (style.matches("setforce|aveforce|smd/setvel")) {
      return !command.is(ARGUMENTS + axis, "NULL");
    }
    if (isMove() && command.matches(ARGUMENTS, "linear|wiggle|variable")) {
      return !command.is(ARGUMENTS + 1 + axis, "NULL")
          || (command.is(ARGUMENTS, "variable") && !command.is(ARGUMENTS + 4 + axis, "NULL"));
    }
    return is(Role.HOLDER);
  }

  /**
   * Whether some fixes leave their atoms no motion of their own, so that they are a wall or a body.
   */
  static boolean hold(List<Fix> fixes, int dim) {
    return IntStream.range(0, dim)
        .allMatch(
            axis ->
                fixes.stream()
                    .anyMatch(
                        fix -> fix.sets(axis) && fix.command.indexOf("region", ARGUMENTS) < 0));
  }

  /** Whether it shifts its atoms along some axis, and leaves their velocity as it was. */
  boolean onlyDisplaces() {
    return isMove()
        && command.is(ARGUMENTS, "variable")
        && IntStream.range(ARGUMENTS + 1, ARGUMENTS + 4)
            .anyMatch(k -> !command.is(k, "NULL") && command.is(k + 3, "NULL"));
  }

  /** Whether it is a {@code deform} that only tilts the box. */
  boolean shears() {
    return style.equals("deform")
        && IntStream.range(ARGUMENTS, command.size())
            .noneMatch(k -> command.matches(k, "[xyz]") && !command.is(k - 1, "remap"));
  }

  private static double speed(Command command, AtomSystem matter) {
    if (matter.variables().mentioned(command).stream()
        .anyMatch(name -> name.matches("step|time|elapsed|elaplong"))) {
      throw new Unknown("it changes as the deck runs");
    }
    Assignment assignment = new Assignment(matter);
    double[] plain = {1, 1, 1};
    if (command.matches(3, "smd/.*")) {
      return assignment.speed(command, ARGUMENTS, plain);
    }
    double[] scale = matter.space().scale(command, ARGUMENTS);
    int first = ARGUMENTS + 1;
    ToDoubleFunction<Integer> rim =
        at ->
            2
                * Math.PI
                / Math.abs(command.number(at + 6))
                * assignment.radius(
                    command.word(2),
                    IntStream.range(0, 3)
                        .mapToDouble(k -> scale[k] * command.number(at + k))
                        .toArray(),
                    IntStream.range(3, 6).mapToDouble(k -> command.number(at + k)).toArray());
    return switch (command.word(ARGUMENTS)) {
      case "linear" -> assignment.speed(command, first, scale);
      case "wiggle" ->
          assignment.speed(command, first, scale)
              * 2
              * Math.PI
              / Math.abs(command.number(first + 3));
      case "rotate" -> rim.applyAsDouble(first);
      case "transrot" -> assignment.speed(command, first, scale) + rim.applyAsDouble(first + 3);
      case "variable" -> {
        if (IntStream.range(first, first + 3).anyMatch(k -> !command.is(k, "NULL"))) {
          throw new Unknown("it follows from a displacement");
        }
        yield assignment.speed(command, first + 3, plain);
      }
      default ->
          throw command.error("fix move has no style " + Text.quote(command.word(ARGUMENTS)));
    };
  }
}
