/** What subtitles show, apart from how it is made into sentences. */
package dev.dragoman.internal.formats.subtitles;
