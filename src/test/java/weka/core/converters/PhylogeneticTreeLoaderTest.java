package weka.core.converters;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertThrows;

import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import weka.core.Capabilities;
import weka.core.Environment;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SerializedObject;
import weka.core.Utils;

/** Weka's base tests, which save data and load it again, and the loader's own. */
public class PhylogeneticTreeLoaderTest extends AbstractFileConverterTest {
  private static final String DISTANCES =
      """
      @relation trees
      @attribute a|b numeric
      @attribute a|c numeric
      @attribute b|c numeric
      @data
      3,9,8
      0.5,0.75,1.25
      4,2,4
      """;

  public PhylogeneticTreeLoaderTest(String name) {
    super(name);
  }

  @Override
  public AbstractLoader getLoader() {
    return new PhylogeneticTreeLoader();
  }

  @Override
  public AbstractSaver getSaver() {
    return new StarSaver();
  }

  @Override
  protected void setUp() throws Exception {
    super.setUp();
    m_Instances = new Instances(new StringReader(DISTANCES));
    Files.writeString(Path.of(m_SourceFilename), DISTANCES);
  }

  /** The package has no saver. Any three distances are those of a star, which this one writes. */
  public static final class StarSaver extends AbstractFileSaver {
    private static final long serialVersionUID = 1L;

    public StarSaver() {
      setFileExtension(".nwk");
    }

    public String globalInfo() {
      return "Writes three distances as a tree.";
    }

    @Override
    public void writeBatch() throws IOException {
      Files.write(retrieveFile().toPath(), getInstances().stream().map(StarSaver::star).toList());
    }

    private static String star(Instance d) {
      double half = (d.value(0) + d.value(1) + d.value(2)) / 2;
      return "(c:%s,b:%s,a:%s);".formatted(half - d.value(0), half - d.value(1), half - d.value(2));
    }

    @Override
    public Capabilities getCapabilities() {
      return new ArffSaver().getCapabilities();
    }

    @Override
    public String getFileDescription() {
      return "Stars";
    }

    @Override
    public String getRevision() {
      return "1";
    }
  }

  private static PhylogeneticTreeLoader loader(String path, String options) throws Exception {
    PhylogeneticTreeLoader loader = new PhylogeneticTreeLoader();
    loader.setOptions(Utils.splitOptions(options));
    loader.setFile(new File(path));
    return loader;
  }

  private String file(String text) throws IOException {
    return Files.writeString(Path.of(m_ExportFilename), text).toString();
  }

  private static String rows(Instances data) {
    return data.stream().map(Instance::toString).collect(Collectors.joining(" "));
  }

  public void testAFolderGivesAClassForEachFile() throws Exception {
    Instances data = loader("test-data/apes", "").getDataSet();
    assertEquals("apes", data.relationName());
    assertEquals(data.numAttributes() - 1, data.classIndex());
    assertEquals(
        List.of("human-chimp", "human-gorilla"),
        Collections.list(data.classAttribute().enumerateValues()));
    assertArrayEquals(new int[] {100, 100}, data.attributeStats(data.classIndex()).nominalCounts);
  }

  public void testAFileGivesNoClassAndMissingValuesForAbsentTaxa() throws Exception {
    Instances data = loader("test-data/cases/missing-taxon.nwk", "").getDataSet();
    assertEquals(-1, data.classIndex());
    assertEquals("2,4,4,4,4,2 3,9,?,8,?,?", rows(data));
  }

  public void testEachOptionChangesTheRows() throws Exception {
    String path = file("((a:1,b:1):1,c:2);\n((a:1,b:3):2,c:3);");
    assertEquals("4,6,8", rows(loader(path, "-burnin 50%").getDataSet()));
    assertEquals("2,3,3 2,3,3", rows(loader(path, "-unit-lengths").getDataSet()));
    assertEquals("0.5,1,1 0.5,0.75,1", rows(loader(path, "-normalize").getDataSet()));
    assertThrows(IllegalArgumentException.class, () -> loader(path, "-burnin 0.25"));
  }

  public void testAnOptionSetAfterTheHeaderWasReadStillCounts() throws Exception {
    PhylogeneticTreeLoader loader = loader(file("((a:1,b:1):1,c:2);"), "");
    assertEquals(3, loader.getStructure().numAttributes());
    loader.setNormalize(true);
    assertEquals("0.5,1,1", rows(loader.getDataSet()));
  }

  public void testACopyKeepsItsFileAndOptions() throws Exception {
    PhylogeneticTreeLoader loader = loader("test-data/apes", "-burnin 10");
    loader.getStructure();
    assertEquals(180, ((Loader) new SerializedObject(loader).getObject()).getDataSet().size());
  }

  public void testAPathMayHoldAVariable() throws Exception {
    Environment environment = new Environment();
    environment.addVariable("TREES", "test-data");
    PhylogeneticTreeLoader loader = loader("${TREES}/apes", "");
    loader.setEnvironment(environment);
    assertEquals(200, loader.getDataSet().size());
  }

  public void testAFaultIsRefusedWithItsPlace() throws Exception {
    PhylogeneticTreeLoader loader = loader("test-data/cases/missing-comma.nwk", "");
    String message = assertThrows(IOException.class, loader::getDataSet).getMessage();
    assertTrue(message, message.contains("missing-comma.nwk:1:17: "));
    assertThrows(IOException.class, new PhylogeneticTreeLoader()::getDataSet);
  }

  public void testTheRelationSaysWhenTheClassesTaxaDiffer() throws Exception {
    Path folder = Files.createTempDirectory(Path.of("target"), "misspelt");
    Files.writeString(folder.resolve("p.nwk"), "(ant:1,bee:1,cat:1);");
    Files.writeString(folder.resolve("q.nwk"), "(ant:1,bee:1,kat:1);");
    String relation = loader(folder.toString(), "").getDataSet().relationName();
    assertTrue(relation, relation.endsWith("(the classes' taxa differ)"));
  }
}
