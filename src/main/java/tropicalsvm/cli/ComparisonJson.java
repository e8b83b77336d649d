package tropicalsvm.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import tropicalsvm.compare.internal.Analysis;
import tropicalsvm.compare.internal.classify.HeldOut;
import tropicalsvm.compare.internal.classify.Threshold;
import tropicalsvm.internal.Program;

/** A comparison for other programs. docs/commands.md describes each field. */
final class ComparisonJson {
  private ComparisonJson() {}

  static void write(Analysis analysis, List<String> notes, Writer out) throws IOException {
    JsonWriter json = new JsonWriter(out);
    json.setIndent("  ");
    json.beginObject();
    json.name("differ").value(analysis.differ());
    json.name("pValue").value(analysis.pValue());
    json.name("accuracy").value(analysis.tropical().accuracy());
    json.name("auc").value(analysis.tropical().auc());
    HeldOut smo = analysis.baseline().orElseThrow();
    json.name("smoAccuracy").value(smo.accuracy());
    json.name("smoAuc").value(smo.auc());
    json.name("folds").value(analysis.folds().count());
    writeClasses(analysis, json.name("classes"));
    writePairs(analysis, json.name("pairs"));
    json.name("notes").beginArray();
    for (String note : notes) {
      json.value(note);
    }
    json.endArray();
    json.name("version").value(Program.version());
    json.endObject();
    out.write('\n');
  }

  private static void writeClasses(Analysis analysis, JsonWriter json) throws IOException {
    json.beginArray();
    for (int label = 0; label < analysis.sets().count(); label++) {
      json.beginObject();
      json.name("name").value(analysis.sets().names().get(label));
      json.name("trees").value(analysis.sets().members(label).length);
      json.name("recall").value(analysis.tropical().recall(label));
      json.name("effectiveTrees").value(Math.round(analysis.effectiveSize(label)));
      json.endObject();
    }
    json.endArray();
  }

  private static void writePairs(Analysis analysis, JsonWriter json) throws IOException {
    json.beginArray();
    for (Threshold cut : analysis.pairs()) {
      json.beginObject();
      json.name("pair").value(analysis.sets().attributes().get(cut.attribute()));
      json.name("weight").value(analysis.importance()[cut.attribute()]);
      json.name("threshold").value(cut.value());
      json.name("shareBelow").beginObject();
      for (int label = 0; label < cut.shares().size(); label++) {
        json.name(analysis.sets().names().get(label)).value(cut.shares().get(label));
      }
      json.endObject().endObject();
    }
    json.endArray();
  }
}
