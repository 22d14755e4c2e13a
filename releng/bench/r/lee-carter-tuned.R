# The same with what an expert adds: the age levels eliminated, and a start from the SVD.
source(file.path(here, "lee-carter.R"))

work <- function(cells) {
  summary_of(gnm(deaths ~ Mult(age, year), eliminate = age, offset = log(exposure),
                 family = quasipoisson, data = cells, start = svd_start(cells), verbose = FALSE))
}
