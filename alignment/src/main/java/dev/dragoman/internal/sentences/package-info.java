/**
 * Finds the best way to cut two texts into beads, and how likely each bead is. Read {@code
 * IterativeAligner} first.
 *
 * <ol>
 *   <li>{@code Anchors} of rare words say where the {@code Band} lies that is searched.
 *   <li>{@code WordEvidence}, {@code LengthEvidence}, {@code TimeEvidence} and {@code BeadShapes}
 *       score its beads, and {@code Lattice} finds the best path, an {@code Alignment}.
 *   <li>Each later pass learns from the sure beads of the one before. {@code MovedRuns} may reorder
 *       the target, and {@code FineScores} scores the likely beads again.
 *   <li>{@code BeadCalibration} gives each bead its probability of being a translation, and moves
 *       none.
 * </ol>
 *
 * <p>{@code ConfirmedPairs} aligns again around the pairs that a reviewer has fixed.
 */
package dev.dragoman.internal.sentences;
