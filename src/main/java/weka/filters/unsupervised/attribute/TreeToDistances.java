package weka.filters.unsupervised.attribute;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import tropicalsvm.trees.TaxonPairs;
import tropicalsvm.trees.Tree;
import weka.core.Attribute;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.OptionMetadata;
import weka.core.Utils;
import weka.core.WeightedAttributesHandler;
import weka.core.WeightedInstancesHandler;
import weka.filters.SimpleBatchFilter;
import weka.filters.UnsupervisedFilter;

/**
 * Replaces a string attribute of Newick text by distance attributes. The first batch fixes the
 * taxa, and later trees are matched to them by name.
 */
@NullMarked
public class TreeToDistances extends SimpleBatchFilter
    implements UnsupervisedFilter, WeightedAttributesHandler, WeightedInstancesHandler {
  private static final long serialVersionUID = 1L;
  private static final int FORMAT = 1;

  private static final String ATTRIBUTE =
      "The string attribute that holds the trees, by its number from 1 or its name. Unset, it is"
          + " the first string attribute.";
  private static final String UNIT_LENGTHS =
      "Count every branch as 1, so that only the topologies are compared.";
  private static final String NORMALIZE = "Divide each tree by its largest distance.";

  // No field is saved by name, so that a later release is free to change them.
  private transient String attribute = "";
  private transient boolean unitLengths;
  private transient boolean normalize;
  private transient int treeIndex;
  private transient @Nullable TaxonPairs pairs;

  /** The rows of this batch so far, for messages. */
  private transient int numRows;

  /** The unknown taxa that the user has been told of. */
  private transient Set<String> ignored = new HashSet<>();

  /** Creates a filter of the first string attribute. */
  public TreeToDistances() {}

  /** Filters an ARFF file from the command line. */
  public static void main(String[] args) {
    TreeToDistances filter = new TreeToDistances();
    filter.run(filter, args);
  }

  /** Keeps every digit unless {@code -decimal} is given. Weka's default of 6 erases short paths. */
  @Override
  public void run(Object toRun, String[] words) {
    List<String> all = new ArrayList<>(List.of(words));
    if (!all.contains("-decimal")) {
      all.addAll(List.of("-decimal", String.valueOf(Integer.MAX_VALUE)));
    }
    runFilter((TreeToDistances) toRun, all.toArray(String[]::new));
  }

  @Override
  public String globalInfo() {
    return "Replaces a string attribute of phylogenetic trees in Newick format by one attribute for"
        + " the path length between each two taxa. Inside a FilteredClassifier it makes a model"
        + " that takes trees. The training trees fix the taxa. A later tree gets missing values"
        + " for the taxa that it lacks, and its other taxa are ignored.";
  }

  @Override
  public Capabilities getCapabilities() {
    Capabilities result = super.getCapabilities();
    result.disableAll();
    result.enableAllAttributes();
    result.enable(Capability.MISSING_VALUES);
    result.enableAllClasses();
    result.enable(Capability.MISSING_CLASS_VALUES);
    result.enable(Capability.NO_CLASS);
    return result;
  }

  @Override
  public boolean allowAccessToFullInputFormat() {
    return true;
  }

  @Override
  protected Instances determineOutputFormat(Instances data) throws IOException {
    treeIndex = findTrees(data);
    Attribute trees = data.attribute(treeIndex);
    try {
      pairs = TaxonPairs.of(taxa(data));
      pairs.checkRoomFor(data.size());
    } catch (IllegalArgumentException e) {
      throw new IOException("Attribute '" + trees.name() + "': " + e.getMessage(), e);
    }
    ignored.clear();
    numRows = 0;
    ArrayList<Attribute> attributes = new ArrayList<>();
    for (int k = 0; k < data.numAttributes(); k++) {
      if (k != treeIndex) {
        attributes.add((Attribute) data.attribute(k).copy());
        continue;
      }
      for (String name : pairs.attributes()) {
        Attribute distance = new Attribute(name);
        distance.setWeight(trees.weight());
        attributes.add(distance);
      }
    }
    Instances format = new Instances(data.relationName(), attributes, 0);
    int added = attributes.size() - data.numAttributes();
    format.setClassIndex(data.classIndex() + (data.classIndex() > treeIndex ? added : 0));
    return format;
  }

  private int findTrees(Instances data) {
    for (Attribute candidate : Collections.list(data.enumerateAttributes())) {
      boolean named =
          attribute.equals(String.valueOf(candidate.index() + 1))
              || attribute.equals(candidate.name());
      if (candidate.isString() && (named || attribute.isEmpty())) {
        return candidate.index();
      }
    }
    throw new IllegalArgumentException(
        "The data has no string attribute "
            + (attribute.isEmpty() ? "" : "'" + attribute + "' ")
            + "besides the class. Trees must be Newick text in a string attribute; NominalToString"
            + " makes one of a nominal attribute.");
  }

  /** Returns the taxa of all the trees, and warns if the classes' taxa differ. */
  private Set<String> taxa(Instances data) throws IOException {
    boolean hasClasses = data.classIndex() >= 0 && data.classAttribute().isNominal();
    Set<String> all = new HashSet<>();
    Map<String, Set<String>> byClass = new LinkedHashMap<>();
    for (int r = 0; r < data.size(); r++) {
      Instance row = data.get(r);
      if (row.isMissing(treeIndex)) {
        continue;
      }
      List<String> taxa = tree(row, r + 1).taxa();
      all.addAll(taxa);
      if (hasClasses && !row.classIsMissing()) {
        byClass
            .computeIfAbsent(row.stringValue(data.classIndex()), c -> new HashSet<>())
            .addAll(taxa);
      }
    }
    TaxonPairs.differences(byClass).ifPresent(System.err::println);
    return all;
  }

  private Tree tree(Instance row, int number) throws IOException {
    return Tree.parse(row.stringValue(treeIndex), "row " + number, unitLengths);
  }

  @Override
  public boolean batchFinished() throws Exception {
    try {
      return super.batchFinished();
    } finally {
      numRows = 0;
    }
  }

  @Override
  protected Instances process(Instances data) throws IOException {
    // The rows are a copy. Left in the buffer, a refused tree would fail every later row too.
    flushInput();
    Instances result = outputFormatPeek().stringFreeStructure();
    for (Instance row : data) {
      double[] distances = distances(row, ++numRows);
      double[] values = new double[result.numAttributes()];
      System.arraycopy(distances, 0, values, treeIndex, distances.length);
      for (int k = 0; k < data.numAttributes(); k++) {
        if (k != treeIndex) {
          int moved = k < treeIndex ? k : k + distances.length - 1;
          values[moved] = copyValue(row, k, result.attribute(moved));
        }
      }
      result.add(new DenseInstance(row.weight(), values));
    }
    return result;
  }

  private double[] distances(Instance row, int number) throws IOException {
    TaxonPairs columns = Objects.requireNonNull(pairs);
    if (row.isMissing(treeIndex)) {
      return columns.attributes().stream().mapToDouble(name -> Utils.missingValue()).toArray();
    }
    Tree tree = tree(row, number);
    if (isFirstBatchDone()) {
      List<String> unknown = columns.match(tree).stream().filter(ignored::add).toList();
      if (!unknown.isEmpty()) {
        System.err.println("Ignored taxa that the training trees lack: " + unknown + ".");
      }
    }
    return columns.distances(tree, normalize);
  }

  private static double copyValue(Instance row, int index, Attribute target) {
    if (!row.isMissing(index) && target.isString()) {
      return target.addStringValue(row.stringValue(index));
    }
    if (!row.isMissing(index) && target.isRelationValued()) {
      return target.addRelation(row.relationalValue(index));
    }
    return row.value(index);
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    out.writeInt(FORMAT);
    out.writeUTF(attribute);
    out.writeBoolean(unitLengths);
    out.writeBoolean(normalize);
    out.writeInt(treeIndex);
    out.writeObject(pairs == null ? new String[0] : pairs.taxa().toArray(String[]::new));
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    int format = in.readInt();
    if (format != FORMAT) {
      throw new IOException(
          "This TreeToDistances has format "
              + format
              + ", of a newer release; update tropicalSVM.");
    }
    attribute = in.readUTF();
    unitLengths = in.readBoolean();
    normalize = in.readBoolean();
    treeIndex = in.readInt();
    List<String> taxa = List.of((String[]) in.readObject());
    pairs = taxa.isEmpty() ? null : TaxonPairs.of(taxa);
    ignored = new HashSet<>();
  }

  @Override
  public void setOptions(String[] words) throws Exception {
    attribute = "";
    super.setOptions(words);
  }

  /** Returns {@code -attribute}. */
  @OptionMetadata(
      displayName = "attribute",
      description = ATTRIBUTE,
      commandLineParamName = "attribute",
      commandLineParamSynopsis = "-attribute <number|name>",
      displayOrder = 1)
  public String getAttribute() {
    return attribute;
  }

  /** Sets {@code -attribute}. */
  public void setAttribute(String attribute) {
    this.attribute = attribute.strip();
  }

  /** Returns the option sheet's tip. */
  public String attributeTipText() {
    return ATTRIBUTE;
  }

  /** Returns {@code -unit-lengths}. */
  @OptionMetadata(
      displayName = "unitLengths",
      description = UNIT_LENGTHS,
      commandLineParamName = "unit-lengths",
      commandLineParamSynopsis = "-unit-lengths",
      commandLineParamIsFlag = true,
      displayOrder = 2)
  public boolean getUnitLengths() {
    return unitLengths;
  }

  /** Sets {@code -unit-lengths}. */
  public void setUnitLengths(boolean unitLengths) {
    this.unitLengths = unitLengths;
  }

  /** Returns the option sheet's tip. */
  public String unitLengthsTipText() {
    return UNIT_LENGTHS;
  }

  /** Returns {@code -normalize}. */
  @OptionMetadata(
      displayName = "normalize",
      description = NORMALIZE,
      commandLineParamName = "normalize",
      commandLineParamSynopsis = "-normalize",
      commandLineParamIsFlag = true,
      displayOrder = 3)
  public boolean getNormalize() {
    return normalize;
  }

  /** Sets {@code -normalize}. */
  public void setNormalize(boolean normalize) {
    this.normalize = normalize;
  }

  /** Returns the option sheet's tip. */
  public String normalizeTipText() {
    return NORMALIZE;
  }
}
