/** Finds the best way to cut two texts into beads, and how likely each bead is. */
package dev.dragoman.internal.sentences;
