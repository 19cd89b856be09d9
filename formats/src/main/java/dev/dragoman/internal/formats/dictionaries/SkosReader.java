package dev.dragoman.internal.formats.dictionaries;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.checks.LanguageCheck;
import dev.dragoman.internal.formats.entries.DictionaryNotes;
import dev.dragoman.internal.formats.entries.DictionaryReader;
import dev.dragoman.internal.formats.entries.Entries;
import dev.dragoman.internal.io.Skipped;
import dev.dragoman.internal.io.TextFile;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.SKOS;
import org.eclipse.rdf4j.model.vocabulary.SKOSXL;
import org.eclipse.rdf4j.rio.RDFParseException;
import org.eclipse.rdf4j.rio.RDFParser;
import org.eclipse.rdf4j.rio.helpers.AbstractRDFHandler;
import org.eclipse.rdf4j.rio.helpers.BasicParserSettings;
import org.eclipse.rdf4j.rio.helpers.XMLParserSettings;
import org.eclipse.rdf4j.rio.rdfxml.RDFXMLParser;
import org.eclipse.rdf4j.rio.turtle.TurtleParser;

/** Reads the preferred and alternative labels of a thesaurus in SKOS or SKOS-XL. */
final class SkosReader implements DictionaryReader {
  private static final Set<IRI> LABELS =
      Set.of(SKOS.PREF_LABEL, SKOS.ALT_LABEL, SKOSXL.PREF_LABEL, SKOSXL.ALT_LABEL);

  private final TextFile file;
  private final boolean xml;
  private final LanguagePair pair;
  private final Reporter reporter;
  private final Set<String> languagesSeen = new TreeSet<>();

  // Statements come in any order, so all labels in the pair's languages are held until the end.
  private final Map<Value, Concept> concepts = new LinkedHashMap<>();
  private final Map<Value, Literal> literalForms = new HashMap<>();
  private final List<Map.Entry<Concept, Value>> linkedLabels = new ArrayList<>();
  private final Set<Value> deprecated = new HashSet<>();
  private final Set<Value> schemes = new HashSet<>();
  private long line = 1;

  /** The file is RDF/XML, or else Turtle, of which N-Triples is a part. */
  SkosReader(TextFile file, boolean xml, LanguagePair pair, Reporter reporter) {
    this.file = file;
    this.xml = xml;
    this.pair = pair;
    this.reporter = reporter;
  }

  @Override
  public String kind() {
    return "SKOS";
  }

  @Override
  public LanguagePair languages() {
    return pair;
  }

  @Override
  public void read(Entries entries) throws IOException {
    parse();
    if (languagesSeen.isEmpty()) {
      throw new BadInputException(
          file.path() + ": this RDF file has no SKOS labels that name their language.");
    }
    LanguageCheck.requireBoth(file.path(), pair, languagesSeen);
    for (Map.Entry<Concept, Value> link : linkedLabels) {
      Literal label = literalForms.get(link.getValue());
      if (label != null && !deprecated.contains(link.getValue())) {
        add(link.getKey(), label);
      }
    }
    concepts.keySet().removeAll(schemes);
    Skipped skipped = new Skipped(file.path());
    for (Map.Entry<Value, Concept> concept : concepts.entrySet()) {
      if (deprecated.contains(concept.getKey())) {
        skipped.add("deprecated concepts", concept.getValue().line());
      } else {
        concept.getValue().addTo(entries, 1, skipped);
      }
    }
    skipped.report(reporter);
  }

  private void parse() throws IOException {
    RDFParser parser = xml ? new RDFXMLParser() : new TurtleParser();
    parser
        .getParserConfig()
        .set(BasicParserSettings.VERIFY_URI_SYNTAX, false)
        .set(XMLParserSettings.SECURE_PROCESSING, true)
        .set(XMLParserSettings.LOAD_EXTERNAL_DTD, false)
        .set(XMLParserSettings.EXTERNAL_GENERAL_ENTITIES, false)
        .set(XMLParserSettings.EXTERNAL_PARAMETER_ENTITIES, false);
    parser.setParseLocationListener((number, column) -> line = number);
    parser.setRDFHandler(
        new AbstractRDFHandler() {
          @Override
          public void handleStatement(Statement statement) {
            take(statement.getSubject(), statement.getPredicate(), statement.getObject());
          }
        });
    try {
      parser.parse(file.asReader(), file.path().toUri().toString());
    } catch (RDFParseException e) {
      throw new BadInputException(
          file.path(),
          e.getLineNumber() > 0 ? e.getLineNumber() : file.lineNumber(),
          "the RDF is malformed: "
              + String.valueOf(e.getMessage()).replaceFirst(" \\[line .*", ""));
    } catch (StackOverflowError e) {
      throw new BadInputException(file.path() + ": the RDF is nested too deeply.", e);
    }
  }

  private void take(Value subject, IRI property, Value object) {
    if (LABELS.contains(property)) {
      Concept concept = concepts.computeIfAbsent(subject, unused -> new Concept(line));
      if (object instanceof Literal label) {
        add(concept, label);
      } else {
        linkedLabels.add(Map.entry(concept, object));
      }
    } else if (property.equals(SKOSXL.LITERAL_FORM)
        && object instanceof Literal label
        && sideOf(label) >= 0) {
      literalForms.put(subject, label);
    } else if (property.equals(OWL.DEPRECATED) && object.stringValue().matches("true|1")) {
      deprecated.add(subject);
    } else if (property.equals(RDF.TYPE) && object.equals(SKOS.CONCEPT_SCHEME)) {
      schemes.add(subject);
    }
  }

  private void add(Concept concept, Literal label) {
    int side = sideOf(label);
    if (side >= 0) {
      concept.add(side, DictionaryNotes.withoutNotes(label.getLabel().replaceAll("\\s+", " ")));
    }
  }

  private int sideOf(Literal label) {
    Optional<Language> language = label.getLanguage().flatMap(Language::find);
    language.ifPresent(found -> languagesSeen.add(found.code()));
    return language.map(pair.languages()::indexOf).orElse(-1);
  }
}
