package dev.dragoman.internal.bitext;

import dev.dragoman.analysis.Word;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.table.WordPairs;
import dev.dragoman.internal.text.Scripts;
import dev.dragoman.internal.wordalign.Sentences;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** One language's half of parallel text: its word types, and how each word was written. */
public final class CorpusSide {
  /** Begins the type of a function word, so that it is never taken for a content word. */
  private static final String FUNCTION = "\1";

  /** A capital that its place may explain is dropped if the word has none this often elsewhere. */
  private static final double SMALL_SHARE = 0.1;

  /**
   * A word as written.
   *
   * @param joint what stands before it: a comma for any break, a hyphen or a space
   * @param heading whether it begins its sentence, or stands among words that all have capitals
   */
  private record Form(String text, int type, char joint, boolean heading) {}

  private final Sentences types = new Sentences();
  private final List<int[]> written = new ArrayList<>();
  private final List<Form> forms = new ArrayList<>();
  private final Map<Form, Integer> formIds = new HashMap<>();
  private final Object2IntOpenHashMap<String> frequencies = new Object2IntOpenHashMap<>();

  void add(String text, List<Word> words) {
    types.add(
        words.stream().map(word -> word.content() ? word.key() : FUNCTION + word.key()).toList());
    boolean title =
        words.stream()
            .allMatch(word -> !word.content() || !Character.isLowerCase(word.text().charAt(0)));
    int[] ids = new int[words.size()];
    for (int i = 0; i < ids.length; i++) {
      Word word = words.get(i);
      Form form =
          new Form(
              word.text(),
              types.get(written.size())[i],
              i == 0 ? ' ' : joint(text, words.get(i - 1), word),
              (i == 0 || title) && Character.isUpperCase(word.text().charAt(0)));
      ids[i] = formIds.computeIfAbsent(form, unused -> formIds.size());
      if (ids[i] == forms.size()) {
        forms.add(form);
      }
      frequencies.addTo(word.text(), form.heading ? 0 : 1);
    }
    written.add(ids);
  }

  private static char joint(String text, Word before, Word word) {
    boolean hyphen = word.start() == before.end() + 1 && text.charAt(before.end()) == '-';
    return Phrase.isBroken(text, before, word) ? ',' : hyphen ? '-' : ' ';
  }

  public Sentences types() {
    return types;
  }

  public boolean isContent(int type) {
    return !types.type(type).startsWith(FUNCTION);
  }

  boolean isUnspaced(int type) {
    return Scripts.isUnspaced(types.type(type).codePointAt(0));
  }

  /** Whether punctuation stands before a word. */
  public boolean isBrokenBefore(int sentence, int position) {
    return forms.get(formAt(sentence, position)).joint == ',';
  }

  int formAt(int sentence, int position) {
    return written.get(sentence)[position];
  }

  /** The words from one content word to another, both included. */
  public Phrase phrase(int sentence, int from, int to) {
    String key = "";
    StringBuilder text = new StringBuilder();
    for (int i = from; i <= to; i++) {
      Form form = forms.get(formAt(sentence, i));
      if (isContent(form.type)) {
        key = key.isEmpty() ? types.type(form.type) : Phrase.joinKeys(key, types.type(form.type));
      }
      if (i > from
          && !(Scripts.isUnspaced(text.charAt(text.length() - 1))
              && Scripts.isUnspaced(form.text.charAt(form.text.length() - 1)))) {
        text.append(form.joint == '-' ? '-' : ' ');
      }
      text.append(inUsualCase(form));
    }
    return new Phrase(key, text.toString());
  }

  private String inUsualCase(Form form) {
    String small = form.heading ? form.text.toLowerCase(Locale.ROOT) : form.text;
    return frequencies.getInt(small) > SMALL_SHARE * frequencies.getInt(form.text)
        ? small
        : form.text;
  }

  /** The words, with their frequencies in a range of sentences. */
  WordPairs.Vocabulary vocabulary(int from, int to) {
    int[] counts = new int[types.typeCount()];
    IntStream.range(from, to)
        .flatMap(sentence -> IntStream.of(types.get(sentence)))
        .forEach(type -> counts[type]++);
    return new WordPairs.Vocabulary() {
      @Override
      public int keyOf(int form) {
        return forms.get(form).type;
      }

      @Override
      public Phrase phrase(int form) {
        return Phrase.ofWord(types.type(keyOf(form)), inUsualCase(forms.get(form)));
      }

      @Override
      public int frequency(int key) {
        return counts[key];
      }
    };
  }
}
