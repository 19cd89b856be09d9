package dev.dragoman.benchmark.kit;

import dev.dragoman.cli.client.Params;
import dev.dragoman.cli.client.SolrConnection;
import dev.dragoman.internal.formats.bitext.Tokenized;
import dev.dragoman.internal.io.Parallel;
import it.unimi.dsi.fastutil.HashCommon;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Passages of two to four real sentences, with their English originals; the same ones every time. A
 * real German collection has millions of distinct terms, so each German passage also has two new
 * compounds of real nouns.
 */
public final class Passages {
  /** The values of the field to filter by, and of the one to facet on. */
  public static final int GROUPS = 10;

  private static final int KINDS = 23;
  private static final int BATCH = 5_000;
  private static final int COMPOUNDS = 2;
  private static final Pattern NOUN = Pattern.compile("(?<=\\p{Ll} )\\p{Lu}\\p{Ll}{3,9}(?!\\p{L})");

  private final List<String> sentences = new ArrayList<>();
  private final List<String> originals = new ArrayList<>();
  private final List<String> nouns;
  private final String language;

  public Passages(Path data, String language) throws IOException {
    this.language = language;
    for (String line : Lines.of(data.resolve("bitext/general.en-" + language + ".tsv.gz"))) {
      String[] sides = line.split("\t", -1);
      originals.add(Tokenized.restore(sides[0]));
      sentences.add(Tokenized.restore(sides[1]));
    }
    nouns =
        sentences.stream()
            .filter(sentence -> language.equals("de"))
            .flatMap(sentence -> NOUN.matcher(sentence).results().map(MatchResult::group))
            .distinct()
            .toList();
  }

  public Map<String, String> document(int number) {
    SplittableRandom random = new SplittableRandom(number);
    int[] chosen = random.ints(2 + random.nextInt(3), 0, sentences.size()).toArray();
    StringBuilder text = new StringBuilder(join(chosen, sentences));
    for (int i = 0; i < COMPOUNDS && !nouns.isEmpty(); i++) {
      text.append(' ')
          .append(nouns.get(random.nextInt(nouns.size())))
          .append(nouns.get(random.nextInt(nouns.size())).toLowerCase(Locale.ROOT));
    }
    return Map.of(
        "id",
        language + number,
        "lang",
        language,
        "group_s",
        "g" + Math.floorMod(HashCommon.mix(number), GROUPS),
        "kind_s",
        "k" + number % KINDS,
        "text_" + language,
        text.toString(),
        "text_en",
        join(chosen, originals));
  }

  private static String join(int[] chosen, List<String> all) {
    return IntStream.of(chosen).mapToObj(all::get).collect(Collectors.joining(" "));
  }

  /** Indexes the first so many. */
  public void index(SolrConnection solr, int count) throws IOException {
    Parallel.forEach(
        count / BATCH,
        () ->
            batch ->
                solr.update(
                    IntStream.range(batch * BATCH, (batch + 1) * BATCH)
                        .mapToObj(this::document)
                        .toList(),
                    new Params()));
    solr.update(Map.of("commit", Map.of()));
  }
}
