/**
 * Compares the articles of two collections. Read the public {@code ArticleMatcher} first, which
 * runs these steps and then assigns the pairs.
 *
 * <ol>
 *   <li>{@code CandidateIndex} finds the few targets that are worth comparing with a source
 *       article.
 *   <li>{@code ArticleFeatures} measures each pair, with {@code ArticleCover} for their words.
 *   <li>The result is a {@code Comparison}. It must not depend on the worker that made it, so that
 *       workers can share a job.
 *   <li>{@code Journal} keeps the comparisons on disk, for a job that is killed.
 * </ol>
 *
 * <p>{@code DistinctiveWords} chooses the words for finding an article's translation in a search
 * index.
 */
package dev.dragoman.internal.articles;
