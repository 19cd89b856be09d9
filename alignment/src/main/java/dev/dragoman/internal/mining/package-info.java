/**
 * Judges sentence pairs without their order. Read {@code SentenceMiner} first, which finds them in
 * comparable texts.
 *
 * <ol>
 *   <li>Each sentence searches the other text for candidates.
 *   <li>{@code PairFeatures} measures each pair, and {@code PairClassifier} gives it its odds. A
 *       pair must be the best for both its sentences.
 *   <li>A second round repeats that with the words that the first one's pairs teach.
 * </ol>
 *
 * <p>Three classes judge pairs that exist already. {@code PairChecks} applies the rules of
 * filtering, {@code Contradictions} finds other numbers or a negation on one side, and {@code
 * Cleaner} finds what a document's layout leaves behind.
 */
package dev.dragoman.internal.mining;
