/**
 * Teaches a pack the language of a site. Read {@code Learner} first.
 *
 * <ol>
 *   <li>{@code Pages} gathers the documents, and a {@code Site} holds those of one language without
 *       their menus.
 *   <li>With both languages, {@code SiteMiner} pairs the pages and their sentences, in rounds that
 *       each use what the last one taught. With one, {@code Sampler} chooses sentences to have
 *       translated.
 *   <li>{@code RunPacks} trains a pack on all but some held-out pages, in a work folder.
 *   <li>{@code Trial} searches for the held-out text with the old pack and the new, which gives an
 *       {@code Estimate}.
 *   <li>Unless that shows a loss, the lesson is kept. Only this step changes the live or the staged
 *       pack.
 * </ol>
 *
 * <p>{@code AnswerLearner} keeps a teacher's answers without a trial.
 */
package dev.dragoman.internal.learning;
