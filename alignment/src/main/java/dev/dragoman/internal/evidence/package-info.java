/**
 * Two languages' texts as numbers, and which words of one give which of the other. Sentence
 * alignment, mining and article matching all start here. Read {@code Bilingual} first.
 *
 * <ol>
 *   <li>A {@code Vocabulary} for each language turns each text into an {@code EncodedText}.
 *   <li>A {@code WordTable} for each direction lists the tokens that a word may give, from {@code
 *       PackWords} and {@code Cognates}.
 *   <li>{@code TextIndex} finds the texts that are worth comparing, and {@code WordMatches}
 *       compares two sentences.
 *   <li>{@code LinkedWords} counts what aligned sentences teach, for the tables of a later pass.
 *       The pack stays as it is.
 * </ol>
 */
package dev.dragoman.internal.evidence;
