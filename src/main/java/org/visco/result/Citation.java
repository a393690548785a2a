package org.visco.result;

/** The published works that methods cite. */
public enum Citation {
  ADAMI("Adami et al., 2012", "Adami, Hu and Adams (2012). J. Comput. Phys. 231, 7057."),
  DESBRUN(
      "Desbrun and Gascuel, 1996",
      "Desbrun and Gascuel (1996). Smoothed particles: a new paradigm for animating highly"
          + " deformable bodies. Computer Animation and Simulation '96, 61."),
  DUALSPHYSICS(
      "Domínguez et al., 2022",
      "Domínguez et al. (2022). DualSPHysics: from fluid dynamics to multiphysics problems. Comput."
          + " Part. Mech. 9, 867."),
  ESPANOL("Español and Revenga, 2003", "Español and Revenga (2003). Phys. Rev. E 67, 026705."),
  GROOT("Groot and Warren, 1997", "Groot and Warren (1997). J. Chem. Phys. 107, 4423."),
  KRIEGER(
      "Krieger and Dougherty, 1959", "Krieger and Dougherty (1959). Trans. Soc. Rheol. 3, 137."),
  LAMB(
      "Lamb, 1932",
      "Lamb (1932). Hydrodynamics, 6th edition, section 349. Cambridge University Press."),
  LUCY("Lucy, 1977", "Lucy (1977). Astron. J. 82, 1013."),
  MONAGHAN("Monaghan, 1992", "Monaghan (1992). Annu. Rev. Astron. Astrophys. 30, 543."),
  MORRIS("Morris et al., 1997", "Morris, Fox and Zhu (1997). J. Comput. Phys. 136, 214."),
  MULLER(
      "Müller et al., 2003",
      "Müller, Charypar and Gross (2003). Particle-based fluid simulation for interactive"
          + " applications. Symposium on Computer Animation, 154."),
  PERRY("Perry, 2020", "Perry (2020). tahiniSPH. Software, eyalperry88/tahiniSPH on GitHub."),
  PYSPH(
      "Ramachandran et al., 2021",
      "Ramachandran et al. (2021). PySPH: a Python-based framework for smoothed particle"
          + " hydrodynamics. ACM Trans. Math. Softw. 47(4), 1."),
  SCHWARZ(
      "Schwarz, 1978", "Schwarz (1978). Estimating the dimension of a model. Ann. Stat. 6, 461."),
  SUN("Sun, 2022", "Sun (2022). M1 report, INRAE. Published in ovitrac/Pizza3 on GitHub."),
  LAMMPS("Thompson et al., 2022", "Thompson et al. (2022). Comput. Phys. Commun. 271, 108171."),
  WENDLAND("Wendland, 1995", "Wendland (1995). Adv. Comput. Math. 4, 389.");

  final String inText;
  final String reference;

  Citation(String inText, String reference) {
    this.inText = inText;
    this.reference = reference;
  }
}
