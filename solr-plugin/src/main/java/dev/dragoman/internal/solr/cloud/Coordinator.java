package dev.dragoman.internal.solr.cloud;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.internal.facts.IndexFacts;
import dev.dragoman.internal.facts.IndexQuestion;
import dev.dragoman.internal.facts.LocalFacts;
import dev.dragoman.internal.io.WorkLimit;
import dev.dragoman.internal.plan.TranslatedClauses;
import dev.dragoman.internal.solr.handling.RequestLimits;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.lucene.util.BytesRef;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.handler.component.SearchComponent;
import org.apache.solr.handler.component.ShardRequest;
import org.jspecify.annotations.Nullable;

/**
 * Plans a distributed request's queries from the facts of all shards. It plans with what it knows,
 * puts the open questions to the shards, and plans again until none is left. Not thread-safe.
 */
public final class Coordinator implements IndexFacts {
  private static final int MAX_ROUNDS = 24;
  private static final int MAX_QUESTIONS_PER_ROUND = 100_000;

  private final ResponseBuilder builder;

  /** Whether the core has a query parser named {@code clir}. */
  private final boolean hasParser;

  /** The shards list no hidden terms, but for those that a facet which excludes a filter needs. */
  private final boolean listsHidden;

  private final Map<IndexQuestion<?>, Object> known = new HashMap<>();
  private final Set<IndexQuestion<?>> open = new LinkedHashSet<>();
  private final Map<String, Planning> waiting = new LinkedHashMap<>();
  private final Map<String, Planning.Planned> drafts = new HashMap<>();
  private final Map<String, TranslatedClauses> finished = new HashMap<>();
  private @Nullable PlanSender sender;
  private @Nullable ShardQuestions asking;
  private int rounds;
  private boolean deferredToStage;
  private boolean partial;
  private boolean unanswered;

  Coordinator(ResponseBuilder builder, boolean hasParser) {
    this.builder = builder;
    this.hasParser = hasParser;
    SolrParams params = builder.req.getParams();
    listsHidden =
        params.get(CommonParams.FQ) != null && !RequestView.excludedTags(params).isEmpty();
  }

  @Override
  @SuppressWarnings("unchecked") // each question is stored with its own answer
  public <A> A answer(IndexQuestion<A> question) throws IOException {
    WorkLimit.check();
    A answer = (A) known.get(question);
    if (answer == null && rounds < MAX_ROUNDS) {
      open.add(question);
    }
    return answer == null ? guess(question) : answer;
  }

  @Override
  public boolean mayListHiddenTerms() {
    return listsHidden;
  }

  @Override
  public IndexFacts shared() {
    return this;
  }

  @Override
  public boolean isVisible(String field, BytesRef term) throws IOException {
    IndexQuestion.Term question = new IndexQuestion.Term(field, term);
    return !IndexQuestion.Compounds.Member.isHidden(term)
        && ((!listsHidden && !known.containsKey(question)) || answer(question).visible());
  }

  /**
   * Shards tend to have the same fields and languages, so the first round asks about this core's as
   * well.
   */
  private <A> A guess(IndexQuestion<A> question) throws IOException {
    return question instanceof IndexQuestion.Fields || question instanceof IndexQuestion.Languages
        ? new LocalFacts(builder.req.getSearcher().getIndexReader(), LocalFacts.NO_PACKS)
            .answer(question)
        : question.none();
  }

  boolean hasOpenQuestions() {
    return !open.isEmpty();
  }

  /** Whether something may be missing from the answers given so far. */
  boolean mayBeIncomplete() {
    return !open.isEmpty() || partial || Delegation.isWithinDelegate(builder.req);
  }

  /** Whether the shards do not answer, so that each node must plan from its own index. */
  boolean isUnanswered() {
    return unanswered;
  }

  /** The plan for a query; until {@link #askInStage} has finished, only a draft. */
  TranslatedClauses plan(String query, Planning planning) throws IOException {
    if (!finished.containsKey(query)) {
      waiting.put(query, planning);
      draft(query, planning);
      while (!deferredToStage && !finish()) {
        ShardQuestions round = nextRound();
        round.askNow(builder);
        learn(round);
      }
    }
    Planning.Planned draft = drafts.get(query);
    return finished.getOrDefault(
        query, draft == null ? TranslatedClauses.NOTHING : draft.addition());
  }

  /** Leaves the asking to a stage of the distributed search, where all queries share the rounds. */
  public void deferToStage() {
    deferredToStage = true;
  }

  /**
   * Takes the shards' answers if these are some, and has the search handler ask the next round.
   *
   * @param answered a request that all shards have answered, or null at the start of the stage
   * @return whether this has finished the plans
   */
  public boolean askInStage(SearchComponent component, @Nullable ShardRequest answered)
      throws IOException {
    ShardQuestions round = asking;
    if (!deferredToStage || (round != null && !round.request.equals(answered))) {
      return false;
    }
    if (round != null) {
      learn(round);
    }
    deferredToStage = !finish();
    if (deferredToStage) {
      asking = nextRound();
      builder.addRequest(component, asking.request);
    }
    return !deferredToStage;
  }

  private void draft(String query, Planning planning) throws IOException {
    try (WorkLimit unused = RequestLimits.apply(builder.req)) {
      drafts.put(query, planning.plan());
    } catch (WorkLimit.Reached late) {
      // The shards are out of time too, and say so.
      open.clear();
      drafts.put(query, new Planning.Planned(TranslatedClauses.NO_HITS, () -> {}));
    } catch (BadInputException e) {
      // What seems to be missing may be on a shard that has not been asked yet.
      if (open.isEmpty()) {
        throw e;
      }
    }
  }

  private ShardQuestions nextRound() {
    rounds++;
    return new ShardQuestions(
        open.stream().limit(MAX_QUESTIONS_PER_ROUND).toList(), builder.req.getParams(), hasParser);
  }

  private void learn(ShardQuestions round) throws IOException {
    Map<IndexQuestion<?>, Object> answers = round.answers();
    partial |= round.isPartial();
    unanswered |= answers == null;
    known.putAll(answers == null ? Map.of() : answers);
    open.clear();
    for (Map.Entry<String, Planning> query : waiting.entrySet()) {
      draft(query.getKey(), query.getValue());
    }
  }

  private boolean finish() {
    if (!open.isEmpty()) {
      return false;
    }
    boolean delegate = Delegation.isDelegate(builder.req);
    for (String query : waiting.keySet()) {
      Planning.Planned planned = Objects.requireNonNull(drafts.get(query));
      planned.report().run();
      finished.put(query, planned.addition());
      if (!unanswered) {
        sender = sender == null ? new PlanSender(builder) : sender;
        sender.add(query, delegate ? TranslatedClauses.NO_HITS : planned.addition());
      }
    }
    if (delegate) {
      PlanSender.returnIn(builder.rsp, finished);
    }
    waiting.clear();
    return true;
  }
}
