# Renshaw-Haberman from gnm's own random start, without three cohorts at each end.
source(file.path(here, "gnm.R"))

read <- function(input) {
  cells <- transform(read_hmd(input, "Female", 1961:2011, 55:89), cohort = year - age)
  cells <- subset(cells, cohort >= min(cohort) + 3 & cohort <= max(cohort) - 3)
  transform(cells, age = factor(age), year = factor(year), cohort = factor(cohort))
}

# A run that converges takes about 45 iterations. The others follow the ridge for ever.
work <- function(cells) {
  summary_of(suppressWarnings(
    gnm(deaths ~ -1 + age + Mult(age, year) + cohort, offset = log(exposure), family = quasipoisson,
        data = cells, iterMax = 60, verbose = FALSE)))
}
