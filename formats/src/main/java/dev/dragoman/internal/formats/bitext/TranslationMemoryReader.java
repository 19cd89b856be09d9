package dev.dragoman.internal.formats.bitext;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.internal.io.TextFile;
import dev.dragoman.internal.io.XmlFile;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Streams the units of a TMX file, or of XLIFF 1.2 or 2. It loads no DTD and no entity. */
final class TranslationMemoryReader {
  private static final Set<String> UNITS = Set.of("tu", "trans-unit", "segment");

  /** Inline elements that hold the original's markup rather than text. */
  private static final Set<String> CODE = Set.of("bpt", "ept", "it", "ph", "ut");

  /** Suggestions, notes and the like, which have sources and targets of their own. */
  private static final Set<String> ASIDES =
      Set.of(
          "alt-trans",
          "seg-source",
          "matches",
          "glossary",
          "resourceData",
          "ignorable",
          "header",
          "note",
          "notes",
          "prop");

  private final TextFile file;
  private final LanguagePair pair;
  private final PairSink sink;
  private final Set<String> languagesSeen = new TreeSet<>();
  private final String[] texts = {"", ""};
  private @Nullable String sourceLanguage;
  private @Nullable String targetLanguage;
  private @Nullable String variantLanguage;
  private long unitLine;
  private String root = "";

  TranslationMemoryReader(TextFile file, LanguagePair pair, PairSink sink) {
    this.file = file;
    this.pair = pair;
    this.sink = sink;
  }

  /** Reads all units, and returns the name of the format. */
  String read() throws IOException {
    XmlFile.read(file, this::readUnits);
    if (!languagesSeen.contains(pair.first().code())
        || !languagesSeen.contains(pair.second().code())) {
      throw new BadInputException(
          file.path()
              + ": there are no "
              + pair
              + " units. The file has "
              + (languagesSeen.isEmpty() ? "no text" : String.join(", ", languagesSeen))
              + ".");
    }
    return root.toUpperCase(Locale.ROOT);
  }

  private void readUnits(XMLStreamReader xml, int blankLines)
      throws IOException, XMLStreamException {
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamConstants.START_ELEMENT) {
        root = root.isEmpty() ? xml.getLocalName() : root;
        if (!root.equals("tmx") && !root.equals("xliff")) {
          throw new BadInputException(
              file.path()
                  + ": this is XML, but neither TMX nor XLIFF: its root is <"
                  + root
                  + ">.");
        }
        start(xml, blankLines);
      } else if (xml.isEndElement() && UNITS.contains(xml.getLocalName())) {
        sink.accept(texts[0], texts[1], unitLine);
      }
    }
  }

  private void start(XMLStreamReader xml, int blankLines) throws XMLStreamException {
    String name = xml.getLocalName();
    if (ASIDES.contains(name)
        || ("no".equals(attribute(xml, "translate")) && name.endsWith("unit"))) {
      text(xml);
    } else if (UNITS.contains(name)) {
      Arrays.fill(texts, "");
      unitLine = (long) xml.getLocation().getLineNumber() + blankLines;
    } else if (name.equals("xliff") || name.equals("file")) {
      sourceLanguage =
          firstOf(attribute(xml, "srcLang"), attribute(xml, "source-language"), sourceLanguage);
      targetLanguage =
          firstOf(attribute(xml, "trgLang"), attribute(xml, "target-language"), targetLanguage);
    } else if (name.equals("tuv")) {
      variantLanguage = attribute(xml, "lang");
    } else if (name.equals("seg")) {
      put(variantLanguage, text(xml));
    } else if (name.equals("source")) {
      put(firstOf(attribute(xml, "lang"), sourceLanguage, pair.first().code()), text(xml));
    } else if (name.equals("target")) {
      // A file that names no target language is taken to have the pair's other one.
      Language other = texts[1].isEmpty() ? pair.second() : pair.first();
      put(firstOf(attribute(xml, "lang"), targetLanguage, other.code()), text(xml));
    }
  }

  private static @Nullable String firstOf(
      @Nullable String first, @Nullable String second, @Nullable String third) {
    return first != null ? first : second != null ? second : third;
  }

  private static @Nullable String attribute(XMLStreamReader xml, String localName) {
    return xml.getAttributeValue(null, localName);
  }

  /** Of several variants of one language, such as en-US and en-GB, the first is taken. */
  private void put(@Nullable String tag, String text) {
    Language.find(String.valueOf(tag))
        .ifPresent(
            language -> {
              languagesSeen.add(language.code());
              int side = pair.languages().indexOf(language);
              if (side >= 0 && texts[side].isEmpty()) {
                texts[side] = text;
              }
            });
  }

  /** The text up to the end of the current element, without inline code. */
  private String text(XMLStreamReader xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    int codeDepth = 0;
    for (int depth = 1; depth > 0; ) {
      xml.next();
      if (xml.isStartElement()) {
        depth++;
        codeDepth += codeDepth > 0 || CODE.contains(xml.getLocalName()) ? 1 : 0;
        // A placeholder stands for a break or a thing, so it parts the words around it.
        text.append(xml.getLocalName().equals("ph") || xml.getLocalName().equals("x") ? " " : "");
      } else if (xml.isEndElement()) {
        depth--;
        codeDepth = Math.max(0, codeDepth - 1);
      } else if (codeDepth == 0
          && (xml.isCharacters() || xml.getEventType() == XMLStreamConstants.CDATA)
          && text.length() < TextFile.LONGEST_LINE) {
        text.append(xml.getText());
      }
    }
    return text.toString().replaceAll("\\s+", " ").strip();
  }
}
