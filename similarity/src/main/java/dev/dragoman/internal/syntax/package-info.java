/**
 * Reads the operators of a typed query. {@code QuerySyntax} is the only class.
 *
 * <p>Its clauses are what planning takes: text, prefixes, quotations, nested clauses, and parts
 * that stay untranslated. For plain Lucene it parses them from the text, and takes whatever does
 * not parse as words. In Solr, the package {@code solr.edismax} fills the same records from
 * edismax's own parse. Nothing here looks at a pack or an index.
 */
package dev.dragoman.internal.syntax;
