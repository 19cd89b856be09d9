/** Writes questions, answers and plans for the way between nodes. */
package dev.dragoman.internal.wire;
