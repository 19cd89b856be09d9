/**
 * What a pack and an analyzer make of a word, whatever the index holds. Read {@code Lexicon} first.
 *
 * <ol>
 *   <li>{@code Lexicon} decodes a key's rows in the pack. {@code KnownForms} adds what it has on
 *       the very form that was typed, and {@code Completions} the words that begin with it.
 *   <li>{@code FieldLexicon} turns a written translation into the terms of one field, through
 *       {@code FieldAnalysis}.
 * </ol>
 *
 * <p>Each result is worked out on first use and kept in {@code LexiconCache}. Nothing here may
 * depend on a searcher, since that cache outlives commits.
 */
package dev.dragoman.internal.lexicon;
