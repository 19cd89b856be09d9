package dev.dragoman.alignment;

/**
 * A term of a parallel text and its translation, each in the shortest form that the text has.
 *
 * @param score how much it looks like one of the text's own terms; only the order means something
 * @param count the sentence pairs that have both
 * @param sourceExample the source side of one of those
 * @param targetExample its translation
 */
public record TermPair(
    String source,
    String target,
    double score,
    int count,
    String sourceExample,
    String targetExample) {}
