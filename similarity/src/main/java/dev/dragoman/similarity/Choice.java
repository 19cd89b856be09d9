package dev.dragoman.similarity;

import dev.dragoman.analysis.Language;
import org.jspecify.annotations.Nullable;

/**
 * A searcher's say on one translation, for one request.
 *
 * @param source the word or phrase as typed, in any letter case
 * @param language the translation's language, or null for each that has the translation
 * @param translation the translation, as the report writes it
 * @param pinned true to search for it and for none that is not pinned; false to leave it out
 */
public record Choice(
    String source, @Nullable Language language, String translation, boolean pinned) {}
