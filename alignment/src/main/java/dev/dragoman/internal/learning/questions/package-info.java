/**
 * What a teacher is asked, and what it answers. A person gets the questions in a {@link
 * dev.dragoman.internal.learning.questions.QuestionSheet}.
 */
package dev.dragoman.internal.learning.questions;
