/**
 * What a request asks of translation, as plain values. Read {@code Settings} first.
 *
 * <ol>
 *   <li>The caller builds {@code Options} from the request's parameters.
 *   <li>The engine's parser gives a {@code ParsedText}: the clauses, their fields and {@code mm}.
 *   <li>The package {@code engine} joins both with the schema and the translators, in one {@code
 *       Settings} for each language that the query may be in.
 * </ol>
 *
 * <p>Planning reads these values, and changes none of them.
 */
package dev.dragoman.internal.request;
