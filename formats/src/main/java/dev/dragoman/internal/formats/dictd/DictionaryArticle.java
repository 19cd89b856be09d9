package dev.dragoman.internal.formats.dictd;

import dev.dragoman.internal.formats.entries.Entries;
import dev.dragoman.internal.formats.entries.Senses;
import java.io.IOException;
import java.util.List;

/** The spellings of a dictionary's headword, its senses, and phrases with their translations. */
public record DictionaryArticle(
    List<String> headwords, List<Sense> senses, List<Example> examples) {
  /** The translations of one sense, and what it counts apart from its place. */
  public record Sense(List<String> translations, float weight) {}

  record Example(String phrase, String translation) {}

  public DictionaryArticle(List<String> headwords, List<Sense> senses) {
    this(headwords, senses, List.of());
  }

  public void addTo(Entries entries, long line) throws IOException {
    for (String headword : headwords) {
      for (int rank = 0; rank < senses.size(); rank++) {
        List<String> translations = senses.get(rank).translations;
        for (int place = 0; place < translations.size(); place++) {
          entries.add(
              headword,
              translations.get(place),
              senses.get(rank).weight * Senses.atRank(rank) * Senses.atRank(place),
              line);
        }
      }
    }
    for (Example example : examples) {
      entries.addExample(example.phrase, example.translation, line);
    }
  }
}
