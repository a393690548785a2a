package org.visco.base;

import java.io.IOException;

/** The input is wrong, and the message says where and what is allowed. The command exits with 2. */
public final class BadInputException extends Refusal {
  private static final long serialVersionUID = 1;

  public BadInputException(String message) {
    super("bad_input", message, null);
  }

  public BadInputException(String message, Throwable cause) {
    super(
        cause instanceof OutOfMemoryError
            ? Memory.CODE
            : cause instanceof IOException ? "file_system" : "bad_input",
        message,
        cause);
  }

  /** The same failure, with the place in front. */
  public BadInputException at(String place) {
    return new BadInputException(place + ": " + getMessage(), this);
  }
}
