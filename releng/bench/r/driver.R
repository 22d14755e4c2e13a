# Runs R's side of one case.
#   Rscript driver.R CASE INPUT REPEATS SEED  prints the answer as CSV, and each run's time on stderr
#   Rscript driver.R CASE INPUT verify FILE   judges Graunt's answer in FILE, untimed
# A case's file defines read(input), which is not timed, work(data), and perhaps verify(data, ours).
arguments <- commandArgs(trailingOnly = TRUE)
here <- dirname(gsub("~+~", " ", sub("^--file=", "", grep("^--file=", commandArgs(), value = TRUE)),
                     fixed = TRUE))

# A row for each age in each year, from a folder with the HMD's 1x1 deaths and exposures.
read_hmd <- function(folder, sex, years, ages) {
  column <- function(name) {
    table <- read.table(file.path(folder, name), header = TRUE, skip = 2, na.strings = ".",
                        colClasses = c("integer", "character", rep("numeric", 3)))
    table$Age <- as.integer(sub("+", "", table$Age, fixed = TRUE))
    table[table$Year %in% years & table$Age %in% ages, c("Year", "Age", sex)]
  }
  cells <- setNames(column("Deaths_1x1.txt"), c("year", "age", "deaths"))
  cells$exposure <- column("Exposures_1x1.txt")[[sex]]
  cells[cells$exposure > 0, ]
}

# Runs that give NULL did not converge, and are not counted.
timed_runs <- function(data, repeats, first_seed) {
  for (seed in first_seed + 0:30) {
    set.seed(seed)
    time <- system.time(answer <- work(data))
    if (is.null(answer)) {
      message("discarded ", time[["elapsed"]])
      next
    }
    message("seconds ", time[["elapsed"]], " ", time[["user.self"]] + time[["sys.self"]])
    repeats <- repeats - 1
    if (repeats == 0) return(answer)
  }
  stop("too few runs converged")
}

source(file.path(here, paste0(arguments[1], ".R")))
data <- read(arguments[2])
answer <- if (arguments[3] == "verify") {
  verify(data, read.csv(arguments[4]))
} else {
  timed_runs(data, as.integer(arguments[3]), as.integer(arguments[4]))
}
write.csv(answer, stdout(), row.names = FALSE, quote = FALSE)
