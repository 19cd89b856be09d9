package dev.dragoman.internal.formats.bitext;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.formats.checks.LanguageCheck;
import dev.dragoman.internal.formats.containers.XmlNode;
import dev.dragoman.internal.io.TextFile;
import dev.dragoman.internal.io.XmlFile;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javax.xml.stream.XMLStreamConstants;

/** Streams the units of a TMX file, each as one pair. */
final class TmxReader {
  private TmxReader() {}

  static void read(TextFile file, LanguagePair pair, PairSink sink) throws IOException {
    Set<String> languagesSeen = new TreeSet<>();
    XmlFile.read(
        file,
        (xml, blankLines) -> {
          while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals("tu")) {
              long line = (long) xml.getLocation().getLineNumber() + blankLines;
              Map<Language, String> texts = new HashMap<>();
              // Of several variants of one language, such as en-US and en-GB, the first is taken.
              for (XmlNode variant : XmlNode.read(xml).find("tuv")) {
                Language.find(variant.attribute("lang"))
                    .ifPresent(
                        language -> {
                          languagesSeen.add(language.code());
                          if (pair.languages().contains(language)
                              && texts.getOrDefault(language, "").isEmpty()) {
                            texts.put(
                                language, variant.child("seg").map(Segments::text).orElse(""));
                          }
                        });
              }
              sink.accept(
                  texts.getOrDefault(pair.first(), ""),
                  texts.getOrDefault(pair.second(), ""),
                  line);
            }
          }
        });
    LanguageCheck.requireBoth(file.path(), pair, languagesSeen);
  }
}
