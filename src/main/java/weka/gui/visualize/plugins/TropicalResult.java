package weka.gui.visualize.plugins;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jfree.chart.JFreeChart;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import tropicalsvm.learn.Model;
import tropicalsvm.learn.Sector;
import tropicalsvm.report.SectorPlot;
import weka.classifiers.Classifier;
import weka.classifiers.functions.TropicalSVM;
import weka.classifiers.meta.FilteredClassifier;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;
import weka.filters.Filter;
import weka.gui.ResultHistoryPanel;
import weka.gui.explorer.ClassifierPanel;
import weka.gui.visualize.VisualizePanel;

/**
 * An entry of the Explorer's result list that holds a TropicalSVM.
 *
 * @param filters what stands before the model, the outermost first
 * @param header the training data's header, if it was saved with the model
 * @param tested the rows that this result was tested on, if the Explorer kept them
 */
@NullMarked
record TropicalResult(
    String name,
    ClassifierPanel panel,
    Model model,
    List<Filter> filters,
    @Nullable Instances header,
    @Nullable Instances tested) {

  static Optional<TropicalResult> selectedIn(ClassifierPanel panel) {
    ResultHistoryPanel history = panel.getResultHistory();
    if (history.getList().getSelectedIndices().length != 1
        || !(history.getSelectedObject() instanceof List<?> parts)) {
      return Optional.empty();
    }
    List<Filter> filters = new ArrayList<>();
    Classifier classifier = part(parts, Classifier.class);
    while (classifier instanceof FilteredClassifier outer) {
      filters.add(outer.getFilter());
      classifier = outer.getClassifier();
    }
    if (!(classifier instanceof TropicalSVM svm)) {
      return Optional.empty();
    }
    Model model;
    try {
      model = svm.model();
    } catch (IllegalStateException e) {
      // A run that failed or was stopped leaves its untrained classifier in the list.
      return Optional.empty();
    }
    VisualizePanel errors = part(parts, VisualizePanel.class);
    return Optional.of(
        new TropicalResult(
            history.getSelectedName(),
            panel,
            model,
            filters,
            part(parts, Instances.class),
            errors == null ? null : errors.getInstances()));
  }

  private static <T> @Nullable T part(List<?> parts, Class<T> type) {
    return parts.stream().filter(type::isInstance).map(type::cast).findFirst().orElse(null);
  }

  /** The sector plot, and a sentence on which rows are in it. */
  record Picture(JFreeChart chart, String caption) {}

  /** Draws the tested rows or, for a model from a file, the rows that are open now. */
  Picture picture() {
    try {
      Instances data = rows();
      String source =
          tested == null ? "of the data that is open" : "that this result was tested on";
      return new Picture(chart(data), "The %,d rows %s.".formatted(data.size(), source));
    } catch (Exception e) {
      return new Picture(
          chart(List.of()),
          "No rows are drawn, as the open data does not fit this model: " + e.getMessage());
    }
  }

  /** Returns the rows as the model sees them. */
  private Instances rows() throws Exception {
    if (tested != null && filters.isEmpty()) {
      return tested;
    }
    Instances data = new Instances(tested == null ? panel.getInstances() : tested);
    if (tested != null) {
      // The Explorer puts the margin and the predicted class before the class.
      data.deleteAttributeAt(data.classIndex() - 1);
      data.deleteAttributeAt(data.classIndex() - 1);
    } else if (header != null) {
      Attribute label = data.attribute(header.classAttribute().name());
      data.setClassIndex(label == null ? -1 : label.index());
    } else {
      data.setClassIndex(panel.getSelectedClassIndex());
    }
    for (Filter filter : filters) {
      String difference = filter.getCopyOfInputFormat().equalHeadersMsg(data);
      if (difference != null) {
        throw new IllegalArgumentException(difference.lines().findFirst().orElse(""));
      }
      data = Filter.useFilter(data, Filter.makeCopy(filter));
    }
    return data;
  }

  /** Takes one column for each sector, as a copy of thousands would stall the window. */
  private JFreeChart chart(List<Instance> data) {
    List<Sector> sectors = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (Sector s : model.sectors()) {
      int attribute = s.attribute() == Sector.CONSTANT ? Sector.CONSTANT : names.size();
      sectors.add(
          new Sector(attribute, s.minPlus(), s.threshold(), s.unit(), s.label(), s.share()));
      if (attribute != Sector.CONSTANT) {
        names.add(model.attributes().get(s.attribute()));
      }
    }
    double[][] rows = new double[data.size()][];
    int[] labels = new int[data.size()];
    for (int r = 0; r < rows.length; r++) {
      Instance row = data.get(r);
      rows[r] =
          names.stream().mapToDouble(name -> row.value(column(row.dataset(), name))).toArray();
      labels[r] = label(row);
    }
    return SectorPlot.of(sectors, names, model.classes(), rows, labels);
  }

  private int label(Instance row) {
    boolean known =
        row.classIndex() >= 0 && row.classAttribute().isNominal() && !row.classIsMissing();
    return known ? model.classes().indexOf(row.stringValue(row.classIndex())) : -1;
  }

  private static int column(Instances data, String name) {
    Attribute attribute = data.attribute(name);
    if (attribute == null || !attribute.isNumeric()) {
      throw new IllegalArgumentException("it has no numeric attribute '" + name + "'.");
    }
    return attribute.index();
  }
}
