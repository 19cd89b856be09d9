package dev.dragoman.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns the masses that several sources give one key into one distribution. Each source's own
 * distribution counts by its weight and by how often it saw the key, so thin evidence yields.
 */
final class Mixture {
  /**
   * How much a source counts, and how often it must have seen a key to count half of that, and what
   * its forms count.
   */
  record Trust(double weight, double half, double ofForms) {
    double at(double seen) {
      return weight * seen / (seen + half);
    }
  }

  /** A translation of the key, with its mixed probability and lexical weight. */
  record Share(String other, float probability, float lexical, List<WrittenPair> written) {}

  /** The translations of one key, in the byte order of their keys. */
  record Group(String key, float evidence, List<Share> shares) {}

  private record Mass(
      String other,
      int source,
      float mass,
      float lexical,
      float declared,
      String form,
      String otherForm) {}

  private final ExternalSorter masses;
  private final List<Trust> sources;

  /**
   * Reads sorted records of key, other key, source, mass, lexical weight, declared total and the
   * two forms.
   */
  Mixture(ExternalSorter masses, List<Trust> sources) {
    this.masses = masses;
    this.sources = sources;
  }

  @Nullable Group next() throws IOException {
    if (!masses.hasRecord()) {
      return null;
    }
    String key = masses.peekText();
    List<Mass> group = new ArrayList<>();
    double[] totals = new double[sources.size()];
    double[] declared = new double[totals.length];
    for (; masses.take(key); masses.next()) {
      Mass mass =
          new Mass(
              masses.text(),
              masses.fields().getInt(),
              masses.fields().getFloat(),
              masses.fields().getFloat(),
              masses.fields().getFloat(),
              masses.text(),
              masses.text());
      totals[mass.source] += mass.mass;
      declared[mass.source] = Math.max(declared[mass.source], mass.declared);
      group.add(mass);
    }
    Arrays.setAll(totals, source -> Math.max(totals[source], declared[source]));
    return new Group(key, (float) Arrays.stream(totals).sum(), mix(group, totals));
  }

  private List<Share> mix(List<Mass> group, double[] totals) {
    double[] trust = new double[totals.length];
    Arrays.setAll(trust, source -> sources.get(source).at(totals[source]));
    double allTrust = Arrays.stream(trust).sum();
    List<Share> shares = new ArrayList<>();
    for (int i = 0; i < group.size(); ) {
      String other = group.get(i).other;
      double probability = 0;
      double lexical = 0;
      double lexicalShare = 0;
      List<WrittenPair> written = new ArrayList<>();
      for (; i < group.size() && group.get(i).other.equals(other); i++) {
        Mass mass = group.get(i);
        double share =
            mass.mass == 0 ? 0 : trust[mass.source] / allTrust * mass.mass / totals[mass.source];
        probability += share;
        written.add(
            new WrittenPair(
                mass.form, mass.otherForm, (float) (share * sources.get(mass.source).ofForms)));
        if (!Float.isNaN(mass.lexical)) {
          lexical += share * mass.lexical;
          lexicalShare += share;
        }
      }
      shares.add(
          new Share(
              other,
              (float) probability,
              (float) (lexicalShare > 0 ? lexical / lexicalShare : probability),
              written));
    }
    return shares;
  }
}
