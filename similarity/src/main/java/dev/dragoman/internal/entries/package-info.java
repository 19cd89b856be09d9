/**
 * A word's entry: its few candidates in the fields of one language, each decided for good.
 *
 * <ol>
 *   <li>{@link dev.dragoman.internal.entries.EntryFinder} looks an entry up in the searcher's
 *       cache. Read it first.
 *   <li>If it is not there, the sources of {@code candidates} propose ways to write the word, and
 *       {@link dev.dragoman.internal.entries.EntryDecider} alone gives each its probability, its
 *       weight and its role.
 *   <li>A query sees the entry through a {@link dev.dragoman.internal.entries.CandidateGroup} for
 *       each field. Its other words may choose among the candidates there, but change no
 *       probability or weight.
 *   <li>{@link dev.dragoman.internal.entries.Disclosure} applies the asker's filters last, to what
 *       is shown.
 * </ol>
 */
package dev.dragoman.internal.entries;
