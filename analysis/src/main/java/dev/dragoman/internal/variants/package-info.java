/**
 * Other ways in which people write the same word or number, which released analyzers keep apart.
 */
package dev.dragoman.internal.variants;
