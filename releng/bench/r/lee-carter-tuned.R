# The same with what an expert adds: the age levels eliminated, and a start from the SVD.
source(file.path(here, "lee-carter.R"))

# b and k from the first singular vectors of the centred log rates.
svd_start <- function(cells) {
  logs <- with(cells, tapply(log(pmax(deaths, 0.5) / exposure), list(age, year), sum))
  first <- svd(logs - rowMeans(logs), 1, 1)
  c(first$u, first$d[1] * first$v)
}

work <- function(cells) {
  summary_of(gnm(deaths ~ Mult(age, year), eliminate = age, offset = log(exposure),
                 family = quasipoisson, data = cells, start = svd_start(cells), verbose = FALSE))
}
