package network.foodsharing.oauth.bootstrap.optimize;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** One start of the demo, on folders and ports of its own, to learn which classes a start needs. */
final class Rehearsal {
  private Rehearsal() {}

  /** Returns the JVM's list of the classes that were loaded up to the first answers. */
  static List<String> classesOf(Class<?> main, Jvms jvms, Path folder)
      throws IOException, InterruptedException {
    Path list = folder.resolve("loaded.txt");
    Map<String, String> variables = onFreePorts(folder);
    Process server =
        jvms.start(
            List.of(
                "-XX:DumpLoadedClassList=" + list,
                "-Doauth.home=" + folder,
                main.getName(),
                "server"),
            variables);
    jvms.awaitLine("The trial start", server, "Ready");
    for (String path : List.of("/.well-known/openid-configuration", "/")) {
      URI page = URI.create("http://127.0.0.1:" + variables.get("OAUTH_PORT") + path);
      try (InputStream body =
          page.toURL().openConnection(java.net.Proxy.NO_PROXY).getInputStream()) {
        body.transferTo(OutputStream.nullOutputStream());
      }
    }
    Jvms.stop(server);
    return Files.readAllLines(list);
  }

  private static Map<String, String> onFreePorts(Path folder) throws IOException {
    try (ServerSocket app = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        ServerSocket admin = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return Map.of(
          "OAUTH_PORT", Integer.toString(app.getLocalPort()),
          "OAUTH_ADMIN_PORT", Integer.toString(admin.getLocalPort()),
          "XDG_CACHE_HOME", folder.toString());
    }
  }
}
