/**
 * The pair of languages that a file is read for. The rest of this package is in the next module.
 */
package dev.dragoman.translation;
