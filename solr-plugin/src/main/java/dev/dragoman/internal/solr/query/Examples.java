package dev.dragoman.internal.solr.query;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.internal.engine.QueryPlanning;
import dev.dragoman.internal.examples.LikeQuery;
import dev.dragoman.internal.facts.IndexFacts;
import dev.dragoman.internal.facts.IndexQuestion;
import dev.dragoman.internal.plan.Plan;
import dev.dragoman.internal.plan.PlannedText;
import dev.dragoman.internal.scoring.Relevance;
import dev.dragoman.internal.solr.cloud.Exchange;
import dev.dragoman.internal.solr.schema.QueryFields;
import dev.dragoman.internal.solr.schema.StoredText;
import dev.dragoman.internal.solr.searching.InnerSearch;
import dev.dragoman.similarity.RelevanceModel;
import dev.dragoman.translation.TranslatedSpan;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.lucene.search.IndexSearcher;
import org.apache.solr.common.SolrDocument;
import org.apache.solr.request.SolrQueryRequest;

/** Queries that are made from example documents: more like these, recommendation and feedback. */
final class Examples {
  /** Marks the search for the top hits, in which no query, not even a filter, looks for more. */
  private static final String FIRST_PASS = "_clir_first_pass_";

  private static final int MAX_EXAMPLES = 100;
  private static final int MAX_WORDS = 200;
  private static final int LIKE_WORDS = 150;
  private static final int FEEDBACK_WORDS = 10;

  private static final double FEEDBACK_WEIGHT = 0.5;
  private static final double USERS_WEIGHT = 0.5;

  private final SolrQueryRequest request;
  private final ClirParams settings;
  private final IndexFacts facts;
  private final Exchange exchange;
  private final QueryFields fields;
  private final QueryPlanning planning;
  private final int maxTerms;

  Examples(
      SolrQueryRequest request,
      ClirParams settings,
      IndexFacts facts,
      QueryFields fields,
      QueryPlanning planning,
      int maxTerms) {
    this.request = request;
    this.settings = settings;
    this.facts = facts;
    this.exchange = Exchange.of(request);
    this.fields = fields;
    this.planning = planning;
    this.maxTerms = maxTerms;
  }

  static boolean areAskedFor(ClirParams settings) {
    return !settings.getAll(ClirParams.LIKE).isEmpty()
        || !settings.getAll(ClirParams.LIKE_TEXT).isEmpty();
  }

  /** Documents like those named and the texts given, without those named. */
  PlannedText like() throws IOException {
    List<String> ids = settings.getAll(ClirParams.LIKE);
    List<SolrDocument> documents = fetch(ids);
    List<StoredText> texts = new ArrayList<>(textsOf(documents));
    settings
        .getAll(ClirParams.LIKE_TEXT)
        .forEach(
            text -> texts.add(new StoredText(settings.languageOf(text), StoredText.checked(text))));
    PlannedText words = byWords(texts, LIKE_WORDS);
    String usersField = settings.get(ClirParams.USERS);
    Plan like = words.hits();
    if (usersField != null) {
      if (!fields.isString(usersField)) {
        throw new BadInputException(
            "clir.users must name a stored string field, which '" + usersField + "' is not.");
      }
      float share = (float) settings.getNumber(ClirParams.USERS_WEIGHT, USERS_WEIGHT, 1);
      List<List<String>> users =
          documents.stream()
              .filter(document -> document.containsKey(usersField))
              .map(
                  document ->
                      document.getFieldValues(usersField).stream().map(Object::toString).toList())
              .toList();
      like = LikeQuery.withUsers(like, usersField, users, share, model(), facts);
    }
    return new PlannedText(LikeQuery.without(like, idField(), ids), words.report());
  }

  /** The words of the marked documents, and of the query's own top hits if so asked. */
  Plan feedback(String text, List<String> added) throws IOException {
    Set<String> ids = new TreeSet<>(settings.getAll(ClirParams.RELEVANT));
    int top = (int) settings.getNumber(ClirParams.FEEDBACK, 0, MAX_EXAMPLES);
    if (top > 0 && request.getParams().get(FIRST_PASS) == null && exchange.response() != null) {
      ids.addAll(exchange.computeOnce("top " + top + " " + text, () -> topHits(text, top)));
    }
    if (ids.isEmpty()) {
      return Plan.Fixed.NONE;
    }
    PlannedText words = byWords(textsOf(fetch(ids)), FEEDBACK_WORDS);
    words.report().entries().stream()
        .filter(entry -> entry.kind() == TranslatedSpan.Kind.WORD)
        .forEach(entry -> added.add(entry.source()));
    return words
        .hits()
        .times((float) settings.getNumber(ClirParams.FEEDBACK_WEIGHT, FEEDBACK_WEIGHT, 1000));
  }

  private List<String> topHits(String text, int count) throws IOException {
    InnerSearch first =
        settings
            .search(request, text, Map.of(ClirParams.RELEVANT, List.of()))
            .set(FIRST_PASS, "true");
    return first.run(idField(), count).documents().stream()
        .map(hit -> hit.getFieldValue(idField()).toString())
        .toList();
  }

  private String idField() {
    return InnerSearch.idField(request);
  }

  private List<SolrDocument> fetch(Collection<String> ids) throws IOException {
    if (ids.size() > MAX_EXAMPLES) {
      throw new BadInputException(
          "There are " + ids.size() + " example documents; the limit is " + MAX_EXAMPLES + ".");
    }
    List<SolrDocument> documents = new ArrayList<>();
    for (String id : ids) {
      SolrDocument document = new SolrDocument();
      facts.answer(new IndexQuestion.Stored(idField(), id)).forEach(document::addField);
      if (document.isEmpty() && !exchange.mayBeIncomplete()) {
        throw new BadInputException("There is no document with the id '" + id + "'.");
      }
      documents.add(document);
    }
    return documents;
  }

  private List<StoredText> textsOf(List<SolrDocument> documents) {
    List<StoredText> texts =
        documents.stream().flatMap(document -> StoredText.of(document, fields).stream()).toList();
    if (texts.size() < documents.size()) {
      planning
          .languages()
          .warnings
          .add(
              (documents.size() - texts.size())
                  + " of the examples have no stored text in a field with a language.");
    }
    return texts;
  }

  private Relevance model() {
    String name = Objects.requireNonNullElse(settings.get(ClirParams.MODEL), "polya");
    if (!name.matches("polya|multinomial")) {
      throw new BadInputException("clir.model must be polya or multinomial, not '" + name + "'.");
    }
    RelevanceModel model = name.equals("polya") ? RelevanceModel.POLYA : RelevanceModel.MULTINOMIAL;
    RelevanceModel checked =
        new RelevanceModel(
            settings.getNumber(ClirParams.ALPHA, model.alpha(), 1e6),
            settings.getNumber(ClirParams.LAMBDA, model.lambda(), 1));
    return new Relevance(checked.alpha(), checked.lambda());
  }

  private PlannedText byWords(List<StoredText> texts, int defaultWords) throws IOException {
    Map<Language, List<String>> byLanguage =
        texts.stream()
            .collect(
                Collectors.groupingBy(
                    StoredText::language,
                    LinkedHashMap::new,
                    Collectors.mapping(StoredText::head, Collectors.toList())));

    // The typed query and the users need clauses too.
    int budget = Math.min(maxTerms, IndexSearcher.getMaxClauseCount() / 2 - MAX_EXAMPLES);
    return planning.like(
        byLanguage,
        model(),
        (int) settings.getNumber(ClirParams.WORDS, defaultWords, MAX_WORDS),
        budget);
  }
}
