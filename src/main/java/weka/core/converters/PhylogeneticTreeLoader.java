package weka.core.converters;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Enumeration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import tropicalsvm.trees.BurnIn;
import tropicalsvm.trees.TreeOptions;
import tropicalsvm.trees.internal.sets.OptionSpelling;
import tropicalsvm.trees.internal.sets.ReadOptions;
import tropicalsvm.trees.internal.sets.ReadOptions.Grouping;
import tropicalsvm.trees.internal.sets.TreeInput;
import tropicalsvm.trees.internal.sets.TreeSets;
import weka.core.CommandlineRunnable;
import weka.core.Environment;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Option;
import weka.core.OptionHandler;
import weka.core.OptionMetadata;
import weka.core.Utils;
import weka.core.converters.internal.Messages;
import weka.core.converters.internal.ReadingChoices;
import weka.core.converters.internal.TrainingColumns;
import weka.core.converters.internal.TreeInstances;

/** Opens a file or a folder of trees as distance attributes. docs/trees.md has the layouts. */
@NullMarked
public class PhylogeneticTreeLoader extends AbstractFileLoader
    implements BatchConverter, CommandlineRunnable, OptionHandler {
  private static final long serialVersionUID = 1L;

  private static final List<String> ENDINGS =
      List.of(
          ".nwk",
          ".newick",
          ".tre",
          ".tree",
          ".trees",
          ".treefile",
          ".ufboot",
          ".t",
          ".nex",
          ".nexus");
  private static final String CLASS_PER_FOLDER_HELP =
      "Each folder is a class. This is the default where a folder holds only folders.";
  private static final String LIKE_HELP =
      "For new trees: a saved model, or its training data. The trees get its attributes, its scale"
          + " and its classes.";

  private String burnIn = "0";
  private boolean unitLengths;
  private boolean normalize;
  private String labels = "";
  private String classColumn = "";
  private boolean classPerFolder;
  private String treeColumn = "";
  private String taxonPattern = "";
  private String taxonMap = "";
  private boolean skipBadTrees;
  private String like = "";

  /** The header that {@link #matchTo} gave. */
  private @Nullable Instances training;

  /** What was last printed, since Weka reads one file several times. */
  private transient @Nullable List<String> notes;

  private transient @Nullable InputStream stream;

  /** The header needs every tree, so what was read for it waits here for {@link #getDataSet}. */
  private transient @Nullable Instances data;

  /** Creates a loader that keeps every tree, with its lengths as written. */
  public PhylogeneticTreeLoader() {}

  /** Prints a file or folder as ARFF. The options follow its name. */
  public static void main(String[] args) {
    PhylogeneticTreeLoader loader = new PhylogeneticTreeLoader();
    loader.run(loader, args);
  }

  /** Returns the description that Weka's option sheet shows. */
  public String globalInfo() {
    return "Reads phylogenetic trees in Newick or NEXUS format, as one row a tree and one attribute"
        + " for the path length between each two taxa. A folder with one file or one folder a"
        + " class also gives a class attribute, and so does a table of labels. Taxa are matched by"
        + " name, and a tree that lacks one gets missing values.";
  }

  @Override
  public String getFileExtension() {
    return ENDINGS.get(0);
  }

  @Override
  public String[] getFileExtensions() {
    return Stream.concat(
            ENDINGS.stream(), ENDINGS.stream().map(ending -> ending + FILE_EXTENSION_COMPRESSED))
        .toArray(String[]::new);
  }

  @Override
  public String getFileDescription() {
    return "Newick or NEXUS trees";
  }

  @Override
  public String getRevision() {
    return "1";
  }

  /** Only notes the name, since Weka's file chooser hides an exception that is thrown here. */
  @Override
  public void setSource(File file) throws IOException {
    stream = null;
    reset();
    try {
      m_sourceFile = m_useRelativePath ? Utils.convertToRelativePath(file) : file;
    } catch (Exception e) {
      // A file on another Windows drive has no relative path.
      m_sourceFile = file;
    }
    m_File = m_sourceFile.getPath();
  }

  @Override
  public void setSource(InputStream input) {
    stream = input;
    data = null;
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    forgetFile();
  }

  /** A stream cannot be read again, so its data stays. */
  private void forgetFile() {
    if (stream == null) {
      data = null;
    }
  }

  @Override
  public Instances getStructure() throws IOException {
    return new Instances(data(), 0);
  }

  @Override
  public Instances getDataSet() throws IOException {
    Instances result = stream == null ? data() : new Instances(data());
    forgetFile();
    return result;
  }

  @Override
  public Instance getNextInstance(Instances structure) throws IOException {
    throw new IOException("Trees load only as a whole, since any of them may add a taxon.");
  }

  /**
   * Reads new trees for a model, as {@code -like} does. The data gets the header of the training
   * data, whose class must be set. Taxa and classes are matched by name, and the trees are measured
   * as the header's name records.
   *
   * @param training null to give the trees attributes of their own again
   */
  public void matchTo(@Nullable Instances training) {
    this.training = training == null ? null : new Instances(training, 0);
    forgetFile();
  }

  private Instances data() throws IOException {
    if (data == null) {
      try {
        Instances header =
            training == null && !like.isEmpty()
                ? TrainingColumns.headerIn(expanded(like))
                : training;
        data = header == null ? ownColumns() : fittedTo(new TrainingColumns(header));
      } catch (IllegalArgumentException | OutOfMemoryError e) {
        throw new IOException(Messages.of(e), e);
      } catch (IOException e) {
        throw OptionSpelling.forWeka(e);
      }
    }
    return data;
  }

  private Instances ownColumns() throws IOException {
    ReadingChoices choices = choices();
    TreeSets sets = read(TreeInstances.input(choices, Grouping.FILE));
    tell(sets.survey().notes());
    return stream == null
        ? TreeInstances.of(sets, path(), choices.measure())
        : TreeInstances.unnamed(sets, choices.measure());
  }

  private Instances fittedTo(TrainingColumns columns) throws IOException {
    TreeSets sets = read(columns.input(choices()));
    tell(columns.notes(sets.survey()));
    return columns.instances(sets);
  }

  private ReadingChoices choices() {
    return new ReadingChoices(
        new TreeOptions(BurnIn.parse(burnIn), unitLengths, normalize),
        expanded(labels),
        classColumn,
        classPerFolder,
        treeColumn,
        taxonPattern,
        expanded(taxonMap),
        skipBadTrees);
  }

  private TreeSets read(TreeInput input) throws IOException {
    return stream == null ? input.read(List.of(path())) : input.read(stream);
  }

  private void tell(List<String> latest) {
    if (!latest.equals(notes)) {
      latest.forEach(note -> System.err.println(OptionSpelling.forWeka(note)));
    }
    notes = latest;
  }

  private Path path() throws IOException {
    if (m_sourceFile == null) {
      throw new IOException("No source has been given; choose a tree file or a folder of them.");
    }
    return Path.of(expanded(m_File));
  }

  private String expanded(String name) {
    try {
      return (m_env == null ? Environment.getSystemWide() : m_env).substitute(name);
    } catch (Exception e) {
      // What looked like an unset ${VARIABLE} may be part of the name.
      return name;
    }
  }

  /** A loader that release 1.0.0 saved, as in a Knowledge Flow, lacks the later options. */
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    if (like == null) {
      labels = "";
      classColumn = "";
      treeColumn = "";
      taxonPattern = "";
      taxonMap = "";
      like = "";
    }
  }

  /** Unlike Weka's own command line, this rounds no distance and prints no stack trace. */
  @Override
  public void run(Object toRun, String[] words) {
    PhylogeneticTreeLoader loader = (PhylogeneticTreeLoader) toRun;
    if (words.length == 0 || words[0].startsWith("-")) {
      System.err.println("Usage: PhylogeneticTreeLoader FILE|FOLDER [options]\n");
      Option.listOptionsForClass(PhylogeneticTreeLoader.class)
          .forEach(option -> System.err.println(option.synopsis() + "\n" + option.description()));
      return;
    }
    try {
      String[] options = Arrays.copyOfRange(words, 1, words.length);
      loader.setOptions(options);
      Utils.checkForRemainingOptions(options);
      loader.setSource(new File(words[0]));
      print(loader.getDataSet(), System.out);
    } catch (Exception e) {
      // Weka refuses an option with a plain Exception.
      System.err.println(Messages.of(e));
    }
  }

  private static void print(Instances data, PrintStream out) {
    out.println(new Instances(data, 0));
    data.forEach(row -> out.println(row.toStringMaxDecimalDigits(Integer.MAX_VALUE)));
  }

  @Override
  public void preExecution() {}

  @Override
  public void postExecution() {}

  @Override
  public Enumeration<Option> listOptions() {
    return Option.listOptionsForClass(PhylogeneticTreeLoader.class).elements();
  }

  @Override
  public void setOptions(String[] words) throws Exception {
    // Option.setOptions would swallow the refusal of a bad value.
    String word = Utils.getOption("burnin", words);
    setBurnIn(word.isEmpty() ? "0" : word);
    setUnitLengths(Utils.getFlag("unit-lengths", words));
    setNormalize(Utils.getFlag("normalize", words));
    setLabels(Utils.getOption("labels", words));
    setClassColumn(Utils.getOption("class", words));
    setClassPerFolder(Utils.getFlag("class-per-folder", words));
    setTreeColumn(Utils.getOption("tree-column", words));
    setTaxonPattern(Utils.getOption("taxon-pattern", words));
    setTaxonMap(Utils.getOption("taxon-map", words));
    setSkipBadTrees(Utils.getFlag("skip-bad-trees", words));
    setLike(Utils.getOption("like", words));
  }

  @Override
  public String[] getOptions() {
    return Option.getOptions(this, PhylogeneticTreeLoader.class);
  }

  /** Returns {@code -burnin}. */
  @OptionMetadata(
      displayName = "burnIn",
      description = ReadingChoices.BURN_IN_HELP,
      commandLineParamName = "burnin",
      commandLineParamSynopsis = "-burnin <count|percentage>",
      displayOrder = 1)
  public String getBurnIn() {
    return burnIn;
  }

  /** Sets {@code -burnin}. */
  public void setBurnIn(String burnIn) {
    this.burnIn = BurnIn.parse(burnIn).toString();
    forgetFile();
  }

  /** Returns the option sheet's tip. */
  public String burnInTipText() {
    return ReadingChoices.BURN_IN_HELP;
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
    forgetFile();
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
    forgetFile();
  }

  /** Returns the option sheet's tip. */
  public String normalizeTipText() {
    return ReadingChoices.NORMALIZE_HELP;
  }

  /** Returns {@code -labels}. */
  @OptionMetadata(
      displayName = "labels",
      description = ReadOptions.LABELS_HELP,
      commandLineParamName = "labels",
      commandLineParamSynopsis = "-labels <file>",
      displayOrder = 4)
  public String getLabels() {
    return labels;
  }

  /** Sets {@code -labels}. */
  public void setLabels(String labels) {
    this.labels = labels.strip();
    forgetFile();
  }

  /** Returns the option sheet's tip. */
  public String labelsTipText() {
    return ReadOptions.LABELS_HELP;
  }

  /** Returns {@code -class}. */
  @OptionMetadata(
      displayName = "classColumn",
      description = ReadOptions.CLASS_HELP,
      commandLineParamName = "class",
      commandLineParamSynopsis = "-class <column>",
      displayOrder = 5)
  public String getClassColumn() {
    return classColumn;
  }

  /** Sets {@code -class}. */
  public void setClassColumn(String classColumn) {
    this.classColumn = classColumn.strip();
    forgetFile();
  }

  /** Returns the option sheet's tip. */
  public String classColumnTipText() {
    return ReadOptions.CLASS_HELP;
  }

  /** Returns {@code -class-per-folder}. */
  @OptionMetadata(
      displayName = "classPerFolder",
      description = CLASS_PER_FOLDER_HELP,
      commandLineParamName = "class-per-folder",
      commandLineParamSynopsis = "-class-per-folder",
      commandLineParamIsFlag = true,
      displayOrder = 6)
  public boolean getClassPerFolder() {
    return classPerFolder;
  }

  /** Sets {@code -class-per-folder}. */
  public void setClassPerFolder(boolean classPerFolder) {
    this.classPerFolder = classPerFolder;
    forgetFile();
  }

  /** Returns the option sheet's tip. */
  public String classPerFolderTipText() {
    return CLASS_PER_FOLDER_HELP;
  }

  /** Returns {@code -tree-column}. */
  @OptionMetadata(
      displayName = "treeColumn",
      description = ReadOptions.TREE_COLUMN_HELP,
      commandLineParamName = "tree-column",
      commandLineParamSynopsis = "-tree-column <column>",
      displayOrder = 7)
  public String getTreeColumn() {
    return treeColumn;
  }

  /** Sets {@code -tree-column}. */
  public void setTreeColumn(String treeColumn) {
    this.treeColumn = treeColumn.strip();
    forgetFile();
  }

  /** Returns the option sheet's tip. */
  public String treeColumnTipText() {
    return ReadOptions.TREE_COLUMN_HELP;
  }

  /** Returns {@code -taxon-pattern}. */
  @OptionMetadata(
      displayName = "taxonPattern",
      description = ReadOptions.TAXON_PATTERN_HELP,
      commandLineParamName = "taxon-pattern",
      commandLineParamSynopsis = "-taxon-pattern <regex>",
      displayOrder = 8)
  public String getTaxonPattern() {
    return taxonPattern;
  }

  /** Sets {@code -taxon-pattern}. */
  public void setTaxonPattern(String taxonPattern) {
    this.taxonPattern = taxonPattern;
    forgetFile();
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
      displayOrder = 9)
  public String getTaxonMap() {
    return taxonMap;
  }

  /** Sets {@code -taxon-map}. */
  public void setTaxonMap(String taxonMap) {
    this.taxonMap = taxonMap.strip();
    forgetFile();
  }

  /** Returns the option sheet's tip. */
  public String taxonMapTipText() {
    return ReadOptions.TAXON_MAP_HELP;
  }

  /** Returns {@code -skip-bad-trees}. */
  @OptionMetadata(
      displayName = "skipBadTrees",
      description = ReadOptions.SKIP_BAD_TREES_HELP,
      commandLineParamName = "skip-bad-trees",
      commandLineParamSynopsis = "-skip-bad-trees",
      commandLineParamIsFlag = true,
      displayOrder = 10)
  public boolean getSkipBadTrees() {
    return skipBadTrees;
  }

  /** Sets {@code -skip-bad-trees}. */
  public void setSkipBadTrees(boolean skipBadTrees) {
    this.skipBadTrees = skipBadTrees;
    forgetFile();
  }

  /** Returns the option sheet's tip. */
  public String skipBadTreesTipText() {
    return ReadOptions.SKIP_BAD_TREES_HELP;
  }

  /** Returns {@code -like}. */
  @OptionMetadata(
      displayName = "like",
      description = LIKE_HELP,
      commandLineParamName = "like",
      commandLineParamSynopsis = "-like <file>",
      displayOrder = 11)
  public String getLike() {
    return like;
  }

  /** Sets {@code -like}. */
  public void setLike(String like) {
    this.like = like.strip();
    forgetFile();
  }

  /** Returns the option sheet's tip. */
  public String likeTipText() {
    return LIKE_HELP;
  }
}
