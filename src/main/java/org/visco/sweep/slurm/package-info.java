/** Runs a sweep's conditions as Slurm job arrays, over a file system that the nodes share. */
@NullMarked
package org.visco.sweep.slurm;

import org.jspecify.annotations.NullMarked;
