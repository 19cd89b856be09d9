package dev.dragoman.internal.formats.bitext;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.checks.LanguageCheck;
import dev.dragoman.internal.formats.containers.XmlNode;
import dev.dragoman.internal.formats.gettext.Branches;
import dev.dragoman.internal.formats.gettext.Messages;
import dev.dragoman.internal.io.Skipped;
import dev.dragoman.internal.io.TextFile;
import dev.dragoman.internal.io.XmlFile;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Streams the translated segments of XLIFF 1.2 or 2, also as Trados and memoQ write it. */
final class XliffReader {
  private static final Set<String> SCOPES = Set.of("xliff", "file", "group");

  /** These hold units of their own, which are suggestions or the history of others. */
  private static final Set<String> ASIDES =
      Set.of("header", "matches", "glossary", "resourceData", "minorversions");

  private static final Pattern UNFINISHED =
      Pattern.compile(
          "new|needs-translation|needs-l10n|initial|NotStarted|AssembledFromFragments|Rejected\\w*");
  private static final Pattern CONFIRMED =
      Pattern.compile(
          "translated|signed-off|final|reviewed|Translated|Approved\\w*|\\w*Confirmed|Proofread|PartiallyEdited");

  private final LanguagePair pair;
  private final PairSink sink;
  private final Skipped skipped;
  private final Set<String> languagesSeen = new TreeSet<>();

  /** The elements around the parser, the innermost first. Units inherit their attributes. */
  private final Deque<XmlNode> scopes = new ArrayDeque<>();

  private long line;

  private XliffReader(Path path, LanguagePair pair, PairSink sink) {
    this.pair = pair;
    this.sink = sink;
    this.skipped = new Skipped(path);
  }

  static void read(TextFile file, LanguagePair pair, PairSink sink, Reporter reporter)
      throws IOException {
    XliffReader reader = new XliffReader(file.path(), pair, sink);
    XmlFile.read(file, reader::readUnits);
    LanguageCheck.requireBoth(file.path(), pair, reader.languagesSeen);
    reader.skipped.report(reporter);
  }

  private void readUnits(XMLStreamReader xml, int blankLines)
      throws IOException, XMLStreamException {
    while (xml.hasNext()) {
      int event = xml.next();
      String name = xml.hasName() ? xml.getLocalName() : "";
      if (event == XMLStreamConstants.END_ELEMENT && SCOPES.contains(name)) {
        scopes.pop();
      } else if (SCOPES.contains(name)) {
        scopes.push(XmlNode.element(xml));
      } else if (ASIDES.contains(name)) {
        skip(xml);
      } else if (name.equals("trans-unit") || name.equals("unit")) {
        line = (long) xml.getLocation().getLineNumber() + blankLines;
        scopes.push(XmlNode.read(xml));
        add(scopes.element());
        scopes.pop();
      }
    }
  }

  /** Trados keeps the whole original in the header, so it is not held in memory. */
  private static void skip(XMLStreamReader xml) throws XMLStreamException {
    for (int depth = 1;
        depth > 0;
        depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0) {
      xml.next();
    }
  }

  private String inherited(String... names) {
    return scopes.stream()
        .map(scope -> scope.attribute(names))
        .filter(value -> !value.isEmpty())
        .findFirst()
        .orElse("");
  }

  private void add(XmlNode unit) throws IOException {
    if (inherited("translate").equals("no")) {
      if (unit.child("target").isPresent() || unit.child("segment").isPresent()) {
        skipped.add("marked as not to be translated", line);
      }
      return;
    }
    for (XmlNode part : unit.name().equals("unit") ? unit.find("segment") : List.of(unit)) {
      Optional<XmlNode> source = part.child("source");
      Optional<XmlNode> target = part.child("target");
      List<Optional<Language>> languages = languages(source, target);
      List<XmlNode> states = Stream.concat(Stream.of(part), target.stream()).toList();
      Map<String, XmlNode> sources = marked(part.child("seg-source"));
      Map<String, XmlNode> targets = marked(target);
      if (sources.isEmpty() || targets.isEmpty()) {
        add(source.map(Segments::text).orElse(""), target, states, languages);
        continue;
      }
      for (Map.Entry<String, XmlNode> each : sources.entrySet()) {
        // Trados writes the space in the number of a split segment as an escape.
        String id = each.getKey().replace("_x0020_", " ");
        Stream<XmlNode> own =
            part.find("seg").stream().filter(segment -> segment.attribute("id").equals(id));
        add(
            Segments.text(each.getValue()),
            Optional.ofNullable(targets.get(each.getKey())),
            Stream.concat(states.stream(), own).toList(),
            languages);
      }
    }
  }

  private void add(
      String source,
      Optional<XmlNode> target,
      List<XmlNode> states,
      List<Optional<Language>> languages)
      throws IOException {
    String translation = target.map(Segments::text).orElse("");
    List<Language> found = languages.stream().flatMap(Optional::stream).toList();
    if (source.isEmpty()) {
      return;
    }
    if (translation.isEmpty() || !isFinished(states)) {
      skipped.add("not yet translated, rejected, or filled from a fuzzy match", line);
    } else if (found.equals(pair.languages())) {
      addBranches(source, translation);
    } else if (found.equals(pair.reversed().languages())) {
      addBranches(translation, source);
    } else {
      skipped.add("in other languages", line);
    }
  }

  private void addBranches(String first, String second) throws IOException {
    for (Branches.Pair branch : Branches.of(first, second)) {
      sink.accept(
          Messages.withoutPlaceholders(branch.original()),
          Messages.withoutPlaceholders(branch.translation()),
          line);
    }
  }

  /** A file that names no target language is taken to have the pair's other one. */
  private List<Optional<Language>> languages(Optional<XmlNode> source, Optional<XmlNode> target) {
    Optional<Language> from =
        languageOf(source, inherited("srcLang", "source-language"), pair.first());
    Optional<Language> to =
        languageOf(
            target,
            inherited("trgLang", "target-language"),
            from.equals(Optional.of(pair.second())) ? pair.first() : pair.second());
    Stream.of(from, to)
        .flatMap(Optional::stream)
        .forEach(language -> languagesSeen.add(language.code()));
    return List.of(from, to);
  }

  private static Optional<Language> languageOf(
      Optional<XmlNode> side, String inherited, Language assumed) {
    String tag =
        side.map(node -> node.attribute("lang")).filter(own -> !own.isEmpty()).orElse(inherited);
    return tag.isEmpty() ? Optional.of(assumed) : Language.find(tag);
  }

  /** The segments of one side, by their numbers. Other marks may stand around them. */
  private static Map<String, XmlNode> marked(Optional<XmlNode> side) {
    Map<String, XmlNode> segments = new LinkedHashMap<>();
    for (XmlNode mark : side.map(node -> node.find("mrk")).orElse(List.of())) {
      segments.putAll(
          mark.attribute("mtype").equals("seg")
              ? Map.of(mark.attribute("mid"), mark)
              : marked(Optional.of(mark)));
    }
    return segments;
  }

  private static boolean isFinished(List<XmlNode> nodes) {
    List<String> states =
        nodes.stream()
            .flatMap(node -> Stream.of("state", "status", "conf").map(node::attribute))
            .toList();
    boolean fuzzy =
        nodes.stream()
            .anyMatch(
                node ->
                    node.attribute("state-qualifier").matches("fuzzy-match|rejected-.*")
                        || node.attribute("percent").matches("[1-9]\\d?"));
    return states.stream().noneMatch(UNFINISHED.asMatchPredicate())
        && (!fuzzy
            || states.stream().anyMatch(CONFIRMED.asMatchPredicate())
            || nodes.get(0).attribute("approved").equals("yes"));
  }
}
