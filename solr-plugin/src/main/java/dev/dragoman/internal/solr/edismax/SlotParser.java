package dev.dragoman.internal.solr.edismax;

import dev.dragoman.internal.syntax.QuerySyntax;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.solr.search.QParser;
import org.apache.solr.search.SyntaxError;
import org.jspecify.annotations.Nullable;

/** Leaves a {@link Slot} for whatever may be translated, and builds the rest as edismax does. */
final class SlotParser extends AliasParser {
  private static final Pattern QUESTION = Pattern.compile("([^*?\\\\]+)\\?+");

  private static final Pattern GENDER_STAR = Pattern.compile("\\p{L}{3,}\\*in(nen)?");

  private final boolean fielded;

  /** With {@code fielded}, a word after the name of a text field may be translated too. */
  SlotParser(QParser parser, String defaultField, boolean fielded) {
    super(parser, defaultField);
    this.fielded = fielded;
  }

  private boolean isTranslated(String field) {
    return isAlias(field) || (fielded && isText(field));
  }

  private Slot slot(String alias, QuerySyntax.Node node) {
    Map<String, Float> fields = resolve(alias);
    fields.keySet().removeIf(field -> schema.getFieldOrNull(field) == null);
    return new Slot(node, fields);
  }

  @Override
  protected Query getFieldQuery(String field, String text, boolean quoted, boolean raw)
      throws SyntaxError {
    if (!isTranslated(field)) {
      return super.getFieldQuery(field, text, quoted, raw);
    }
    return quoted
        ? getFieldQuery(field, text, getPhraseSlop())
        : slot(field, new QuerySyntax.Text(text.replace(' ', QuerySyntax.ESCAPED_SPACE)));
  }

  @Override
  protected Query getFieldQuery(String field, String text, int slop) throws SyntaxError {
    return isTranslated(field)
        ? slot(field, new QuerySyntax.Quoted(text, Math.max(0, slop)))
        : super.getFieldQuery(field, text, slop);
  }

  /** The last word of a question is a wildcard to edismax, but must be translated all the same. */
  @Override
  protected Query getWildcardQuery(String field, String text) throws SyntaxError {
    Matcher question = QUESTION.matcher(text);
    return isTranslated(field) && question.matches()
        ? getFieldQuery(field, question.group(1), false, false)
        : isTranslated(field) && GENDER_STAR.matcher(text).matches()
            ? either(super.getWildcardQuery(field, text), slot(field, new QuerySyntax.Text(text)))
            : super.getWildcardQuery(field, text);
  }

  @Override
  protected @Nullable Query getPrefixQuery(String field, String text) throws SyntaxError {
    Query typed = super.getPrefixQuery(field, text);
    return isTranslated(field) && !text.isEmpty() && text.codePoints().allMatch(Character::isLetter)
        ? either(typed, slot(field, new QuerySyntax.Prefix(text)))
        : typed;
  }

  /** A wildcard stays one beside its translations. */
  private static Query either(@Nullable Query typed, Slot slot) {
    slot.afterOperator = true;
    Query any =
        new BooleanQuery.Builder()
            .add(typed == null ? new MatchNoDocsQuery() : typed, Occur.SHOULD)
            .add(slot, Occur.SHOULD)
            .build();
    // If this is the whole query, mm must not count the two.
    return new BooleanQuery.Builder().add(any, Occur.MUST).build();
  }

  @Override
  protected void addClause(
      List<BooleanClause> clauses, int conjunction, int modifier, Query query) {
    if (query instanceof Slot slot) {
      slot.afterOperator |= conjunction != 0 || modifier != 0;
    }
    super.addClause(clauses, conjunction, modifier, query);
  }
}
