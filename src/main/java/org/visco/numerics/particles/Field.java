package org.visco.numerics.particles;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.visco.numerics.formula.Expr;
import org.visco.numerics.formula.Precision;

/**
 * A number that each particle has. Those here are the solver's own; a part declares more with
 * {@link #scalar} and {@link #vector}. Checkpoints store a field by its name.
 */
public final class Field implements Comparable<Field> {
  /** The most fields that can be declared. Only those in use take memory. */
  static final int MOST = Precision.FIRST_SINGLE_COLUMN;

  private static final Map<String, Field> DECLARED = new HashMap<>();

  /** The dummy particles that pad the arrays lie this far away. */
  private static final double FAR = 1e30;

  public static final Field X = vector(FAR, "X", "Y", "Z");
  public static final Field Y = X.along(1);
  public static final Field Z = X.along(2);

  /** Velocity. */
  public static final Field VX = vector(0, "VX", "VY", "VZ");

  public static final Field VY = VX.along(1);
  public static final Field VZ = VX.along(2);

  /** Acceleration. Walls have one too: it is the fluid's load on them. */
  public static final Field AX = vector(0, "AX", "AY", "AZ");

  /** The velocity predicted for the end of the step, at which forces are evaluated. */
  public static final Field UX = vector(0, "UX", "UY", "UZ");

  /** The velocity that the viscous force sees, where walls extrapolate theirs. */
  public static final Field SEEN_X = vector("SEEN_");

  /** What is added to the velocity with which a particle moves. */
  public static final Field DRIFT_X = vector("DRIFT_");

  /** The position when the neighbours were last listed. */
  public static final Field ANCHOR_X = vector("ANCHOR_");

  /** What has been taken off the position to keep it in a periodic box. */
  public static final Field WRAPPED_X = vector("WRAPPED_");

  /** What the last stage of a super-step added to position, velocity and density. */
  public static final Field STAGE_X = vector("STAGE_");

  public static final Field STAGE_VX = vector("STAGE_V");
  public static final Field STAGE_DENSITY = scalar("STAGE_DENSITY");

  /** The squared distance from the anchor. */
  public static final Field STRAYED = scalar("STRAYED");

  public static final Field DENSITY = divisor("DENSITY");
  public static final Field DENSITY_RATE = scalar("DENSITY_RATE");

  /** The density predicted for the end of the step. The next four follow from it. */
  public static final Field RHO = divisor("RHO");

  public static final Field VOLUME = divisor("VOLUME");
  public static final Field PRESSURE = scalar("PRESSURE");
  public static final Field PRESSURE_OVER_RHO2 = scalar("PRESSURE_OVER_RHO2");
  public static final Field SOUND = scalar("SOUND");
  public static final Field MASS = divisor("MASS");
  public static final Field REST_DENSITY = divisor("REST_DENSITY");

  /** 1 for fluid; 0 for a wall, whose motion is prescribed. */
  public static final Field FLUID = scalar("FLUID");

  /** 1 where the density evolves; 0 where it is held. */
  public static final Field COMPRESSIBLE = scalar("COMPRESSIBLE");

  /** Which wall or body a particle belongs to, from 1; 0 for fluid. */
  public static final Field BODY = scalar("BODY");

  /** The particle's place in the order of creation. */
  public static final Field ID = scalar("ID");

  /** Results of a loop that only observes. */
  public static final Field PROBE_0 = vector(0, "PROBE_0", "PROBE_1", "PROBE_2");

  public static final Field PROBE_1 = PROBE_0.along(1);

  private final String name;
  private final int column;
  private final double padding;
  private Field[] components = {this};

  private Field(String name, int column, double padding) {
    this.name = name;
    this.column = column;
    this.padding = padding;
  }

  /** The field of this name, which starts at zero. */
  public static Field scalar(String name) {
    return declare(name, 0);
  }

  /** A field that formulas divide by, and that is therefore 1 in the dummy particles. */
  public static Field divisor(String name) {
    return declare(name, 1);
  }

  /** The first of three fields, whose names end in X, Y and Z. */
  public static Field vector(String prefix) {
    return vector(0, prefix + "X", prefix + "Y", prefix + "Z");
  }

  /** The field of this name, if one has been declared. */
  public static synchronized Optional<Field> named(String name) {
    return Optional.ofNullable(DECLARED.get(name));
  }

  static synchronized List<Field> declared() {
    return DECLARED.values().stream().sorted().toList();
  }

  private static synchronized Field vector(double padding, String... names) {
    Field[] components = Stream.of(names).map(name -> declare(name, padding)).toArray(Field[]::new);
    components[0].components = components;
    return components[0];
  }

  private static synchronized Field declare(String name, double padding) {
    return DECLARED.computeIfAbsent(
        name, key -> new Field(key, Objects.checkIndex(DECLARED.size(), MOST), padding));
  }

  /** A component of the vector that starts here: {@code VX.along(1)} is {@code VY}. */
  public Field along(int axis) {
    return components[axis];
  }

  public String name() {
    return name;
  }

  public int column() {
    return column;
  }

  public Expr own() {
    return Expr.own(column);
  }

  /** The value of the dummy particles that pad the arrays: far away, at rest, and harmless. */
  double padding() {
    return padding;
  }

  @Override
  public int compareTo(Field that) {
    return Integer.compare(column, that.column);
  }

  @Override
  public String toString() {
    return name;
  }
}
