/**
 * Picks the sentences of some hits that answer a query best. {@code Digest} is the only class.
 *
 * <p>It chooses one sentence at a time, for the query's words that it has. A word counts less once
 * a chosen sentence has it, so the next sentence tends to say something new. It runs after the
 * search, and changes neither the hits nor their order.
 */
package dev.dragoman.internal.digest;
