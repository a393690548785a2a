package org.visco.scene.film;

import java.awt.image.BufferedImage;
import org.visco.scene.file.VtkFrame;

/** One way to look at a scene's particles. */
interface View {
  /** The size of its pictures, in pixels. */
  int width();

  int height();

  BufferedImage draw(VtkFrame frame, Colouring colouring);
}
