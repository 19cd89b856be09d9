package dev.dragoman.internal.formats.dictionaries;

import dev.dragoman.internal.formats.entries.DictionaryNotes;
import dev.dragoman.internal.formats.entries.DictionaryReader;
import dev.dragoman.internal.formats.entries.Entries;
import dev.dragoman.internal.formats.entries.Senses;
import dev.dragoman.internal.io.TextFile;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads EDICT and EDICT2: {@code word [reading] /(n) (1) gloss/gloss/(P)/}. */
public final class EdictReader implements DictionaryReader {
  public static final Pattern LINE =
      Pattern.compile("([^\\s/]+(?:\\s[^\\s/\\[]+){0,3}|\u3000？+)\\s(?:\\[([^\\]]*)\\]\\s)?/(.*)");

  private static final Pattern SENSE_NUMBER = Pattern.compile("\\(\\d+\\)");

  private static final Pattern ENTRY_ID = Pattern.compile("EntL\\d+X?");

  private final TextFile file;

  public EdictReader(TextFile file) {
    this.file = file;
  }

  @Override
  public String kind() {
    return "EDICT";
  }

  @Override
  public LanguagePair languages() {
    return LanguagePair.parse("ja-en");
  }

  @Override
  public void read(Entries entries) throws IOException {
    for (String line; (line = file.readLine()) != null; ) {
      if (line.isBlank() || line.startsWith("#") || line.strip().startsWith("？？？")) {
        continue;
      }
      Matcher entry = LINE.matcher(line.strip());
      if (!entry.matches()) {
        throw file.fault("expected an EDICT entry, such as 猫 [ねこ] /(n) cat/.");
      }
      String glosses = entry.group(3);
      float weight = glosses.contains("/(P)") ? Senses.COMMON : 1;
      for (String headword : DictionaryNotes.split(entry.group(1), ";")) {
        addSenses(headword, glosses, weight, entries);
      }
      // A reading is a pronunciation, unless the word is marked as usually written in kana.
      if (entry.group(2) != null && glosses.contains("(uk)")) {
        for (String reading : DictionaryNotes.split(entry.group(2), ";")) {
          addSenses(reading, glosses, weight, entries);
        }
      }
    }
  }

  private void addSenses(String headword, String glosses, float weight, Entries entries)
      throws IOException {
    int sense = -1;
    int place = 0;
    float usage = 1;
    for (String gloss : glosses.split("/")) {
      if (sense < 0 || SENSE_NUMBER.matcher(gloss).find()) {
        sense++;
        place = 0;
        usage = Senses.byLabels(gloss);
      }
      if (ENTRY_ID.matcher(gloss).matches()) {
        continue;
      }
      for (String translation : DictionaryNotes.split(gloss, ";")) {
        entries.add(
            headword,
            translation,
            weight * usage * Senses.atRank(sense) * Senses.atRank(place++),
            file.lineNumber());
      }
    }
  }
}
