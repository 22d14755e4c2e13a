package org.graunt.probe.user;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Installs from an update site, restarts, uses the plugin's entry, and removes it again. */
record InstallingScript(User user, Path home) {

  void play() throws IOException, InterruptedException {
    user.picks("File", "Plugins");
    Path restarted = home.resolve("restarted.txt");
    if (Files.notExists(restarted)) {
      Files.createFile(restarted);
      install();
      // The restart ends this process, and plays the script again in the next.
      Thread.currentThread().join();
    }
    user.sees("org.example.steep | 1.0.0 | you | steep | in use");
    user.selectsRow("org.example.steep");
    user.clicks("Remove");
    user.clicks("Yes");
    user.sees("Removed org.example.steep");
    user.clicks("Close");
    user.clicks("No");
    user.seesDialog("Graunt");
  }

  private void install() {
    user.clicks("Install");
    user.types("Source", home.resolve("absent.jar").toString());
    user.cannotClick("Continue");
    user.types("Source", home.resolve("site").toString());
    user.clicks("Continue");
    user.sees("org.example.steep | 1.0.0 | you | steep | from the next start");
    user.clicks("Close");
    user.clicks("Yes");
  }
}
