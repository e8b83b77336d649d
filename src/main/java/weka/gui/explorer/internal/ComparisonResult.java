package weka.gui.explorer.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import tropicalsvm.compare.internal.Analysis;
import tropicalsvm.compare.internal.Circumstances;
import tropicalsvm.compare.internal.text.ComparisonText;
import tropicalsvm.internal.Program;
import tropicalsvm.internal.table.Dataset;
import tropicalsvm.report.internal.comparison.ComparisonPage;
import tropicalsvm.report.internal.comparison.Provenance;
import tropicalsvm.trees.internal.sets.TreeSets;
import weka.classifiers.functions.TropicalSVM;
import weka.classifiers.functions.internal.ClassifierAccess;
import weka.classifiers.functions.internal.SmoBaseline;

/**
 * A comparison, worded and drawn as the program's {@code compare} does it.
 *
 * @param report the HTML page
 */
record ComparisonResult(String answer, List<String> notes, String report) {

  static ComparisonResult of(ChosenTrees trees, Consumer<String> progress) throws IOException {
    TreeSets sets = trees.read(progress);
    Dataset data = Dataset.of(sets, trees.choices().measure().label()).classified();
    if (data.classes().size() < 2) {
      throw new IOException(
          trees.paths().get(0) + ": this is one set of trees; " + ChosenTrees.HOW_TO_GIVE_CLASSES);
    }
    Analysis analysis =
        Analysis.of(
            data.sample(),
            ClassifierAccess.settings(new TropicalSVM(), data.attributes()),
            new Circumstances(Optional.of(new SmoBaseline()), false, 0),
            progress);
    progress.accept("Drawing the report");
    List<String> notes = sets.survey().notes();
    Provenance provenance =
        new Provenance(
            row -> data.rows().get(row).name(),
            row -> data.rows().get(row).file(),
            notes,
            trees.commandLine("compare"),
            Program.version());
    return new ComparisonResult(
        ComparisonText.of(analysis), notes, ComparisonPage.of(analysis, provenance));
  }

  JComponent view() {
    JTabbedPane tabs = new JTabbedPane();
    tabs.addTab("Answer", new JScrollPane(Widgets.output(answer)));
    List<JButton> buttons = new ArrayList<>();
    Widgets.addNotes(tabs, notes);
    buttons.add(
        new SaveDialog("Web pages", "html").textButton("Save report...", out -> out.write(report)));
    return Widgets.withFooter(tabs, "", buttons);
  }
}
