package dev.dragoman.internal.windows;

import dev.dragoman.internal.scoring.Alternative;
import dev.dragoman.internal.scoring.TermList;
import dev.dragoman.internal.scoring.WeightedTerms;
import dev.dragoman.similarity.TranslatedQuery;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.util.BytesRef;

/**
 * Random texts and queries over forty terms. Low numbers are common, so that lists differ in
 * length.
 */
record RandomQueries(Random random) {
  static final String FIELD = "text";

  private BytesRef term() {
    return new BytesRef("t" + ((int) Math.pow(40, random.nextDouble()) - 1));
  }

  /** Short, so that its norm is exact. */
  String text() {
    return Stream.generate(() -> term().utf8ToString())
        .limit(1 + random.nextInt(1 + random.nextInt(30)))
        .collect(Collectors.joining(" "));
  }

  TranslatedQuery word() {
    TranslatedQuery.Builder query = new TranslatedQuery.Builder(FIELD, "word");
    for (int i = random.nextInt(6); i >= 0; i--) {
      float weight = (1 + random.nextInt(128)) / 128f;
      if (random.nextInt(3) == 0) {
        query.addPhrase(
            List.of(term(), term()), List.of(0, 1 + random.nextInt(2)), random.nextInt(3), weight);
      } else {
        query.addTerm(random.nextInt(20) == 0 ? new BytesRef("absent") : term(), weight);
      }
    }
    return query.build();
  }

  /** Its leaves come from a few, so that clauses share postings as they do in a plan. */
  Query tree(int depth) {
    return tree(depth, Stream.generate(this::leaf).limit(2 + random.nextInt(6)).toList());
  }

  private Query leaf() {
    return switch (random.nextInt(6)) {
      case 0 -> new TermQuery(new Term(FIELD, term()));
      case 1 -> new ConstantScoreQuery(new PhraseQuery(FIELD, term(), term()));
      case 2 -> matchingApartFromScoring();
      default -> word();
    };
  }

  private Query tree(int depth, List<Query> leaves) {
    if (depth == 0) {
      return leaves.get(random.nextInt(leaves.size()));
    }
    List<Query> parts =
        Stream.generate(() -> tree(random.nextInt(depth), leaves))
            .map(
                part -> random.nextInt(3) > 0 ? part : new BoostQuery(part, random.nextInt(4) / 2f))
            .limit(1 + random.nextInt(5))
            .toList();
    int kind = random.nextInt(4);
    if (kind == 0) {
      return new DisjunctionMaxQuery(parts, random.nextInt(3) / 2f);
    }
    BooleanQuery.Builder query =
        new BooleanQuery.Builder()
            .setMinimumNumberShouldMatch(kind == 1 ? 0 : random.nextInt(parts.size() + 1));
    parts.forEach(
        part ->
            query.add(
                part,
                kind < 3 || random.nextBoolean()
                    ? Occur.SHOULD
                    : Occur.values()[random.nextInt(4)]));
    return query.build();
  }

  /** As a plan has a word: its likely alternatives match, and all of them score. */
  private Query matchingApartFromScoring() {
    WeightedTerms all = word().terms();
    List<Alternative> alternatives = all.likely().alternatives();
    List<Float> weights = all.likely().weights();
    int size = alternatives.size();
    int likely = 1 + random.nextInt(size);
    WeightedTerms word =
        new WeightedTerms(
            FIELD,
            all.source(),
            new TermList(alternatives.subList(0, likely), weights.subList(0, likely)),
            new TermList(alternatives.subList(likely, size), weights.subList(likely, size)),
            null,
            null,
            null);
    return new BooleanQuery.Builder()
        .add(new BoostQuery(new TranslatedQuery(word.onlyLikely()), 0), Occur.MUST)
        .add(new TranslatedQuery(word), Occur.SHOULD)
        .build();
  }
}
