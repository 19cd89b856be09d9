/**
 * All that planning needs to know of an index, as questions whose answers add up over shards. A
 * coordinator can therefore plan exactly as a single core would. Read {@code IndexQuestion} first.
 *
 * <ol>
 *   <li>Planning puts a question to {@code IndexFacts}, and never opens a reader itself.
 *   <li>{@code LocalFacts} answers from an index on this machine, with a class such as {@code
 *       CompoundSearch} for each longer search. A {@code View} says which documents the asker may
 *       see.
 *   <li>In a cluster each shard answers so, and the question itself merges their answers.
 * </ol>
 *
 * <p>Questions and answers travel between nodes, so changing one needs a new version in the package
 * {@code wire}.
 */
package dev.dragoman.internal.facts;
