package weka.filters.unsupervised.attribute;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import tropicalsvm.trees.BurnIn;
import tropicalsvm.trees.TaxonPairs;
import tropicalsvm.trees.TreeOptions;
import tropicalsvm.trees.internal.PairColumns;
import tropicalsvm.trees.internal.TaxonRenaming;
import tropicalsvm.trees.internal.sets.LabelledTree;
import tropicalsvm.trees.internal.sets.OptionSpelling;
import tropicalsvm.trees.internal.sets.ReadOptions;
import tropicalsvm.trees.internal.sets.ReadOptions.Grouping;
import tropicalsvm.trees.internal.sets.TreeInput;
import tropicalsvm.trees.internal.sets.TreeSets;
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
import weka.core.converters.internal.Messages;
import weka.core.converters.internal.ReadingChoices;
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
  private static final int FORMAT = 2;

  private static final String ATTRIBUTE =
      "The string attribute that holds the trees, by its number from 1 or its name. Unset, it is"
          + " the first string attribute.";
  private static final String SKIP_BAD_TREES =
      "Leave out trees that cannot be used, and say how many and why. Their rows stay, with missing"
          + " distances.";

  // No field is saved by name, so that a later release is free to change them.
  private transient String attribute = "";
  private transient boolean unitLengths;
  private transient boolean normalize;
  private transient String taxonPattern = "";
  private transient String taxonMap = "";
  private transient boolean skipBadTrees;
  private transient int treeIndex;
  private transient @Nullable PairColumns pairs;

  /** The entries of the map of taxa, so that a saved filter does not need its file. */
  private transient Map<String, String> renamedLeaves = Map.of();

  /** The trees that fixed the taxa, until their rows are made. */
  private transient @Nullable TreeSets firstBatch;

  /** The rows of this batch so far, for messages. */
  private transient int numRows;

  /** The notes that the user has had, since later rows may come one at a time. */
  private transient Set<String> told = new HashSet<>();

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
    told.clear();
    numRows = 0;
    pairs = null;
    renamedLeaves = ReadingChoices.readMap(taxonMap);
    firstBatch = read(data);
    TreeSets.checkRoom(firstBatch.trees().get(0), data.size());
    pairs = firstBatch.survey().columns();
    warnIfTaxaDiffer(data, firstBatch);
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

  /** Reads the trees of some rows, into the training trees' columns once there are any. */
  private TreeSets read(Instances data) throws IOException {
    List<@Nullable String> texts = new ArrayList<>();
    data.forEach(row -> texts.add(row.isMissing(treeIndex) ? null : row.stringValue(treeIndex)));
    try {
      TreeInput input =
          new TreeInput(
              new ReadOptions(
                  new TreeOptions(BurnIn.NONE, unitLengths, normalize),
                  Grouping.FILE,
                  null,
                  null,
                  null,
                  TaxonRenaming.of(ReadingChoices.given(taxonPattern), renamedLeaves),
                  skipBadTrees));
      TreeSets sets =
          (pairs == null ? input : input.withColumns(pairs)).readTexts(texts, numRows + 1);
      sets.survey().notes().forEach(this::tell);
      return sets;
    } catch (IllegalArgumentException e) {
      throw new IOException(Messages.of(e), e);
    } catch (IOException e) {
      throw OptionSpelling.forWeka(e);
    }
  }

  private void warnIfTaxaDiffer(Instances data, TreeSets sets) {
    if (data.classIndex() < 0 || !data.classAttribute().isNominal()) {
      return;
    }
    List<String> names = sets.survey().columns().taxa();
    Map<String, Set<String>> byClass = new LinkedHashMap<>();
    for (LabelledTree tree : sets.trees()) {
      Instance row = data.get(tree.number() - 1);
      if (!row.classIsMissing()) {
        Set<String> taxa =
            byClass.computeIfAbsent(row.stringValue(data.classIndex()), c -> new HashSet<>());
        tree.tree().branches().taxa().stream().mapToObj(names::get).forEach(taxa::add);
      }
    }
    TaxonPairs.differences(byClass).ifPresent(this::tell);
  }

  private void tell(String note) {
    if (told.add(note)) {
      System.err.println(OptionSpelling.forWeka(note));
    }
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
    TreeSets sets = firstBatch == null ? read(data) : firstBatch;
    firstBatch = null;
    numRows += data.size();
    Map<Integer, LabelledTree> byNumber = new HashMap<>();
    sets.trees().forEach(tree -> byNumber.put(tree.number(), tree));
    Instances result = outputFormatPeek().stringFreeStructure();
    for (int r = 0; r < data.size(); r++) {
      result.add(converted(data.get(r), byNumber.get(r + 1), result));
    }
    return result;
  }

  private Instance converted(Instance row, @Nullable LabelledTree tree, Instances format) {
    PairColumns columns = Objects.requireNonNull(pairs);
    int width = columns.attributes().size();
    double[] values = new double[format.numAttributes()];
    if (tree == null) {
      Arrays.fill(values, Utils.missingValue());
    } else {
      System.arraycopy(columns.row(tree.tree()), 0, values, treeIndex, width);
    }
    for (int k = 0; k < row.numAttributes(); k++) {
      if (k != treeIndex) {
        int moved = k < treeIndex ? k : k + width - 1;
        values[moved] = copyValue(row, k, format.attribute(moved));
      }
    }
    return new DenseInstance(row.weight() * (tree == null ? 1 : tree.weight()), values);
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
    out.writeUTF(taxonPattern);
    out.writeUTF(taxonMap);
    out.writeBoolean(skipBadTrees);
    out.writeInt(renamedLeaves.size());
    for (Map.Entry<String, String> leaf : new TreeMap<>(renamedLeaves).entrySet()) {
      out.writeUTF(leaf.getKey());
      out.writeUTF(leaf.getValue());
    }
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    int format = in.readInt();
    if (format > FORMAT) {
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
    pairs = taxa.isEmpty() ? null : PairColumns.of(taxa);
    told = new HashSet<>();
    renamedLeaves = new HashMap<>();
    if (format == 1) {
      taxonPattern = "";
      taxonMap = "";
      return;
    }
    taxonPattern = in.readUTF();
    taxonMap = in.readUTF();
    skipBadTrees = in.readBoolean();
    for (int left = in.readInt(); left > 0; left--) {
      renamedLeaves.put(in.readUTF(), in.readUTF());
    }
  }

  @Override
  public void setOptions(String[] words) throws Exception {
    // The loader's name for the same thing.
    attribute = Utils.getOption("tree-column", words);
    taxonPattern = "";
    taxonMap = "";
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
      description = ReadingChoices.UNIT_LENGTHS_HELP,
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
    return ReadingChoices.UNIT_LENGTHS_HELP;
  }

  /** Returns {@code -normalize}. */
  @OptionMetadata(
      displayName = "normalize",
      description = ReadingChoices.NORMALIZE_HELP,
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
    return ReadingChoices.NORMALIZE_HELP;
  }

  /** Returns {@code -taxon-pattern}. */
  @OptionMetadata(
      displayName = "taxonPattern",
      description = ReadOptions.TAXON_PATTERN_HELP,
      commandLineParamName = "taxon-pattern",
      commandLineParamSynopsis = "-taxon-pattern <regex>",
      displayOrder = 4)
  public String getTaxonPattern() {
    return taxonPattern;
  }

  /** Sets {@code -taxon-pattern}. */
  public void setTaxonPattern(String taxonPattern) {
    this.taxonPattern = taxonPattern;
  }

  /** Returns the option sheet's tip. */
  public String taxonPatternTipText() {
    return ReadOptions.TAXON_PATTERN_HELP;
  }

  /** Returns {@code -taxon-map}. */
  @OptionMetadata(
      displayName = "taxonMap",
      description = ReadOptions.TAXON_MAP_HELP,
      commandLineParamName = "taxon-map",
      commandLineParamSynopsis = "-taxon-map <file>",
      displayOrder = 5)
  public String getTaxonMap() {
    return taxonMap;
  }

  /** Sets {@code -taxon-map}. */
  public void setTaxonMap(String taxonMap) {
    this.taxonMap = taxonMap.strip();
  }

  /** Returns the option sheet's tip. */
  public String taxonMapTipText() {
    return ReadOptions.TAXON_MAP_HELP;
  }

  /** Returns {@code -skip-bad-trees}. */
  @OptionMetadata(
      displayName = "skipBadTrees",
      description = SKIP_BAD_TREES,
      commandLineParamName = "skip-bad-trees",
      commandLineParamSynopsis = "-skip-bad-trees",
      commandLineParamIsFlag = true,
      displayOrder = 6)
  public boolean getSkipBadTrees() {
    return skipBadTrees;
  }

  /** Sets {@code -skip-bad-trees}. */
  public void setSkipBadTrees(boolean skipBadTrees) {
    this.skipBadTrees = skipBadTrees;
  }

  /** Returns the option sheet's tip. */
  public String skipBadTreesTipText() {
    return SKIP_BAD_TREES;
  }
}
