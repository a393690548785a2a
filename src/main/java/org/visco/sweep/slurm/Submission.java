package org.visco.sweep.slurm;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.visco.base.BadInputException;
import org.visco.base.Disk;
import org.visco.base.Text;
import org.visco.input.Settings;
import org.visco.result.ConditionFile;
import org.visco.result.Json;
import org.visco.sweep.ConditionFolder;

/**
 * One job array on disk: its script, a study file and a log for each task, and a record of it.
 *
 * @param name the job's name, which no other job has
 * @param keys for each task, the key of its condition in the store
 */
record Submission(Path folder, String name, List<String> keys, Optional<JobId> jobId) {
  private static final int FORMAT = 1;
  private static final String RECORD = "submission.json";

  /** Writes everything that the array needs into a new folder. */
  static Submission prepare(
      Path folder, List<Settings> conditions, Path out, SlurmOptions options) {
    Submission submission =
        new Submission(
            folder,
            "visco-" + UUID.randomUUID().toString().substring(0, 13),
            conditions.stream().map(ConditionFolder::key).toList(),
            Optional.empty());
    for (int k = 0; k < conditions.size(); k++) {
      Disk.write(folder.resolve(k + ".toml"), ConditionFile.text(conditions.get(k)));
    }
    String launcher =
        options.launcher().stream().map(Text::shellWord).collect(Collectors.joining(" "));
    Disk.write(
        submission.script(),
        "#!/bin/sh\n# Measures one condition of a Visco sweep.\nexec "
            + launcher
            + " task --threads "
            + options.cpus()
            + " --out "
            + Text.shellWord(out.toString())
            + " "
            + Text.shellWord(folder.toString())
            + "/\"$SLURM_ARRAY_TASK_ID\".toml\n");
    return submission.saved();
  }

  /** The submissions under a folder, the oldest first. */
  static List<Submission> under(Path root) {
    return Disk.list(root, "\\d{6}").stream()
        .filter(folder -> Files.exists(folder.resolve(RECORD)))
        .map(Submission::read)
        .toList();
  }

  static Path nextFolder(Path root) {
    int last =
        Disk.list(root, "\\d{6}").stream()
            .mapToInt(folder -> Integer.parseInt(folder.getFileName().toString()))
            .max()
            .orElse(0);
    return root.resolve(String.format(Locale.ROOT, "%06d", last + 1));
  }

  Submission submittedAs(JobId id) {
    return new Submission(folder, name, keys, Optional.of(id)).saved();
  }

  Path script() {
    return folder.resolve("job.sh");
  }

  /** The last line that a task or Slurm wrote to its log; empty if the task never started. */
  Optional<String> lastWords(int index) {
    Path log = folder.resolve(index + ".log");
    return Files.exists(log)
        ? Optional.of(
            new String(Disk.read(log), StandardCharsets.UTF_8)
                .strip()
                .lines()
                .reduce("", (a, b) -> b))
        : Optional.empty();
  }

  private Submission saved() {
    Json json =
        new Json()
            .with("format", FORMAT)
            .with("name", name)
            .withAny("job_id", jobId.map(JobId::number))
            .withAny("cluster", jobId.flatMap(JobId::cluster))
            .with("keys", keys);
    Disk.writeDurably(folder.resolve(RECORD), Disk.text(json.text()));
    return this;
  }

  private static Submission read(Path folder) {
    byte[] bytes = Disk.read(folder.resolve(RECORD));
    try {
      JsonObject json =
          JsonParser.parseString(new String(bytes, StandardCharsets.UTF_8)).getAsJsonObject();
      if (json.get("format").getAsInt() > FORMAT) {
        throw new JsonParseException("a newer format");
      }

      return new Submission(
          folder,
          json.get("name").getAsString(),
          Json.texts(json.get("keys")),
          Optional.ofNullable(json.get("job_id"))
              .map(
                  id ->
                      new JobId(
                          id.getAsString(),
                          Optional.ofNullable(json.get("cluster")).map(JsonElement::getAsString))));
    } catch (RuntimeException e) {
      throw new BadInputException(
          folder.resolve(RECORD)
              + " is damaged, or from a newer Visco. If none of its tasks is still queued, remove"
              + " that folder",
          e);
    }
  }
}
