# The same with what an expert adds: the age levels eliminated, and a start from the SVD.
source(file.path(here, "renshaw-haberman.R"))

work <- function(cells) {
  summary_of(suppressWarnings(
    gnm(deaths ~ Mult(age, year) + cohort, eliminate = age, offset = log(exposure),
        family = quasipoisson, data = cells, start = c(svd_start(cells), rep(0, nlevels(cells$cohort) - 1)),
        verbose = FALSE)))
}
