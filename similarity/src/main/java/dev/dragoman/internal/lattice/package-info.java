/**
 * The readings of a query's text in one pack. Read {@code Lattice} first.
 *
 * <ol>
 *   <li>{@code QueryWords} cuts a run of text into the words that are searched for, and notes which
 *       are negated, codes or names. {@code Resegmenter} may move a Chinese or Japanese cut.
 *   <li>{@code Lattice} lists an {@code Arc} for each word, for each phrase that the pack has, and
 *       for the parts that {@code Cuts} finds in a compound. {@code ArcFinder} gives an arc the
 *       pack's rows, and {@code PartArcs} decides whether a word is cut.
 *   <li>{@code Synonyms} reads the site's own synonyms for those words.
 * </ol>
 *
 * <p>Nothing here looks at the index, or chooses among the readings. That is left to {@code
 * planning}.
 */
package dev.dragoman.internal.lattice;
