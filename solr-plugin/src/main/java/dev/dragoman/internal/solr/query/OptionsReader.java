package dev.dragoman.internal.solr.query;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.internal.request.Options;
import dev.dragoman.internal.solr.searching.Parameters;
import dev.dragoman.similarity.Choice;
import dev.dragoman.similarity.Match;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.SolrParams;
import org.jspecify.annotations.Nullable;

/** Reads from a query's parameters what they ask of planning. */
record OptionsReader(ClirParams params) {
  private static final int MAX_HINTS = 10;

  private static final int MAX_CHOICES = 200;

  /** A report is made only for a response that a client will see. */
  Options read(boolean seen, String text) {
    Options.Builder options = new Options.Builder();
    options.from = params.from().orElse(null);
    Stream.of(Objects.toString(params.get(ClirParams.HINT), "").split("[,\\s]+"))
        .limit(MAX_HINTS)
        .flatMap(tag -> Language.find(tag.replaceFirst(";.*", "")).stream())
        .distinct()
        .forEach(options.hints::add);
    options.maxTerms = params.getInt(ClirParams.MAX_TERMS, options.maxTerms);
    options.spelling = params.getBool(ClirParams.SPELLING, true);
    options.paraphrase = params.getBool(ClirParams.PARAPHRASE, true);
    options.expand = params.getBool(ClirParams.EXPAND, false);
    options.context =
        params.get(ClirParams.CONTEXT) == null ? null : params.getBool(ClirParams.CONTEXT, false);
    options.match = match();
    options.choices.addAll(choices());
    options.relax = params.getBool(ClirParams.RELAX, false);
    options.leftOut.addAll(params.getAll(SolrEngine.LEFT_OUT));
    options.reported = seen && params.needsReport();
    SolrParams all = params.standard();
    options.explained =
        Stream.of(CommonParams.DEBUG, CommonParams.DEBUG_QUERY)
                .map(all::get)
                .anyMatch(value -> value != null && !value.equals("false"))
            || Parameters.all(all, CommonParams.FL).stream()
                .anyMatch(fields -> fields.contains("[explain"));
    options.langField = langField();
    options.to = params.to();
    options.prefix =
        params.getBool(ClirParams.PREFIX_SEARCH, false)
            && !text.isEmpty()
            && Character.isLetter(text.codePointBefore(text.length()));
    options.prefer = (float) params.getNumber(ClirParams.PREFER, 1, 100);
    return options.build();
  }

  /** Each is written {@code word:translation} or {@code word:language:translation}. */
  private List<Choice> choices() {
    List<Choice> choices = new ArrayList<>();
    for (String name : List.of(ClirParams.DROP, ClirParams.PIN)) {
      for (String value : params.getAll(name)) {
        String[] parts = value.split(":", 3);
        if (parts.length < 2
            || Stream.of(parts).anyMatch(String::isBlank)
            || choices.size() == MAX_CHOICES) {
          throw new BadInputException(
              "Write "
                  + ClirParams.PREFIX
                  + name
                  + " as bank:Ufer or bank:de:Ufer, at most "
                  + MAX_CHOICES
                  + " times; not as '"
                  + value
                  + "'.");
        }
        choices.add(
            new Choice(
                parts[0].strip(),
                parts.length == 3 ? Language.of(parts[1]) : null,
                parts[parts.length - 1].strip(),
                name.equals(ClirParams.PIN)));
      }
    }
    return choices;
  }

  private Match match() {
    String name = Objects.requireNonNullElse(params.get(ClirParams.MATCH), "normal").strip();
    return Stream.of(Match.values())
        .filter(match -> match.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    ClirParams.PREFIX
                        + ClirParams.MATCH
                        + " must be strict, normal or loose, not '"
                        + name
                        + "'."));
  }

  private @Nullable String langField() {
    String name = params.get(ClirParams.LANG_FIELD);
    return name == null || name.isBlank() ? null : name.strip();
  }
}
