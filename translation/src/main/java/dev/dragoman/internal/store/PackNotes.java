package dev.dragoman.internal.store;

import dev.dragoman.internal.spelling.SoundRule;
import dev.dragoman.translation.PackInfo;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;

/**
 * What a pack says of itself beside its tables.
 *
 * @param rules how names are spelled in the other script
 * @param fingerprints one for each language
 * @param recipe what the build was asked for; empty in format 1
 */
public record PackNotes(
    List<PackInfo.Source> sources,
    List<SoundRule> rules,
    List<Fingerprint> fingerprints,
    List<Ingredient> recipe) {
  void write(DataOutput out) throws IOException {
    out.writeVInt(sources.size());
    for (PackInfo.Source source : sources) {
      out.writeString(source.name());
      out.writeString(source.kind());
      out.writeString(source.licence());
      out.writeLong(Double.doubleToLongBits(source.weight()));
      out.writeVLong(source.entries());
    }
    out.writeVInt(rules.size());
    for (SoundRule rule : rules) {
      out.writeShort((short) rule.character());
      out.writeString(rule.letters());
      out.writeInt(Float.floatToIntBits(rule.score()));
    }
    out.writeVInt(fingerprints.size());
    for (Fingerprint fingerprint : fingerprints) {
      fingerprint.write(out);
    }
    out.writeVInt(recipe.size());
    for (Ingredient ingredient : recipe) {
      ingredient.write(out);
    }
  }

  static PackNotes read(DataInput in, int version) throws IOException {
    List<PackInfo.Source> sources = new ArrayList<>();
    for (int i = in.readVInt(); i > 0; i--) {
      sources.add(
          new PackInfo.Source(
              in.readString(),
              in.readString(),
              in.readString(),
              Double.longBitsToDouble(in.readLong()),
              in.readVLong()));
    }
    List<SoundRule> rules = new ArrayList<>();
    for (int i = in.readVInt(); i > 0; i--) {
      rules.add(
          new SoundRule(
              (char) in.readShort(), in.readString(), Float.intBitsToFloat(in.readInt())));
    }
    if (version == PackFormat.FIRST_VERSION) {
      return new PackNotes(
          sources, rules, Collections.nCopies(2, Fingerprint.OF_FORMAT_1), List.of());
    }
    List<Fingerprint> fingerprints = new ArrayList<>();
    for (int i = in.readVInt(); i > 0; i--) {
      fingerprints.add(Fingerprint.read(in));
    }
    List<Ingredient> recipe = new ArrayList<>();
    for (int i = in.readVInt(); i > 0; i--) {
      recipe.add(Ingredient.read(in));
    }
    return new PackNotes(sources, rules, fingerprints, recipe);
  }
}
