/**
 * Scores translated text on a Lucene index. {@link dev.dragoman.similarity.CrossLanguageParser}
 * turns what a person typed into a query made of {@link dev.dragoman.similarity.TranslatedQuery}s.
 */
package dev.dragoman.similarity;
