package org.graunt.runtime.cluster;

/**
 * What one task of a job array computes: the replicates from one number up to another, or a whole
 * step that has no bootstrap, for which both are 0.
 *
 * @param fingerprint of the step's provenance, so that no part outlives a change to the study
 */
public record Part(String step, String fingerprint, int from, int end) {
  static Part parse(String line) {
    String[] fields = line.split(" ", -1);
    return new Part(fields[0], fields[1], Integer.parseInt(fields[2]), Integer.parseInt(fields[3]));
  }

  String line() {
    return step + " " + fingerprint + " " + from + " " + end;
  }

  @Override
  public String toString() {
    return "step " + step + (end == 0 ? "" : ", replicates " + (from + 1) + "-" + end);
  }
}
