package org.visco.cli;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.input.Parameter;
import org.visco.result.Json;
import org.visco.result.job.Saved;
import org.visco.sweep.SweepResult;
import org.visco.sweep.Trends;
import org.visco.sweep.job.SweepJob;
import org.visco.sweep.job.SweepReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "sweep",
    description = "Tabulate viscosity against parameters, with plots and a report.",
    footer =
        "%nA rerun computes only what is missing or changed. Options override the study's values.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class SweepCommand extends ViscoCommand {
  @Parameters(
      paramLabel = "STUDY.toml",
      description = "A study file, or the name of a shipped one.")
  Path file;

  @Mixin SlurmMixin cluster;

  @Override
  boolean takes(Parameter parameter) {
    return true;
  }

  @Override
  String whyNoThreads() {
    return "--cpus sets the threads of a Slurm task";
  }

  @Override
  int run() {
    Saved<SweepResult> saved =
        new SweepJob(file, overrides(), cluster.options()).run(destination(), this);
    SweepResult result = saved.result();
    List<Warning> remarks =
        SweepReport.remarks(result).stream()
            .map(remark -> remark.doubt().after(remark.condition() + ": "))
            .toList();
    JsonObject json = json(result);
    Json.addWarnings(json, Stream.concat(remarks.stream(), saved.warnings().stream()).toList());
    String findings =
        SweepReport.findings(result).stream()
            .map(line -> line + "\n")
            .collect(Collectors.joining());
    print(
        json,
        SweepReport.table(result).text()
            + "\n"
            + findings
            + SweepReport.summary(result)
            + ", in "
            + Text.duration(result.seconds())
            + ".\n");
    warn(remarks);
    if (cluster.gather) {
      SlurmMixin.OF_A_SUBMISSION.forEach(option -> warnIfGiven(option, "--gather submits nothing"));
    }
    reported(saved);
    return result.failed() < result.outcomes().size() ? Main.DONE : Main.NO;
  }

  private static JsonObject json(SweepResult result) {
    JsonObject json = new JsonObject();
    json.addProperty("conditions", result.outcomes().size());
    json.addProperty("computed", result.computed());
    json.addProperty("reused", result.reused());
    json.addProperty("failed", result.failed());
    json.addProperty("pending", result.pending());
    json.addProperty("seconds", result.seconds());
    Trends trends = new Trends(result);
    JsonObject exponents = new JsonObject();
    result
        .study()
        .varied()
        .forEach(each -> exponents.add(each.key(), Json.number(trends.exponent(each))));
    json.add("exponents", exponents);
    List<Trends.Law> laws = trends.laws();
    json.add(
        "K",
        Json.number(
            laws.size() == 1 ? OptionalDouble.of(laws.get(0).factor()) : OptionalDouble.empty()));
    json.addProperty("newtonian", trends.newtonian().orElse(null));
    return json;
  }
}
