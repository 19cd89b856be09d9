/**
 * Judges how well a live site is searched across languages, from Solr's responses alone.
 *
 * <p>Read {@code Auditor} first. It sends requests through {@code SiteSearch}, and collects an
 * {@code Audit} from these steps:
 *
 * <ol>
 *   <li>{@code QueryJudge} gives each query of a log a {@code Finding}. Without a log, {@code
 *       UnreachedTerms} looks at the site's own terms instead.
 *   <li>{@code Timing} compares the parser with edismax.
 *   <li>{@code GlossaryCheck} looks up the glossary's translations in the index.
 * </ol>
 *
 * <p>{@code AuditSummary} and {@code AuditPage} show the result. Nothing here changes a pack or an
 * index.
 */
package dev.dragoman.internal.learning.audit;
