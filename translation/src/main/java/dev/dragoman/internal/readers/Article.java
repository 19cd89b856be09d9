package dev.dragoman.internal.readers;

import java.util.List;

/** The spellings of a dictionary's headword, and the translations of each of its senses. */
public record Article(List<String> headwords, List<List<String>> senses) {}
