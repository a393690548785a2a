package org.visco.engines.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.resource;
import static org.visco.Fixtures.write;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.visco.base.BadInputException;
import org.visco.engines.deck.Deck;
import org.visco.engines.deck.DeckFluid;
import org.visco.engines.deck.DeckRequest;
import org.visco.engines.deck.Finding;
import org.visco.engines.lammps.atoms.Cohort;
import org.visco.engines.lammps.deck.DeckReading;

/**
 * Decks that were once misread or passed. Changes to them are written as in {@link
 * DeckReadingTest}.
 */
class LammpsSamplesTest {
  @TempDir Path folder;

  private Deck deck(String name, String changes) {
    Stream.of("base.inc", "cell.inc", "dpd.inc")
        .forEach(part -> write(folder, part, resource("decks/lammps/" + part)));
    return DeckChecker.chosen(
        Decks.read(
            DeckRequest.of(
                write(
                    folder,
                    name,
                    DeckReadingTest.changed(resource("decks/lammps/" + name), changes)))),
        Optional.empty());
  }

  static List<String> traps(Deck deck) {
    return Stream.concat(
            deck.findings().stream(),
            deck.fluids().stream().flatMap(fluid -> fluid.findings().stream()))
        .filter(each -> each.kind() != Finding.Kind.NOTE)
        .map(each -> each.place().line() + ": " + each.message())
        .distinct()
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "in.trim;``;number-density=4",
        "in.overlap;``;number-density=2.452",
        "in.trim;delete_atoms group surplus=>delete_atoms random count 91 no all NULL"
            + " 5;number-density=4",
        "in.trim;delete_atoms group surplus=>variable v atom id>125~delete_atoms variable"
            + " v;number-density=4",
        "in.trim;delete_atoms group surplus=>|1 box=>1 box subset 125 7;number-density=4",
        "in.trim;id > 125=>id > 100~group few id 101:125~group surplus subtract surplus"
            + " few;number-density=4",
        "in.trim;mass 1 1=>mass 1 1~create_atoms 1 single 7 1 1;number-density=4",
        "in.trim;mass 1 1=>mass 1 1~set group surplus type 2;number-density=4",
        "in.wild;``;c0=40",
        "in.rmass;``;mu=0.5 c0=7.07107",
        "in.tie;``;mu=2",
        "in.pctg;``;mu=2.5",
        "log.print;``;mu=1 h=1e-3",
        "log.print;mass = ${m}=>mass of one ${m}|mass = 0.001=>mass of one 0.001;mu=1",
        "in.tracer;``;number-density=3",
        "in.walled;``;number-density=4",
        "in.walled;1 duct=>2 duct|mass 1=>mass *|fix go all nve=>region w block INF INF INF INF INF"
            + " 2~set region w type 2~group f type 1~pair_coeff * 2 50 4.5~fix go f"
            + " nve;number-density=4 repulsion=18.75",
        "in.walled;1 duct=>2 duct|block 0 8=>block 0 7.6|mass 1=>mass *|fix go all nve=>region w"
            + " block INF INF INF INF INF 2~set region w type 2~group f type 1~pair_coeff * 2 50"
            + " 4.5~fix go f nve;number-density=4.21053",
        "in.scatter;``;h=1e-3 support=3 packing=random",
        "in.rheosolid;``;mu=0.3",
        "in.new-rheo;``;gamma=7",
        "in.new-rheo;general 7=>general 3 1 tait/general 5;gamma=5",
        "in.fdt;``;friction=4.5 repulsion=25 number-density=3",
        "in.setvx;``;U0=60",
        "in.setvx;set group all vx 60=>variable u atom 3000*(y+0.0005)~velocity all set v_u 0 0"
            + " units box;U0=60",
        "in.wiggle;move wiggle=>meso/move wiggle;U0=62.8319",
        "in.wiggle;move wiggle 0.01 0 0 0.001=>meso/move rotate 0.0005 0.0025 0 0 0 1"
            + " 0.01;U0=12.004",
        "in.lid-mesomove;``;U0=1e-3",
        "in.lid-mesomove;fix 3 lid meso/move linear 1e-3 0 0=>fix 3 lid sph~fix 4 lid setforce 0 0"
            + " 0~velocity lid set 1e-3 0 0;U0=1e-3",
        "in.lid-stationary;velocity lid=>velocity all;U0=1e-3",
        "in.addforce-drag;-50*mass*vx=>mass*sin(y);mu=1",
        "in.momentum;run 1500=>run 10~unfix 4~run 1500;mu=1",
        "in.dpd-stale-list;every 50=>every 2;friction=4.5"
      })
  void aSoundDeckIsRead(String name, String changes, String expected) {
    Deck deck = deck(name, changes);
    assertEquals(1, deck.fluids().size());
    DeckReadingTest.assertHolds(deck.fluids().get(0).settings(), expected);
    assertEquals(List.of(), traps(deck));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "in.spaces;``;5;needs quotes",
        "in.move2;``;17;two integrators",
        "in.lid-move;``;12;cannot feel this motion",
        "in.lid-stationary;``;12;cannot feel this motion",
        "in.lid-stationary;velocity lid set 1e-3 0 0 units box=>set group lid vx 1e-3;12;cannot"
            + " feel",
        "in.wiggle;``;8;cannot feel this motion",
        "in.exclude-wall;``;10;drag nothing",
        "in.exclude-wall;type 1 2=>group lid liquid;10;drag nothing",
        "in.exclude-wall;exclude type 1 2=>include liquid;10;drag nothing",
        "in.lid-mesomove;comm_modify vel yes=>pair_coeff 1 2 1000 0.1 0 0.003;7;no viscous force",
        "in.lid-mesomove;comm_modify vel yes=>pair_coeff 1 2 1000 0.1 1 0.0009;7;0.3 times as far",
        "in.lid-mesomove;style sph/=>style hybrid sph/|* * 1000=>* * sph/taitwater/morris"
            + " 1000|comm_modify vel yes=>pair_coeff 1 2 none;7;drag nothing",
        "in.lid-mesomove;comm_modify vel yes=>mass 2 1e-9;7;times as much",
        "in.lid-mesomove;thermo 500=>region hole block INF INF 17 20 INF INF~delete_atoms region"
            + " hole;12;beyond the reach",
        "in.lid-mesomove;run 1500=>run 1500 every 10 'displace_atoms floor move 0.01 0"
            + " 0';15;without a velocity",
        "in.wild;create_atoms 2 box=>create_atoms 2 box~set atom 1*80 type 1|* 1 1000 40 1.0=>1 2"
            + " 1000 10 5;17;another viscosity",
        "in.scatter;neighbor 3e-4=>neighbor 0.3;11;room for",
        "in.wild;dimension 2=>dimension 3|p p p=>p p f|sq 0.001=>sc 0.001;8;one layer thick",
        "in.tie;run 10=>delete_atoms group all~set group all type 1~create_atoms 1 box~set group"
            + " all sph/rho 1000;7;no atoms to set",
        "in.scatter;1 sph/taitwater/morris~=>1 sph/taitwater/morris 1~;9;takes no arguments",
        "in.wild;p p p=>p s p|0 4 0 40=>0 4 0 1;22;too thin for bins",
        "in.overlap;delete_atoms overlap 0.4 all=>group one id 1~delete_atoms overlap 1.4"
            + " one;11;reach as far",
        "in.trim;units lj=>pair_modify shift yes;2;before any pair_style",
        "in.lid-mesomove;group all sph/rho=>group liquid sph/rho;8;density of the walls",
        "in.lid-mesomove;fix 3 lid=>group none empty~fix 3 none;13;moves nothing",
        "in.lid-mesomove;fix 3 lid meso/move linear 1e-3 0 0=>variable d equal 1e-3*time~fix 3 lid"
            + " meso/move variable v_d v_d NULL NULL NULL NULL;13;no velocity",
        "in.lid-mesomove;fix 1 liquid=>fix 1 all;11;does not hold",
        "in.lid-mesomove;2 floor sph/stationary=>2 floor sph~fix 5 floor setforce 0 0 0~fix 6 all"
            + " gravity 1e-3 vector 0 -1 0;13;pushes the walls",
        "in.lid-mesomove;run 1500=>run 1500 every 10 'velocity liquid zero linear';15;again and"
            + " again",
        "in.lid-mesomove;thermo 500=>create_atoms 1 region gap;14;twice as dense",
        "in.lid-mesomove;thermo 500=>set group liquid type/fraction 2 0.3 1~pair_coeff 2 2 1000 0.1"
            + " 5 0.003;14;scatters",
        "in.lid-mesomove;thermo 500=>run_style respa 2 2;14;run_style",
        "in.lid-mesomove;thermo 500=>fix 9 all deform 1 x scale 2~run 5~unfix 9;14;changes the box",
        "in.momentum;``;13;takes momentum",
        "in.momentum;momentum 10 linear 1 0 0=>recenter INIT NULL NULL;13;no model",
        "in.momentum;momentum 10 linear 1 0 0=>setforce 0 NULL 0;13;a part of the motion",
        "in.momentum;momentum 10 linear 1 0 0=>setforce 0 0 0 region top;13;a part of the motion",
        "in.momentum;momentum 10 linear 1 0 0=>deform 1 xy erate 1;13;remap v",
        "in.addforce-drag;``;14;a drag",
        "in.addforce-drag;drag atom -50*mass*vx=>u equal vcm(liquid,x)~variable drag equal"
            + " -v_u;15;a drag",
        "in.addforce-drag;mass*vx=>c_u;14;cannot tell",
        "in.dpd-newton-off;``;1;momentum",
        "in.dpd-stale-list;``;3;50 steps",
        "in.dpd-stale-list;every 50 check no=>once yes;3;never renewed",
        "in.dpd-no-ghost-vel;``;2;comm_modify vel yes",
        "in.walled;fix lids all wall/reflect zlo EDGE zhi EDGE=>;8;neither periodic nor a wall",
        "in.tracer;mass 2 40=>;14;no mass command names type 2",
        "in.tracer;* * 25 4.5=>1 1 25 4.5~pair_coeff 2 2 25 4.5;15;between types 1 and 2",
        "in.tie;run 10=>run 1e3;6;whole number",
        "in.tie;run 10=>set group all mass 1~run 10;6;nothing for mass",
        "in.tie;run 10=>set region gone type 1~run 10;6;no region",
        "in.tie;run 10=>variable m string 1~run 10;6;another style",
        "in.tie;run 10=>newton off~run 10;6;before the box",
        "in.tie;include=>shell make atoms~include;1;may write a file",
        "in.rheosolid;quintic 0=>quintic 0 interface/reconstruct|fix flat=>group g region"
            + " lump~velocity g set 0.01 0 0~fix flat;21;half as much",
        "in.rheosolid;quintic 0=>quintic 0 rho/sum self/mass;17;self/mass",
        "log.print;Generated=>ERROR: Lost atoms~Generated;33;Lost atoms"
      })
  void aTrapNamesItsLine(String name, String changes, int line, String words) {
    List<String> traps = traps(deck(name, changes));
    assertTrue(
        traps.stream().anyMatch(trap -> trap.startsWith(line + ": ") && trap.contains(words)),
        traps.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "in.forkstyle;``;sph/taitwater/multiphase",
        "in.nodata;``;not_here.data",
        "in.tie;run 10=>group odd id 1:400:3~delete_atoms group odd;thins the atoms out",
        "in.tie;run 10=>delete_atoms random fraction 0.1 no all NULL 3;thins the atoms out",
        "in.tie;run 10=>delete_atoms overlap 0.0011 all all;thins the atoms out",
        "in.tie;run 10=>group rest id > 20~delete_atoms group rest;thins the atoms out",
        "in.tie;run 10=>pair_modify compute no;turns the fluid's forces off",
        "in.tracer;single 4 4 4=>random 500 1 cell;mixture",
        "in.trim;units lj=>mass 1 1;before the box exists"
      })
  void aRefusalNamesItsCause(String name, String changes, String cause) {
    assertHas(assertThrows(BadInputException.class, () -> deck(name, changes)).getMessage(), cause);
  }

  @Test
  void anIntegratorThatMovesNothingElseIsTheSpareOne() {
    DeckFluid fluid = deck("in.move2", "").fluids().get(0);
    assertEquals(2, fluid.integrations());
    assertHas(
        fluid.findings().stream().flatMap(each -> each.remedy().stream()).toList().toString(),
        "# fix 2 all move");
  }

  /**
   * The counts are LAMMPS's. In each deck some sites lie on a side, and are in or out by their last
   * bit.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "3;sc 0.02 origin 0.5 0.5 0;0 4 0 4 0 4;;cylinder z 2.5 2 1.5 INF INF;32",
        "2;sq 1 origin 0.25 0.5 0;0 11 0 11 -0.5 0.5;;plane 3.7 0 0 1 -0.3 0;61",
        "2;hex 0.6 orient x 1 1 0 orient y -1 1 0;0 7 0 7 -0.5 0.5;displace_atoms all move 0.31 0"
            + " 0;block EDGE EDGE 1 2 EDGE EDGE;181",
        "2;hex 0.001 origin 0.25 0.5 0;-3 3 -3 3 -0.5 0.5;replicate 2 1 1;sphere 2 2.5 0 1.6;138"
      })
  void aSiteOnASideCountsAsInLammps(
      int dim, String lattice, String box, String then, String hole, int left) {
    String deck =
        String.join(
            "\n",
            "units si",
            "dimension " + dim,
            "lattice " + lattice,
            "region box block " + box,
            "create_box 1 box",
            "create_atoms 1 box",
            Objects.toString(then, ""),
            "region hole " + hole,
            "delete_atoms region hole");
    assertEquals(
        left,
        Cohort.count(DeckReading.of(DeckRequest.of(write(folder, "in.deck", deck))).cohorts()));
  }
}
