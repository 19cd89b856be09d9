/**
 * Combines what the sources of a pack say into one table. Read {@code TableBuilder} first.
 *
 * <ol>
 *   <li>Each {@code Source} gives masses for pairs of words to an {@code Evidence} of its own.
 *   <li>{@code Mixture} makes one distribution of each key's masses.
 *   <li>{@code TableWriter} joins the two directions, prunes the pairs and writes them. {@code
 *       KeyForms} sorts a key's forms into words.
 *   <li>{@code SoundLearner} learns from the finished table how the two scripts spell each other.
 * </ol>
 *
 * <p>The pairs pass through an {@code ExternalSorter}, so memory does not grow with the sources.
 * {@code PackSource} reads a finished pack as a source.
 */
package dev.dragoman.internal.table;
