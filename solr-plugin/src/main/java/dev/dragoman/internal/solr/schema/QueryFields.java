package dev.dragoman.internal.solr.schema;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.internal.facts.IndexFacts;
import dev.dragoman.internal.facts.LocalFacts;
import dev.dragoman.internal.facts.Question;
import dev.dragoman.similarity.SearchField;
import dev.dragoman.solr.LanguageTextField;
import dev.dragoman.solr.TranslatedTextField;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.solr.common.params.DisMaxParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.schema.StrField;
import org.apache.solr.schema.TextField;
import org.apache.solr.util.SolrPluginUtils;
import org.jspecify.annotations.Nullable;

/** Finds the fields of a request, and their languages. */
public final class QueryFields {
  private static final String UNTRANSLATED = "none";

  private final SolrQueryRequest request;
  private final SolrParams params;

  private final IndexFacts facts;

  /** The fields as this core alone has them. */
  public static QueryFields local(SolrQueryRequest request) {
    return new QueryFields(
        request,
        request.getParams(),
        question ->
            new LocalFacts(request.getSearcher().getIndexReader(), LocalFacts.NO_SOUNDS)
                .answer(question));
  }

  public QueryFields(SolrQueryRequest request, SolrParams params, IndexFacts facts) {
    this.facts = facts;
    this.request = request;
    this.params = params;
  }

  /** The fields that {@code qf} names; none if there is no {@code qf}. */
  public List<SearchField> named() {
    String[] lists = params.getParams(DisMaxParams.QF);
    Map<String, Float> boosts;
    try {
      boosts = new TreeMap<>();
      SolrPluginUtils.parseFieldBoosts(lists)
          .forEach((name, boost) -> boosts.put(name, boost == null ? 1 : boost));
    } catch (NumberFormatException | IndexOutOfBoundsException e) {
      throw new BadInputException(
          "qf must list fields with optional boosts, such as title_de^2 text_de, not '"
              + String.join(" ", lists)
              + "'.",
          e);
    }
    List<SearchField> fields = new ArrayList<>();
    boosts.forEach((name, boost) -> fields.add(named(name, boost)));
    return fields;
  }

  private SearchField named(String name, float boost) {
    if (!exists(name)) {
      throw new BadInputException(
          "Unknown field '"
              + name
              + "' in qf. Name fields of the schema, or leave qf out to search every language"
              + " field.");
    }
    SchemaField field = request.getSchema().getField(name);
    if (!field.indexed()
        || !(field.getType() instanceof TextField || field.getType() instanceof StrField)) {
      throw new BadInputException(
          "The field '"
              + name
              + "' in qf is not indexed text. Name a field with a language, such as text_de.");
    }
    if (UNTRANSLATED.equals(languageParam(name))) {
      return new SearchField(name, null, boost);
    }
    Language language =
        languageOf(field)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "The language of the field '"
                            + name
                            + "' is unknown. Set f."
                            + name
                            + ".clir.lang to a language code, or to '"
                            + UNTRANSLATED
                            + "' to search it untranslated."));
    return new SearchField(name, language, boost);
  }

  /** Every text field that has a language and is in the index. */
  public List<SearchField> all() throws IOException {
    return facts.answer(new Question(Question.Kind.FIELDS, "")).keySet().stream()
        .sorted()
        .flatMap(
            name ->
                languageOfText(name).map(language -> new SearchField(name, language, 1)).stream())
        .toList();
  }

  /** The language of a field, if it is indexed text that has one. */
  public Optional<Language> languageOfText(String name) {
    SchemaField field = request.getSchema().getFieldOrNull(name);
    return field != null
            && field.indexed()
            && field.getType() instanceof TextField
            && !(field.getType() instanceof TranslatedTextField)
            && !UNTRANSLATED.equals(languageParam(name))
        ? languageOf(field)
        : Optional.empty();
  }

  /**
   * A catch-all dynamic field would make any name a field, so there the index must have it; in a
   * cluster, another shard may.
   */
  public boolean exists(String name) {
    IndexSchema schema = request.getSchema();
    boolean declared = schema.hasExplicitField(name) || !"*".equals(schema.getDynamicPattern(name));
    return schema.getFieldOrNull(name) != null
        && (declared
            || request.getSearcher().getFieldInfos().fieldInfo(name) != null
            || request.getCoreContainer().isZooKeeperAware());
  }

  private @Nullable String languageParam(String field) {
    return params.get("f." + field + ".clir.lang");
  }

  private Optional<Language> languageOf(SchemaField field) {
    String tag = languageParam(field.getName());
    if (tag != null) {
      return Optional.of(Language.of(tag));
    }
    Optional<Language> ofType =
        field.getType() instanceof LanguageTextField type ? type.language() : Optional.empty();
    return ofType.or(() -> Language.ofFieldName(field.getName()));
  }
}
