package dev.dragoman.internal.solr.edismax;

import dev.dragoman.internal.plan.Plan;
import dev.dragoman.internal.plan.PlanQueries;
import dev.dragoman.internal.syntax.QuerySyntax;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.lucene.search.Query;
import org.apache.solr.search.QueryParsing;
import org.apache.solr.search.SyntaxError;
import org.jspecify.annotations.Nullable;

/** Has edismax make the untranslated parts of a plan. */
final class TypedQueries extends PlanQueries {
  private final Edismax edismax;
  private final Supplier<Outline> outline;

  /** A word is in a plan once to match and once to score. */
  private final Map<Plan, Optional<Query>> parsed = new HashMap<>();

  TypedQueries(Edismax edismax, Supplier<Outline> outline) {
    super(edismax.request.getSchema().getQueryAnalyzer());
    this.edismax = edismax;
    this.outline = outline;
  }

  @Override
  protected @Nullable Query untranslated(Plan plan) {
    return parsed.computeIfAbsent(plan, unused -> Optional.ofNullable(parse(plan))).orElse(null);
  }

  private @Nullable Query parse(Plan plan) {
    try {
      if (plan instanceof Plan.Given given) {
        return outline.get().given(given.number());
      } else if (plan instanceof Plan.Fielded fielded) {
        return edismax.bare(fielded.clause());
      } else if (plan instanceof Plan.Typed typed) {
        Edismax parser = edismax.on(typed.fields());
        String text = Edismax.escape(typed.text());
        return typed.slop() != Plan.Typed.UNQUOTED
            ? parser.bare('"' + text + "\"~" + typed.slop())
            : (typed.whole() ? parser.with(QueryParsing.OP, "AND") : parser)
                .bare(text.replaceAll("[ " + QuerySyntax.ESCAPED_SPACE + "]", "\\\\ "));
      }
      return null;
    } catch (SyntaxError e) {
      // Typed text may find nothing, but is never an error.
      return null;
    }
  }
}
