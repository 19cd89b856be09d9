package dev.dragoman.internal.solr.schema;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.LanguageDetector;
import dev.dragoman.internal.engine.FieldLanguage;
import dev.dragoman.internal.facts.IndexFacts;
import dev.dragoman.internal.facts.IndexQuestion;
import dev.dragoman.internal.text.FieldNames;
import dev.dragoman.similarity.SearchField;
import dev.dragoman.solr.LanguageTextField;
import dev.dragoman.solr.TranslatedTextField;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.util.IOSupplier;
import org.apache.solr.common.SolrDocument;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.DisMaxParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.schema.FieldType;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.schema.StrField;
import org.apache.solr.schema.TextField;
import org.apache.solr.util.SolrPluginUtils;

/** Finds the fields of a request, and their languages. */
public final class QueryFields {
  private static final String UNTRANSLATED = "none";

  private final SolrQueryRequest request;
  private final SolrParams params;

  private final IOSupplier<Set<String>> indexed;

  /** The fields as this core alone has them. */
  public static QueryFields local(SolrQueryRequest request) {
    return local(request, request.getParams());
  }

  /** The same under other parameters. */
  public static QueryFields local(SolrQueryRequest request, SolrParams params) {
    return new QueryFields(
        request,
        params,
        // Opened on demand: a request that only indexes must not take a searcher.
        () -> Set.copyOf(FieldInfos.getIndexedFields(request.getSearcher().getIndexReader())));
  }

  public QueryFields(SolrQueryRequest request, SolrParams params, IndexFacts facts) {
    this(request, params, () -> facts.answer(new IndexQuestion.Fields()).keySet());
  }

  private QueryFields(
      SolrQueryRequest request, SolrParams params, IOSupplier<Set<String>> indexed) {
    this.indexed = indexed;
    this.request = request;
    this.params = params;
  }

  /** The fields that {@code qf} names, with their languages; none if there is no {@code qf}. */
  public List<SearchField> named() {
    List<SearchField> fields = new ArrayList<>();
    new TreeMap<>(boosts())
        .forEach(
            (name, boost) ->
                fields.add(new SearchField(name, languageOf(required(name)).language(), boost)));
    return fields;
  }

  /** The boosts of the fields and aliases that {@code qf} names. */
  public Map<String, Float> boosts() {
    String[] lists = params.getParams(DisMaxParams.QF);
    try {
      Map<String, Float> boosts = SolrPluginUtils.parseFieldBoosts(lists);
      boosts.replaceAll((name, boost) -> boost == null ? 1 : boost);
      return boosts;
    } catch (NumberFormatException | IndexOutOfBoundsException e) {
      throw new BadInputException(
          "qf must list fields with optional boosts, such as title_de^2 text_de, not '"
              + String.join(" ", lists)
              + "'.",
          e);
    }
  }

  /** The name, if the schema has such a field. */
  public String required(String name) {
    if (request.getSchema().getFieldOrNull(name) == null) {
      throw new BadInputException(
          "Unknown field '"
              + name
              + "' in qf. Name fields of the schema, or leave qf out to search every language"
              + " field.");
    }
    return name;
  }

  /** Every text field that has a language and is in the index. */
  public List<SearchField> all() throws IOException {
    return indexed.get().stream()
        .sorted()
        .flatMap(
            name ->
                languageOfText(name).map(language -> new SearchField(name, language, 1)).stream())
        .toList();
  }

  /**
   * The indexed text fields that get their language from {@code clir.langField} or {@code
   * clir.lang}.
   */
  public List<SearchField> withoutOwnLanguage() throws IOException {
    return indexed.get().stream()
        .sorted()
        .filter(
            name ->
                !name.startsWith("_")
                    && request.getSchema().getFieldOrNull(name) != null
                    && (hasSeveralLanguages(name)
                        || languageOf(name).reason() == FieldLanguage.Reason.DEFAULT))
        .map(name -> new SearchField(name, languageOf(name).language(), 1))
        .toList();
  }

  /** The field or alias that {@code df} names, unless it is text that no document has. */
  public Optional<String> defaultField() throws IOException {
    String name = params.get(CommonParams.DF);
    if (name == null || params.get("f." + name + "." + DisMaxParams.QF) != null) {
      return Optional.ofNullable(name);
    }
    SchemaField field = request.getSchema().getFieldOrNull(name);
    return field == null || (isText(field) && !indexed.get().contains(name))
        ? Optional.empty()
        : Optional.of(name);
  }

  /**
   * The language of a field, if it is indexed text and a parameter, its type or the end of its name
   * gives one. Such fields are searched when there is no {@code qf}.
   */
  public Optional<Language> languageOfText(String name) {
    SchemaField field = request.getSchema().getFieldOrNull(name);
    if (field == null || !isText(field) || field.getType() instanceof TranslatedTextField) {
      return Optional.empty();
    }
    FieldLanguage found = languageOf(name);
    return Optional.ofNullable(found.language())
        .filter(
            language ->
                (found.isDeclared() && found.reason() != FieldLanguage.Reason.DEFAULT)
                    || Language.ofFieldName(name).isPresent());
  }

  private static boolean isText(SchemaField field) {
    return field.indexed() && field.getType() instanceof TextField;
  }

  /** The language of a field of the schema. */
  public FieldLanguage languageOf(String name) {
    SchemaField field = request.getSchema().getField(name);
    FieldType type = field.getType();
    String tag = params.get("f." + name + ".clir.lang");
    if (UNTRANSLATED.equals(tag)) {
      return new FieldLanguage(null, FieldLanguage.Reason.PARAMETER);
    } else if (tag != null && (isText(field) || (field.indexed() && type instanceof StrField))) {
      return new FieldLanguage(Language.of(tag), FieldLanguage.Reason.PARAMETER);
    } else if (!isText(field)) {
      return new FieldLanguage(null, FieldLanguage.Reason.NOT_TEXT);
    }
    Optional<Language> ofType =
        type instanceof LanguageTextField own
            ? own.language().or(() -> Language.ofFieldName(name))
            : Optional.empty();
    return ofType
        .map(language -> new FieldLanguage(language, FieldLanguage.Reason.TYPE))
        .or(
            () ->
                FieldNames.languageOf(name)
                    .map(language -> new FieldLanguage(language, FieldLanguage.Reason.NAME)))
        // Such a field's analyzer was chosen for one of its languages, and tells nothing of the
        // others.
        .or(
            () ->
                languageField()
                    .map(unused -> new FieldLanguage(null, FieldLanguage.Reason.LANG_FIELD)))
        .or(
            () ->
                Optional.ofNullable(params.get("clir.lang"))
                    .filter(code -> !code.isBlank() && !code.equals(UNTRANSLATED))
                    .map(
                        code -> new FieldLanguage(Language.of(code), FieldLanguage.Reason.DEFAULT)))
        .or(
            () ->
                AnalyzerLanguages.of(type)
                    .map(language -> new FieldLanguage(language, FieldLanguage.Reason.ANALYZER)))
        .or(
            () ->
                Language.ofFieldName(type.getTypeName())
                    .map(language -> new FieldLanguage(language, FieldLanguage.Reason.TYPE_NAME)))
        .orElse(new FieldLanguage(null, FieldLanguage.Reason.UNKNOWN));
  }

  /** The field that {@code clir.langField} names, which has each document's language. */
  public Optional<String> languageField() {
    Optional<String> name =
        Optional.ofNullable(params.get("clir.langField"))
            .map(String::strip)
            .filter(text -> !text.isEmpty());
    SchemaField field = name.map(request.getSchema()::getFieldOrNull).orElse(null);
    if (name.isPresent() && (field == null || !field.indexed() || !isWords(field.getName()))) {
      throw new BadInputException(
          "clir.langField must name an indexed string field, which '" + name.get() + "' is not.");
    }
    return name;
  }

  /** Whether the field has several languages, of which each document names its own. */
  public boolean hasSeveralLanguages(String name) {
    SchemaField field = request.getSchema().getFieldOrNull(name);
    return field != null
        && !(field.getType() instanceof TranslatedTextField)
        && languageOf(name).reason() == FieldLanguage.Reason.LANG_FIELD;
  }

  /** The language of a stored text: its field's, or else its document's. */
  public Optional<Language> languageOfStored(String name, SolrDocument document) {
    if (!hasSeveralLanguages(name)) {
      return languageOfText(name)
          .or(
              () ->
                  Optional.ofNullable(request.getSchema().getFieldOrNull(name))
                      .map(field -> languageOf(name))
                      .filter(found -> found.reason() == FieldLanguage.Reason.DEFAULT)
                      .map(FieldLanguage::language));
    }
    Object stated = document.getFirstValue(languageField().orElseThrow());
    // The language may be indexed and not stored.
    return stated != null
        ? Language.find(stated.toString())
        : LanguageDetector.detect(String.valueOf(document.getFirstValue(name)), Set.of());
  }

  /** Whether the field has whole values as terms. */
  public boolean isString(String name) {
    return request.getSchema().getFieldTypeNoEx(name) instanceof StrField;
  }

  /** Whether the field's analyzer takes any text. */
  public boolean isWords(String name) {
    return isString(name) || request.getSchema().getFieldTypeNoEx(name) instanceof TextField;
  }
}
