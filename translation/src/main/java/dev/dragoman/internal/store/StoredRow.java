package dev.dragoman.internal.store;

import java.util.List;

/** A translation as a file has it: by the id of the other side's headword. */
public record StoredRow(int target, Scores scores, List<Wording> wordings) {
  /** The same pair, as a row of its target that leads to this id. */
  public StoredRow reversed(int source) {
    return new StoredRow(
        source, scores.reversed(), wordings.stream().map(Wording::reversed).toList());
  }
}
