/**
 * What a request learns from the shards, and tells them. Read {@code Exchange} first: it says who
 * plans a request. A single core plans as it parses. For a distributed request:
 *
 * <ol>
 *   <li>{@code Coordinator} plans with the facts that it has, and notes the questions that it
 *       cannot answer.
 *   <li>{@code ShardQuestions} takes those to the shards, which answer under the request's filters,
 *       as {@code RequestView} finds them.
 *   <li>Both steps are repeated until no question is open. Only then is the plan reported.
 *   <li>{@code PlanSender} adds the plan to the shards' requests, and they run it unchanged.
 * </ol>
 *
 * <p>{@code Delegation} takes the coordinator's place where the collections' configsets differ.
 */
package dev.dragoman.internal.solr.cloud;
