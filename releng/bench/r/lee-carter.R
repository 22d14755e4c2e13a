# Poisson Lee-Carter from gnm's own start. The family quasipoisson allows fractional deaths.
source(file.path(here, "gnm.R"))

read <- function(input) {
  transform(read_hmd(input, "Female", 1950:2019, 0:100), age = factor(age), year = factor(year))
}

work <- function(cells) {
  summary_of(gnm(deaths ~ -1 + age + Mult(age, year), offset = log(exposure), family = quasipoisson,
                 data = cells, verbose = FALSE))
}
