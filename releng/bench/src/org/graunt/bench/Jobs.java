package org.graunt.bench;

/** The work that is measured. */
final class Jobs {
  private static final String SILER = "--sex female --years 1900-2007 --ages 0-100";

  private Jobs() {}

  static Job siler(Site site) {
    return new Job(Job.Stage.FIT, "siler", site.sweden(), SILER);
  }

  static Job leeCarter(Site site) {
    return new Job(
        Job.Stage.FIT, "lee-carter", site.sweden(), "--sex female --years 1950-2019 --ages 0-100");
  }

  static Job renshawHaberman(Site site) {
    return new Job(
        Job.Stage.FIT,
        "renshaw-haberman",
        site.sweden(),
        "--sex female --years 1961-2011 --ages 55-89");
  }

  static Job mixture(Site site) {
    return new Job(
        Job.Stage.FIT,
        "heterogeneous",
        site.sweden(),
        "--subpopulations 4 --objective log-ls --sex total --years 1900-2000 --ages 0-100");
  }

  static Job cox(Site site, int rows) {
    return new Job(
        Job.Stage.FIT,
        "cox",
        Invented.records(site, rows),
        "--exit exit --event died --covariates " + Invented.covariates());
  }

  static Job bootstrap(Site site, String selection, int replicates) {
    return new Job(
        Job.Stage.ENGINE, "siler", site.sweden(), selection + " --bootstrap " + replicates);
  }

  static Job bootstrap(Site site) {
    return bootstrap(site, SILER, 200);
  }
}
