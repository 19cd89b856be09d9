/**
 * Has text translated by a command or a service, checks the answers, and keeps them. Read {@code
 * KeptTranslations} first.
 *
 * <ol>
 *   <li>It sends the lines that have no answer yet, in batches, with an {@code Assignment} that
 *       says what they are.
 *   <li>A {@code LineTranslator} answers: the user's {@code TranslatingCommand}, or a {@code
 *       TranslationService}, whose requests {@code ServiceApi} and {@code ChatPrompt} word.
 *   <li>{@code BatchCheck} checks the answers for sentences, and {@code TermCheck} those for terms
 *       and queries.
 *   <li>What passes is kept on disk, so nothing is paid for twice.
 * </ol>
 *
 * <p>Nothing here changes a pack.
 */
package dev.dragoman.internal.machine;
