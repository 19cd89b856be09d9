/**
 * Writes questions, answers and plans for the way between nodes. {@code Wire} is the only class.
 *
 * <p>It writes records, sealed interfaces, collections, numbers and texts, so a new record needs no
 * code here. A client can send the same parameters, so reading builds only the type that is
 * expected, within limits on size and depth. Raise its version whenever a question, an answer or a
 * plan changes its shape.
 */
package dev.dragoman.internal.wire;
