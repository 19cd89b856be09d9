package dev.dragoman.internal.formats.dictd;

import dev.dragoman.internal.formats.entries.DictionaryNotes;
import dev.dragoman.internal.formats.entries.Senses;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Parses an article of Mueller's English-Russian dictionary. A sense runs over wrapped lines, and
 * lists its translations before its first English example.
 */
public final class MuellerArticle {
  private static final Pattern SENSE = Pattern.compile("(?m)^\\s+(?:\\d+[.)]|_[IVX]+)");
  private static final Pattern LABEL = Pattern.compile("_[\\p{L}.-]+|\\p{L}+-л\\.");
  private static final Pattern LATIN = Pattern.compile("[A-Za-z]");

  private static final int LABELS_WITHIN = 20;

  private MuellerArticle() {}

  public static DictionaryArticle parse(String article) {
    String[] parts = article.split("\n", 2);
    List<DictionaryArticle.Sense> senses = new ArrayList<>();
    if (parts.length == 2 && !parts[0].startsWith("_")) {
      for (String sense : SENSE.split(parts[1])) {
        List<String> translations = new ArrayList<>();
        String text =
            LABEL
                .matcher(DictionaryNotes.withoutNotes(sense.replaceAll("\\s+", " ")))
                .replaceAll("");
        for (String group : text.split(";")) {
          if (LATIN.matcher(group).find()) {
            break;
          }
          translations.addAll(DictionaryNotes.split(group, ","));
        }
        if (!translations.isEmpty()) {
          senses.add(
              new DictionaryArticle.Sense(
                  translations,
                  Senses.byLabels(sense.substring(0, Math.min(sense.length(), LABELS_WITHIN)))));
        }
      }
    }
    return new DictionaryArticle(List.of(parts[0].strip()), senses);
  }
}
