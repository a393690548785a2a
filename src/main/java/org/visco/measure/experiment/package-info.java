/** What an experiment is. Each package below builds a cell, drives it, observes it and reads it. */
@NullMarked
package org.visco.measure.experiment;

import org.jspecify.annotations.NullMarked;
