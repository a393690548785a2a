package org.visco.fit.data;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.fit.FitOption;
import org.visco.fit.FitOptions;
import org.visco.fit.Notes;
import org.visco.fit.recording.Recording;

/** What has been read of a run's files. */
public final class RunData {

  /** A killed job's log lags behind its frames, but not by this factor. */
  private static final double PAST_THE_LOG = 1.5;

  /**
   * The correlations that LAMMPS computed.
   *
   * @param interval the steps between two lags, or the time
   */
  public record Correlations(
      String file, double interval, boolean countsSteps, List<CorrelationBlock> blocks) {}

  private static final Map<Role, Fact> COLUMNS =
      new EnumMap<>(
          Map.of(
              Role.TEMPERATURE,
              Fact.TEMPERATURE,
              Role.VOLUME,
              Fact.VOLUME,
              Role.DENSITY,
              Fact.BOX_DENSITY));

  /** The mean of fewer temperatures is further off than what a thermostat aims at. */
  private static final int FEWEST_TEMPERATURES = 10;

  private final Evidence evidence = new Evidence();
  private final List<RunLog> logs = new ArrayList<>();
  private final StatedTimes statedTimes = new StatedTimes();

  private final List<TimeSeries> series = new ArrayList<>();
  private final List<Correlations> correlations = new ArrayList<>();
  private final Notes notes = new Notes();
  private final Set<String> hints = new LinkedHashSet<>();
  private @Nullable Recording recording;
  private String statedUnits = "";
  private boolean assumesSi;
  private OptionalDouble retimedWindow = OptionalDouble.empty();

  /** The recording that this file's frames go into. */
  public Recording recording(Recording.Kind kind, String file) {
    if (recording == null) {
      recording = new Recording(kind);
    }
    if (recording.kind() != kind) {
      throw new BadInputException(
          file + " is another kind of file than those before it: give the files of one run");
    }
    recording.nextFile(file);
    return recording;
  }

  /** Empty without a whole frame. */
  public Optional<Recording> recording() {
    return Optional.ofNullable(recording).filter(frames -> frames.frameCount() > 0);
  }

  public List<TimeSeries> series() {
    return series;
  }

  public List<Correlations> correlations() {
    return correlations;
  }

  public Notes notes() {
    return notes;
  }

  /** What may explain a refusal, and is added to one. */
  public Set<String> hints() {
    return hints;
  }

  /** A file names its LAMMPS unit style; or gives units, which were converted to {@code si}. */
  public void stateUnits(String style, String file) {
    if (!statedUnits.isEmpty() && !statedUnits.equals(style)) {
      throw new BadInputException(
          file
              + " is in "
              + Text.quote(style)
              + " units, and what came before it in "
              + Text.quote(statedUnits));
    }
    statedUnits = style;
  }

  /** A file is of a kind that is in SI unless something says otherwise. */
  public void assumeSi() {
    assumesSi = true;
  }

  /** Empty if no file states any. */
  public String statedUnits() {
    return statedUnits;
  }

  public boolean assumesSi() {
    return assumesSi;
  }

  public List<RunLog> logs() {
    return logs;
  }

  public StatedTimes statedTimes() {
    return statedTimes;
  }

  public Evidence evidence() {
    return evidence;
  }

  public void state(Fact fact, double value, String file) {
    evidence.add(fact, Evidence.Claim.of(value, file));
  }

  /** What the files agree on. If they do not, any refusal says why. */
  public Optional<Evidence.Claim> fact(Fact fact) {
    evidence.dispute(fact).ifPresent(hints::add);
    return evidence.agreed(fact);
  }

  /** Once all is read, hears each log on the part of its run that the other files hold. */
  public void settle(FitOptions options) {
    List<RunLog> parts = logs.stream().map(this::recordedPart).toList();
    for (int k = 0; k < logs.size(); k++) {
      hear(logs.get(k), parts.get(k));
    }
    COLUMNS.forEach(
        (role, fact) -> {
          Map<String, TimeSeries> latest = new LinkedHashMap<>();
          series.stream()
              .filter(each -> measures(each, role) || (each.has(role) && !evidence.mentions(fact)))
              .forEach(each -> latest.put(each.file(), each));
          latest.values().stream()
              .filter(each -> each.laterMean(role) > 0)
              .forEach(each -> state(fact, each.laterMean(role), each.file()));
        });
    recording()
        .ifPresent(
            frames -> {
              statedTimes.settle(frames, evidence, options.has(FitOption.DT));
              if (frames.countsSteps()
                  && logs.size() == 1
                  && evidence.dispute(Fact.DT).isPresent()) {
                retime(frames, options);
              }
            });
  }

  /** The time that the first frame is a mean over, if a log gave the frames their times. */
  public OptionalDouble retimedWindow() {
    return retimedWindow;
  }

  /** What the user says of how the profiles were averaged, or else what a log shows of its bins. */
  public OptionalDouble averaging(OptionalDouble given, Fact fact) {
    return given.isPresent()
            || recording().filter(frames -> frames.kind() == Recording.Kind.BINS).isEmpty()
        ? given
        : evidence.agreed(fact).stream().mapToDouble(Evidence.Claim::value).findFirst();
  }

  /**
   * Windows differ in length once the step changes. Each frame keeps its window's middle, and is
   * given the first one's length, since a start-up bends most there.
   */
  private void retime(Recording frames, FitOptions options) {
    boolean snapshots = frames.kind() == Recording.Kind.PARTICLES;
    double steps =
        snapshots ? 0 : averaging(options.averagedOver(), Fact.AVERAGED_OVER).orElse(Double.NaN);
    if (Double.isNaN(steps)
        || (!snapshots
            && averaging(options.number(FitOption.RUNNING_FRAMES), Fact.RUNNING_FRAMES).orElse(0)
                != 1)) {
      hints.add(
          "No one --dt is right here. The log gives the times of frames that are no running means:"
              + " record with ave one, and if the log does not show that, give --averaged-over"
              + " STEPS,one");
      return;
    }
    RunLog log = logs.get(0).around(frames.start() - steps, frames.end());
    DoubleUnaryOperator opens =
        step -> log.timeAt(Math.max(log.runs().get(0).from(), step - steps));
    double window = log.timeAt(frames.start()) - opens.applyAsDouble(frames.start());
    if (frames.retime(step -> (opens.applyAsDouble(step) + log.timeAt(step) + window) / 2)) {
      retimedWindow = OptionalDouble.of(window);
      notes.infer("the time step changes, and each frame's time is from " + log.file());
    }
  }

  private RunLog recordedPart(RunLog log) {
    Optional<Recording> frames = recording().filter(Recording::countsSteps);
    if (frames.isPresent()) {
      if (frames.get().end() > PAST_THE_LOG * log.end() && log.end() > 0) {
        notes.warn(
            "other_run_log",
            log.file()
                + " ends at step "
                + Text.count(log.end())
                + ", and the frames go on to "
                + Text.count(frames.get().end())
                + ". If it is another run's log, what was taken from it is wrong");
      }
      return log.around(frames.get().start(), frames.get().end());
    }
    return series.stream()
        .filter(TimeSeries::countsSteps)
        .findFirst()
        .map(own -> log.around(own.times()[0], own.end()))
        .orElseGet(
            () ->
                recording().isEmpty() && series.isEmpty() && correlations.isEmpty()
                    ? log.alone()
                    : log.recorded());
  }

  private void hear(RunLog whole, RunLog part) {
    List<TimeSeries> stages = part.stages().stream().map(RunLog.Stage::series).toList();
    series.addAll(stages);
    // What was measured comes before what a thermostat aims at, or what the box once was.
    Set<Fact> measured =
        COLUMNS.entrySet().stream()
            .filter(column -> stages.stream().anyMatch(stage -> measures(stage, column.getKey())))
            .map(Map.Entry::getValue)
            .collect(Collectors.toSet());
    part.runs()
        .forEach(
            run ->
                run.facts()
                    .forEach(
                        (fact, claim) -> {
                          if (!measured.contains(fact)) {
                            evidence.add(fact, claim);
                          }
                        }));
    if (part.runs().size() < whole.runs().size()) {
      notes.infer(
          "of "
              + whole.file()
              + ", steps "
              + Text.count(part.runs().get(0).from())
              + " to "
              + Text.count(part.end())
              + " count");
    }
  }

  private static boolean measures(TimeSeries series, Role role) {
    return series.has(role) && (role != Role.TEMPERATURE || series.size() >= FEWEST_TEMPERATURES);
  }
}
