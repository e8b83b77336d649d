package tropicalsvm.windows;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.rmi.server.RMISocketFactory;
import weka.experiment.RemoteEngine;

/** Weka's RemoteEngine, kept to loopback. By itself it would take tasks from the whole network. */
final class LoopbackEngine extends RMISocketFactory {
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

  public static void main(String[] args) throws IOException {
    System.setProperty("java.rmi.server.hostname", LOOPBACK.getHostAddress());
    setSocketFactory(new LoopbackEngine());
    RemoteEngine.main(args);
  }

  @Override
  public Socket createSocket(String host, int port) throws IOException {
    return new Socket(LOOPBACK, port);
  }

  @Override
  public ServerSocket createServerSocket(int port) throws IOException {
    return new ServerSocket(port, 0, LOOPBACK);
  }
}
