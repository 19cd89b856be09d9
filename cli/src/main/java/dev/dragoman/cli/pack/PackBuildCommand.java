package dev.dragoman.cli.pack;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.cli.common.Subcommand;
import dev.dragoman.cli.common.TaggerOptions;
import dev.dragoman.internal.formats.bitext.BitextFile;
import dev.dragoman.internal.formats.tables.Rows;
import dev.dragoman.internal.free.FreeSources;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.PackBuilder;
import dev.dragoman.translation.PackInfo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Builds a pack. */
@Command(
    name = "build",
    description = {
      "Build one pack from all the sources named; with none, from the public ones.",
      "A source may end in a weight, as in terms.csv^3. The default is 1."
    },
    footer = {
      "%nExamples:",
      "  dragoman pack build en-de --public --dictionary terms.csv^3 --bitext memory.tmx",
      "  dragoman pack build de-zh --via en"
    })
final class PackBuildCommand extends Subcommand {
  @Parameters(
      paramLabel = "PAIR",
      description = "The languages, in the order of the files' columns, such as en-de.")
  LanguagePair pair;

  @Option(names = "--public", description = "Fetch and use the pair's free dictionaries and texts.")
  boolean publicDictionaries;

  @Option(
      names = "--public-weight",
      paramLabel = "WEIGHT",
      description = "The same, with a weight.")
  @Nullable Double publicWeight;

  @Option(
      names = "--dictionary",
      paramLabel = "FILE",
      description =
          "A glossary (CSV, TSV, XLSX, TBX), or dictd, StarDict, EDICT, JMdict, CC-CEDICT or"
              + " kaikki's Wiktionary.")
  List<String> dictionaries = new ArrayList<>();

  @Option(
      names = "--bitext",
      paramLabel = "FILE",
      description =
          "Parallel text: a table, 'source ||| target', TMX, XLIFF, Wordfast, PO, MO, a zip, or two"
              + " line-aligned files as A,B.")
  List<String> bitexts = new ArrayList<>();

  @Option(
      names = "--opus",
      split = ",",
      paramLabel = "CORPUS",
      description = "Fetch parallel text from OPUS, as in Tatoeba,WikiTitles.")
  List<String> corpora = new ArrayList<>();

  @Option(
      names = "--again",
      description =
          "Use the sources that the pair's pack records, and any that are named. A format 1 pack is"
              + " converted.")
  boolean again;

  @Option(
      names = "--phrase-table",
      paramLabel = "FILE",
      description = "A Moses phrase table or lexical table.")
  List<String> tables = new ArrayList<>();

  @Option(
      names = "--via",
      split = ",",
      paramLabel = "LANG",
      description =
          "Join the folder's two packs with this language. One that is missing is built from public"
              + " dictionaries.")
  List<String> pivots = new ArrayList<>();

  @Option(
      names = "--monolingual",
      paramLabel = "LANG=FILE",
      description =
          "Plain text or CoNLL-U in one language. Give some in each, to weigh and add translations"
              + " without parallel text.")
  List<String> texts = new ArrayList<>();

  private record Weighted(String name, double weight) {
    private static final Pattern SUFFIX = Pattern.compile("(.+)\\^([^/^]+)");

    static Weighted parse(String text) {
      Matcher weighted = SUFFIX.matcher(text);
      if (!weighted.matches() || Files.exists(Path.of(text))) {
        return new Weighted(text, 1);
      }
      return new Weighted(
          weighted.group(1),
          Rows.number(weighted.group(2))
              .orElseThrow(
                  () -> new BadInputException("The weight in '" + text + "' is not a number.")));
    }
  }

  @Mixin TaggerOptions taggers;

  @Override
  protected void run() throws IOException {
    PackBuilder builder = new PackBuilder(pair, reporter());
    taggers.load(pair).forEach(builder::setTagger);
    if (again) {
      builder.addSourcesOf(packs().requireFile(pair));
    }
    parse(corpora).forEach(source -> builder.addOpusCorpus(source.name, source.weight));
    parse(dictionaries)
        .forEach(source -> builder.addDictionary(Path.of(source.name), source.weight));
    parse(tables).forEach(source -> builder.addPhraseTable(Path.of(source.name), source.weight));
    for (Weighted source : parse(bitexts)) {
      BitextFile text = BitextFile.parse(source.name, pair);
      Path second = text.secondPath();
      if (second == null) {
        builder.addBitext(text.path(), source.weight);
      } else {
        builder.addBitext(text.path(), second, source.weight);
      }
    }
    for (String text : texts) {
      String[] parts = text.split("=", 2);
      if (parts.length < 2) {
        throw new BadInputException(
            "Write --monolingual with the language first, as in de=" + text + ".");
      }
      builder.addMonolingualText(Language.of(parts[0]), Path.of(parts[1]));
    }
    for (Weighted source : parse(pivots)) {
      Language via = Language.of(source.name);
      if (pair.languages().contains(via)) {
        throw new BadInputException(
            "--via needs a third language, but " + via + " is one of " + pair + ".");
      }
      builder.addPivot(
          via,
          leg(new LanguagePair(via, pair.first())),
          leg(new LanguagePair(via, pair.second())),
          source.weight);
    }
    if (publicDictionaries
        || publicWeight != null
        || (!again
            && Stream.of(dictionaries, bitexts, corpora, tables, pivots).allMatch(List::isEmpty))) {
      builder.addPublicSources(Objects.requireNonNullElse(publicWeight, 1.0));
    }
    Path file = packs().fileOf(pair);
    PackInfo info = builder.build(file);
    out()
        .printf(
            Locale.ROOT,
            "%s: %,d translations, %s%n",
            file,
            info.translations(),
            PackInfoCommand.size(info));
  }

  private static List<Weighted> parse(List<String> sources) {
    return sources.stream().map(Weighted::parse).toList();
  }

  private Path leg(LanguagePair leg) throws IOException {
    if (!packs().has(leg) && new FreeSources(System.getenv(), reporter()).covers(leg)) {
      reporter().status("There is no " + leg + " pack yet; building it from the public sources.");
      new PackBuilder(leg, reporter()).addPublicSources(1).build(packs().fileOf(leg));
    }
    return packs().requireFile(leg);
  }
}
