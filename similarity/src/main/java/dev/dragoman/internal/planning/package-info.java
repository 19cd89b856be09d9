/**
 * Weighs the words of a query against each other, and makes one plan of them. Read {@code Planner}
 * first.
 *
 * <ol>
 *   <li>{@code SourceWordFinder} makes a {@code SourceWord} of each word. {@code Readings}, {@code
 *       OtherWords} and {@code Corrections} add its readings, the known before the guessed.
 *   <li>{@code ContextSelection}, {@code SharedCompounds} and {@code Rivals} choose among the
 *       candidates. They may change which match, but not the cached entry.
 *   <li>{@code TermBudget} drops the terms that would add least, and {@code SharedRanking} pools
 *       the languages' statistics.
 *   <li>{@code SourceWordPlans} makes a plan of each word, and {@code Clauses} joins those by their
 *       operators. {@code TaughtQuery} adds the translations of the whole query.
 *   <li>{@code Reports} sums up what was searched for, and {@code Relaxation} lists the words that
 *       may be left out.
 * </ol>
 */
package dev.dragoman.internal.planning;
