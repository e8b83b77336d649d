package tropicalsvm.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** A comparison for other programs. docs/commands.md describes each field. */
final class ComparisonJson {
  private ComparisonJson() {}

  static void write(Comparison comparison, List<String> notes, Writer out) throws IOException {
    JsonWriter json = new JsonWriter(out);
    json.setIndent("  ");
    json.beginObject();
    json.name("differ").value(comparison.differ());
    json.name("pValue").value(comparison.pValue);
    json.name("accuracy").value(comparison.tropical.accuracy());
    json.name("auc").value(comparison.tropical.auc());
    json.name("smoAccuracy").value(comparison.smo.accuracy());
    json.name("smoAuc").value(comparison.smo.auc());
    json.name("folds").value(comparison.folds.count());
    writeClasses(comparison, json.name("classes"));
    writePairs(comparison, json.name("pairs"));
    json.name("notes").beginArray();
    for (String note : notes) {
      json.value(note);
    }
    json.endArray();
    json.name("version").value(Main.version());
    json.endObject();
    out.write('\n');
  }

  private static void writeClasses(Comparison comparison, JsonWriter json) throws IOException {
    json.beginArray();
    for (int label = 0; label < comparison.members.length; label++) {
      json.beginObject();
      json.name("name").value(comparison.data.classes().get(label));
      json.name("trees").value(comparison.members[label].length);
      json.name("recall").value(comparison.tropical.recall(label));
      json.name("effectiveTrees").value(Math.round(comparison.effectiveSize(label)));
      json.endObject();
    }
    json.endArray();
  }

  private static void writePairs(Comparison comparison, JsonWriter json) throws IOException {
    json.beginArray();
    for (Cut cut : comparison.pairs) {
      json.beginObject();
      json.name("pair").value(comparison.data.attributes().get(cut.attribute()));
      json.name("weight").value(comparison.importance[cut.attribute()]);
      json.name("threshold").value(cut.threshold());
      json.name("shareBelow").beginObject();
      for (int label = 0; label < cut.shares().size(); label++) {
        json.name(comparison.data.classes().get(label)).value(cut.shares().get(label));
      }
      json.endObject().endObject();
    }
    json.endArray();
  }
}
