package dev.dragoman.internal.formats.dictionaries;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.formats.dictd.DictionaryArticle;
import dev.dragoman.internal.formats.entries.DictionaryNotes;
import dev.dragoman.internal.formats.entries.DictionaryReader;
import dev.dragoman.internal.formats.entries.Entries;
import dev.dragoman.internal.formats.entries.Senses;
import dev.dragoman.internal.io.TextFile;
import dev.dragoman.internal.io.XmlFile;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads the glosses in one language from JMdict's XML. */
public final class JmdictReader implements DictionaryReader {
  private static final Language JAPANESE = Language.of("ja");

  private final TextFile file;
  private final Language glossed;
  private final List<String> spellings = new ArrayList<>();
  private final List<String> readings = new ArrayList<>();
  private final Set<String> common = new HashSet<>();
  private final List<DictionaryArticle.Sense> senses = new ArrayList<>();
  private final List<String> glosses = new ArrayList<>();
  private String lastWritten = "";
  private float usage = 1;
  private boolean inKana;

  public JmdictReader(TextFile file, LanguagePair pair) {
    this.file = file;
    this.glossed =
        pair.first().equals(JAPANESE)
            ? pair.second()
            : pair.second().equals(JAPANESE) ? pair.first() : Language.ENGLISH;
  }

  /** Its declarations are some hundred lines long, but the first of them names it. */
  public static boolean accepts(TextFile file) {
    return file.peekText().startsWith("<")
        && file.peek(1000).stream()
            .anyMatch(line -> line.contains("<JMdict") || line.contains("<!DOCTYPE JMdict"));
  }

  @Override
  public String kind() {
    return "JMdict";
  }

  @Override
  public LanguagePair languages() {
    return new LanguagePair(JAPANESE, glossed);
  }

  @Override
  public void read(Entries entries) throws IOException {
    XmlFile.readWithEntities(
        file,
        (xml, blankLines) -> {
          while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT) {
              start(xml);
            } else if (xml.isEndElement() && xml.getLocalName().equals("sense")) {
              if (!glosses.isEmpty()) {
                senses.add(new DictionaryArticle.Sense(List.copyOf(glosses), usage));
              }
              glosses.clear();
              usage = 1;
            } else if (xml.isEndElement() && xml.getLocalName().equals("entry")) {
              endEntry(entries, (long) xml.getLocation().getLineNumber() + blankLines);
            }
          }
        });
  }

  private void start(XMLStreamReader xml) throws XMLStreamException {
    String name = xml.getLocalName();
    switch (name) {
      case "keb", "reb" -> {
        lastWritten = text(xml);
        (name.equals("keb") ? spellings : readings).add(lastWritten);
      }
      case "ke_pri", "re_pri" -> {
        if (text(xml).matches("(news|ichi|spec|gai)1|spec2")) {
          common.add(lastWritten);
        }
      }
      case "misc" -> {
        String label = text(xml);
        inKana |= label.equals("(uk)");
        usage = Math.min(usage, Senses.byLabels(label));
      }
      case "gloss" -> {
        String language = Objects.requireNonNullElse(xml.getAttributeValue(null, "lang"), "eng");
        if (!"expl".equals(xml.getAttributeValue(null, "g_type"))
            && Language.find(language).equals(Optional.of(glossed))) {
          glosses.addAll(DictionaryNotes.split(text(xml), ";"));
        }
      }
      default -> {}
    }
  }

  /** An entity stands for a label, and is given as EDICT writes one. */
  private static String text(XMLStreamReader xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int depth = 1; depth > 0; ) {
      int event = xml.next();
      depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
      text.append(
          event == XMLStreamConstants.ENTITY_REFERENCE
              ? "(" + xml.getLocalName() + ")"
              : xml.isCharacters() ? xml.getText() : "");
    }
    return text.toString().strip();
  }

  private void endEntry(Entries entries, long line) throws IOException {
    // A reading is a pronunciation, unless the word is written in kana.
    spellings.addAll(inKana || spellings.isEmpty() ? readings : List.of());
    new DictionaryArticle(spellings, senses)
        .addTo(
            (word, gloss, weight, at) ->
                entries.add(
                    word, gloss, common.contains(word) ? weight * Senses.COMMON : weight, at),
            line);
    Stream.of(spellings, readings, common, senses).forEach(Collection::clear);
    inKana = false;
  }
}
