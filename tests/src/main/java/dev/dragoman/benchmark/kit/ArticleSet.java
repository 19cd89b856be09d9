package dev.dragoman.benchmark.kit;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dragoman.alignment.Article;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.collections.DocumentFiles;
import dev.dragoman.internal.io.SpillingList;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Two collections of articles, of which some translate each other.
 *
 * @param gold the id of each source's translation, if it has one
 */
public record ArticleSet(
    String name,
    LanguagePair pair,
    List<Article> sources,
    List<Article> targets,
    Map<String, String> gold) {
  private static final int SENTENCES_AN_ARTICLE = 4;
  private static final int MAX_SENTENCE_LENGTH = 150;

  /** A retrieval set's documents, of which each side keeps a random share. */
  public static ArticleSet of(Path data, String name, String languages, double share)
      throws IOException {
    LanguagePair pair = LanguagePair.parse(languages);
    List<List<Article>> sides = new ArrayList<>();
    for (Language language : pair.languages()) {
      Random random = new Random(7 + sides.size());
      sides.add(
          read(new Task(name, language, language).documents(data)).stream()
              .filter(each -> random.nextDouble() < share)
              .toList());
    }
    return withSameIds(name, pair, sides);
  }

  public static ArticleSet kyoto(Path data) throws IOException {
    Path folder = data.resolve("articles/kyoto");
    return new ArticleSet(
        "Kyoto",
        LanguagePair.parse("en-ja"),
        read(folder.resolve("docs.en.jsonl.gz")),
        read(folder.resolve("docs.ja.jsonl.gz")),
        Lines.of(folder.resolve("gold.tsv")).stream()
            .map(line -> line.split("\t"))
            .collect(Collectors.toMap(ids -> ids[0], ids -> ids[1])));
  }

  /**
   * Articles of four random sentences from a stock, so the more there are, the more they share.
   *
   * @param whole whether each has a translation; if not, each side lacks a quarter
   */
  public static ArticleSet madeUp(Path data, int count, int stock, boolean whole)
      throws IOException {
    List<String[]> pairs =
        SentenceHeaps.distinctPairs(data, "de", 1).stream()
            .filter(pair -> pair[0].length() < MAX_SENTENCE_LENGTH)
            .limit(stock)
            .toList();
    List<List<Article>> sides =
        Stream.of(0, 1)
            .map(
                side -> {
                  int[] kept =
                      IntStream.range(0, count).filter(i -> whole || i % 4 != side).toArray();
                  return SpillingList.view(
                      kept.length,
                      i ->
                          new Article(
                              "a" + kept[i],
                              new SplittableRandom(kept[i])
                                  .ints(SENTENCES_AN_ARTICLE, 0, pairs.size())
                                  .mapToObj(each -> pairs.get(each)[side])
                                  .collect(Collectors.joining(" "))));
                })
            .toList();
    return withSameIds(
        String.format(Locale.ROOT, "%,d made-up articles", count),
        LanguagePair.parse("en-de"),
        sides);
  }

  private static ArticleSet withSameIds(String name, LanguagePair pair, List<List<Article>> sides) {
    Set<String> ids = sides.get(1).stream().map(Article::id).collect(Collectors.toSet());
    return new ArticleSet(
        name,
        pair,
        sides.get(0),
        sides.get(1),
        sides.get(0).stream()
            .map(Article::id)
            .filter(ids::contains)
            .collect(Collectors.toMap(id -> id, id -> id)));
  }

  private static List<Article> read(Path file) throws IOException {
    List<Article> articles = new ArrayList<>();
    new DocumentFiles(null, Reporter.SILENT)
        .read(
            file,
            page ->
                articles.add(
                    new Article(
                        page.id(),
                        (page.fields().path("title").asText()
                                + "\n\n"
                                + page.fields().path("text").asText())
                            .strip())));
    return articles;
  }

  /** Writes one side as JSON Lines. The ids of the two sides differ by their language. */
  public Path write(int side, Path file) throws IOException {
    Language language = pair.languages().get(side);
    try (Writer out = Files.newBufferedWriter(file)) {
      for (Article each : side == 0 ? sources : targets) {
        String[] parts = each.text().split("\n\n", 2);
        ObjectNode fields =
            JsonNodeFactory.instance
                .objectNode()
                .put("id", language + ":" + each.id())
                .put("lang", language.code())
                .put("text", parts[parts.length - 1]);
        out.write((parts.length == 1 ? fields : fields.put("title", parts[0])) + "\n");
      }
    }
    return file;
  }

  /**
   * Of the articles with a translation, the share that got it; of the others, the share that got
   * one; and the F1 of the pairs. They are given by the ids that {@link #write} wrote.
   */
  public List<Double> judge(Map<String, String> found) {
    double right = 0;
    double unfounded = 0;
    for (Map.Entry<String, String> each : found.entrySet()) {
      String wanted = gold.get(each.getKey().split(":", 2)[1]);
      right += each.getValue().split(":", 2)[1].equals(wanted) ? 1 : 0;
      unfounded += wanted == null ? 1 : 0;
    }
    return List.of(
        right / gold.size(),
        unfounded / Math.max(1, sources.size() - gold.size()),
        2 * right / (found.size() + gold.size()));
  }

  @Override
  public String toString() {
    return name + " " + pair;
  }
}
