package dev.dragoman.translation;

import static dev.dragoman.internal.tuning.translation.TranslationTuning.PIVOT_WEIGHT;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.analysis.tagging.Tagger;
import dev.dragoman.internal.bitext.BitextSource;
import dev.dragoman.internal.dictionary.DictionarySource;
import dev.dragoman.internal.fetch.Fetcher;
import dev.dragoman.internal.fetch.OpusCorpus;
import dev.dragoman.internal.formats.bitext.BitextFile;
import dev.dragoman.internal.formats.dictionaries.DictionaryFile;
import dev.dragoman.internal.free.FreeSources;
import dev.dragoman.internal.io.FileBytes;
import dev.dragoman.internal.io.Scratch;
import dev.dragoman.internal.lessons.LessonFolder;
import dev.dragoman.internal.monolingual.SimilaritySource;
import dev.dragoman.internal.moses.MosesSource;
import dev.dragoman.internal.pivot.PivotSource;
import dev.dragoman.internal.store.Ingredient;
import dev.dragoman.internal.store.LayeredPack;
import dev.dragoman.internal.table.PackSource;
import dev.dragoman.internal.table.Source;
import dev.dragoman.internal.table.TableBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Builds a pack from any number of sources. The same sources in the same order give the same bytes.
 * A weight says how much a source counts beside the others; 1 is normal. Not thread-safe.
 */
public final class PackBuilder {
  private static final double LIGHTEST = 1e-6;
  private static final double HEAVIEST = 1e6;

  /** Measured: 4 GB hold 2.5 million pairs of sentences. */
  private static final int HEAP_BYTES_A_CHARACTER = 16;

  private final LanguagePair pair;
  private final Reporter reporter;
  private final List<Source> sources = new ArrayList<>();
  private final List<List<Path>> texts = List.of(new ArrayList<>(), new ArrayList<>());
  private final Map<Language, Tagger> taggers = new HashMap<>();
  private final List<BitextSource.Part> bitexts = new ArrayList<>();
  private final Map<String, Double> corpora = new LinkedHashMap<>();
  private final List<Ingredient> recipe = new ArrayList<>();

  /** Starts a pack. Files that do not name their languages must be in the order of the pair. */
  public PackBuilder(LanguagePair pair, Reporter reporter) {
    this.pair = pair;
    this.reporter = reporter;
  }

  /**
   * Adds the free dictionaries of the pair, fetching them unless they are in the cache. Small ones
   * are filled out through other languages.
   */
  public PackBuilder addPublicDictionaries(double weight) throws IOException {
    return addFree(Ingredient.PUBLIC_DICTIONARIES, weight);
  }

  /**
   * Adds those dictionaries, and the names and messages that free software has in both languages.
   */
  public PackBuilder addPublicSources(double weight) throws IOException {
    return addFree(Ingredient.PUBLIC, weight);
  }

  private PackBuilder addFree(String option, double weight) throws IOException {
    FreeSources.Fetched fetched =
        new FreeSources(System.getenv(), reporter)
            .fetch(pair, checked(weight), option.equals(Ingredient.PUBLIC));
    bitexts.addAll(fetched.texts());
    sources.addAll(fetched.dictionaries());
    return record(option, "", weight);
  }

  /**
   * Adds a corpus of OPUS, fetching it unless it is in the cache. It is sampled to fit the heap.
   */
  public PackBuilder addOpusCorpus(String name, double weight) {
    corpora.put(name, checked(weight));
    return record("opus", name, weight);
  }

  /**
   * Adds the sources that a pack was built from, as they are now. A pack that does not record them
   * is added itself.
   *
   * @throws BadInputException if a file is gone
   */
  public PackBuilder addSourcesOf(Path pack) throws IOException {
    Optional<Path> base = new LessonFolder(pack).base();
    List<Ingredient> recorded;
    try (LayeredPack file = LayeredPack.open(base.orElse(pack))) {
      recorded =
          file.recipe().stream().filter(each -> !each.option().equals(Ingredient.LESSON)).toList();
      if (!file.info().pair().equals(pair)) {
        throw new BadInputException(
            pack + " was built as " + file.info().pair() + ". Name the pair in that order.");
      }
    }
    if (recorded.isEmpty()) {
      sources.add(
          new PackSource(
              base.orElseThrow(
                  () ->
                      new BadInputException(
                          pack + " records no sources but what it has learned. Name some."))));
    }
    for (Ingredient each : recorded) {
      List<Path> files = each.paths();
      files.forEach(FileBytes::requireFile);
      if (!Ingredient.of(each.option(), each.name(), each.weight(), files).equals(each)) {
        reporter.status(String.join(" or ", each.files()) + " has changed since the last build.");
      }
      switch (each.option()) {
        case Ingredient.PUBLIC, Ingredient.PUBLIC_DICTIONARIES ->
            addFree(each.option(), each.weight());
        case "opus" -> addOpusCorpus(each.name(), each.weight());
        case "dictionary" -> addDictionary(files.get(0), each.weight());
        case "bitext" ->
            addBitext(
                new BitextFile(files.get(0), files.size() > 1 ? files.get(1) : null),
                each.weight());
        case "phrase-table" -> addPhraseTable(files.get(0), each.weight());
        case "via" -> addPivot(Language.of(each.name()), files.get(0), files.get(1), each.weight());
        case "monolingual" -> addMonolingualText(Language.of(each.name()), files.get(0));
        case "tagger" -> {
          if (!taggers.containsKey(Language.of(each.name()))) {
            throw new BadInputException(
                pack
                    + " was built with a tagger for "
                    + each.name()
                    + ". Name it again with --tagger.");
          }
        }
        default ->
            throw new BadInputException(
                pack + " has a source of the unknown kind " + each.option() + ".");
      }
    }
    return this;
  }

  private PackBuilder record(String option, String name, double weight, Path... files) {
    recipe.add(Ingredient.of(option, name, weight, List.of(files)));
    return this;
  }

  /** Adds a dictd or StarDict dictionary, EDICT, JMdict, CC-CEDICT, Wiktionary or a glossary. */
  public PackBuilder addDictionary(Path file, double weight) {
    sources.add(new DictionarySource(List.of(DictionaryFile.of(file)), checked(weight)));
    return record("dictionary", "", weight, file);
  }

  /** Adds parallel text: TSV, lines of {@code source ||| target}, TMX, XLIFF, PO, MO or a zip. */
  public PackBuilder addBitext(Path file, double weight) {
    return addBitext(new BitextFile(file, null), weight);
  }

  /** Adds parallel text in two files whose lines translate each other. */
  public PackBuilder addBitext(Path first, Path second, double weight) {
    return addBitext(new BitextFile(first, second), weight);
  }

  private PackBuilder addBitext(BitextFile file, double weight) {
    bitexts.add(new BitextSource.Part(List.of(file), checked(weight)));
    return record(
        "bitext",
        "",
        weight,
        Stream.of(file.path(), file.secondPath()).filter(Objects::nonNull).toArray(Path[]::new));
  }

  /** Adds a Moses phrase table or lexical table. */
  public PackBuilder addPhraseTable(Path file, double weight) {
    sources.add(new MosesSource(file, checked(weight)));
    return record("phrase-table", "", weight, file);
  }

  /** Adds the join of two packs: one of the first language and the pivot, one of the second. */
  public PackBuilder addPivot(Language via, Path firstLeg, Path secondLeg, double weight) {
    sources.add(new PivotSource(firstLeg, secondLeg, via, checked(weight) * PIVOT_WEIGHT));
    return record("via", via.code(), weight, firstLeg, secondLeg);
  }

  /**
   * Adds plain text or CoNLL-U in one of the two languages. With some in each, however unrelated,
   * the other sources' translations are weighted, and more are proposed, by the company words keep.
   */
  public PackBuilder addMonolingualText(Language language, Path file) {
    FileBytes.requireFile(file);
    if (!pair.languages().contains(language)) {
      throw new BadInputException(
          file + " is said to be in " + language + ", but the pack is " + pair + ".");
    }
    texts.get(pair.languages().indexOf(language)).add(file);
    return record("monolingual", language.code(), 1, file);
  }

  /**
   * Has a language's text tagged: its phrases are then noun chunks, and its triples grammatical.
   */
  public PackBuilder setTagger(Language language, Tagger tagger) {
    taggers.put(language, tagger);
    return record("tagger", language.code(), 1);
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
   * one takes its place, and what {@code dragoman learn} taught it is kept.
   *
   * @throws BadInputException if a source is malformed, or none holds a translation
   */
  public PackInfo build(Path file) throws IOException {
    if (texts.get(0).isEmpty() != texts.get(1).isEmpty()) {
      throw new BadInputException(
          "Monolingual text is needed in both " + pair.first() + " and " + pair.second() + ".");
    }
    LessonFolder lessons = new LessonFolder(file);
    lessons.requireLessons();
    lessons.requireIdle();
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
      recipe.forEach(table::record);
      Path written = table.write(pair, reporter);
      try (Pack pack = Pack.open(written)) {
        pack.verify();
      }
      lessons.rebase(written, reporter);
      try (Pack pack = Pack.open(file)) {
        return pack.info();
      }
    } catch (IOException e) {
      throw Scratch.naming(file, e);
    }
  }

  private void readSources(TableBuilder table) throws IOException {
    List<BitextSource.Part> parts = new ArrayList<>(bitexts);
    Fetcher fetcher = new Fetcher(System.getenv(), reporter);
    for (Map.Entry<String, Double> corpus : corpora.entrySet()) {
      long room = Runtime.getRuntime().maxMemory() / HEAP_BYTES_A_CHARACTER / corpora.size();
      parts.add(
          new BitextSource.Part(
              List.of(
                  new OpusCorpus(
                      corpus.getKey(), OpusCorpus.fetch(corpus.getKey(), pair, fetcher), room)),
              corpus.getValue()));
    }
    new BitextSource(parts, taggers).read(pair, table, reporter);
    for (Source source : sources) {
      source.read(pair, table, reporter);
    }
  }
}
