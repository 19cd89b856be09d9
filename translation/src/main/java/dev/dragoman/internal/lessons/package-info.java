/**
 * What a pack has learned from a site or a teacher, kept beside it so that no build loses it. Read
 * {@code LessonFolder} first: it alone replaces the live or the staged pack.
 *
 * <ol>
 *   <li>A {@code Lesson} is what one run found: sentence pairs, or a teacher's answers.
 *   <li>{@code LayerBuilder} makes one table of all lessons of a kind. {@code AlignmentHints} from
 *       the base guide its word links.
 *   <li>{@code WeightFit} finds what people's sentences should count beside the base.
 *   <li>{@code Mixer} writes a new pack of the unchanged base and those layers. It takes over each
 *       layer whose base and lessons are the same as before.
 * </ol>
 */
package dev.dragoman.internal.lessons;
