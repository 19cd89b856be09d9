package dev.dragoman.internal.solr.cloud;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.internal.facts.Question;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.OutputStreamDataOutput;

/** Packs questions and answers into one parameter, for the way between coordinator and shards. */
final class FactCodec {
  static final String QUESTIONS = "_clir_questions_";
  static final String ANSWERS = "_clir_answers_";

  private static final int VERSION = 1;
  private static final int MOST_BYTES = 64 << 20;

  private FactCodec() {}

  static String encode(Map<Question, Map<String, Long>> facts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream compressed = new BufferedOutputStream(new DeflaterOutputStream(bytes))) {
      DataOutput out = new OutputStreamDataOutput(compressed);
      out.writeVInt(VERSION);
      for (Map.Entry<Question, Map<String, Long>> fact : facts.entrySet()) {
        out.writeString(fact.getKey().kind().name());
        out.writeString(fact.getKey().field());
        out.writeVInt(fact.getKey().arguments().size());
        for (String argument : fact.getKey().arguments()) {
          out.writeString(argument);
        }
        out.writeVInt(fact.getValue().size());
        for (Map.Entry<String, Long> count : fact.getValue().entrySet()) {
          out.writeString(count.getKey());
          out.writeZLong(count.getValue());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes.toByteArray());
  }

  static Map<Question, Map<String, Long>> decode(String text) {
    try (InputStream inflated =
        new InflaterInputStream(new ByteArrayInputStream(Base64.getUrlDecoder().decode(text)))) {
      ByteArrayDataInput in = new ByteArrayDataInput(inflated.readNBytes(MOST_BYTES));
      if (in.readVInt() != VERSION) {
        throw new BadInputException("The nodes run different versions of Dragoman.");
      }
      Map<Question, Map<String, Long>> facts = new LinkedHashMap<>();
      while (!in.eof()) {
        Question.Kind kind = Question.Kind.valueOf(string(in));
        String field = string(in);
        List<String> arguments = new ArrayList<>();
        for (int i = in.readVInt(); i > 0; i--) {
          arguments.add(string(in));
        }
        Map<String, Long> answer = new TreeMap<>();
        for (int i = in.readVInt(); i > 0; i--) {
          answer.put(string(in), in.readZLong());
        }
        facts.put(new Question(kind, field, arguments), answer);
      }
      return facts;
    } catch (IOException | RuntimeException e) {
      throw new BadInputException(
          "A parameter that is meant for requests between nodes is malformed: " + e.getMessage(),
          e);
    }
  }

  /** Checks the length before anything of that length is allocated. */
  private static String string(ByteArrayDataInput in) {
    byte[] bytes = new byte[Objects.checkIndex(in.readVInt(), in.length())];
    in.readBytes(bytes, 0, bytes.length);
    return new String(bytes, UTF_8);
  }
}
