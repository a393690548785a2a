package org.visco.engines.pizza3;

import java.util.List;
import org.visco.engines.Engine;
import org.visco.fluid.Export;
import org.visco.fluid.Placement;
import org.visco.physics.Scheme;

/** Pizza3 writes input for LAMMPS's {@code smd/ulsph}, so it has no scheme of its own. */
public final class Pizza3 implements Engine {
  @Override
  public List<Scheme> schemes() {
    return List.of();
  }

  @Override
  public Export export() {
    return new Pizza3Export(Placement.ALONE);
  }
}
