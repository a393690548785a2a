package org.visco.measure.dpd;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.visco.base.Warning;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.experiment.IdleOptions;
import org.visco.measure.flow.Flow;
import org.visco.measure.flow.FlowCell;
import org.visco.numerics.particles.Box;
import org.visco.physics.Fluid;
import org.visco.physics.Part;
import org.visco.physics.solver.Execution;
import org.visco.physics.solver.Simulation;

/** A periodic box of DPD beads for the forced flows. */
final class DpdFlowCell implements FlowCell {
  /** The usual side and depth in cut-offs, which give an error of about 2%. */
  private static final double SIDE = 12;

  private static final double DEPTH = 4;

  private final Settings given;
  private final DpdCell cell;

  DpdFlowCell(Settings settings) {
    Settings sized = settings.withDefault(Parameter.D, SIDE);
    cell =
        new DpdCell(
            Fluid.of(settings).dim() == 3 ? sized.withDefault(Parameter.DEPTH, DEPTH) : sized);
    given = settings;
  }

  @Override
  public Settings inputs() {
    return cell.inputs().without(Parameter.LENGTH, Parameter.PRECISION);
  }

  @Override
  public Fluid fluid() {
    return cell.fluid();
  }

  @Override
  public double side() {
    return cell.gap();
  }

  @Override
  public double speed() {
    return cell.speed();
  }

  @Override
  public double predictedViscosity() {
    return cell.predictedViscosity();
  }

  @Override
  public double costOfASecond(Flow flow) {
    return DpdCell.volume(box()) * fluid().rho() / cell.dt();
  }

  @Override
  public Simulation fill(Flow flow, Part drive, Execution execution) {
    return cell.equilibrated(box(), List.of(drive), 0, execution);
  }

  @Override
  public List<Warning> warnings(List<Flow> flows) {
    String why = "on a forced flow, whose box is square and whose length is its strain";
    return Stream.concat(
            new DpdCell(given.without(Parameter.STRAIN)).idleOptions().stream(),
            IdleOptions.among(given, Map.of(Parameter.LENGTH, why, Parameter.PRECISION, why))
                .stream())
        .toList();
  }

  private Box box() {
    return new Box(fluid().dim(), side(), side(), cell.box().z());
  }
}
