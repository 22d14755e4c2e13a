package org.graunt.probe.user;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.ui.IStartup;

/** Plays the script that a system property names, writes how it went into a file, and quits. */
public final class Driver implements IStartup {

  @Override
  public void earlyStartup() {
    Thread player = new Thread(Driver::play, "Scripted user");
    player.setDaemon(true);
    player.start();
  }

  private static void play() {
    Path home = Path.of(System.getProperty("user.home"));
    User user = new User();
    try {
      switch (System.getProperty("graunt.script")) {
        case "study" -> new StudyScript(user, home).firstVisit();
        case "return" -> new StudyScript(user, home).secondVisit();
        case "glance" -> user.sees("Graunt test");
        case "editing" -> new EditingScript(user, home).play();
        case "projects" -> new ProjectScript(user, home).play();
        case "installing" -> new InstallingScript(user, home).play();
        case "formula" -> new FormulaScript(user).play();
        default -> throw new IllegalArgumentException("No such script.");
      }
      Files.writeString(home.resolve("outcome.txt"), "passed");
      user.picks("File", "Exit");
    } catch (IOException | InterruptedException | RuntimeException | AssertionError e) {
      e.printStackTrace();
      System.err.println("On screen:\n" + user.screen());
      Runtime.getRuntime().halt(1);
    }
  }
}
