package dev.dragoman.analysis;

/** A sentence, and whether a paragraph begins with it. */
public record Sentence(String text, boolean startsParagraph) {}
