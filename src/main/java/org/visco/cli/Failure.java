package org.visco.cli;

import java.util.List;
import org.visco.base.Memory;
import org.visco.base.NoAnswerException;
import org.visco.base.Refusal;
import org.visco.base.Warning;
import org.visco.result.Json;

/**
 * Why a command ends without a result, for people and for programs.
 *
 * @param remedy words to add to the command
 */
record Failure(int status, String code, String message, List<String> remedy) {
  /** The code of a command line that is not understood. */
  static final String USAGE = "usage";

  /** A fault of Visco's own, as in sysexits.h. */
  private static final int FAULT = 70;

  static Failure of(Throwable thrown) {
    String message = String.valueOf(thrown.getMessage());
    if (thrown instanceof Refusal refusal) {
      return new Failure(
          refusal instanceof NoAnswerException ? Main.NO : Main.BAD_INPUT,
          refusal.code(),
          message,
          refusal.remedy());
    }
    // A thread or a class that ran out of memory may be reported in another failure.
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError full) {
        return new Failure(
            Main.BAD_INPUT, Memory.CODE, "out of memory: " + Memory.cause(full), List.of());
      }
    }
    return new Failure(
        FAULT,
        "internal_error",
        "internal error, please report it: " + thrown + ". VISCO_DEBUG=1 shows where",
        List.of());
  }

  static Failure ofUsage(String message) {
    return new Failure(Main.BAD_INPUT, USAGE, message, List.of());
  }

  boolean isFault() {
    return status == FAULT;
  }

  /** With the warnings that came before it. */
  Json json(List<Warning> warnings) {
    return new Json()
        .with(
            "error", new Json().with("code", code).with("message", message).with("remedy", remedy))
        .withWarnings(warnings);
  }
}
