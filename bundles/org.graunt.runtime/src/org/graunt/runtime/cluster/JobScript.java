package org.graunt.runtime.cluster;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.graunt.launcher.setup.Installation;
import org.graunt.launcher.setup.Scope;

/** The script of a job: this installation, on this Java and with these settings, on one study. */
final class JobScript {

  private JobScript() {}

  static String ofTask(Path study) {
    return of(study, "--slurm-task \"$SLURM_ARRAY_TASK_ID\"");
  }

  static String ofMerge(Path study) {
    return of(study, "--slurm-merge >/dev/null");
  }

  /** The variables are written out, since a site may keep the environment from its jobs. */
  private static String of(Path study, String ending) {
    Map<String, String> variables = new LinkedHashMap<>();
    variables.put("JAVA_HOME", System.getProperty("java.home"));
    variables.put("GRAUNT_HOME", Scope.USER.folder().toString());
    variables.put("GRAUNT_SITE", Scope.SITE.folder().toString());
    variables.put("GRAUNT_OPTS", System.getenv().getOrDefault("GRAUNT_OPTS", ""));
    return "#!/bin/sh\n"
        + variables.entrySet().stream()
            .map(one -> "export " + one.getKey() + "=" + quoted(one.getValue()) + "\n")
            .collect(Collectors.joining())
        + "exec "
        + quoted(Installation.folder().resolve("graunt").toString())
        + " run "
        + quoted(study.toString())
        + " --threads \"${SLURM_CPUS_PER_TASK:-1}\" "
        + ending
        + "\n";
  }

  private static String quoted(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }
}
