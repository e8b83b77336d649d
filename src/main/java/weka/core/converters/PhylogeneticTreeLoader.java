package weka.core.converters;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Enumeration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import tropicalsvm.trees.BurnIn;
import tropicalsvm.trees.TreeOptions;
import tropicalsvm.trees.TreeTable;
import weka.core.Attribute;
import weka.core.CommandlineRunnable;
import weka.core.DenseInstance;
import weka.core.Environment;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Option;
import weka.core.OptionHandler;
import weka.core.OptionMetadata;
import weka.core.Utils;

/** Opens a Newick or NEXUS file, or a folder with one file a class, as distance attributes. */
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
  private static final String BURN_IN =
      "The trees to drop from the start of each file: a count, or a percentage such as 25%.";
  private static final String UNIT_LENGTHS =
      "Count every branch as 1, so that only the topologies are compared.";
  private static final String NORMALIZE = "Divide each tree by its largest distance.";

  private String burnIn = "0";
  private boolean unitLengths;
  private boolean normalize;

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
        + " for the path length between each two taxa. A folder with one tree file a class also"
        + " gives a class attribute. Taxa are matched by name, and a tree that lacks one gets"
        + " missing values.";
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

  private Instances data() throws IOException {
    if (data == null) {
      TreeOptions options = new TreeOptions(BurnIn.parse(burnIn), unitLengths, normalize);
      String label = unitLengths || normalize ? "-" + options.label() : "";
      if (stream != null) {
        data = instances(TreeTable.read(stream, options), "trees" + label, false);
      } else {
        Path path = path();
        TreeTable table = TreeTable.read(List.of(path), options);
        data =
            Files.isDirectory(path)
                ? instances(table, path.toFile().getCanonicalFile().getName() + label, true)
                : instances(table, table.classes().get(0) + label, false);
      }
    }
    return data;
  }

  private Path path() throws IOException {
    if (m_sourceFile == null) {
      throw new IOException("No source has been given; choose a tree file or a folder of them.");
    }
    try {
      return Path.of((m_env == null ? Environment.getSystemWide() : m_env).substitute(m_File));
    } catch (Exception e) {
      // What looked like an unset ${VARIABLE} may be part of the name.
      return m_sourceFile.toPath();
    }
  }

  private static Instances instances(TreeTable table, String name, boolean withClass) {
    table.notes().forEach(System.err::println);
    ArrayList<Attribute> attributes = new ArrayList<>();
    table.pairs().attributes().forEach(pair -> attributes.add(new Attribute(pair)));
    int classIndex = withClass ? attributes.size() : -1;
    if (withClass) {
      attributes.add(new Attribute("class", table.classes()));
    }
    // The Explorer shows no loader's messages, but it shows this name with every result.
    String relation = table.taxaDiffer() ? name + " (the classes' taxa differ)" : name;
    double[][] rows = table.rows();
    int[] labels = table.labels();
    Instances result = new Instances(relation, attributes, rows.length);
    result.setClassIndex(classIndex);
    for (int r = 0; r < rows.length; r++) {
      if (withClass) {
        // Replacing the row frees it, so that memory never holds the table twice.
        rows[r] = Arrays.copyOf(rows[r], classIndex + 1);
        rows[r][classIndex] = labels[r];
      }
      result.add(new DenseInstance(1, rows[r]));
    }
    return result;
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
      System.err.println(e.getMessage());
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
  }

  @Override
  public String[] getOptions() {
    return Option.getOptions(this, PhylogeneticTreeLoader.class);
  }

  /** Returns {@code -burnin}. */
  @OptionMetadata(
      displayName = "burnIn",
      description = BURN_IN,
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
    return BURN_IN;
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
    forgetFile();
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
    forgetFile();
  }

  /** Returns the option sheet's tip. */
  public String normalizeTipText() {
    return NORMALIZE;
  }
}
