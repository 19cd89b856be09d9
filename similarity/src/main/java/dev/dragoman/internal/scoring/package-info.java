/** Scores weighted terms as one term. It knows nothing of languages. Internal. */
package dev.dragoman.internal.scoring;
