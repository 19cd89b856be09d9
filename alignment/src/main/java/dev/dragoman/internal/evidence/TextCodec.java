package dev.dragoman.internal.evidence;

import dev.dragoman.internal.io.SpillingList;
import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;

/** Writes an {@link EncodedText} for as long as a job runs. */
final class TextCodec implements SpillingList.Codec<EncodedText> {
  @Override
  public void write(EncodedText text, DataOutput out) throws IOException {
    write(text.lengths(), out);
    out.writeBytes(text.gaps(), text.size());
    for (int i = 0; i < text.size(); i++) {
      write(text.words()[i], out);
      write(Arrays.equals(text.tokens()[i], text.words()[i]) ? new int[0] : text.tokens()[i], out);
    }
  }

  private static void write(int[] numbers, DataOutput out) throws IOException {
    out.writeVInt(numbers.length);
    for (int number : numbers) {
      out.writeVInt(number);
    }
  }

  @Override
  public EncodedText read(DataInput in) throws IOException {
    int[] lengths = numbers(in);
    byte[] gaps = new byte[lengths.length];
    in.readBytes(gaps, 0, gaps.length);
    int[][] words = new int[lengths.length][];
    int[][] tokens = new int[lengths.length][];
    for (int i = 0; i < words.length; i++) {
      words[i] = numbers(in);
      int[] own = numbers(in);
      tokens[i] = own.length == 0 ? words[i] : own;
    }
    return new EncodedText(words, tokens, lengths, gaps);
  }

  private static int[] numbers(DataInput in) throws IOException {
    int[] numbers = new int[in.readVInt()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = in.readVInt();
    }
    return numbers;
  }
}
