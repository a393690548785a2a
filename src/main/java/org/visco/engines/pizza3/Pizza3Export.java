package org.visco.engines.pizza3;

import java.util.List;
import java.util.Map;
import org.visco.base.Warning;
import org.visco.engines.ExportLimits;
import org.visco.engines.ExportValues;
import org.visco.engines.lammps.Lammps;
import org.visco.fluid.Card;
import org.visco.fluid.Export;
import org.visco.fluid.Placement;
import org.visco.input.Parameter;
import org.visco.input.Settings;

/** A force field for Pizza3. */
record Pizza3Export(Placement placement) implements Export {
  @Override
  public String name() {
    return "pizza3";
  }

  @Override
  public List<String> names() {
    return List.of("fluid_pizza3.py");
  }

  @Override
  public void requireFits(Settings settings) {
    new ExportLimits(this, settings)
        .schemes(List.of(Lammps.SMD))
        .withoutGravity()
        .without(Parameter.XSPH, "it is for pysph");
  }

  @Override
  public Map<String, String> files(Card card) {
    requireFits(card.settings());
    ExportLimits.requireReachable(card.wall());
    return ExportValues.fill(
        names(), names(), ExportValues.placed(ExportValues.withStartUp(card), placement));
  }

  /** Pizza3 knows the other objects itself, so only the type counts. */
  @Override
  public Export at(Placement other) {
    return new Pizza3Export(other);
  }

  /** Pizza3's usual walls are solids, which the export leaves as they are. */
  @Override
  public List<Warning> warnings(Card card) {
    return card.wall().onlyRepels()
        ? List.of()
        : List.of(
            new Warning(
                "walls_need_pressure",
                "the card holds between walls that are given wall() of fluid_pizza3.py. Pizza3's"
                    + " own walls are Hertz contacts, which drag nothing at the rest density:"
                    + " --wall hertz tries those"));
  }
}
