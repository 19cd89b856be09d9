/**
 * A planned query as plain data, and its Lucene query. Read {@code Plan} first.
 *
 * <ol>
 *   <li>Planning gives a {@code PlannedText} for each language that the query is read in.
 *   <li>Those are joined into the {@code TranslatedClauses} that a coordinator sends to its shards.
 *       {@code PooledStatistics} makes plans comparable that were made for different indexes.
 *   <li>{@code PlanQueries} makes Lucene's queries of a plan.
 * </ol>
 *
 * <p>A plan has all its terms, weights and statistics, so running it needs no pack. Changing its
 * shape needs a new version in the package {@code wire}.
 */
package dev.dragoman.internal.plan;
