/**
 * Solr's own edismax, put to three uses. None of its syntax is imitated here. Read {@code
 * TranslatingEdismax} first; {@code Edismax} holds the parameters.
 *
 * <ol>
 *   <li>Before planning, {@code SlotParser} parses the text with a {@code Slot} for each word, and
 *       {@code Outline} reads the clauses off the result.
 *   <li>After planning, {@code MutingParser} builds edismax's own query, with the foreign fields
 *       all but silent. {@code TypedQueries} builds the untranslated parts of the plan.
 *   <li>{@code TranslatingEdismax} joins that query and the plan, and lets edismax add its boosts.
 * </ol>
 */
package dev.dragoman.internal.solr.edismax;
