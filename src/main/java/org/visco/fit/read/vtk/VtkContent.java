package org.visco.fit.read.vtk;

import java.util.List;
import java.util.Optional;
import org.visco.fit.read.Stamp;

/** The pieces of one VTK file, and its time if it states one. */
record VtkContent(List<VtkPiece> pieces, Optional<Stamp> stamp) {}
