library(gnm)

# NULL unless the run converged.
summary_of <- function(fit) {
  if (isTRUE(fit$converged)) data.frame(deviance = fit$deviance, parameters = fit$rank)
}

# b and k from the first singular vectors of the centred log rates.
svd_start <- function(cells) {
  logs <- with(cells, tapply(log(pmax(deaths, 0.5) / exposure), list(age, year), sum))
  logs <- logs - rowMeans(logs, na.rm = TRUE)
  first <- svd(replace(logs, is.na(logs), 0), 1, 1)
  c(first$u, first$d[1] * first$v)
}
