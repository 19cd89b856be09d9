/**
 * Scores weighted terms as one term. Read {@code WeightedTerms} first.
 *
 * <ol>
 *   <li>An {@code Alternative} is one term or phrase that stands for a source word, with its
 *       weight.
 *   <li>{@code AlternativeLists} opens the postings of a word's alternatives in a segment. It sums
 *       short ones into a {@code MergedList}, which all queries share.
 *   <li>{@code SimScorers} scores the weighted frequency under the field's similarity.
 * </ol>
 *
 * <p>The weights and statistics come from the plan, and are not changed here. {@code NearQuery} and
 * {@code FramedQuery} are the queries for quotations and for negations.
 */
package dev.dragoman.internal.scoring;
