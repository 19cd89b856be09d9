/**
 * What a teacher is asked, and what it answers. Read {@link
 * dev.dragoman.internal.learning.questions.Questions} first.
 *
 * <ol>
 *   <li>{@code TermChooser} ranks a site's terms, and {@code QueryChooser} a log's queries. Only
 *       the latter decides which queries may leave the site.
 *   <li>A person gets them in a {@code QuestionSheet}, and a machine through {@code Teacher}.
 *   <li>{@code SiteVocabulary} tells whether the site has an answer's words, and which are nearest.
 * </ol>
 */
package dev.dragoman.internal.learning.questions;
