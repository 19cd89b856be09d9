package dev.dragoman.internal.solr.query;

import dev.dragoman.internal.solr.edismax.Edismax;
import dev.dragoman.internal.solr.edismax.Outline;
import dev.dragoman.internal.solr.schema.QueryFields;
import dev.dragoman.internal.syntax.QuerySyntax;
import dev.dragoman.similarity.CrossLanguageParser;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.DisMaxParams;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.schema.SchemaField;
import org.jspecify.annotations.Nullable;

/** The text of one query, and edismax's view of it once the fields are known. Not thread-safe. */
final class TypedText {
  private final String text;
  private final boolean syntax;

  private final boolean namesFields;
  private final Edismax edismax;
  private final IndexSchema schema;
  private final Map<Map<String, Float>, Outline> outlines = new HashMap<>();

  TypedText(@Nullable String text, ClirParams settings, Edismax edismax, SolrQueryRequest request) {
    QuerySyntax.checkLength(
        Objects.requireNonNullElse(text, ""), CrossLanguageParser.LONGEST_QUERY);
    boolean fielded = settings.getBool(ClirParams.FIELDED, false);
    DrupalQuery drupal =
        fielded && text != null && settings.getBool(ClirParams.SYNTAX, true)
            ? DrupalQuery.parse(text)
            : null;
    this.text = drupal != null ? drupal.clauses() : Objects.requireNonNullElse(text, "");
    QuerySyntax.checkLength(this.text, CrossLanguageParser.LONGEST_QUERY);
    this.syntax = settings.getBool(ClirParams.SYNTAX, true);
    this.namesFields = !QueryFields.local(request, settings.standard()).boosts().isEmpty();
    Edismax own = fielded ? edismax.translatingFielded() : edismax;
    this.edismax =
        drupal == null
            ? own
            : own.adding("boost", drupal.boosts()).adding(DisMaxParams.BQ, drupal.termBoosts());
    this.schema = request.getSchema();
  }

  String text() {
    return text;
  }

  boolean hasSyntax() {
    return syntax;
  }

  /** Whether there is a {@code qf}. */
  boolean namesFields() {
    return namesFields;
  }

  String forEdismax() {
    return syntax ? text : Edismax.escape(text);
  }

  /** Edismax on the fields that {@code qf} names, or else on those given, or else on {@code df}. */
  Edismax on(Map<String, Float> fields) {
    if (namesFields || (fields.isEmpty() && edismax.get(CommonParams.DF) != null)) {
      return edismax;
    }
    // It insists on a field, even for an index that has no text yet.
    SchemaField id = schema.getUniqueKeyField();
    return edismax.widenedTo(
        fields.isEmpty()
            ? Map.of(id != null ? id.getName() : Collections.min(schema.getFields().keySet()), 1f)
            : fields);
  }

  Outline outline(Map<String, Float> fields) {
    return outlines.computeIfAbsent(
        namesFields ? Map.of() : Map.copyOf(fields),
        unused -> new Outline(text.isBlank() ? "*:*" : forEdismax(), on(fields)));
  }
}
