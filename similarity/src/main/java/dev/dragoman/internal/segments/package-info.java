/** Tables of a segment's terms, which are built once and kept until the segment closes. */
package dev.dragoman.internal.segments;
