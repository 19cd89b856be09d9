/**
 * Plans what translation adds to a search engine's own query. Read {@code QueryPlanning} first: it
 * is the entry point of the query path.
 *
 * <ol>
 *   <li>{@code Languages} settles the language of each field and of the query, and takes the
 *       translators from {@code Packs}. It makes one {@code Settings} for each language that the
 *       query may be in.
 *   <li>The package {@code planning} plans the text once for each of those, and the plans are
 *       joined.
 *   <li>If relaxing was asked for, the engine chooses words to leave out, and the text is planned
 *       again.
 * </ol>
 *
 * <p>The search engine is behind {@code Engine}, so an adapter for another one needs no change here
 * or below. {@code LuceneEngine} is the one for a plain index.
 */
package dev.dragoman.internal.engine;
