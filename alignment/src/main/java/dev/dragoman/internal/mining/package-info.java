/**
 * Judges sentence pairs without their order: finds them in comparable texts, and filters a corpus.
 */
package dev.dragoman.internal.mining;
