/** A scene's files: what describes it, its meshes, and the frames and checkpoints of its run. */
@NullMarked
package org.visco.scene.file;

import org.jspecify.annotations.NullMarked;
