/**
 * Queries that are made from example documents. Read {@code LikeQuery} first: it puts together what
 * the other two find.
 *
 * <ol>
 *   <li>{@code ExampleQuery} takes the examples' most telling words, has {@code planning} translate
 *       them for each field, and keeps those that are worth most in the index.
 *   <li>{@code ValueQuery} finds the documents whose values in a field are like the examples', such
 *       as the users who liked them.
 * </ol>
 *
 * <p>Both give plans, which are sent and run like that of a typed query.
 */
package dev.dragoman.internal.examples;
