package org.graunt.probe.user;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The example project, a refused import, and a project's way through zip, rename and delete. */
record ProjectScript(User user, Path home) {

  void play() throws IOException {
    user.clicks("Open the example");
    user.sees("Siler and the observed rates: Denmark, female");
    refuseBadData();
    fillInCox();
    bootstrap();
    Path zip = home.resolve("sent.zip");
    user.picksOn("graunt-example", "Export as Zip");
    user.types("Zip file", zip.toString());
    user.clicks("Export");
    user.sees("Wrote " + zip);
    user.picks("File", "Import Project from Zip");
    user.types("Zip file", zip.toString());
    user.clicks("Import");
    user.sees("sent/Studies/denmark/perturbation  (current)");

    user.picksOn("sent", "Close or Delete");
    user.clicks("Close");
    user.noLongerSees("sent/");
    user.picks("File", "Open Project");
    user.types("Folder", home.resolve("Graunt/sent").toString());
    user.clicks("Open");
    user.picksOn("sent", "Rename");
    user.types("Name", "graunt-example");
    user.sees("This name is taken");
    user.types("Name", "received");
    user.clicks("Rename");
    user.picksOn("received/Studies/denmark", "Rename");
    user.types("Name", "danes");
    user.clicks("Rename");
    user.sees("received/Studies/danes/perturbation  (current)");

    user.picksOn("received", "Close or Delete");
    user.clicks("Delete the Files");
    user.sees("holds other files, and is kept");
    user.noLongerSees("received/");
    mapColumns();
    user.picks("Help", "About Graunt");
    user.sees("Apache License");
    user.clicks("Close");
  }

  /** A plugin with required options opens its form, and is not run to fail. */
  private void fillInCox() {
    user.opens("graunt-example/Data/simulated-cohort.csv");
    user.clicks("Fit a model");
    user.selectsRow("Cox regression");
    user.clicks("Set Options");
    user.sees("Columns: id, sex, income, entry, exit, died.");
    user.sees("Fill in before running: Exit column, Event column, Covariates.");
    user.sees("cox | not run");
    user.types("Entry column", "entry");
    user.types("Exit column", "exit");
    user.types("Event column", "died");
    user.types("Covariates", "income");
    user.noLongerSees("Fill in before running");
    user.clicks("Run");
    user.sees("cox | current");
    user.picksOn("graunt-example/Studies/simulated-cohort-cox/cox", "Open Result");
    user.sees("Estimate and 95% interval");
    user.cannotClick("Log scale");
  }

  private void bootstrap() {
    user.opens("graunt-example/Data/Denmark.csv");
    user.clicks("Fit a model");
    user.selectsRow("Gompertz |");
    user.types("Years", "2012");
    user.types("Ages", "60-95");
    user.types("Bootstrap replicates", "1");
    user.sees("The option bootstrap cannot be '1'");
    user.cannotClick("Fit");
    user.types("Bootstrap replicates", "100000");
    user.clicks("Fit");
    user.sees(" of 100000");
    user.clicks("Cancel");
    user.sees("gompertz | not run");
    user.types("Bootstrap", "40");
    user.types("Level", "80");
    user.clicks("Run");
    user.sees("gompertz | current");
    user.clicks("Open result");
    user.sees("80% bootstrap interval");
  }

  private void mapColumns() throws IOException {
    Path odd =
        Files.writeString(
            home.resolve("odd.csv"),
            "when,how old,gone,at risk\n2000,60-69,10,1000\n2000,70-79,30,900\n2000,80+,60,500\n");
    user.picks("File", "Import Data");
    user.types("Files and folders", odd.toString());
    user.clicks("Next");
    user.chooses("Read as", "Table");
    user.types("Column mapping", "when=year,how old=age,gone=deaths,at risk=exposure");
    user.sees("odd, total | deaths and exposures");
    user.clicks("Finish");
    user.clicks("Run an analysis");
    user.selectsRow("Life table");
    user.clicks("Run");
    user.sees("Life table: odd, total");
    user.clicks("Open study");
    user.turnsTo("Source");
    user.sees("columns = \"when=year,how old=age");
  }

  private void refuseBadData() throws IOException {
    Path bad =
        Files.writeString(
            home.resolve("invented.csv"),
            "year,age,sex,deaths,exposure\n2000,0,female,1,100\n2000,1,female,-4,100\n");
    user.picks("File", "Import Data");
    user.types("Files and folders", bad.toString());
    user.clicks("Next");
    user.sees("invented.csv | 3 | ");
    user.cannotClick("Finish");
    user.clicks("Cancel");
    user.seesDialog("Graunt");
  }
}
