/** Compares how words of different languages and scripts are spelled. Internal. */
package dev.dragoman.internal.spelling;
