package org.visco.physics.wall;

import java.util.List;
import java.util.Optional;
import org.visco.base.Text;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.numerics.formula.Expr;
import org.visco.physics.Part;
import org.visco.physics.Particle;

/** How wall particles meet the fluid. */
public enum Wall {
  /** Velocity and pressure are taken from the fluid, by {@link WallExtrapolation}. */
  NO_SLIP,
  /** Fluid particles with a prescribed velocity, whose density evolves. */
  FROZEN,
  /** Velocity and pressure are taken from inside the fluid, by {@link GhostNodes}. */
  MDBC,
  /** Rigid beads that only repel, by {@link HertzContact}. */
  HERTZ,
  /** Particles that only repel, softly and from afar, by {@link MonaghanKajtar}. */
  MONAGHAN_KAJTAR;

  public static Wall of(Settings settings) {
    return settings.choice(Parameter.WALL, List.of(values()), Text::word);
  }

  /** The part that gives wall particles their state, where they have none of their own. */
  public Optional<Part> extrapolation() {
    return switch (this) {
      case NO_SLIP -> Optional.of(new WallExtrapolation());
      case MDBC -> Optional.of(new GhostNodes());
      case FROZEN, HERTZ, MONAGHAN_KAJTAR -> Optional.empty();
    };
  }

  /** Whether it takes no part in the scheme's forces, and so holds the fluid only by its bumps. */
  public boolean onlyRepels() {
    return this == HERTZ || this == MONAGHAN_KAJTAR;
  }

  /** 1 for the pairs that interact through the scheme's forces, else 0. */
  public Expr couples(Particle i, Particle j) {
    return onlyRepels()
        ? i.isFluid().times(j.isFluid())
        : Expr.ONE.minus(i.isFluid()).times(j.isFluid()).plus(i.isFluid());
  }
}
