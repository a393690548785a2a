package org.visco.result.job;

import java.nio.file.Path;
import java.util.List;
import org.visco.base.Warning;

/**
 * A job's result, once it is in its folder.
 *
 * @param warnings what the result does not hold itself, such as why its plots are missing
 */
public record Saved<T>(T result, Path folder, List<Warning> warnings) {}
