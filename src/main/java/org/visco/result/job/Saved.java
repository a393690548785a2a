package org.visco.result.job;

import java.nio.file.Path;
import java.util.List;
import org.visco.base.Warning;
import org.visco.result.Result;

/**
 * A job's result, once it is in its folder.
 *
 * @param warnings what the result does not hold itself, such as why its plots are missing
 */
public record Saved<R extends Result>(R result, Path folder, List<Warning> warnings) {}
