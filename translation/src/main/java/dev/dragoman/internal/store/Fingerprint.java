package dev.dragoman.internal.store;

import dev.dragoman.analysis.AnalysisVersion;
import dev.dragoman.analysis.Language;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;

/**
 * What made the keys of one language of a pack.
 *
 * @param analysis the version, from 1, in which our analysis of the language last changed
 * @param lucene the major version of Lucene's stemmers and stop lists, which is 9 on Lucene 10 too
 * @param probes forms with their keys, which catch a change that neither number tells of
 */
public record Fingerprint(int analysis, int lucene, List<Phrase> probes) {
  /** Format 1 has no fingerprint, and was written under these versions alone. */
  static final Fingerprint OF_FORMAT_1 = new Fingerprint(1, 9, List.of());

  private static final int STEMMERS = 9;
  private static final int PROBES = 300;

  /** The fingerprint of the running analysis, with probes from all over a table. */
  public static Fingerprint of(StoredTable table) {
    List<Phrase> probes = new ArrayList<>();
    for (int id = 0; id < table.size(); id += 1 + table.size() / PROBES) {
      Phrase probe = Phrase.of(table.headword(id).forms().get(0), table.source());
      if (probe != null && holds(probe, table.source())) {
        probes.add(probe);
      }
    }
    return current(table.source(), probes);
  }

  /** The same with the probes given. */
  public static Fingerprint current(Language language, List<Phrase> probes) {
    return new Fingerprint(AnalysisVersion.lastChangeOf(language).number(), STEMMERS, probes);
  }

  /** Whether the running analysis makes the same keys. */
  boolean fits(Language language) {
    return analysis == AnalysisVersion.lastChangeOf(language).number()
        && probes.stream().allMatch(probe -> holds(probe, language));
  }

  private static boolean holds(Phrase probe, Language language) {
    Phrase made = Phrase.of(probe.form(), language);
    return made != null && made.key().equals(probe.key());
  }

  void write(DataOutput out) throws IOException {
    out.writeVInt(analysis);
    out.writeVInt(lucene);
    out.writeVInt(probes.size());
    for (Phrase probe : probes) {
      out.writeString(probe.key());
      out.writeString(probe.form());
    }
  }

  static Fingerprint read(DataInput in) throws IOException {
    int analysis = in.readVInt();
    int lucene = in.readVInt();
    List<Phrase> probes = new ArrayList<>();
    for (int i = in.readVInt(); i > 0; i--) {
      probes.add(new Phrase(in.readString(), in.readString()));
    }
    return new Fingerprint(analysis, lucene, probes);
  }
}
