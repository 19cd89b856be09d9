/**
 * Finds the ways that one source word may be written in one field. Read {@code FieldTranslator}
 * first. For a {@code WordLookup} it asks each {@code CandidateSource} in turn, and each sees the
 * earlier proposals:
 *
 * <ol>
 *   <li>{@code PackTranslations} gives the pack's rows.
 *   <li>{@code Compounds} gives the terms that have one as a part; {@code WithoutDiacritics} does
 *       its work for Vietnamese.
 *   <li>{@code AsTyped} gives the word itself, and {@code NegatedForms} the negated translations.
 *   <li>{@code Spellings} gives similar terms, but only if the lookup asks for guesses.
 *   <li>{@code Pins} applies what the searcher has pinned or dropped.
 * </ol>
 *
 * <p>A source only adds {@code Proposal}s. The package {@code entries} decides which match, and
 * what they weigh.
 */
package dev.dragoman.internal.candidates;
