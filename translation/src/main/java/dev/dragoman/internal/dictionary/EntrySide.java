package dev.dragoman.internal.dictionary;

import dev.dragoman.analysis.Word;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.table.WordPairs;
import dev.dragoman.internal.wordalign.Sentences;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;

/** The content words of one side of a dictionary's entries. */
final class EntrySide implements WordPairs.Vocabulary {
  final Sentences keys = new Sentences();

  /** Each word as written, a tab, and its key. */
  final Sentences forms = new Sentences();

  private final IntArrayList keyOfForm = new IntArrayList();

  void add(List<Word> words) {
    keys.add(words.stream().map(Word::key).toList());
    forms.add(words.stream().map(word -> word.text() + '\t' + word.key()).toList());
    int last = keys.size() - 1;
    for (int i = 0; i < words.size(); i++) {
      if (forms.get(last)[i] == keyOfForm.size()) {
        keyOfForm.add(keys.get(last)[i]);
      }
    }
  }

  @Override
  public int keyOf(int form) {
    return keyOfForm.getInt(form);
  }

  @Override
  public Phrase phrase(int form) {
    String written = forms.type(form);
    return Phrase.ofWord(keys.type(keyOf(form)), written.substring(0, written.lastIndexOf('\t')));
  }

  @Override
  public int frequency(int key) {
    return keys.frequency(key);
  }
}
