package dev.dragoman.cli.doctor;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.dragoman.analysis.BadInputException;
import dev.dragoman.internal.io.Cells;
import java.io.IOException;
import java.io.PrintWriter;
import org.apache.lucene.util.IOSupplier;

/** Prints what was found, each fault with its remedy. */
final class Findings {
  private final PrintWriter out;
  private int faults;

  Findings(PrintWriter out) {
    this.out = out;
  }

  /** The answer to a request that Solr may refuse, or else a missing node. */
  static JsonNode ask(IOSupplier<JsonNode> request) {
    try {
      return request.get();
    } catch (IOException | BadInputException refused) {
      return JsonNodeFactory.instance.missingNode();
    }
  }

  void good(String finding) {
    out.println("ok    " + Cells.oneLine(finding));
    out.flush();
  }

  void note(String finding, String remedy) {
    out.println("note  " + Cells.oneLine(finding) + "\n      " + Cells.oneLine(remedy));
  }

  void fault(String finding, String remedy) {
    faults++;
    out.println("fix   " + Cells.oneLine(finding) + "\n      " + Cells.oneLine(remedy));
  }

  void sumUp() {
    out.println(
        faults == 0
            ? "\nSolr is set up for defType=clir."
            : "\n" + faults + (faults == 1 ? " thing" : " things") + " to fix.");
  }
}
