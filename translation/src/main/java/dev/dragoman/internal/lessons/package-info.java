/** What a pack has learned from a site's own text, kept beside it so that no build loses it. */
package dev.dragoman.internal.lessons;
