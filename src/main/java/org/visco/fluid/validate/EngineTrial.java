package org.visco.fluid.validate;

import java.util.List;
import org.visco.fluid.Card;
import org.visco.fluid.FluidClaim;
import org.visco.input.Settings;
import org.visco.result.folder.OutputFolder;
import org.visco.result.job.Caller;

/** Tries a card's export in the user's own build of its engine. */
public interface EngineTrial {
  /**
   * The files that it may leave in the output folder.
   *
   * @throws org.visco.base.BadInputException if this fluid cannot be tried
   */
  List<String> names(Settings fluid);

  /**
   * Makes each run in the build and in Visco.
   *
   * @throws org.visco.base.BadInputException at once, if the build cannot start the export
   */
  EngineVerdict run(FluidClaim claim, Card card, OutputFolder folder, Caller caller);
}
