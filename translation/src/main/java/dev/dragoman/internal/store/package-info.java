/**
 * The pack file, whose layout docs/architecture.md gives. Read {@code TranslationTable} first: it
 * is all that most callers see.
 *
 * <ol>
 *   <li>{@code PackWriter} writes one table, from headwords and rows that arrive in order.
 *   <li>{@code PackFile} maps it and checks each block on first use. {@code StoredTable} reads one
 *       direction.
 *   <li>{@code LayeredPack} holds a base table and a {@code Layer} for each kind of lesson. {@code
 *       LayeredTable} mixes their rows when a word is asked for.
 * </ol>
 *
 * <p>A written file is never changed. A change to {@code PackFormat} needs a new version, and the
 * old ones must still open. A {@code Fingerprint} tells whether a pack's keys still fit the
 * analyzers.
 */
package dev.dragoman.internal.store;
