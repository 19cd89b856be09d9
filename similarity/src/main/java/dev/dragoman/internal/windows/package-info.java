/**
 * The one scorer of translated queries. It takes a window of documents at a time, and knows nothing
 * of languages. Read {@code WindowedQuery} first.
 *
 * <ol>
 *   <li>{@code NodeWeights} takes the rewritten query apart, into a {@code JoinNode} for each
 *       Boolean query and a {@code LeafNode} for each word.
 *   <li>{@code WindowScorer} moves a {@code Window} through the segment. Where not all hits are
 *       counted, {@code MaxScore} first narrows it to the documents that can still compete.
 *   <li>Each {@code Node} matches as a bit set, among the documents that rarer clauses have left.
 *   <li>Only the hits are scored.
 * </ol>
 *
 * <p>All of this is for speed: hits and scores must stay those of the query that is wrapped.
 */
package dev.dragoman.internal.windows;
