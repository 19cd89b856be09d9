package dev.dragoman.internal.solr.reading;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.LanguageDetector;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.digest.Digest;
import dev.dragoman.internal.solr.deploy.PackFolders;
import dev.dragoman.internal.solr.query.ClirParams;
import dev.dragoman.internal.solr.query.ClirSection;
import dev.dragoman.internal.solr.schema.QueryFields;
import dev.dragoman.internal.solr.searching.InnerSearch;
import dev.dragoman.translation.PackFolder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.solr.common.SolrDocument;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.common.util.SimpleOrderedMap;
import org.apache.solr.request.SolrQueryRequest;
import org.jspecify.annotations.Nullable;

/** Adds the glosses and the digest to a response whose hits are known. */
public final class ReadingAids {
  public static final int MAX_GLOSSED = 100;
  private static final int MAX_SNIPPETS = 5;
  private static final int MAX_PASSAGE_LENGTH = 1_000;

  /** Without highlighting, so much of a hit's beginning is glossed. */
  private static final int BEGINNING = 200;

  private static final int MAX_SENTENCES = 500;
  private static final int DIGESTED_HITS = 5;
  private static final int DIGESTED_CHARACTERS = 20_000;
  private static final Pattern TITLE = Pattern.compile("(?i)(title|headline|name|subject)(_.*)?");

  private final SolrQueryRequest request;
  private final NamedList<Object> response;
  private final QueryFields fields;
  private final Language asker;
  private final List<Digest.QueryWord> query;
  private final Set<String> queryKeys = new HashSet<>();

  /** The response has a {@code clir} section. */
  public ReadingAids(SolrQueryRequest request, NamedList<Object> response, Language asker) {
    this.request = request;
    this.response = response;
    this.asker = asker;
    this.fields = QueryFields.local(request);
    query = ClirSection.searchedIn(response).stream().map(Digest.QueryWord::new).toList();
    query.forEach(
        word ->
            word.translations()
                .getOrDefault(asker, Map.of())
                .keySet()
                .forEach(
                    text ->
                        WordSplitter.of(asker)
                            .contentWords(text)
                            .forEach(each -> queryKeys.add(each.key()))));
  }

  /** Takes the ids of the page's hits, in order, with their scores or else NaN. */
  public void add(Map<String, Float> hits, ClirParams settings) throws IOException {
    boolean gloss = settings.gloss();
    int digest = settings.digest();
    String idField = InnerSearch.idField(request);
    List<String> ids = hits.keySet().stream().limit(gloss ? MAX_GLOSSED : DIGESTED_HITS).toList();
    Map<String, List<Passage>> stored = new LinkedHashMap<>();
    ids.forEach(id -> stored.put(id, List.of()));
    InnerSearch.documents(request, ids)
        .forEach(
            document ->
                stored.replace(
                    String.valueOf(document.getFieldValue(idField)), passagesOf(document)));
    PackFolder packs = PackFolders.of(request.getCore());
    try (PackFolder.Lease lease = packs.lease()) {
      Glosses glosses = new Glosses(asker, queryKeys, lease);
      Map<String, List<Passage>> shown = new LinkedHashMap<>();
      stored.forEach((id, own) -> shown.put(id, gloss ? shown(id, own) : List.of()));
      List<Digest.Line> lines =
          digest == 0
              ? List.of()
              : Digest.of(
                  texts(hits, stored),
                  query,
                  digest,
                  line -> glosses.meaning(line.hit().language(), line.text()));
      List<Passage> digested =
          lines.stream()
              .map(
                  line ->
                      new Passage("", line.hit().language(), line.text(), new BitSet())
                          .head(MAX_PASSAGE_LENGTH))
              .toList();
      List<Passage> sentences =
          gloss && settings.glossText() && !ids.isEmpty()
              ? sentencesOf(stored.getOrDefault(ids.get(0), List.of()))
              : List.of();
      glosses.recall(
          Stream.concat(Stream.of(digested, sentences), shown.values().stream())
              .flatMap(List::stream)
              .toList(),
          new Memory(request, packs, fields.all()));
      if (gloss) {
        NamedList<Object> all = new SimpleOrderedMap<>();
        shown.forEach((id, passages) -> all.add(id, describe(passages, glosses)));
        response.add("glosses", all);
        if (settings.glossText()) {
          response.add(
              "sentences",
              sentences.stream().map(each -> describe(ids.get(0), each, glosses)).toList());
        }
      }
      if (digest > 0) {
        response.add(
            "digest",
            IntStream.range(0, lines.size())
                .mapToObj(i -> describe(lines.get(i).hit().id(), digested.get(i), glosses))
                .toList());
      }
    }
  }

  /** The fields that were searched, and titles. */
  private List<Passage> passagesOf(SolrDocument document) {
    List<Passage> passages = new ArrayList<>();
    List<String> searched = ClirSection.fieldsOf(response);
    for (String name : new TreeSet<>(document.getFieldNames())) {
      Language language =
          searched.contains(name)
              ? languageOf(name, document)
              : isTitle(name) ? fields.languageOfStored(name, document).orElse(null) : null;
      if (language != null) {
        passages.add(new Passage(name, language, textOf(name, document), new BitSet()));
      }
    }
    return passages;
  }

  /** A hit does not say which collection it is from, so where those differ, its text decides. */
  private @Nullable Language languageOf(String field, SolrDocument document) {
    if (fields.hasSeveralLanguages(field)) {
      return fields.languageOfStored(field, document).orElse(null);
    }
    Set<Language> several = ClirSection.languagesOf(field, response);
    return several.isEmpty()
        ? ClirSection.languageOf(field, response).orElse(null)
        : LanguageDetector.detect(textOf(field, document), several).orElse(null);
  }

  private static String textOf(String field, SolrDocument document) {
    return document.getFieldValues(field).stream()
        .map(Object::toString)
        .collect(Collectors.joining("\n\n"));
  }

  private static boolean isTitle(String field) {
    return TITLE.matcher(field).matches();
  }

  private static List<Passage> sentencesOf(List<Passage> stored) {
    return stored.stream()
        .filter(whole -> !isTitle(whole.field()))
        .flatMap(
            whole ->
                whole.head(MAX_SENTENCES * MAX_PASSAGE_LENGTH).sentences().stream()
                    .map(
                        text ->
                            new Passage(whole.field(), whole.language(), text, new BitSet())
                                .head(MAX_PASSAGE_LENGTH)))
        .limit(MAX_SENTENCES)
        .toList();
  }

  /** The title, and the snippets or else the beginning. */
  private List<Passage> shown(String id, List<Passage> stored) {
    List<Passage> shown = new ArrayList<>();
    for (Passage whole : stored) {
      List<String> snippets = snippets(id, whole.field());
      if (isTitle(whole.field())) {
        shown.add(
            snippets.stream()
                .map(
                    snippet ->
                        Passage.ofSnippet(
                            whole.field(), whole.language(), snippet, request.getParams()))
                .filter(marked -> marked.text().equals(whole.text()))
                .findFirst()
                .orElse(whole)
                .head(MAX_PASSAGE_LENGTH));
      } else if (response.get("highlighting") == null) {
        shown.add(whole.head(BEGINNING));
      } else {
        snippets.stream()
            .limit(MAX_SNIPPETS)
            .forEach(
                snippet ->
                    shown.add(
                        Passage.ofSnippet(
                                whole.field(), whole.language(), snippet, request.getParams())
                            .head(MAX_PASSAGE_LENGTH)));
      }
    }
    return shown;
  }

  private List<String> snippets(String id, String field) {
    Object found =
        response.get("highlighting") instanceof NamedList<?> all
                && all.get(id) instanceof NamedList<?> own
            ? own.get(field)
            : null;
    Stream<?> snippets =
        found instanceof Object[] array
            ? Stream.of(array)
            : found instanceof List<?> list ? list.stream() : Stream.empty();
    return snippets.filter(Objects::nonNull).map(Object::toString).toList();
  }

  private static List<Digest.Hit> texts(
      Map<String, Float> scores, Map<String, List<Passage>> stored) {
    double best = scores.values().stream().findFirst().orElse(1f);
    List<Digest.Hit> hits = new ArrayList<>();
    List<String> ids = stored.keySet().stream().limit(DIGESTED_HITS).toList();
    for (String id : ids) {
      // Without scores, they are taken to fall as they usually do.
      double share = scores.getOrDefault(id, Float.NaN) / best;
      double weight = share > 0 ? Math.min(1, share) : 1 / Math.sqrt(1.0 + ids.indexOf(id));
      stored.getOrDefault(id, List.of()).stream()
          .filter(passage -> !isTitle(passage.field()))
          .forEach(
              passage ->
                  hits.add(
                      new Digest.Hit(
                          id,
                          passage.language(),
                          passage.head(DIGESTED_CHARACTERS).text(),
                          weight)));
    }
    return hits;
  }

  private static NamedList<Object> describe(List<Passage> passages, Glosses glosses) {
    NamedList<Object> hit = new SimpleOrderedMap<>();
    passages.stream()
        .filter(passage -> isTitle(passage.field()))
        .map(glosses::describe)
        .filter(Objects::nonNull)
        .findFirst()
        .ifPresent(title -> hit.add("title", title));
    hit.add(
        "snippets",
        passages.stream()
            .filter(passage -> !isTitle(passage.field()))
            .map(glosses::describe)
            .filter(Objects::nonNull)
            .toList());
    return hit;
  }

  private static NamedList<Object> describe(String id, Passage passage, Glosses glosses) {
    NamedList<Object> gloss = glosses.describe(passage);
    NamedList<Object> sentence = new SimpleOrderedMap<>();
    sentence.add("id", id);
    sentence.add("lang", passage.language().code());
    sentence.add("text", passage.text());
    if (gloss != null) {
      gloss.remove("field");
      sentence.add("gloss", gloss);
    }
    return sentence;
  }
}
