package dev.dragoman.internal.solr.reading;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.SentenceSplitter;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.concordance.Concordance;
import dev.dragoman.internal.concordance.LearnedPairs;
import dev.dragoman.internal.concordance.StoredPair;
import dev.dragoman.internal.io.WorkLimit;
import dev.dragoman.internal.lessons.Lesson;
import dev.dragoman.internal.solr.searching.InnerSearch;
import dev.dragoman.similarity.SearchField;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.PackFolder;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.solr.client.solrj.util.ClientUtils;
import org.apache.solr.common.SolrDocument;
import org.apache.solr.request.SolrQueryRequest;
import org.jspecify.annotations.Nullable;

/**
 * The stored translations that a request may see: the documents that have a short text in two
 * languages, and the pairs that {@code learn} mined from documents which pass the filters.
 */
public final class Memory {
  /** The field that {@code dragoman index} sets on the units of a translation memory. */
  public static final String MARKER = "memory_b";

  private static final int BATCH = 400;
  private static final int MAX_EXAMINED = 4_000;
  private static final int MAX_SENTENCES = 100;

  private static final Pattern NOT_LETTERS = Pattern.compile("[^\\p{L}\\p{N}]+");

  private final SolrQueryRequest request;
  private final PackFolder packs;
  private final List<SearchField> fields;

  /** Takes the language fields of the collection. */
  public Memory(SolrQueryRequest request, PackFolder packs, List<SearchField> fields) {
    this.request = request;
    this.packs = packs;
    this.fields = fields;
  }

  /** Shows a concordance the pairs that may have its query. */
  public void show(Concordance concordance, LanguagePair pair, String query) throws IOException {
    int shown = 0;
    for (StoredPair stored :
        indexed(
            pair,
            concordance.isSentence()
                ? WordSplitter.of(pair.first()).contentWords(query).stream()
                    .map(Word::text)
                    .limit(MAX_SENTENCES)
                    .toList()
                : List.of(query),
            query,
            false)) {
      shown += concordance.add(stored) ? 1 : 0;
    }
    List<Lesson.Pair> mined = LearnedPairs.of(packs, pair).withKeys(concordance.keys());
    for (int start = 0;
        start < Math.min(MAX_EXAMINED, mined.size()) && shown < Concordance.MAX_PAIRS;
        start += BATCH) {
      for (Lesson.Pair each :
          visible(mined.subList(start, Math.min(mined.size(), start + BATCH)), pair)) {
        shown +=
            concordance.add(
                    new StoredPair(
                        each.first(),
                        each.second(),
                        each.secondId().isEmpty() ? each.firstId() : each.secondId()))
                ? 1
                : 0;
      }
    }
  }

  /** The stored translation of each of the sentences that has one. */
  Map<String, String> translations(LanguagePair pair, List<String> sentences) throws IOException {
    Map<String, String> found = new HashMap<>();
    LearnedPairs learned = LearnedPairs.of(packs, pair);
    List<String> some = sentences.stream().distinct().limit(MAX_SENTENCES).toList();
    visible(
            some.stream()
                .flatMap(
                    sentence ->
                        learned.ofSentence(sentence).stream()
                            .filter(each -> each.probability() >= LearnedPairs.SURE)
                            .limit(2))
                .toList(),
            pair)
        .forEach(each -> found.putIfAbsent(each.first(), each.second()));
    if (!some.isEmpty()
        && request.getSchema().getFieldOrNull(MARKER) != null
        && (request.getCoreContainer().isZooKeeperAware()
            || request.getSearcher().getFieldInfos().fieldInfo(MARKER) != null)) {
      indexed(pair, some, "", true).forEach(each -> found.put(each.source(), each.target()));
    }
    return found;
  }

  /**
   * For each of the sentences that has one, the translation that a similar stored sentence gives
   * it.
   */
  Map<String, String> adaptations(Translator translator, List<String> sentences)
      throws IOException {
    LanguagePair pair = new LanguagePair(translator.source(), translator.target());
    LearnedPairs learned = LearnedPairs.of(packs, pair);
    Map<String, LearnedPairs.Adapted> adapted = new HashMap<>();
    for (String sentence : sentences.stream().distinct().limit(MAX_SENTENCES).toList()) {
      WorkLimit.check();
      learned.adapt(sentence, translator).ifPresent(found -> adapted.put(sentence, found));
    }
    List<Lesson.Pair> visible =
        visible(adapted.values().stream().map(LearnedPairs.Adapted::template).toList(), pair);
    return adapted.entrySet().stream()
        .filter(each -> visible.contains(each.getValue().template()))
        .collect(Collectors.toMap(Map.Entry::getKey, each -> each.getValue().translation()));
  }

  /** The pairs whose documents pass the request's filters, and still hold their sentences. */
  private List<Lesson.Pair> visible(List<Lesson.Pair> pairs, LanguagePair languages)
      throws IOException {
    Map<String, String> texts = new HashMap<>();
    for (SolrDocument document :
        InnerSearch.documents(
            request,
            pairs.stream()
                .flatMap(pair -> Stream.of(pair.firstId(), pair.secondId()))
                .filter(id -> !id.isEmpty())
                .distinct()
                .toList())) {
      WorkLimit.check();
      texts.put(
          String.valueOf(document.getFieldValue(InnerSearch.idField(request))),
          document.getFieldNames().stream()
              .flatMap(name -> document.getFieldValues(name).stream())
              .map(value -> letters(value.toString()))
              .collect(Collectors.joining("\n")));
    }
    // A sentence that a translator made has no document of its own.
    return pairs.stream()
        .filter(pair -> !pair.firstId().isEmpty() || !pair.secondId().isEmpty())
        .filter(
            pair ->
                pair.firstId().isEmpty()
                    || holds(texts.get(pair.firstId()), pair.first(), languages.first()))
        .filter(
            pair ->
                pair.secondId().isEmpty()
                    || holds(texts.get(pair.secondId()), pair.second(), languages.second()))
        .toList();
  }

  /** A side may join sentences that stood apart, such as a title and the first line. */
  private static boolean holds(@Nullable String document, String side, Language language) {
    return document != null
        && (document.replace("\n", "").contains(letters(side))
            || new SentenceSplitter(language)
                .split(side).stream()
                    .allMatch(sentence -> document.contains(letters(sentence.text()))));
  }

  /** Spacing and punctuation differ between the file that was learned and the field. */
  private static String letters(String text) {
    return NOT_LETTERS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC)).replaceAll("");
  }

  /** Fields are twins if their names differ only in the language: text_en and text_de. */
  private List<StoredPair> indexed(
      LanguagePair pair, List<String> anyOf, String best, boolean unitsOnly) throws IOException {
    Map<String, String> twins = new TreeMap<>();
    for (SearchField field : fields) {
      fields.stream()
          .filter(
              other ->
                  pair.first().equals(field.language())
                      && pair.second().equals(other.language())
                      && stem(other).equals(stem(field)))
          .findFirst()
          .ifPresent(other -> twins.put(field.name(), other.name()));
    }
    if (twins.isEmpty() || anyOf.isEmpty()) {
      return List.of();
    }
    String clauses =
        twins.entrySet().stream()
            .map(
                twin ->
                    "(+"
                        + twin.getKey()
                        + ":("
                        + anyOf.stream().map(Memory::quoted).collect(Collectors.joining(" OR "))
                        + (best.isEmpty() ? "" : " OR " + quoted(best) + "^10")
                        + ") +"
                        + twin.getValue()
                        + ":*)")
            .collect(Collectors.joining(" OR "));
    String id = InnerSearch.idField(request);
    List<StoredPair> pairs = new ArrayList<>();
    for (SolrDocument document :
        new InnerSearch(
                request, "{!lucene}+(" + clauses + ")" + (unitsOnly ? " +" + MARKER + ":true" : ""))
            .run(
                id
                    + ","
                    + String.join(",", twins.keySet())
                    + ","
                    + String.join(",", twins.values()),
                BATCH)
            .documents()) {
      twins.forEach(
          (source, target) -> {
            if (document.getFirstValue(source) != null && document.getFirstValue(target) != null) {
              pairs.add(
                  new StoredPair(
                      document.getFirstValue(source).toString(),
                      document.getFirstValue(target).toString(),
                      String.valueOf(document.getFieldValue(id))));
            }
          });
    }
    return pairs;
  }

  private static String stem(SearchField field) {
    return field.name().replaceFirst("(?<![a-z])" + field.language() + "(?![a-z])", "");
  }

  private static String quoted(String text) {
    return "\"" + ClientUtils.escapeQueryChars(text) + "\"";
  }
}
