package dev.dragoman.solr;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.LanguageDetector;
import dev.dragoman.internal.concordance.Concordance;
import dev.dragoman.internal.concordance.LearnedPairs;
import dev.dragoman.internal.concordance.StoredPair;
import dev.dragoman.internal.io.WorkLimit;
import dev.dragoman.internal.solr.deploy.PackFolders;
import dev.dragoman.internal.solr.handling.RequestLimits;
import dev.dragoman.internal.solr.query.ClirParams;
import dev.dragoman.internal.solr.query.CollectionFields;
import dev.dragoman.internal.solr.reading.Memory;
import dev.dragoman.internal.solr.schema.StoredText;
import dev.dragoman.internal.solr.searching.SearchingHandler;
import dev.dragoman.similarity.SearchField;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.PackFolder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.common.util.SimpleOrderedMap;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;

/**
 * Shows how a word, phrase or sentence was translated in the documents that the request may see.
 *
 * <p>Thread-safe: Solr shares one instance among all requests of a core.
 *
 * <pre>{@code
 * <requestHandler name="/concordance" class="dev.dragoman.solr.ConcordanceHandler"/>
 * }</pre>
 */
public final class ConcordanceHandler extends SearchingHandler {
  private static final int USUAL_ROWS = 5;
  private static final int MAX_ROWS = 100;

  @Override
  protected void search(SolrQueryRequest request, SolrQueryResponse response) throws IOException {
    SolrParams params = request.getParams();
    String query = params.get("q", "");
    int rows = bounded(params, "rows", USUAL_ROWS, MAX_ROWS);
    List<SearchField> fields = CollectionFields.of(request);
    PackFolder packs = PackFolders.of(request.getCore());
    Set<Language> languages = new TreeSet<>(Comparator.comparing(Language::code));
    fields.forEach(field -> languages.add(field.language()));
    packs.pairs().forEach(pair -> languages.addAll(pair.languages()));
    Optional<Language> to = Optional.ofNullable(params.get("to")).map(Language::of);
    List<NamedList<Object>> translations = new ArrayList<>();
    List<String> unlearned = new ArrayList<>();
    List<Map.Entry<Integer, NamedList<Object>>> closest = new ArrayList<>();
    try (PackFolder.Lease lease = packs.lease();
        WorkLimit unused = RequestLimits.apply(request)) {
      Language from = new ClirParams(null, params).from().orElse(null);
      if (from == null) {
        Set<Language> others =
            languages.stream()
                .filter(language -> !to.equals(Optional.of(language)))
                .collect(Collectors.toSet());
        from =
            lease.detect(StoredText.checked(query), others).stream()
                .filter(others::contains)
                .findFirst()
                .or(() -> LanguageDetector.detect(query, others))
                .orElse(Language.ENGLISH);
      }
      response.add("from", from.code());
      languages.remove(from);
      for (Language language : to.map(Set::of).orElse(languages)) {
        LanguagePair pair = new LanguagePair(from, language);
        Concordance concordance = new Concordance(pair, query);
        new Memory(request, packs, fields).show(concordance, pair, query);
        if (packs.has(pair) && LearnedPairs.of(packs, pair).isEmpty()) {
          unlearned.add(language.code());
        }
        concordance
            .groups(
                lease.reaches(pair) ? lease.translator(from, language, false) : null,
                StoredText.checked(params.get("as", "")))
            .forEach(group -> translations.add(describe(group, language, rows)));
        concordance
            .closest()
            .forEach(close -> closest.add(Map.entry(close.percent(), describe(close, language))));
      }
    } catch (WorkLimit.Reached late) {
      // The languages that were done in time go out, and the response says that it is partial.
    }
    response.add("translations", translations);
    response.add("unlearned", unlearned);
    response.add(
        "closest",
        closest.stream()
            .sorted(Comparator.comparingInt(each -> -each.getKey()))
            .limit(rows)
            .map(Map.Entry::getValue)
            .toList());
  }

  private static NamedList<Object> describe(Concordance.Group group, Language language, int rows) {
    NamedList<Object> described = new SimpleOrderedMap<>();
    described.add("lang", language.code());
    described.add("text", group.translation());
    described.add("count", group.examples().size());
    described.add("asked", group.asked());
    described.add(
        "examples",
        group.examples().stream()
            .limit(rows)
            .map(
                example -> {
                  NamedList<Object> pair = describe(example.pair());
                  pair.add("sourceMark", List.of(example.sourceStart(), example.sourceEnd()));
                  pair.add("targetMark", List.of(example.targetStart(), example.targetEnd()));
                  return pair;
                })
            .toList());
    return described;
  }

  private static NamedList<Object> describe(Concordance.Close close, Language language) {
    NamedList<Object> described = describe(close.pair());
    described.add("lang", language.code());
    described.add("percent", close.percent());
    return described;
  }

  private static NamedList<Object> describe(StoredPair pair) {
    NamedList<Object> described = new SimpleOrderedMap<>();
    described.add("id", pair.id());
    described.add("source", pair.source());
    described.add("target", pair.target());
    return described;
  }

  @Override
  public String getDescription() {
    return "Shows how words and sentences were translated";
  }
}
