/**
 * Teaches a pack the language of a site, from its pages in both languages or from a translated
 * sample.
 */
package dev.dragoman.internal.learning;
