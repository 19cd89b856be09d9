package dev.dragoman.internal.bitext;

import dev.dragoman.analysis.Word;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.table.Evidence;
import dev.dragoman.internal.wordalign.Sentences;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** One language's half of parallel text: its word types, and how each word was written. */
public final class CorpusSide {
  /** Begins the type of a function word, so that it is never taken for a content word. */
  private static final String FUNCTION = "\1";

  /** What stands between a word and the one before: the first of these that fits. */
  private static final String JOINTS = ", -";

  private final Sentences types = new Sentences();

  /** Each word as written, after its joint. */
  private final Sentences written = new Sentences();

  void add(String text, List<Word> words) {
    List<String> keys = new ArrayList<>(words.size());
    List<String> forms = new ArrayList<>(words.size());
    for (int i = 0; i < words.size(); i++) {
      Word word = words.get(i);
      keys.add(word.content() ? word.key() : FUNCTION + word.key());
      forms.add((i == 0 ? ' ' : joint(text, words.get(i - 1), word)) + word.text());
    }
    types.add(keys);
    written.add(forms);
  }

  private static char joint(String text, Word before, Word word) {
    boolean hyphen = word.start() == before.end() + 1 && text.charAt(before.end()) == '-';
    return JOINTS.charAt(Phrase.isBroken(text, before, word) ? 0 : hyphen ? 2 : 1);
  }

  public Sentences types() {
    return types;
  }

  public boolean isContent(int type) {
    return !types.type(type).startsWith(FUNCTION);
  }

  /** Whether punctuation stands before a word. */
  public boolean isBrokenBefore(int sentence, int position) {
    return written.type(written.get(sentence)[position]).charAt(0) == JOINTS.charAt(0);
  }

  /** The words from one content word to another, both included. */
  public Phrase phrase(int sentence, int from, int to) {
    String key = "";
    StringBuilder form = new StringBuilder();
    for (int i = from; i <= to; i++) {
      int type = types.get(sentence)[i];
      String word = written.type(written.get(sentence)[i]);
      if (isContent(type)) {
        key = key.isEmpty() ? types.type(type) : Phrase.joinKeys(key, types.type(type));
      }
      if (i > from
          && !(Phrase.isUnspaced(form.charAt(form.length() - 1))
              && Phrase.isUnspaced(word.charAt(word.length() - 1)))) {
        form.append(word.charAt(0) == '-' ? '-' : ' ');
      }
      form.append(word, 1, word.length());
    }
    return new Phrase(key, form.toString());
  }

  /** Tells how the content words are written, and how often. */
  void addForms(int side, Evidence evidence) throws IOException {
    boolean[] done = new boolean[written.typeCount()];
    for (int sentence = 0; sentence < types.size(); sentence++) {
      int[] forms = written.get(sentence);
      for (int i = 0; i < forms.length; i++) {
        if (!done[forms[i]] && isContent(types.get(sentence)[i])) {
          done[forms[i]] = true;
          Phrase word = phrase(sentence, i, i);
          // Out of its sentence, an inflected Japanese stem is read as another word.
          boolean inflected =
              Character.UnicodeScript.of(word.key().charAt(word.key().length() - 1))
                  == Character.UnicodeScript.HIRAGANA;
          evidence.form(
              side,
              inflected ? new Phrase(word.key(), word.key()) : word,
              written.frequency(forms[i]));
        }
      }
    }
  }
}
