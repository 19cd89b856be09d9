package dev.dragoman.internal.table;

import dev.dragoman.internal.store.Headword;
import dev.dragoman.internal.store.StoredHeadword;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gathers how one key is written in its translations, and sorts the forms into words. */
final class KeyForms {
  /** A form's place must fit a byte. */
  private static final int MAX_FORMS = 100;

  /**
   * A form is of another's word if it has that one's translation this often, next to its own best.
   */
  private static final double SHARED = 0.4;

  /** For each form, its mass by the number of the translation. */
  private final Map<String, Map<Integer, Double>> masses = new LinkedHashMap<>();

  private List<String> forms = List.of();

  void add(String form, int translation, double mass) {
    masses.computeIfAbsent(form, unused -> new HashMap<>()).merge(translation, mass, Double::sum);
  }

  /** Ends the gathering. */
  StoredHeadword toHeadword(String key, float evidence) {
    Map<String, Double> totals = new HashMap<>();
    masses.forEach(
        (form, own) -> own.values().forEach(mass -> totals.merge(form, mass, Double::sum)));
    forms =
        masses.keySet().stream()
            .sorted(
                Comparator.comparingDouble((String form) -> -totals.getOrDefault(form, 0.0))
                    .thenComparingInt(String::length))
            .limit(MAX_FORMS)
            .toList();
    byte[] words = new byte[forms.size()];
    int[] best = new int[words.length];
    for (int form = 0; form < words.length; form++) {
      Map<Integer, Double> own = masses.getOrDefault(forms.get(form), Map.of());
      Map.Entry<Integer, Double> top =
          Collections.max(own.entrySet(), Map.Entry.comparingByValue());
      best[form] = top.getKey();
      int word = 0;
      while (word < form
          && (words[word] != word || own.getOrDefault(best[word], 0.0) < SHARED * top.getValue())) {
        word++;
      }
      words[form] = (byte) word;
    }
    return new StoredHeadword(new Headword(key, forms, evidence), words);
  }

  /** A form's place in the headword; that of the commonest for one that found no room. */
  int placeOf(String form) {
    return Math.max(0, forms.indexOf(form));
  }
}
