package dev.dragoman.internal.formats.dictionaries;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.checks.LanguageCheck;
import dev.dragoman.internal.formats.containers.InlineMarkup;
import dev.dragoman.internal.formats.containers.XmlNode;
import dev.dragoman.internal.formats.entries.DictionaryReader;
import dev.dragoman.internal.formats.entries.Entries;
import dev.dragoman.internal.io.Skipped;
import dev.dragoman.internal.io.TextFile;
import dev.dragoman.internal.io.XmlFile;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;

/** Reads a termbase in TBX 2 or 3. Each term of a concept translates each of the other language. */
final class TbxReader implements DictionaryReader {
  private static final Set<String> CONCEPTS = Set.of("termEntry", "conceptEntry");
  private static final Pattern STATUS = Pattern.compile("(?i).*(status|normativeAuthorization).*");
  private static final Pattern REJECTED =
      Pattern.compile(
          "(?is)\\s*(deprecated|superseded|obsolete|not ?recommended|forbidden|rejected).*");

  private final TextFile file;
  private final LanguagePair pair;
  private final Reporter reporter;
  private final Set<String> languagesSeen = new TreeSet<>();

  TbxReader(TextFile file, LanguagePair pair, Reporter reporter) {
    this.file = file;
    this.pair = pair;
    this.reporter = reporter;
  }

  @Override
  public String kind() {
    return "TBX";
  }

  @Override
  public LanguagePair languages() {
    return pair;
  }

  @Override
  public void read(Entries entries) throws IOException {
    Skipped skipped = new Skipped(file.path());
    XmlFile.read(
        file,
        (xml, blankLines) -> {
          while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT
                && CONCEPTS.contains(xml.getLocalName())) {
              long line = (long) xml.getLocation().getLineNumber() + blankLines;
              add(XmlNode.read(xml), line, entries, skipped);
            }
          }
        });
    LanguageCheck.requireBoth(file.path(), pair, languagesSeen);
    skipped.report(reporter);
  }

  private void add(XmlNode concept, long line, Entries entries, Skipped skipped)
      throws IOException {
    Concept terms = new Concept(line);
    for (XmlNode section : concept.find("langSet", "langSec")) {
      Optional<Language> language = Language.find(section.attribute("lang"));
      language.ifPresent(found -> languagesSeen.add(found.code()));
      int side = language.map(pair.languages()::indexOf).orElse(-1);
      if (side < 0) {
        continue;
      }
      for (XmlNode term : section.find("tig", "ntig", "termSec")) {
        if (isRejected(term)) {
          skipped.add("deprecated terms", line);
        } else {
          term.find("term").forEach(text -> terms.add(side, InlineMarkup.plain(text.text())));
        }
      }
    }
    terms.addTo(entries, 1, skipped);
  }

  /** A status is a note's type in one style of TBX, and an element's name in the other. */
  private static boolean isRejected(XmlNode node) {
    return node.children().stream()
        .anyMatch(
            child ->
                STATUS.matcher(child.name() + child.attribute("type")).matches()
                    ? REJECTED.matcher(child.text()).matches()
                    : isRejected(child));
  }
}
