package org.visco.fit.search;

import java.util.ArrayList;
import java.util.List;
import org.visco.base.NoAnswerException;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.estimate.startup.Estimate;
import org.visco.estimate.startup.StartUpFlow;
import org.visco.estimate.startup.StartUpLimits;

/**
 * Refuses a poor fit, and gives the reasons to doubt a fair one. Advice is given only where the
 * cause is known, so that following it ends the complaint.
 *
 * @param misfit the residual that is not noise, over U0
 * @param noiseError the share of ν that noise leaves open
 */
public record FitVerdict(StartUpFlow flow, Estimate estimate, double misfit, double noiseError) {
  /** An effect on ν below this share is not worth a warning. */
  public static final double NOTABLE = 0.01;

  /** A misfit above this share of the wall speed is no fit at all. */
  private static final double POOR_RESIDUAL = 0.06;

  /** Nor is one that needs the walls this far, over the gap, from where they are. */
  private static final double POOR_OFFSET = 0.2;

  private static final double POOR_UNCERTAINTY = 0.5;
  private static final double DOUBTFUL_UNCERTAINTY = 0.05;

  /** Advice aims this far below the limit, since an error bar is itself uncertain. */
  private static final double MARGIN = 2;

  public void requireAnswer() {
    double offset = Math.abs(estimate.series().offset()) / estimate.series().channel().gap();
    String poor = "the fit to the start-up series is poor: ";
    if (!(misfit <= POOR_RESIDUAL)) {
      throw new NoAnswerException(
          poor
              + "noise aside, its residual is "
              + Text.percent(misfit)
              + " of the wall speed, and the limit is "
              + Text.percent(POOR_RESIDUAL)
              + ". The fluid may slip, not start from rest, or be driven by something else");
    }
    if (!(share() <= POOR_UNCERTAINTY)) {
      throw new NoAnswerException(poor + uncertainty());
    }
    if (!(offset < POOR_OFFSET)) {
      throw new NoAnswerException(
          poor
              + "it needs the walls "
              + Text.percent(offset)
              + " of the gap away from where they are. The fluid may slip, or the walls be"
              + " elsewhere");
    }
    if (noiseError == 0 && RecordCoverage.fault(flow).isPresent()) {
      throw new NoAnswerException("the frames do not cover the start-up");
    }
  }

  public List<Warning> doubts() {
    List<Warning> doubts = new ArrayList<>();
    double slip = StartUpLimits.slip(flow, estimate);
    // A wide bin or noise hides the first layer.
    if (slip > StartUpLimits.SLIP && noiseError == 0 && flow.last().size() >= StartUpLimits.ROWS) {
      doubts.add(
          new Warning(
              "slip",
              "the fluid slips: its first layer lags the wall by "
                  + Text.percent(slip)
                  + " of U0, so the viscosity reads low"));
    }
    if (misfit > StartUpLimits.RESIDUAL) {
      doubts.add(
          new Warning(
              "poor_fit",
              "the profiles are not the Couette series (residual "
                  + Text.percent(misfit)
                  + " of U0, noise aside): the fluid is not Newtonian here, slips, or did not start"
                  + " from rest"));
    }
    if (share() > DOUBTFUL_UNCERTAINTY) {
      doubts.add(new Warning("uncertain", uncertainty()));
    }
    if (flow.last().size() < StartUpLimits.ROWS && flow.bins().isEmpty()) {
      doubts.add(
          new Warning(
              "few_rows",
              "only "
                  + flow.last().size()
                  + " positions lie across the gap. If they are all the rows of particles, the"
                  + " error passes 1%: a run needs "
                  + StartUpLimits.ROWS
                  + " or more"));
    }
    double offset = estimate.series().offset() / flow.channel().gap();
    if (Math.abs(4 * offset) > NOTABLE) {
      doubts.add(
          new Warning(
              "gap_offset",
              "the gap acts "
                  + Text.percent(Math.abs(2 * offset))
                  + (offset > 0 ? " wider" : " narrower")
                  + " than its nominal size. nu allows for that; nu_half_time and nu_profile do"
                  + " not, so use nu"));
    }
    return doubts;
  }

  private double share() {
    return estimate.uncertainty() / estimate.nu();
  }

  private String uncertainty() {
    String open = "nu is uncertain by " + Text.percent(share());
    if (noiseError == 0) {
      return open + ": the frames allow several explanations, or early and late ones disagree";
    }
    return open
        + ", as the profiles are noisy. A run with "
        + Text.count(Math.ceil(Math.pow(MARGIN * share() / DOUBTFUL_UNCERTAINTY, 2)))
        + " times as many particles along the walls would bring that under "
        + Text.percent(DOUBTFUL_UNCERTAINTY);
  }
}
