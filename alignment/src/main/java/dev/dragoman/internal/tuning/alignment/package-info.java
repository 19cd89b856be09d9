/** The module's tuned numbers, each with how it was set. */
package dev.dragoman.internal.tuning.alignment;
