package org.visco.engines.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.Progress;
import org.visco.base.Stages;
import org.visco.base.Warning;
import org.visco.fluid.Card;
import org.visco.fluid.FluidClaim;
import org.visco.fluid.validate.EngineRun;
import org.visco.fluid.validate.EngineTrial;
import org.visco.fluid.validate.EngineVerdict;
import org.visco.input.Settings;
import org.visco.physics.solver.Execution;
import org.visco.result.folder.OutputFolder;
import org.visco.result.job.Activity;
import org.visco.result.job.Caller;

/** What {@code visco validate --engine} does with the user's command. */
public record BuildTrial(Program program) implements EngineTrial {
  /** Where the engine's inputs and logs are kept, in the output folder. */
  private static final String KEPT = "engine/";

  @Override
  public List<String> names(Settings fluid) {
    Build build = Build.of(program, fluid);
    return Twins.NAMES.stream()
        .flatMap(run -> build.files(run).stream())
        .map(name -> KEPT + name)
        .toList();
  }

  @Override
  public EngineVerdict run(FluidClaim claim, Card card, OutputFolder folder, Caller caller) {
    Build build = Build.of(program, claim.production());
    String name = build.runner().program();
    Twins plan = new Twins(claim, card);
    List<DrivenTwin> driven = plan.driven();
    List<String> banners =
        caller
            .progress(new Activity("starting " + name))
            .following(
                () -> 0,
                () ->
                    driven.stream()
                        .map(twin -> build.probe(card, twin.flow(), folder.scratch()))
                        .toList())
            .get(0);
    List<Twin> twins = Stream.<Twin>concat(plan.startUp().stream(), driven.stream()).toList();
    double effort = twins.stream().mapToDouble(Twin::effort).sum();

    Execution execution = caller.execution(new Activity("making " + name + "'s runs in Visco"));
    Stages inVisco = new Stages(execution.progress(), effort);
    List<EngineRun.Figure> own =
        twins.stream()
            .map(
                twin ->
                    EngineRun.Figure.attempt(
                        () -> twin.inVisco(execution.withProgress(inVisco.next(twin.effort())))))
            .toList();

    Stages inBuild = new Stages(caller.progress(new Activity("running " + name)), effort);
    List<EngineRun> runs = new ArrayList<>();
    List<String> leftOut = new ArrayList<>(plan.leftOut());
    for (int k = 0; k < twins.size(); k++) {
      Twin twin = twins.get(k);
      Progress progress = inBuild.next(twin.effort());
      if (own.get(k).isLostInScatter()) {
        leftOut.add(
            "the "
                + twin.name()
                + " run, which shows no viscosity in Visco either, in the steps that it can have");
      } else {
        runs.add(run(build, twin, own.get(k), folder, progress));
      }
    }
    if (runs.isEmpty()) {
      throw new BadInputException(
          "--engine has no run for this fluid. It leaves out " + String.join("; ", leftOut));
    }

    List<Warning> warnings = new ArrayList<>(Twins.doubts(driven));
    if (banners.size() > 1) {
      warnings.add(
          new Warning(
              "engine_copies",
              "the command starts "
                  + banners.size()
                  + " copies of "
                  + name
                  + " that each make the whole run: this build has no MPI, or not that of its"
                  + " launcher"));
    }
    return new EngineVerdict(
        program.words(), banners.stream().findFirst().orElse(name), runs, leftOut, warnings);
  }

  private static EngineRun run(
      Build build, Twin twin, EngineRun.Figure own, OutputFolder folder, Progress progress) {
    Path scratch = folder.scratch();
    EngineRun.Figure found =
        EngineRun.Figure.attempt(() -> twin.in(build, own.reading(), scratch, progress));
    for (String name : build.files(twin.name())) {
      if (Files.isRegularFile(scratch.resolve(name))) {
        folder.write(KEPT + name, out -> Files.copy(scratch.resolve(name), out));
      }
    }
    return new EngineRun(
        twin.name(),
        own,
        found,
        twin.limit(),
        KEPT + build.runner().input(twin.name()),
        KEPT + Build.log(twin.name()));
  }
}
