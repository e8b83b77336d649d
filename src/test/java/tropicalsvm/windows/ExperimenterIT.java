package tropicalsvm.windows;

import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.hsqldb.server.Server;
import org.junit.After;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import tropicalsvm.ScratchWeka;
import weka.experiment.DatabaseUtils;

/** The real Experimenter with the installed zip. The steps and checks are in ExperimenterUser. */
public class ExperimenterIT {
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private final List<Process> engines = new ArrayList<>();
  private Path home;
  private ScratchWeka weka;

  @Before
  public void install() throws Exception {
    Users.requireDisplay();
    home = folder.newFolder("another user").toPath();
    weka = Users.install(home);
  }

  @After
  public void stopEngines() throws InterruptedException {
    for (Process engine : engines) {
      engine.destroyForcibly().waitFor();
    }
  }

  @Test
  public void theShippedExperimentEndsInTheCorrectedTTest() throws Exception {
    weka.output(Users.command(weka, ExperimenterUser.class).directory(folder.newFolder()));
  }

  @Test
  public void twoRemoteEnginesShareTheExperiment() throws Exception {
    Server database = new Server();
    database.setLogWriter(null);
    database.setAddress(LOOPBACK.getHostAddress());
    database.setPort(freePort());
    database.setDatabaseName(0, "results");
    database.setDatabasePath(0, "mem:results");
    database.start();
    try {
      useDatabase("jdbc:hsqldb:hsql://" + address(database.getPort()) + "/results");
      weka.output(Users.command(weka, ExperimenterUser.class, startEngine(), startEngine()));
    } finally {
      database.shutdown();
    }
  }

  private void useDatabase(String url) throws IOException {
    Properties settings = new Properties();
    try (InputStream in = DatabaseUtils.class.getResourceAsStream("DatabaseUtils.props.hsql")) {
      settings.load(in);
    }
    settings.setProperty("jdbcURL", url);
    try (var out = Files.newOutputStream(home.resolve("props/DatabaseUtils.props"))) {
      settings.store(out, null);
    }
  }

  /** Returns the engine's host and port, once it listens. */
  private String startEngine() throws Exception {
    int port = freePort();
    Path log = folder.newFile().toPath();
    Process engine =
        Users.command(weka, LoopbackEngine.class, "-p", String.valueOf(port))
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    engines.add(engine);
    for (int waits = 0; !Files.readString(log).contains("RemoteEngine bound"); waits++) {
      assertTrue(Files.readString(log), engine.isAlive() && waits < 1200);
      Thread.sleep(100);
    }
    return address(port);
  }

  private static String address(int port) {
    return LOOPBACK.getHostAddress() + ":" + port;
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 0, LOOPBACK)) {
      return socket.getLocalPort();
    }
  }
}
