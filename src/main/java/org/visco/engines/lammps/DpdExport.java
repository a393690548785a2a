package org.visco.engines.lammps;

import java.util.Map;
import org.visco.base.Text;
import org.visco.engines.ExportValues;
import org.visco.fluid.Card;
import org.visco.input.Parameter;
import org.visco.measure.dpd.DpdCell;
import org.visco.numerics.particles.Box;

/** A DPD fluid for LAMMPS, and its driven flow as the check. */
final class DpdExport {
  /** The largest seed that LAMMPS takes. */
  private static final long LARGEST_SEED = 900_000_000;

  /** The check runs for this time over the viscosity, which gives an error of a percent or two. */
  private static final double EXPOSURE = 300;

  /**
   * In kT. Frozen beads at the fluid's density, even at random places, keep it out with this; half
   * of it leaks.
   */
  private static final double WALL_REPULSION = 150;

  private DpdExport() {}

  static Map<String, Object> values(Card card) {
    Map<String, Object> values = ExportValues.of(card);
    DpdCell cell = new DpdCell(card.settings());
    Box box = cell.box();
    values.put(
        "box",
        "0 "
            + Text.exact(box.x())
            + " 0 "
            + Text.exact(box.y())
            + (box.dim() == 3 ? " 0 " + Text.exact(box.z()) : " -0.5 0.5"));
    values.put(
        "wall-repulsion",
        Text.number(
            Math.max(WALL_REPULSION * cell.kT(), 2 * card.fluid().get(Parameter.REPULSION)), 12));
    values.put("period", Text.exact(box.y()));
    values.put("beads", Math.round(DpdCell.volume(box) * cell.fluid().rho()));
    values.put("seed", (long) card.settings().number(Parameter.SEED) % LARGEST_SEED + 1);
    values.put("speed", Text.number(cell.speed()));
    values.put("steps", (long) Math.ceil(EXPOSURE / card.nu() / cell.dt()));
    return values;
  }
}
