package org.visco.measure.couette;

import java.util.Optional;
import org.visco.estimate.Reading;
import org.visco.estimate.startup.Estimate;
import org.visco.estimate.startup.StartUpFlow;
import org.visco.measure.plates.CouetteCell;

/** A start-up run: its profiles, their fit, and what else was watched. */
public record StartUp(
    CouetteCell cell,
    StartUpFlow flow,
    Estimate estimate,
    Reading reading,
    Optional<Diagnostics> diagnostics) {}
