/**
 * Tables of a segment's terms, which answer what a terms dictionary cannot. Read {@code
 * SegmentTables} first: it builds a table on first use, and keeps it until the segment closes.
 *
 * <ol>
 *   <li>{@code SegmentWords} numbers the terms of a field that are all letters.
 *   <li>{@code PartIndex} finds those that hold some letters, for compounds. {@code WordOrder}
 *       sorts them for spellings and inflections.
 *   <li>{@code TermFilter} spares the seek for a term that the segment lacks.
 * </ol>
 *
 * <p>No table may depend on a pack. A {@code FieldSlice} makes one language of a field look like a
 * field of its own.
 */
package dev.dragoman.internal.segments;
