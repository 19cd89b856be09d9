package dev.dragoman.internal.lattice;

import dev.dragoman.internal.compounds.PartVocabulary;
import dev.dragoman.internal.lexicon.Lexicon;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.store.TranslationTable;
import dev.dragoman.internal.text.Scripts;
import dev.dragoman.translation.TranslatedSpan.Kind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Decides whether a word is read in parts too, and makes their arcs. */
final class PartArcs {
  private static final int MAX_ENDING = 3;

  private static final int MEANINGS_COMPARED = 8;

  private final ArcFinder finder;
  private final TranslationTable table;
  private final List<Arc> arcs = new ArrayList<>();

  private PartArcs(Lexicon lexicon) {
    this.finder = new ArcFinder(lexicon);
    this.table = lexicon.translator().table();
  }

  /** The arc of each part, followed by those of its own parts; none if the word stays whole. */
  static List<Arc> of(Lexicon lexicon, Arc whole, List<Phrase> parts) throws IOException {
    PartArcs found = new PartArcs(lexicon);
    found.addParts(whole, parts, true);
    return found.arcs;
  }

  /**
   * A word that the pack has is cut only if its translations bear the parts out, or the parts are
   * commoner than it is. Any Han character is commoner than its words, so that alone never cuts
   * one.
   */
  private void addParts(Arc whole, List<Phrase> parts, boolean outerSure) throws IOException {
    String meanings =
        whole.rows().stream()
            .limit(MEANINGS_COMPARED)
            .map(row -> row.target().key())
            .collect(Collectors.joining(" ", " ", " "));
    List<Arc> found = new ArrayList<>();
    int confirmed = 0;
    double logEvidence = 0;
    for (Phrase part : parts) {
      Arc arc = finder.lookUp(Kind.PART, part.form(), whole.firstWord(), 1, List.of(part));
      found.add(arc);
      confirmed +=
          arc.rows().stream()
                  .limit(MEANINGS_COMPARED)
                  .anyMatch(row -> PartVocabulary.mentions(meanings, row.target().key()))
              ? 1
              : 0;
      logEvidence += Math.log(arc.evidence()) / parts.size();
    }
    boolean sounds =
        parts.stream()
            .anyMatch(
                part ->
                    Scripts.isUnspaced(part.form().charAt(0))
                        && (part.form().length() == 1
                            || !Character.isIdeographic(part.form().charAt(0))));
    // A short part of a known word is more often an affix.
    boolean likelier =
        !sounds
            && confirmed > 0
            && found.stream()
                .allMatch(
                    arc ->
                        arc.isKnown()
                            && (Scripts.isUnspaced(arc.key().charAt(0))
                                || arc.key().length() > MAX_ENDING
                                || arc.text().length() > MAX_ENDING + 1))
            && logEvidence > Math.log(whole.evidence());
    boolean sure = !whole.isKnown() || confirmed == parts.size() || likelier;
    if (sure || (confirmed > 0 && !sounds && found.stream().allMatch(Arc::isKnown))) {
      for (Arc arc : found) {
        Arc part =
            new Arc(
                Kind.PART,
                arc.text(),
                arc.key(),
                arc.firstWord(),
                1,
                arc.rows(),
                arc.evidence(),
                arc.isFixed()
                    ? arc.basis()
                    : sure && outerSure ? Arc.Basis.PACK : Arc.Basis.DOUBTFUL_CUT,
                whole.kind() == Kind.PART ? whole.text() : "");
        arcs.add(part);
        if (part.isKnown() && !part.isFixed() && whole.kind() != Kind.PART) {
          addParts(part, Cuts.of(part, table), sure);
        }
      }
    }
  }
}
