/**
 * Learns translations from a dictionary's entries, which the module {@code formats} has read. Read
 * {@code DictionarySource} first.
 *
 * <ol>
 *   <li>Each entry is evidence that its two sides translate each other.
 *   <li>{@code EntryWords} also learns single words from entries of several, whose content words an
 *       {@code EntrySide} holds.
 * </ol>
 *
 * <p>Both only give masses. The package {@code table} weighs them against the other sources.
 */
package dev.dragoman.internal.dictionary;
