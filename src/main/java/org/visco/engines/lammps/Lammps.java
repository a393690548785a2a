package org.visco.engines.lammps;

import java.util.List;
import java.util.Optional;
import org.visco.engines.Engine;
import org.visco.engines.Runner;
import org.visco.engines.deck.DeckReader;
import org.visco.engines.lammps.deck.FluidStyle;
import org.visco.engines.lammps.deck.LammpsReader;
import org.visco.engines.lammps.deck.LammpsStyles;
import org.visco.engines.lammps.styles.DpdStyle;
import org.visco.engines.lammps.styles.TaitwaterStyle;
import org.visco.engines.lammps.styles.UlsphStyle;
import org.visco.fluid.Export;
import org.visco.fluid.Placement;
import org.visco.input.Parameter;
import org.visco.physics.Fluid;
import org.visco.physics.Scheme;
import org.visco.physics.density.MassContinuity;
import org.visco.physics.density.PolynomialSummation;
import org.visco.physics.density.VolumeContinuity;
import org.visco.physics.dpd.DpdFriction;
import org.visco.physics.dpd.DpdRepulsion;
import org.visco.physics.dpd.DpdState;
import org.visco.physics.dpd.SoftKernel;
import org.visco.physics.extra.AdjustRadius;
import org.visco.physics.extra.GradientCorrection;
import org.visco.physics.extra.Xsph;
import org.visco.physics.kernel.LucyKernel;
import org.visco.physics.kernel.SpikyKernel;
import org.visco.physics.pressure.SymmetricPressure;
import org.visco.physics.pressure.VolumePressure;
import org.visco.physics.state.LinearState;
import org.visco.physics.state.TaitState;
import org.visco.physics.tahini.WaterBond;
import org.visco.physics.viscosity.MonaghanViscosity;
import org.visco.physics.viscosity.MorrisViscosity;
import org.visco.physics.viscosity.SmdViscosity;

/** LAMMPS's SPH, MACHDYN and DPD-BASIC packages. */
public final class Lammps implements Engine, LammpsStyles {
  /** In 3D, {@code smd/ulsph} has this where 45/π is 14.3239. Users get LAMMPS's fluid. */
  private static final double SPIKY_IN_3D = 14.0323944878;

  public static final Scheme SMD =
      Scheme.named("lammps-smd")
          .with(new SpikyKernel(SPIKY_IN_3D * Math.PI), new TaitState(), new VolumeContinuity())
          .with(new VolumePressure(), new SmdViscosity(), new Xsph(), new WaterBond())
          .with(new AdjustRadius(), new GradientCorrection())
          .offering(PolynomialSummation.CUBED, new LinearState())
          .between("frozen", "hertz")
          .having(Scheme.Trait.OLD_DENSITY);

  static final Scheme TAITWATER =
      Scheme.named("lammps-taitwater")
          .with(new LucyKernel(), new TaitState(), new MassContinuity())
          .with(new SymmetricPressure(), MonaghanViscosity.WHOLE_REACH, new Xsph(), new WaterBond())
          .offering(PolynomialSummation.TO_THE_FOURTH)
          .having(Scheme.Trait.OLD_DENSITY);

  static final Scheme MORRIS =
      Scheme.named("lammps-morris")
          .with(new LucyKernel(), new TaitState(), new MassContinuity())
          .with(new SymmetricPressure(), new MorrisViscosity(), new Xsph(), new WaterBond())
          .offering(PolynomialSummation.TO_THE_FOURTH)
          .having(Scheme.Trait.OLD_DENSITY);

  static final Scheme DPD =
      Scheme.named("dpd")
          .with(new SoftKernel(), new DpdState(), new DpdRepulsion(), new DpdFriction())
          .byDefault(Parameter.DIM, 3)
          .having(Scheme.Trait.REDUCED_UNITS);

  @Override
  public List<Scheme> schemes() {
    return List.of(SMD, TAITWATER, MORRIS, DPD);
  }

  @Override
  public Export export() {
    return new LammpsExport(Placement.ALONE);
  }

  @Override
  public List<FluidStyle> fluidStyles() {
    return List.of(
        new UlsphStyle(),
        new TaitwaterStyle("sph/taitwater", TAITWATER.name(), Parameter.Q1),
        new TaitwaterStyle("sph/taitwater/morris", MORRIS.name(), Parameter.MU),
        new DpdStyle("dpd", false),
        new DpdStyle("dpd/fdt", true));
  }

  @Override
  public Optional<DeckReader> reader() {
    return Optional.of(
        new LammpsReader(
            Engine.all().stream()
                .filter(LammpsStyles.class::isInstance)
                .flatMap(engine -> ((LammpsStyles) engine).fluidStyles().stream())
                .toList()));
  }

  @Override
  public Optional<Runner> runner(Fluid fluid) {
    if (fluid.scheme().equals(SMD)) {
      boolean integrated = fluid.settings().has(Parameter.ADJUST_RADIUS);
      return Optional.of(
          new LammpsRunner("smd", "off", integrated ? "" : "smd/integrate_ulsph", ""));
    }
    return Optional.of(
        fluid.scheme().equals(DPD)
            ? new LammpsRunner("atomic", "on", "nve", "")
            : LammpsRunner.SPH);
  }
}
