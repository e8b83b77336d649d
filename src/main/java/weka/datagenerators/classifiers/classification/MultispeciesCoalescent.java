package weka.datagenerators.classifiers.classification;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import tropicalsvm.trees.Simulation;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Option;
import weka.core.OptionMetadata;
import weka.core.Utils;
import weka.datagenerators.ClassificationGenerator;

/** Simulates gene trees as distance attributes, with one species tree a class. */
@NullMarked
public class MultispeciesCoalescent extends ClassificationGenerator {
  private static final long serialVersionUID = 1L;

  private static final int DEFAULT_LEAVES = 5;
  private static final int DEFAULT_CLASSES = 2;

  private static final String TREES = "The number of gene trees, shared evenly among the classes.";
  private static final String LEAVES = "The number of species, each with one leaf (default 5).";
  private static final String CLASSES =
      "The number of classes, each with its own species tree (default 2).";
  private static final String DEPTH_RATIO =
      "The species trees' depth over the population size. The smaller it is, the more alike are"
          + " the classes (default 1).";
  private static final String POPULATION_SIZE =
      "The mean time in generations until two lineages of one population join (default 1).";
  private static final String SPECIES_TREES =
      "A Newick or NEXUS file of your own species trees, one a class, with lengths in generations."
          + " It takes the place of leaves, classes and the depth ratio.";

  private int leaves = DEFAULT_LEAVES;
  private int classes = DEFAULT_CLASSES;
  private double depthRatio = 1;
  private double populationSize = 1;
  private File speciesTrees = new File("");

  private transient @Nullable Simulation simulation;
  private transient int nextLabel;

  /** Creates a generator of 200 trees with five leaves, in two classes. */
  public MultispeciesCoalescent() {}

  /** Prints the trees as ARFF. */
  public static void main(String[] args) {
    runDataGenerator(new MultispeciesCoalescent(), args);
  }

  /** Returns the description that Weka's option sheet shows. */
  public String globalInfo() {
    return "Simulates gene trees under the multispecies coalescent, as one row a tree and one"
        + " attribute for the path length between each two taxa. Each class has its own species"
        + " tree, drawn from the Yule process or taken from a file. This is the experiment of"
        + " Tang, Wang and Yoshida (arXiv 2003.00677).";
  }

  @Override
  protected int defaultNumExamples() {
    return 200;
  }

  @Override
  @OptionMetadata(displayName = "numExamples", description = TREES, displayOrder = 0)
  public int getNumExamples() {
    return super.getNumExamples();
  }

  @Override
  public String numExamplesTipText() {
    return TREES;
  }

  @Override
  public String getRevision() {
    return "1";
  }

  /** Draws the species trees, and starts the gene trees again from the seed. */
  @Override
  public Instances defineDataFormat() throws IOException {
    if (getNumExamples() < 0) {
      throw new IllegalArgumentException("-n is " + getNumExamples() + "; give 0 or more trees.");
    }
    setNumExamplesAct(getNumExamples());
    // Weka's file editor cannot be emptied again, but it can choose a folder.
    simulation =
        speciesTrees.getPath().isEmpty() || speciesTrees.isDirectory()
            ? Simulation.yule(classes, leaves, depthRatio, populationSize, getSeed())
            : Simulation.of(speciesTrees.toPath(), Double.NaN, populationSize, getSeed());
    nextLabel = 0;
    ArrayList<Attribute> attributes = new ArrayList<>();
    simulation.pairs().attributes().forEach(pair -> attributes.add(new Attribute(pair)));
    attributes.add(new Attribute("class", simulation.classes()));
    m_DatasetFormat = new Instances(getRelationNameToUse(), attributes, 0);
    m_DatasetFormat.setClassIndex(attributes.size() - 1);
    return m_DatasetFormat;
  }

  @Override
  protected String defaultRelationName() {
    return "MultispeciesCoalescent " + Utils.joinOptions(getOptions());
  }

  /** Weka's command line prints the ARFF header only in this mode. */
  @Override
  public boolean getSingleModeFlag() {
    return true;
  }

  /** Draws a tree of each class in turn. */
  @Override
  public Instance generateExample() {
    if (simulation == null) {
      throw new IllegalStateException("There are no species trees yet; call defineDataFormat.");
    }
    double[] values =
        Arrays.copyOf(simulation.nextRows(nextLabel, 1)[0], m_DatasetFormat.numAttributes());
    values[values.length - 1] = nextLabel;
    nextLabel = (nextLabel + 1) % m_DatasetFormat.attribute(values.length - 1).numValues();
    Instance row = new UnroundedInstance(values);
    row.setDataset(m_DatasetFormat);
    return row;
  }

  @Override
  public Instances generateExamples() throws IOException {
    Instances data = new Instances(defineDataFormat(), getNumExamples());
    for (int r = 0; r < getNumExamples(); r++) {
      data.add(generateExample());
    }
    return data;
  }

  /** Weka's command line prints this text, which would otherwise stop at six decimals. */
  private static final class UnroundedInstance extends DenseInstance {
    private static final long serialVersionUID = 1L;

    UnroundedInstance(double[] values) {
      super(1, values);
    }

    @Override
    public String toString() {
      return toStringMaxDecimalDigits(Integer.MAX_VALUE);
    }
  }

  /** Weka's own has no line end, and so comments out the first line after it in the Explorer. */
  @Override
  public String getPrologue() {
    return "% " + getClass().getName() + " " + Utils.joinOptions(getOptions()) + "\n";
  }

  @Override
  public String generateStart() {
    return "";
  }

  @Override
  public String generateFinished() {
    return "";
  }

  @Override
  public Enumeration<Option> listOptions() {
    List<Option> all = new ArrayList<>(Option.listOptionsForClass(MultispeciesCoalescent.class));
    all.addAll(Collections.list(super.listOptions()));
    return Collections.enumeration(all);
  }

  @Override
  public void setOptions(String[] words) throws Exception {
    // Option.setOptions would swallow a bad value, and keep the earlier value of an absent option.
    leaves = take("leaves", words, Integer::valueOf, DEFAULT_LEAVES);
    classes = take("classes", words, Integer::valueOf, DEFAULT_CLASSES);
    depthRatio = take("depth-ratio", words, Double::valueOf, 1.0);
    populationSize = take("population-size", words, Double::valueOf, 1.0);
    speciesTrees = new File(Utils.getOption("species-trees", words));
    super.setOptions(words);
  }

  private static <T> T take(String name, String[] words, Function<String, T> parser, T absent)
      throws Exception {
    String word = Utils.getOption(name, words);
    try {
      return word.isEmpty() ? absent : parser.apply(word);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          "-" + name + " is '" + word + "'; give a number such as " + absent + ".", e);
    }
  }

  @Override
  public String[] getOptions() {
    String[] own = Option.getOptions(this, MultispeciesCoalescent.class);
    return Stream.concat(Stream.of(own), Stream.of(super.getOptions())).toArray(String[]::new);
  }

  /** Returns {@code -leaves}. */
  @OptionMetadata(
      displayName = "leaves",
      description = LEAVES,
      commandLineParamName = "leaves",
      commandLineParamSynopsis = "-leaves <number>",
      displayOrder = 1)
  public int getLeaves() {
    return leaves;
  }

  /** Sets {@code -leaves}. */
  public void setLeaves(int leaves) {
    this.leaves = leaves;
  }

  /** Returns the option sheet's tip. */
  public String leavesTipText() {
    return LEAVES;
  }

  /** Returns {@code -classes}. */
  @OptionMetadata(
      displayName = "classes",
      description = CLASSES,
      commandLineParamName = "classes",
      commandLineParamSynopsis = "-classes <number>",
      displayOrder = 2)
  public int getClasses() {
    return classes;
  }

  /** Sets {@code -classes}. */
  public void setClasses(int classes) {
    this.classes = classes;
  }

  /** Returns the option sheet's tip. */
  public String classesTipText() {
    return CLASSES;
  }

  /** Returns {@code -depth-ratio}. */
  @OptionMetadata(
      displayName = "depthRatio",
      description = DEPTH_RATIO,
      commandLineParamName = "depth-ratio",
      commandLineParamSynopsis = "-depth-ratio <number>",
      displayOrder = 3)
  public double getDepthRatio() {
    return depthRatio;
  }

  /** Sets {@code -depth-ratio}. */
  public void setDepthRatio(double depthRatio) {
    this.depthRatio = depthRatio;
  }

  /** Returns the option sheet's tip. */
  public String depthRatioTipText() {
    return DEPTH_RATIO;
  }

  /** Returns {@code -population-size}. */
  @OptionMetadata(
      displayName = "populationSize",
      description = POPULATION_SIZE,
      commandLineParamName = "population-size",
      commandLineParamSynopsis = "-population-size <number>",
      displayOrder = 4)
  public double getPopulationSize() {
    return populationSize;
  }

  /** Sets {@code -population-size}. */
  public void setPopulationSize(double populationSize) {
    this.populationSize = populationSize;
  }

  /** Returns the option sheet's tip. */
  public String populationSizeTipText() {
    return POPULATION_SIZE;
  }

  /** Returns {@code -species-trees}. */
  @OptionMetadata(
      displayName = "speciesTrees",
      description = SPECIES_TREES,
      commandLineParamName = "species-trees",
      commandLineParamSynopsis = "-species-trees <file>",
      displayOrder = 5)
  public File getSpeciesTrees() {
    return speciesTrees;
  }

  /** Sets {@code -species-trees}. */
  public void setSpeciesTrees(File speciesTrees) {
    this.speciesTrees = speciesTrees;
  }

  /** Returns the option sheet's tip. */
  public String speciesTreesTipText() {
    return SPECIES_TREES;
  }
}
