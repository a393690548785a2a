/** What an experiment is, and the loop that runs any of them. */
@NullMarked
package org.visco.measure.experiment;

import org.jspecify.annotations.NullMarked;
