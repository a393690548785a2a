/** The job of running a scene, and its report. */
@NullMarked
package org.visco.scene.job;

import org.jspecify.annotations.NullMarked;
