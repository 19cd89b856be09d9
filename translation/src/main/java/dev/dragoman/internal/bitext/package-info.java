/**
 * Learns word and phrase translations from parallel text. Read {@code BitextSource} first.
 *
 * <ol>
 *   <li>{@code ParallelCorpus} reads all the texts, and cuts each {@code CorpusSide} into numbered
 *       words.
 *   <li>The package {@code wordalign} links the words of each sentence pair.
 *   <li>The linked words, and the phrases that {@code PhraseExtractor} finds, are counted as
 *       evidence for the package {@code table}, which mixes and prunes them.
 * </ol>
 *
 * <p>{@code WordLinker} stops after the second step, for callers that want the links themselves.
 */
package dev.dragoman.internal.bitext;
