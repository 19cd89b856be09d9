/**
 * The {@code clir} query parser. Read {@code CrossLanguageQParser} first.
 *
 * <ol>
 *   <li>{@code ClirParams} checks the parameters, and {@code TypedText} has edismax read the text.
 *   <li>{@code PlannedQuery} has the package {@code engine} plan it, which sees Solr as {@code
 *       SolrEngine}. {@code Examples} adds the queries that are made from documents.
 *   <li>The package {@code solr.edismax} puts the plan beside edismax's own query.
 *   <li>{@code ClirSection} says in the response what was searched for.
 * </ol>
 *
 * <p>A coordinator repeats the second step until its shards have answered all questions, so only
 * the last step may write to the response. {@code Warming} prepares a new searcher.
 */
package dev.dragoman.internal.solr.query;
