package org.visco.engines;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.card;
import static org.visco.Fixtures.settings;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.visco.base.BadInputException;

/** Each engine's own meaning of each number. {@code scripts/check engines} runs the files. */
class ExportTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "LAMMPS|q1=7|in.fluid|set type 1 diameter 3e-5|*COMMON 1000 0.2 7 1 0 *EOS_TAIT 7",
        "LAMMPS|scheme=lammps-taitwater q1=7 dim=3|in.couette|pair_coeff 1 1 1000 0.2 7 3e-5|mass 1"
            + " 1e-12",
        "LAMMPS|scheme=lammps-morris mu=0.02|in.fluid|sph/taitwater/morris|pair_coeff 1 1 1000 0.2"
            + " 0.02 3e-5",
        "LAMMPS|scheme=dpd friction=9|in.couette|pair_style dpd 1 1|pair_coeff 1 1 25 9",
        "PYSPH|scheme=pysph kernel=wendland|couette_pysph.py|H = 1.2e-5|return"
            + " WendlandQuintic(dim=DIM)",
        "LAMMPS|packing=hexagonal|in.couette|lattice hex 1.07456993182e-5|v_rows/2",
        "LAMMPS|gravity=0.1|in.couette|gravity 0.1 vector 0 -1 0|fix drag",
        "PYSPH|scheme=pysph packing=hexagonal|fluid_pysph.py|PERIOD = 1.07456993182e-5|% 2",
        "LAMMPS|scheme=lammps-rheo mu=0.02 shift=true rho-damp=1e-6|in.fluid|pair_style rheo 3e-5"
            + " rho/damp 1e-6|quintic 0 shift density 1000 speed/sound 0.2",
        "LAMMPS|scheme=lammps-sdpd mu=0.02 temperature=300|in.couette|isothermal 300 0.02|block 0"
            + " 20",
        "PYSPH|scheme=pysph kernel=quintic support=3 viscosity=laminar mu=0.02|fluid_pysph.py|H ="
            + " 1e-5|NU = float(2e-5)",
        "PYSPH|scheme=pysph-wcsph q1=2 q2=1|fluid_pysph.py|WCSPHScheme(|BETA = float(1)",
        "DUALSPHYSICS|scheme=dualsphysics viscosity=laminar"
            + " mu=0.02|fluid_dualsphysics.xml|\"Visco\" value=\"2e-5|cflnumber value=\"0.00141",
        "DUALSPHYSICS|scheme=dualsphysics support=4 dim=3 kernel=cubic|Couette_Def.xml|coefh"
            + " value=\"1.1547|\"Kernel\" value=\"1",
        "PIZZA3|q1=7|fluid_pizza3.py|USER=parameters(7))|DIAMETER = 3e-5"
      })
  void holdsTheCardsNumbers(String export, String words, String file, String one, String other) {
    assertHas(Engine.exportNamed(export).files(card(settings(words), 1e-7)).get(file), one, other);
  }

  @ParameterizedTest
  @CsvSource({
    "LAMMPS,scheme=pysph",
    "LAMMPS,scheme=lammps-sdpd gamma=1",
    "LAMMPS,scheme=lammps-rheo kernel=lucy",
    "PYSPH,scheme=pysph-wcsph xsph=0",
    "DUALSPHYSICS,scheme=dualsphysics packing=hexagonal",
    "DUALSPHYSICS,scheme=dualsphysics viscosity=artificial+laminar",
    "PYSPH,scheme=monaghan",
    "PIZZA3,scheme=lammps-morris",
    "LAMMPS,scheme=lammps-taitwater gamma=1",
    "LAMMPS,xsph=0.5",
    "LAMMPS,kernel=cubic",
    "LAMMPS,scheme=lammps-taitwater viscosity=artificial+laminar",
    "PYSPH,scheme=pysph density=summation",
    "LAMMPS,packing=random",
    "LAMMPS,pre-shear=1",
    "PYSPH,scheme=pysph gravity=1",
    "PYSPH,scheme=pysph water=0"
  })
  void aMisfitIsAnError(String export, String words) {
    assertHas(
        assertThrows(
                BadInputException.class,
                () -> Engine.exportNamed(export).requireFits(settings(words)))
            .getMessage(),
        "does not fit");
  }
}
