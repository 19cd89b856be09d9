/**
 * Cuts compounds into the words that a pack knows. Read {@code TermSplitter} first.
 *
 * <ol>
 *   <li>{@code PartVocabulary} lists a table's single words by their folded letters, and {@code
 *       LayeredVocabulary} joins those of a pack's layers.
 *   <li>{@code TermSplitter} finds the likeliest cut of an index term, and cuts each part again.
 *   <li>Each {@code Part} says how far the term is about it: Hundefutter is about dogs, but
 *       Handschuh is not about shoes.
 * </ol>
 *
 * <p>A cut must depend on the term and the pack alone, so that all shards agree. {@code
 * CompoundSplitter} cuts the written words of a text that is being translated.
 */
package dev.dragoman.internal.compounds;
