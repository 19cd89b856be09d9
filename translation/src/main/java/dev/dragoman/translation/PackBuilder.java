package dev.dragoman.translation;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.analysis.tagging.Tagger;
import dev.dragoman.internal.bitext.BitextFile;
import dev.dragoman.internal.bitext.BitextSource;
import dev.dragoman.internal.dictionary.DictionaryFile;
import dev.dragoman.internal.dictionary.DictionarySource;
import dev.dragoman.internal.fetch.Fetcher;
import dev.dragoman.internal.fetch.PublicDictionaries;
import dev.dragoman.internal.io.AtomicFile;
import dev.dragoman.internal.io.Scratch;
import dev.dragoman.internal.io.TextFile;
import dev.dragoman.internal.monolingual.SimilaritySource;
import dev.dragoman.internal.moses.MosesSource;
import dev.dragoman.internal.pivot.GermanBridge;
import dev.dragoman.internal.pivot.PivotSource;
import dev.dragoman.internal.table.Source;
import dev.dragoman.internal.table.TableBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Builds a pack from any number of sources. The same sources in the same order give the same bytes.
 * A weight says how much a source counts beside the others; 1 is normal. Not thread-safe.
 */
public final class PackBuilder {
  private static final double LIGHTEST = 1e-6;
  private static final double HEAVIEST = 1e6;

  /** What a pivot counts beside a direct source of the same weight. */
  private static final double PIVOT_WEIGHT = 0.5;

  private final LanguagePair pair;
  private final Reporter reporter;
  private final List<Source> sources = new ArrayList<>();
  private final List<List<Path>> texts = List.of(new ArrayList<>(), new ArrayList<>());
  private final Map<Language, Tagger> taggers = new HashMap<>();
  private final List<BitextFile> bitexts = new ArrayList<>();
  private final List<Double> bitextWeights = new ArrayList<>();

  /** Starts a pack. Files that do not name their languages must be in the order of the pair. */
  public PackBuilder(LanguagePair pair, Reporter reporter) {
    this.pair = pair;
    this.reporter = reporter;
  }

  /**
   * Adds the free dictionaries of the pair, fetching them unless they are in the cache. The small
   * ones of English with Spanish, French or Russian are filled out through German.
   */
  public PackBuilder addPublicDictionaries(double weight) throws IOException {
    Fetcher fetcher = new Fetcher(System.getenv(), reporter);
    sources.add(
        new DictionarySource(PublicDictionaries.fetch(pair, fetcher, reporter), checked(weight)));
    Language other = GermanBridge.farLanguage(pair);
    LanguagePair far =
        other.equals(GermanBridge.GERMAN) ? null : new LanguagePair(GermanBridge.GERMAN, other);
    if (pair.languages().contains(Language.ENGLISH)
        && far != null
        && PublicDictionaries.covers(far)) {
      try {
        // The two directions of the German-English dictionary have the same entries.
        List<DictionaryFile> near =
            PublicDictionaries.fetch(LanguagePair.parse("en-de"), fetcher, reporter).subList(0, 1);
        sources.add(
            new GermanBridge(near, PublicDictionaries.fetch(far, fetcher, reporter), weight));
      } catch (Fetcher.UnavailableException e) {
        reporter.warn("The pack will not be filled out through German. " + e.getMessage());
      }
    }
    return this;
  }

  /** Adds a FreeDict or other dictd database, EDICT, CC-CEDICT, or a CSV or TSV glossary. */
  public PackBuilder addDictionary(Path file, double weight) {
    sources.add(new DictionarySource(List.of(DictionaryFile.of(file)), checked(weight)));
    return this;
  }

  /** Adds parallel text: TSV, lines of {@code source ||| target}, TMX or XLIFF. */
  public PackBuilder addBitext(Path file, double weight) {
    return addBitext(new BitextFile(file, null), weight);
  }

  /** Adds parallel text in two files whose lines translate each other. */
  public PackBuilder addBitext(Path first, Path second, double weight) {
    return addBitext(new BitextFile(first, second), weight);
  }

  private PackBuilder addBitext(BitextFile file, double weight) {
    bitextWeights.add(checked(weight));
    bitexts.add(file);
    return this;
  }

  /** Adds a Moses phrase table or lexical table. */
  public PackBuilder addPhraseTable(Path file, double weight) {
    sources.add(new MosesSource(file, checked(weight)));
    return this;
  }

  /** Adds the join of two packs: one of the first language and the pivot, one of the second. */
  public PackBuilder addPivot(Language via, Path firstLeg, Path secondLeg, double weight) {
    sources.add(new PivotSource(firstLeg, secondLeg, via, checked(weight) * PIVOT_WEIGHT));
    return this;
  }

  /**
   * Adds plain text or CoNLL-U in one of the two languages. With some in each, however unrelated,
   * the other sources' translations are weighted, and more are proposed, by the company words keep.
   */
  public PackBuilder addMonolingualText(Language language, Path file) {
    TextFile.requireFile(file);
    if (!pair.languages().contains(language)) {
      throw new BadInputException(
          file + " is said to be in " + language + ", but the pack is " + pair + ".");
    }
    texts.get(pair.languages().indexOf(language)).add(file);
    return this;
  }

  /**
   * Has a language's text tagged: its phrases are then noun chunks, and its triples grammatical.
   */
  public PackBuilder setTagger(Language language, Tagger tagger) {
    taggers.put(language, tagger);
    return this;
  }

  private static double checked(double weight) {
    if (!(weight >= LIGHTEST && weight <= HEAVIEST)) {
      throw new BadInputException(
          "A source's weight must be from 0.000001 to 1000000, not " + weight + ".");
    }
    return weight;
  }

  /**
   * Reads the sources and writes the pack. A file that is already there stays whole until the new
   * one takes its place.
   *
   * @throws BadInputException if a source is malformed, or none holds a translation
   */
  public PackInfo build(Path file) throws IOException {
    if (texts.get(0).isEmpty() != texts.get(1).isEmpty()) {
      throw new BadInputException(
          "Monolingual text is needed in both " + pair.first() + " and " + pair.second() + ".");
    }
    try (Scratch scratch = Scratch.beside(file);
        TableBuilder table = new TableBuilder(scratch.path())) {
      if (texts.get(0).isEmpty()) {
        readSources(table);
      } else {
        new SimilaritySource(
                table.buildAside(
                    pair, (languages, aside, progress) -> readSources(aside), reporter),
                texts,
                taggers)
            .read(pair, table, reporter);
      }
      Path written = table.write(pair, reporter);
      PackInfo info;
      try (Pack pack = Pack.open(written)) {
        pack.verify();
        info = pack.info();
      }
      AtomicFile.replace(written, file);
      return info;
    }
  }

  private void readSources(TableBuilder table) throws IOException {
    if (!bitexts.isEmpty()) {
      new BitextSource(bitexts, bitextWeights, taggers).read(pair, table, reporter);
    }
    for (Source source : sources) {
      source.read(pair, table, reporter);
    }
  }
}
